package phrasing

import (
	_ "embed"
	"math"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
)

//go:embed pauses.bin
var embedded []byte

var format = modelfile.Format{Name: "pauses", Version: 2}

const (
	weightsSection = "weights"
	slotBits       = 19
	slotCount      = 1 << slotBits
	weightsPerNat  = 48

	familiaritySection = "familiarity"
	wordSlotBits       = 17
	wordSlotCount      = 1 << wordSlotBits
	stepsPerDecade     = 4
	// Words that are rarer than this are all alike.
	leastFamiliarity = -2
)

// A Model is a logistic model of where writers put spaces, with a table of how
// often they use each word. Features and words are hashed straight to their
// places. Unlike a learn.Table it lets them collide, and in return a look-up has
// no branch.
type Model struct {
	weights     *[slotCount]int8
	familiarity *[wordSlotCount]int8
}

// Slot returns the place of a feature's weight.
func Slot(feature learn.Key) int { return int(feature >> (64 - slotBits)) }

func wordSlot(word learn.Key) int { return int(word >> (64 - wordSlotBits)) }

// WordCounts counts the dictionary words of sentences.
type WordCounts struct {
	bySlot [wordSlotCount]int32
	total  int
}

// Add counts the words of a sentence that has been weighed.
func (c *WordCounts) Add(s *Sentence) {
	for i := range s.Nodes {
		if !s.Nodes[i].IsJoined() {
			c.bySlot[wordSlot(s.cues[i+cueMargin].word)]++
			c.total++
		}
	}
}

// NewModel rounds the weight that each slot has learned, in nats.
func NewModel(weight func(slot int) float32, counts *WordCounts) *Model {
	m := &Model{new([slotCount]int8), new([wordSlotCount]int8)}
	for slot, count := range counts.bySlot {
		familiarity := math.Log10(10_000 * float64(count) / float64(max(1, counts.total)))
		m.familiarity[slot] = int8(math.Round(stepsPerDecade * max(leastFamiliarity, familiarity)))
	}
	for slot := range m.weights {
		m.weights[slot] = int8(max(-math.MaxInt8, min(math.MaxInt8, math.Round(float64(weight(slot))*weightsPerNat))))
	}
	return m
}

// Embedded opens the model that is part of the program. A sync.OnceValue would link
// it into programs that never ask for prosody.
func Embedded() *Model {
	file, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic(err)
	}
	weights := modelfile.Get[int8](file, weightsSection)
	familiarity := modelfile.Get[int8](file, familiaritySection)
	if !file.Require(len(weights) == slotCount, weightsSection) || !file.Require(len(familiarity) == wordSlotCount, familiaritySection) {
		panic(file.Err())
	}
	return &Model{(*[slotCount]int8)(weights), (*[wordSlotCount]int8)(familiarity)}
}

// LogOdds makes m a Judge.
func (m *Model) LogOdds(_ int, f *Features) float32 {
	sum := 0
	for _, feature := range f {
		sum += int(m.weights[Slot(feature)])
	}
	return float32(sum) / weightsPerNat
}

// MarkFamiliarity follows Weigh.
func (s *Sentence) MarkFamiliarity(m *Model) {
	for i := range s.Nodes {
		s.Nodes[i].Familiarity = float32(m.familiarity[wordSlot(s.cues[i+cueMargin].word)]) / stepsPerDecade
	}
}

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	modelfile.Put(w, weightsSection, m.weights[:])
	modelfile.Put(w, familiaritySection, m.familiarity[:])
	return w.Bytes()
}
