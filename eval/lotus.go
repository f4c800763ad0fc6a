package eval

import (
	"errors"
	"fmt"
	"strings"

	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
)

// A ReadSentence is a text with the phones of each of its words.
type ReadSentence struct {
	ID, Text string
	Words    [][]thai.Syllable
}

// ParseLOTUS parses a row of an id, words with spaces between them, and their
// phones, with a bar between words. It takes out the spaces between Thai words.
func ParseLOTUS(row string) (ReadSentence, error) {
	fields := strings.Split(strings.TrimSpace(row), "\t")
	if len(fields) != 3 {
		return ReadSentence{}, fmt.Errorf("the row has %d fields, not an id, words and phones", len(fields))
	}
	s := ReadSentence{ID: fields[0], Text: runTogether(fields[1])}
	separator := "|"
	if strings.Contains(fields[2], "*") {
		separator = "*" // our own notation, where a bar ends a syllable
	}
	for phones := range strings.SplitSeq(fields[2], separator) {
		if strings.TrimSpace(phones) == "" {
			continue
		}
		word, err := lexitron.ParseReading(phones)
		if err != nil {
			return s, err
		}
		s.Words = append(s.Words, word)
	}
	if len(s.Words) == 0 {
		return s, errors.New("the row has no phones")
	}
	return s, nil
}

func runTogether(words string) string {
	var text strings.Builder
	var last thai.Letter
	for word := range strings.FieldsSeq(words) {
		letters := thai.Letters(word)
		if text.Len() > 0 && !(last.Spells() && letters[0].Spells()) {
			text.WriteByte(' ')
		}
		text.WriteString(word)
		last = letters[len(letters)-1]
	}
	return text.String()
}

// A SyllableScore tells how well sentences were read.
type SyllableScore struct {
	Sentences int `json:"sentences"`
	Syllables int `json:"syllables"`
	Edits     int `json:"edits"`
	// Accuracy is the percentage 1 − Edits ÷ Syllables.
	Accuracy float64 `json:"syllable_accuracy"`
}

func (s *SyllableScore) add(sentence ReadSentence, edits int) {
	s.Sentences++
	s.Edits += edits
	for _, word := range sentence.Words {
		s.Syllables += len(word)
	}
	s.Accuracy = percent(s.Syllables-s.Edits, s.Syllables)
}

// ScoreSyllables compares each sentence with its answer. It also scores the
// sentences that hold only Thai letters by themselves.
func (c Comparison) ScoreSyllables(sentences []ReadSentence, answers []Answer) (all, plain SyllableScore) {
	for i, sentence := range sentences {
		var got []thai.Syllable
		if len(answers[i].Readings) > 0 {
			got = answers[i].Readings[0]
		}
		edits := c.distance(got, sentence.Words)
		if all.add(sentence, edits); thai.IsWord(sentence.Text) {
			plain.add(sentence, edits)
		}
	}
	return all, plain
}
