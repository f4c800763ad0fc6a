package understand

import (
	"strings"

	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/model"
	"github.com/siang-tts/siang/listen/understand/internal/value"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

// A Concept is one item of information in an utterance.
type Concept struct {
	Name string `json:"name"`
	// Text is its words as written, with a space where others lie between.
	Text string `json:"text"`
	// Start and End count code points in the utterance, from the first of its
	// words to the last.
	Start int `json:"start"`
	End   int `json:"end"`
	// Parts holds the start and end of each run of its words, if they are apart.
	Parts [][2]int `json:"parts,omitempty"`
	// Value is a float64; a string, which is ISO 8601 or what the training file
	// gave; a []string of ISO 8601 for a list of times; or nil.
	Value any `json:"value"`
}

func (u *Understander) describe(text string, utterance []words.Word, occurrences []label.Occurrence) []Concept {
	written := []rune(text)
	concepts := make([]Concept, len(occurrences))
	for i, o := range occurrences {
		parts := partsOf(utterance, o)
		texts := make([]string, len(parts))
		for j, part := range parts {
			texts[j] = string(written[part[0]:part[1]])
		}
		kind := &u.model.Concepts[o.Concept]
		concepts[i] = Concept{
			Name: kind.Name, Text: strings.Join(texts, " "), Start: parts[0][0], End: parts[len(parts)-1][1],
			Value: u.valueOf(kind, words.Keywords(utterance, o.Words)),
		}
		if len(parts) > 1 {
			concepts[i].Parts = parts
		}
	}
	return concepts
}

func partsOf(utterance []words.Word, o label.Occurrence) (parts [][2]int) {
	for i, at := range o.Words {
		if i == 0 || o.Words[i-1] != at-1 {
			parts = append(parts, [2]int{utterance[at].Start, 0})
		}
		parts[len(parts)-1][1] = utterance[at].End
	}
	return parts
}

func (u *Understander) valueOf(concept *model.Concept, keywords []value.Keyword) any {
	if given, found := concept.Values[model.Spelling(keywords)]; found {
		return given
	}
	switch concept.Kind {
	case value.NumberKind:
		if n, ok := value.ParseNumber(keywords); ok {
			return n
		}
	case value.DateTimeKind:
		if times := value.ParseDateTime(keywords, u.options.Now()); len(times) == 1 {
			return times[0]
		} else if len(times) > 1 {
			return times
		}
	}
	return nil
}
