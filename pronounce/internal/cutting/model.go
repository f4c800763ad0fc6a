// Package cutting divides a run of Thai letters into dictionary words, by a
// semi-Markov model over the words of the vocabulary and unknown words.
//
// The score of a way to cut is the sum of a weight for each known word, which
// grows with its frequency, a weight for the length of each unknown word, and
// the weights of the letters around each gap.
package cutting

import (
	_ "embed"
	"math"
	"sync"

	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/thai"
)

// Scale is the weight of one nat. It is coarse, so that the weight of a gap's
// feature fits in a byte and the whole table stays in the processor's cache.
const Scale = 32

// LongUnknown is the length from which unknown words share one weight.
const LongUnknown = 6

// Barred is the weight of a word that is never left whole, because it stands
// for two phrases that sound different, like ตากลม.
const Barred = math.MinInt16

// The weights in a slot's row.
const (
	IfCut     = iota
	IfUnknown // the gap lies inside an unknown word
	IfUnknownStarts
	IfUnknownEnds
	RowWidth
)

// ZeroWeight is the byte of a row that adds nothing.
const ZeroWeight = 128

// A Division tells where the treebank would part a word into tokens: bit i is
// set if one starts at letter i.
type Division uint32

// RepeatsLast is set in the Division of a word of which ๆ repeats only the last
// token, as in คนดี ๆ.
const RepeatsLast Division = 1

// CutsAt reports whether a token other than the first starts at a letter.
func (d Division) CutsAt(letter int) bool { return letter > 0 && d>>letter&1 != 0 }

// A Model holds the weights. It is safe for concurrent use.
type Model struct {
	Vocabulary *vocabulary.Vocabulary
	Words      []int16    // by ID
	Costs      []uint8    // by ID: -log P(word), in eighths of a nat
	Bonds      []int8     // by ID: the log-odds that it does not stand free, in eighths of a nat
	Divisions  []Division // by ID
	Lengths    []int16    // of unknown words, by letters, up to LongUnknown
	Rows       []uint8    // RowWidth for each of Slots, above ZeroWeight
}

var format = modelfile.Format{Name: "words", Version: 3}

//go:embed words.bin
var embedded []byte

// Embedded returns the model that is built into the program.
var Embedded = sync.OnceValue(func() *Model {
	file, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic("cutting: " + err.Error())
	}
	return &Model{
		Vocabulary: vocabulary.Embedded(),
		Words:      modelfile.Get[int16](file, "words"),
		Costs:      modelfile.Get[uint8](file, "costs"),
		Bonds:      modelfile.Get[int8](file, "bonds"),
		Divisions:  modelfile.Get[Division](file, "divisions"),
		Lengths:    modelfile.Get[int16](file, "lengths"),
		Rows:       modelfile.Get[uint8](file, "rows"),
	}
})

// AppendTokens appends the tokens of a word, whose letters are given.
func (m *Model) AppendTokens(dst []vocabulary.ID, word vocabulary.ID, letters []thai.Letter) []vocabulary.ID {
	if word == vocabulary.Unknown || m.Divisions[word] == 0 {
		return append(dst, word)
	}
	start := 0
	for at := 1; at <= len(letters); at++ {
		if at == len(letters) || m.Divisions[word].CutsAt(at) {
			dst, start = append(dst, m.Vocabulary.Find(letters[start:at])), at
		}
	}
	return dst
}

// IsBound reports whether a word is a stem that text hardly ever has free.
func (m *Model) IsBound(word vocabulary.ID) bool {
	return word != vocabulary.Unknown && m.Bonds[word] >= 14
}

// Bars reports whether a spelling is Barred.
func (m *Model) Bars(word []thai.Letter) bool {
	id := m.Vocabulary.Find(word)
	return id != vocabulary.Unknown && m.Words[id] == Barred
}

// Cost returns -log P(word), in nats.
func (m *Model) Cost(word vocabulary.ID) float32 {
	const unknownCost = 15
	if word == vocabulary.Unknown {
		return unknownCost
	}
	return float32(m.Costs[word]) / 8
}

// Bytes returns m, without its vocabulary, as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	modelfile.Put(w, "words", m.Words)
	modelfile.Put(w, "costs", m.Costs)
	modelfile.Put(w, "bonds", m.Bonds)
	modelfile.Put(w, "divisions", m.Divisions)
	modelfile.Put(w, "lengths", m.Lengths)
	modelfile.Put(w, "rows", m.Rows)
	return w.Bytes()
}
