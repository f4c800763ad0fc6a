// Package latin holds what is learned about words of the Latin alphabet: the
// English phones of their letters, how common English words are, and how to
// know and read romanised Thai.
package latin

import (
	_ "embed"
	"sync"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/thai/spoken/internal/accent"
)

//go:embed latin.bin
var embedded []byte

var format = modelfile.Format{Name: "latin", Version: 3}

// MaxLetters is the length of the longest word that a Model takes.
const MaxLetters = 32

// A Model is what training learns. It is safe for concurrent use.
type Model struct {
	English   Tagger
	Words     Words
	Romanised Romanised
}

// Embedded returns the model that is built into the program.
var Embedded = sync.OnceValue(func() *Model {
	file, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic("latin: " + err.Error())
	}
	m := &Model{
		English:   Tagger{Weights: learn.ReadTable(file, "phones", 1), stored: learn.ReadPacked(file, "stored", storedLetters)},
		Words:     Words{learn.ReadTable(file, "words", 1)},
		Romanised: Romanised{learn.ReadTable(file, "syllables", SyllableWidth), learn.ReadTable(file, "origin", 1)},
	}
	for i := range m.English.Choices {
		m.English.Choices[i] = modelfile.Get[Label](file, choicesSection(i))
	}
	return m
})

func choicesSection(letter int) string { return "phones of " + Alphabet[letter:letter+1] }

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	m.English.Weights.Write(w, "phones")
	m.English.stored.Write(w, "stored")
	for i, choices := range m.English.Choices {
		modelfile.Put(w, choicesSection(i), choices)
	}
	m.Words.Write(w, "words")
	m.Romanised.Syllables.Write(w, "syllables")
	m.Romanised.Origin.Write(w, "origin")
	return w.Bytes()
}

// A Reader holds the buffers of one goroutine.
type Reader struct {
	search
	labels []Label
	sounds []accent.Sound
}

// English returns the English sounds of a word of up to MaxLetters letters of
// Alphabet. The next call overwrites them.
func (r *Reader) English(m *Model, letters string) []accent.Sound {
	r.labels, r.sounds = r.labels[:0], r.sounds[:0]
	if m.Words.Cost(letters) != 0 {
		r.labels = m.English.appendStored(r.labels, letters)
	}
	if len(r.labels) == 0 {
		r.labels = r.tag(r.labels, &m.English, word(letters))
	}
	for i, l := range r.labels {
		for ; l != 0; l = l.rest() {
			r.sounds = append(r.sounds, accent.Sound{Phone: l.first(), Letter: i})
		}
	}
	return r.sounds
}
