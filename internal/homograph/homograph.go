// Package homograph chooses, by the words around it, between the readings of a
// spelling that stands for different words, such as สระ and เพลา.
package homograph

import (
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// Is reports whether Choose may have a reading for a word.
func Is(word string) bool { return false }

// Choose returns the likeliest reading of words[i] and its probability, if it
// is a homograph. It reads only the Text of words. The caller must not change
// the reading.
func Choose(words []utterance.Word, i int) (reading []thai.Syllable, probability float32, ok bool) {
	return nil, 0, false
}
