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

//go:generate go run ../../cmd/internal/make-latin -data $DATA -o latin.bin
//go:embed latin.bin
var embedded []byte

var format = modelfile.Format{Name: "latin", Version: 1}

// MaxLetters is the length of the longest word that a Speller takes.
const MaxLetters = 32

// A Model is what training learns. It is safe for concurrent use.
type Model struct {
	phones, spelling tagger
	romanised        romanisedModel
}

// Embedded returns the model that is built into the program.
var Embedded = sync.OnceValue(func() *Model {
	file, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic("transliterate: " + err.Error())
	}
	return &Model{
		phones:   readTagger(file, phoneTask),
		spelling: readTagger(file, spellingTask),
		romanised: romanisedModel{
			syllables: learn.ReadTable(file, "syllables", syllableWidth),
			origin:    learn.ReadTable(file, "origin", 1),
		},
	}
})

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	m.phones.write(w)
	m.spelling.write(w)
	m.romanised.syllables.Write(w, "syllables")
	m.romanised.origin.Write(w, "origin")
	return w.Bytes()
}

// A Speller holds the buffers of one goroutine.
type Speller struct {
	Model *Model
	search
	phones, labels []label
}

// Append appends the Thai spelling of a word of 1 to MaxLetters letters from a
// to z. It appends nothing if no Thai syllables fit the letters, as with "hh".
func (s *Speller) Append(dst []byte, letters string) []byte {
	if spelled, ok := s.Model.romanised.append(dst, letters); ok {
		return spelled
	}
	s.phones = s.tag(s.phones[:0], &s.Model.phones, word{letters: letters})
	s.labels = s.tag(s.labels[:0], &s.Model.spelling, word{letters, s.phones})
	return appendSpelling(dst, s.labels)
}
