package pronounce

import (
	"io"
	"unicode/utf8"

	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/pronounce/internal/reader"
)

// A Method is a way to score a lattice. A pointer to one is a flag value.
type Method = reader.Method

// The methods.
const (
	Full   = reader.Full   // learned weights, and learned tone and length
	Bigram = reader.Bigram // the 2006 paper's: the bigram and the tone rules alone
)

// MaxLetters is the length of the longest word that is read whole.
const MaxLetters = reader.MaxLetters

// A Model is what package train learns about pronunciation. It is safe for
// concurrent use.
type Model struct{ model *reader.Model }

// ReadModel reads a model file.
func ReadModel(r io.Reader) (*Model, error) {
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	model, err := reader.Open(data)
	if err != nil {
		return nil, err
	}
	return &Model{model}, nil
}

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte { return m.model.Bytes() }

// Readings returns the n best readings of one word, which is read whole. A
// bigram model gets no help from the spelling rules, so that its inventory
// matters as it does in the paper.
func (m *Model) Readings(word string, n int) []Reading {
	if utf8.RuneCountInString(word) > MaxLetters {
		return nil
	}
	r := reader.New(m.model, m.model.Method)
	if m.model.Method == Bigram {
		r.Fallback = lattice.InventoryOnly
	}
	return readingsOf(r, word, n)
}
