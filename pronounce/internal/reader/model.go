// Package reader pronounces one word: it scores the word's lattice, picks a
// path, and gives each syllable its tone and length.
package reader

import (
	_ "embed"
	"fmt"
	"sync"

	"github.com/siang-tts/siang/bigram"
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/tone"
)

// A Method is a way to score a lattice. A pointer to one is a flag value.
type Method uint8

// The methods.
const (
	Full   Method = iota // learned weights, and learned tone and length
	Bigram               // the 2006 paper's: the bigram and the tone rules alone
)

var methodNames = [...]string{Full: "full", Bigram: "bigram"}

func (m Method) String() string { return methodNames[m] }

// Set makes m the method with the given name.
func (m *Method) Set(name string) error {
	for method, known := range methodNames {
		if name == known {
			*m = Method(method)
			return nil
		}
	}
	return fmt.Errorf("unknown method %q: choose full or bigram", name)
}

// Type names the flag's value in help.
func (*Method) Type() string { return "full|bigram" }

// A Model is all that is learned about pronunciation. It is read-only.
type Model struct {
	// Method is the best one that the model was trained for. Every model can
	// be read with Bigram.
	Method   Method
	Patterns *lattice.Trie
	Statistics
	Groups Groups // the features that the weights were trained with

	PathWeights    learn.Table
	VariantWeights learn.Table
	// Corrections favour the right edges and variants of the training words
	// that the weights alone misread or doubt.
	Corrections learn.Table
}

// Statistics are what is counted, not fitted, in an aligned lexicon.
type Statistics struct {
	Bigram *bigram.Model
	// Spellings has the cost of P(spelling | sound) for each pattern seen, and
	// for each shape that of one unseen pattern's share of bigram.Unknown.
	Spellings learn.Table
	// Stems counts how the words inside training words were read.
	Stems learn.Table
	// Loans has the log-odds that a word with a run of letters is a loanword.
	Loans learn.Table
}

// The widths of the tables whose rows have more than one number.
const (
	StemWidth       = 2 // the count, and the commonest variant plus one
	CorrectionWidth = 3 // the edge's bonus, a variant, and that variant's bonus
)

var format = modelfile.Format{Name: "pronunciation", Version: 1}

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	modelfile.Put(w, "settings", []uint8{uint8(m.Method), uint8(m.Groups)})
	m.Patterns.Write(w)
	m.Bigram.Write(w)
	m.Spellings.Write(w, "spellings")
	m.Stems.Write(w, "stems")
	m.Loans.Write(w, "loans")
	m.PathWeights.Write(w, "path weights")
	m.VariantWeights.Write(w, "variant weights")
	m.Corrections.Write(w, "corrections")
	return w.Bytes()
}

// Open returns the model in data, which it keeps using.
func Open(data []byte) (*Model, error) { return read(format.Open(data)) }

//go:embed pronunciation.bin
var embedded []byte

// Embedded returns the model that is built into the program.
var Embedded = sync.OnceValue(func() *Model {
	m, err := read(format.OpenEmbedded(embedded))
	if err != nil {
		panic("reader: " + err.Error())
	}
	return m
})

func read(f *modelfile.File, err error) (*Model, error) {
	if err != nil {
		return nil, err
	}
	settings := modelfile.Get[uint8](f, "settings")
	if !f.Require(len(settings) == 2 && int(settings[0]) < len(methodNames), "settings") {
		return nil, f.Err()
	}
	m := &Model{
		Method:   Method(settings[0]),
		Groups:   Groups(settings[1]),
		Patterns: lattice.ReadTrie(f),
		Statistics: Statistics{
			Bigram:    bigram.Read(f),
			Spellings: learn.ReadTable(f, "spellings", 1),
			Stems:     learn.ReadTable(f, "stems", StemWidth),
			Loans:     learn.ReadTable(f, "loans", 1),
		},
		PathWeights:    learn.ReadTable(f, "path weights", 1),
		VariantWeights: learn.ReadTable(f, "variant weights", tone.EvidenceWidth),
		Corrections:    learn.ReadTable(f, "corrections", CorrectionWidth),
	}
	if f.Err() != nil {
		return nil, f.Err()
	}
	return m, nil
}
