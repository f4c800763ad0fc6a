package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// The attributes in MISC that keep how a word is read.
const (
	joinedAttribute  = "Joined=Yes"
	readingAttribute = "Reading="
	silentReading    = "None"
)

// readAttributes takes them into word.
func readAttributes(word *utterance.Word, misc string) error {
	for attribute := range strings.SplitSeq(strings.TrimSpace(misc), "|") {
		word.Joined = word.Joined || attribute == joinedAttribute
		reading, found := strings.CutPrefix(attribute, readingAttribute)
		if word.ReadingGiven = word.ReadingGiven || found; !found || reading == silentReading {
			continue
		}
		sounds, err := lexitron.ParseReading(unescapeMisc.Replace(reading))
		if err != nil {
			return fmt.Errorf("the Reading: %w", err)
		}
		word.Syllables = nil
		for _, sound := range sounds {
			word.Syllables = append(word.Syllables, utterance.Syllable{Sound: sound, Spelling: word.Text, Span: word.Span})
		}
	}
	return nil
}

// appendAttributes appends them for the row of words, to a MISC that starts at miscStart.
func appendAttributes(dst []byte, miscStart int, words utterance.DictionaryWord, needsReading bool) []byte {
	add := func(attribute string) {
		if len(dst) > miscStart {
			dst = append(dst, '|')
		}
		dst = append(dst, attribute...)
	}
	if words[0].Joined {
		add(joinedAttribute)
	}
	if !needsReading && !words[0].ReadingGiven {
		return dst
	}
	add(readingAttribute)
	if sounds := words.AppendSounds(nil); len(sounds) > 0 {
		return thai.IPA.Append(dst, sounds)
	}
	return append(dst, silentReading...)
}

// findMisread marks the tokens that would be read otherwise from their sentence
// alone, as a Reader will give it.
func (w *sentenceWriter) findMisread(line *utterance.Utterance) {
	alone := utterance.Utterance{Words: make([]utterance.Word, len(w.tokens))}
	var text []byte
	position := 0
	for i, t := range w.tokens {
		spaced := i > 0 && w.tokens[i-1].space != ""
		if spaced {
			text, position = append(text, ' '), position+1
		}
		form := norm.NFC.String(string(appendOneLine(nil, t.form)))
		span := utterance.Span{Start: position, End: position + utf8.RuneCountInString(form)}
		alone.Words[i] = utterance.Word{Text: form, Span: span, SpaceBefore: spaced, Joined: i > 0 && w.words[t.start].Joined}
		text, position = append(text, form...), span.End
	}
	if alone.Text = string(text); alone.Text == line.Text {
		return
	}
	w.Pronounce(&alone)
	var said, reread []thai.Syllable
	for i := range w.tokens {
		t := &w.tokens[i]
		said, reread = utterance.DictionaryWord(w.words[t.start:t.end]).AppendSounds(said[:0]), alone.Words[i].AppendSounds(reread[:0])
		t.isMisread = !slices.Equal(said, reread)
	}
}
