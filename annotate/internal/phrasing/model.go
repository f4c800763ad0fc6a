package phrasing

import (
	_ "embed"
	"math"
	"sync"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
)

//go:embed pauses.bin
var embedded []byte

var format = modelfile.Format{Name: "pauses", Version: 1}

const (
	weightsSection = "weights"
	slotBits       = 19
	slotCount      = 1 << slotBits
	weightsPerNat  = 48
)

// A Model is a logistic model of where writers put spaces. Its features are
// hashed straight to weights. Unlike a learn.Table it lets them collide, and in
// return a look-up has no branch.
type Model struct{ weights *[slotCount]int8 }

// Slot returns the place of a feature's weight.
func Slot(feature learn.Key) int { return int(feature >> (64 - slotBits)) }

// NewModel rounds the weight that each slot has learned, in nats.
func NewModel(weight func(slot int) float32) *Model {
	m := &Model{new([slotCount]int8)}
	for slot := range m.weights {
		m.weights[slot] = int8(max(-math.MaxInt8, min(math.MaxInt8, math.Round(float64(weight(slot))*weightsPerNat))))
	}
	return m
}

// Embedded returns the model that is part of the program.
var Embedded = sync.OnceValue(func() *Model {
	file, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic(err)
	}
	weights := modelfile.Get[int8](file, weightsSection)
	if !file.Require(len(weights) == slotCount, weightsSection) {
		panic(file.Err())
	}
	return &Model{(*[slotCount]int8)(weights)}
})

// LogOdds makes m a Judge.
func (m *Model) LogOdds(_ int, f *Features) float32 {
	sum := 0
	for _, feature := range f {
		sum += int(m.weights[Slot(feature)])
	}
	return float32(sum) / weightsPerNat
}

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	modelfile.Put(w, weightsSection, m.weights[:])
	return w.Bytes()
}
