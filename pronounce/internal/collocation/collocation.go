// Package collocation tells how well words go together, as learned from web
// text: side by side, and in the same passage.
package collocation

import (
	_ "embed"
	"math"
	"sync"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/internal/vocabulary"
)

// Sizes of what is stored for each common word.
const (
	Classes    = 16
	Dimensions = 96
)

// Scale is the stored value of one nat. It is the coarsest scale, so
// that the cost of the rarest word fits in a byte.
const Scale = 8

// A Model describes the common words of the vocabulary, each in one row. It is
// safe for concurrent use.
type Model struct {
	Rows  []uint16 // by ID: one more than the word's row, or 0 if it is rare
	Costs []uint8  // -log P(word), with each repeated pair counting for less
	// A hidden class links each word to the next. Leads holds the square root
	// of P(class | word before), and Follows that of P(class | word after),
	// both out of 255.
	Leads, Follows []uint8
	ClassChances   []float32
	// Pairs holds the log of how much commoner a pair is than its classes predict.
	Pairs learn.Table
	// Topics holds a vector for each word, in signed half bytes.
	Topics []uint8
}

var format = modelfile.Format{Name: "collocations", Version: 1}

//go:embed collocations.bin
var embedded []byte

// Embedded returns the model that is built into the program.
var Embedded = sync.OnceValue(func() *Model {
	file, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic("collocation: " + err.Error())
	}
	return &Model{
		Rows:         modelfile.Get[uint16](file, "rows"),
		Costs:        modelfile.Get[uint8](file, "costs"),
		Leads:        modelfile.Get[uint8](file, "leads"),
		Follows:      modelfile.Get[uint8](file, "follows"),
		ClassChances: modelfile.Get[float32](file, "classes"),
		Pairs:        learn.ReadTable(file, "pairs", 1),
		Topics:       modelfile.Get[uint8](file, "topics"),
	}
})

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	modelfile.Put(w, "rows", m.Rows)
	modelfile.Put(w, "costs", m.Costs)
	modelfile.Put(w, "leads", m.Leads)
	modelfile.Put(w, "follows", m.Follows)
	modelfile.Put(w, "classes", m.ClassChances)
	m.Pairs.Write(w, "pairs")
	modelfile.Put(w, "topics", m.Topics)
	return w.Bytes()
}

// PairKey is the key in Pairs of two words side by side.
func PairKey(first, second vocabulary.ID) learn.Key {
	return learn.Key(0).With(uint64(first)).With(uint64(second))
}

// row returns the row of a word, or -1.
func (m *Model) row(id vocabulary.ID) int {
	if id == vocabulary.Unknown {
		return -1
	}
	return int(m.Rows[id]) - 1
}

// Cost returns -log P(word).
func (m *Model) Cost(id vocabulary.ID) float64 {
	const rareCost = 13
	if row := m.row(id); row >= 0 {
		return float64(m.Costs[row]) / Scale
	}
	return rareCost
}

// Attraction returns log P(second | first) - log P(second), which is zero if
// either word is rare.
func (m *Model) Attraction(first, second vocabulary.ID) float64 {
	a, b := m.row(first), m.row(second)
	if a < 0 || b < 0 {
		return 0
	}
	const leastLift = 0.03
	lift := leastLift
	for class, chance := range m.ClassChances {
		root := float64(m.Leads[a*Classes+class]) * float64(m.Follows[b*Classes+class]) / (255 * 255)
		lift += root * root / float64(chance)
	}
	return math.Log(lift) + float64(m.Pairs.Value(PairKey(first, second)))/Scale
}

// Kinship returns the cosine of two words' topics, which is zero if either
// word is rare.
func (m *Model) Kinship(first, second vocabulary.ID) float64 {
	a, b := m.row(first), m.row(second)
	if a < 0 || b < 0 {
		return 0
	}
	const size = Dimensions / 2
	var xy, xx, yy int
	for i, packed := range m.Topics[a*size:][:size] {
		other := m.Topics[b*size+i]
		x0, x1, y0, y1 := int(int8(packed)>>4), int(int8(packed<<4)>>4), int(int8(other)>>4), int(int8(other<<4)>>4)
		xy, xx, yy = xy+x0*y0+x1*y1, xx+x0*x0+x1*x1, yy+y0*y0+y1*y1
	}
	return float64(xy) / math.Sqrt(float64(max(xx*yy, 1)))
}
