// Package homograph chooses, by the words around it, between the readings of a
// spelling that stands for different words, such as สระ and เพลา.
package homograph

import (
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// Is reports whether Choose has a reading for a word. It is quick.
func Is(word string) bool { return embedded().find(word) != nil }

// IsSimple reports whether a word is a homograph itself, not a compound of one.
func IsSimple(word string) bool {
	entries := embedded().Entries
	i := slices.IndexFunc(entries, func(e Entry) bool { return e.Word == word })
	return i == 0 || i > 0 && entries[i-1].Homograph != entries[i].Homograph
}

// Choose returns the likelier reading of words[i] and its probability, if it
// is a homograph or a rare compound of one. It reads only the Text and
// SpaceBefore of words. The caller must not change the reading.
func Choose(words []utterance.Word, i int) (reading []thai.Syllable, probability float32, ok bool) {
	m := embedded()
	entry := m.find(words[i].Text)
	if entry == nil {
		return nil, 0, false
	}
	logOdds := int32(entry.Bias)
	for j, to := contextOf(words, i); j < to; j++ {
		if j == i {
			continue
		}
		id := vocabulary.Embedded().FindText(words[j].Text)
		logOdds += m.Weights.Value(Key(entry.Homograph, Near, id))
		if j == i-1 && !words[i].SpaceBefore {
			logOdds += m.Weights.Value(Key(entry.Homograph, Before, id))
		}
		if j == i+1 && !words[j].SpaceBefore {
			logOdds += m.Weights.Value(Key(entry.Homograph, After, id))
		}
	}
	second := learn.Sigmoid(float32(logOdds) / learn.Scale)
	if second > 0.5 {
		return entry.Readings[1], second, true
	}
	return entry.Readings[0], 1 - second, true
}

// contextOf returns the range of words that have a say in words[i]. Where the
// same word comes again, each use gets the half between them that is nearer.
func contextOf(words []utterance.Word, i int) (from, to int) {
	from, to = max(0, i-Reach), min(len(words), i+Reach+1)
	for j := max(0, i-2*Reach); j < min(len(words), i+2*Reach); j++ {
		switch {
		case words[j].Text != words[i].Text || words[max(i, j)].Kind == utterance.Repeat:
		case j < i:
			from = max(from, (i+j)/2+1)
		case j > i:
			to = min(to, (i+j+1)/2)
		}
	}
	return from, to
}

// Reach is how many words on each side have a say.
const Reach = 8

// A Role is where a word stands to a homograph.
type Role uint8

// The roles. A word that is Before or After is also Near.
const (
	Near Role = iota
	Before
	After
	Roles
)

// Key is the key in a model's Weights of a word in a role.
func Key(homograph int, role Role, word vocabulary.ID) learn.Key {
	return learn.Key(homograph).With(uint64(role)).With(uint64(word))
}
