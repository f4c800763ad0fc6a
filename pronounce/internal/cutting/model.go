// Package cutting divides a run of Thai letters into words, by a semi-Markov
// model over the words of the vocabulary and unknown words.
//
// The score of a way to cut is the sum of a weight for each known word, a
// weight for the length of each unknown word, and the weights of the letters
// around each gap that is cut or that lies inside an unknown word.
package cutting

import (
	_ "embed"
	"math"
	"sync"

	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/internal/vocabulary"
)

// Scale is the weight of one nat. It is coarse, so that the weight of a gap's
// feature fits in a byte and the whole table stays in the processor's cache.
const Scale = 32

// LongUnknown is the length from which unknown words share one weight.
const LongUnknown = 6

// Barred is the weight of a word that is never left whole, because it stands
// for two phrases that sound different, like ตากลม.
const Barred = math.MinInt16

// The two weights in a slot's row.
const (
	IfCut = iota
	IfUnknown
	RowWidth
)

// A Model holds the weights. It is safe for concurrent use.
type Model struct {
	Vocabulary *vocabulary.Vocabulary
	Words      []int16 // by ID
	Lengths    []int16 // of unknown words, by letters, up to LongUnknown
	Rows       []int8  // RowWidth for each of Slots
}

var format = modelfile.Format{Name: "words", Version: 1}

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
		Lengths:    modelfile.Get[int16](file, "lengths"),
		Rows:       modelfile.Get[int8](file, "rows"),
	}
})

// Bytes returns m, without its vocabulary, as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	modelfile.Put(w, "words", m.Words)
	modelfile.Put(w, "lengths", m.Lengths)
	modelfile.Put(w, "rows", m.Rows)
	return w.Bytes()
}
