// Package homograph chooses, by the words around it, between the readings of a
// spelling that stands for different words, such as สระ and เพลา.
package homograph

import (
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// Is reports whether Choose has a reading for a word. It is quick.
func Is(word string) bool { return embedded().find(word) != nil }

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
	for j := max(0, i-Reach); j < min(len(words), i+Reach+1); j++ {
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
