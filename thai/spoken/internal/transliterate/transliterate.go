// Package transliterate spells words of the Latin alphabet in Thai.
//
// A word that looks like romanised Thai is read syllable by syllable. Any other
// is taken as English: one tagger gives each letter its English phones, and a
// second, which sees letters and phones, gives it its part of a Thai spelling.
package transliterate

import (
	_ "embed"
	"sync"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
)

//go:embed latin.bin
var embedded []byte

var format = modelfile.Format{Name: "latin", Version: 1}

// MaxLetters is the length of the longest word that a Speller takes.
const MaxLetters = 32

// A Model is what training learns. It is safe for concurrent use.
type Model struct {
	Phones, Spelling Tagger
	Romanised        Romanised
}

// Embedded returns the model that is built into the program.
var Embedded = sync.OnceValue(func() *Model {
	file, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic("transliterate: " + err.Error())
	}
	return &Model{
		Phones:   readTagger(file, PhoneTask),
		Spelling: readTagger(file, SpellingTask),
		Romanised: Romanised{
			Syllables: learn.ReadTable(file, "syllables", SyllableWidth),
			Origin:    learn.ReadTable(file, "origin", 1),
		},
	}
})

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	m.Phones.write(w)
	m.Spelling.write(w)
	m.Romanised.Syllables.Write(w, "syllables")
	m.Romanised.Origin.Write(w, "origin")
	return w.Bytes()
}

// A Speller holds the buffers of one goroutine.
type Speller struct {
	Model *Model
	search
	phones, labels []Label
}

// Append appends the Thai spelling of a word of 1 to MaxLetters letters from a
// to z. It appends nothing if no Thai syllables fit the letters, as with "hh".
func (s *Speller) Append(dst []byte, letters string) []byte {
	if spelled, ok := s.Model.Romanised.append(dst, letters); ok {
		return spelled
	}
	s.labels = s.tag(s.labels[:0], &s.Model.Spelling, s.Sounded(letters))
	return appendSpelling(dst, s.labels)
}

// Sounded returns a word with its English phones, which the next call overwrites.
func (s *Speller) Sounded(letters string) Word {
	s.phones = s.tag(s.phones[:0], &s.Model.Phones, Word{Letters: letters})
	return Word{letters, s.phones}
}
