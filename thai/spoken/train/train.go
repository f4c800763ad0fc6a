// Package train learns the model that reads words of the Latin alphabet.
package train

import (
	"slices"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken/internal/accent"
	"github.com/siang-tts/siang/thai/spoken/internal/latin"
)

// Data is what the model is learned from. Read fills it.
type Data struct {
	// English holds the pronunciations of English words, each word's together.
	English []Entry
	// Subtitles counts the words of English speech, in lower case.
	Subtitles map[string]int
	// Borrowed counts the Latin words of Thai text, as they are typed.
	Borrowed map[string]int
	// Thai holds the sounds of Thai words, and Places the words of Thai place names in RTGS.
	Thai   [][]thai.Syllable
	Places []string
}

// An Entry is an English word in lower case, with its phones.
type Entry struct {
	Letters string
	Phones  []accent.Phone
}

// Train learns the model.
func (d *Data) Train() *latin.Model {
	words, acronyms := d.wordsAndAcronyms()
	frequencies := d.frequencies()
	m := &latin.Model{
		English:   trainTagger(words, frequencies),
		Words:     d.trainWords(words, acronyms, frequencies),
		Romanised: d.trainRomanised(words, frequencies),
	}
	var known []string
	for _, e := range words {
		if m.Words.Cost(e.Letters) != 0 {
			known = append(known, e.Letters)
		}
	}
	slices.Sort(known)
	m.English.Store(slices.Compact(known))
	return m
}
