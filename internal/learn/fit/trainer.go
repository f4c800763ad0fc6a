// Package fit trains the weights that package learn stores. Only trainers import it.
package fit

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
)

// A Trainer learns a row of weights for each key by AdaGrad. Its caller owns
// the loss: it scores with Sum or Add, and passes the gradient to Step or
// StepRow. The same calls in the same order give the same weights.
type Trainer struct {
	width int
	rate  float32
	index []indexSlot // open-addressed; its length is a power of two
	keys  []learn.Key
	cells []cell // width for each key
}

type indexSlot struct {
	key learn.Key
	end int // where the key's cells end; 0 if the slot is free
}

type cell struct{ weight, squares float32 }

// damping keeps a tiny first gradient from moving a weight by the full rate.
const damping = 0.1

// NewTrainer returns a trainer of rows of the given width.
func NewTrainer(width int, rate float32) *Trainer {
	return &Trainer{width: width, rate: rate, index: make([]indexSlot, 1024)}
}

func (t *Trainer) slot(k learn.Key) *indexSlot {
	mask := uint64(len(t.index) - 1)
	for at := uint64(k) * 0x9E3779B97F4A7C15 >> 32; ; at++ {
		if s := &t.index[at&mask]; s.key == k || s.end == 0 {
			return s
		}
	}
}

func (t *Trainer) find(k learn.Key) []cell {
	if end := t.slot(k).end; end > 0 {
		return t.cells[end-t.width : end]
	}
	return nil
}

func (t *Trainer) findOrAdd(k learn.Key) []cell {
	if row := t.find(k); row != nil {
		return row
	}
	if 2*len(t.keys) >= len(t.index) {
		t.index = make([]indexSlot, 2*len(t.index))
		for i, key := range t.keys {
			*t.slot(key) = indexSlot{key, (i + 1) * t.width}
		}
	}
	t.keys = append(t.keys, k)
	t.cells = append(t.cells, make([]cell, t.width)...)
	*t.slot(k) = indexSlot{k, len(t.cells)}
	return t.cells[len(t.cells)-t.width:]
}

// Sum adds up the first weight of each key.
func (t *Trainer) Sum(keys []learn.Key) (sum float32) {
	for _, k := range keys {
		if row := t.find(k); row != nil {
			sum += row[0].weight
		}
	}
	return sum
}

// Add adds the row of each key to scores, which is as long as a row.
func (t *Trainer) Add(scores []float32, keys []learn.Key) {
	for _, k := range keys {
		for i, c := range t.find(k) {
			scores[i] += c.weight
		}
	}
}

// Step moves the first weight of each key in the direction of gain, the
// derivative of the objective by their sum.
func (t *Trainer) Step(keys []learn.Key, gain float32) {
	for _, k := range keys {
		t.findOrAdd(k)[0].step(gain, t.rate)
	}
}

// StepRow is Step for each class of a row.
func (t *Trainer) StepRow(keys []learn.Key, gains []float32) {
	for _, k := range keys {
		row := t.findOrAdd(k)
		for i, gain := range gains {
			if gain != 0 {
				row[i].step(gain, t.rate)
			}
		}
	}
}

func (c *cell) step(gain, rate float32) {
	// The conversions forbid fused multiply-add, which differs by processor.
	c.squares += float32(gain * gain)
	c.weight += float32(rate * gain / float32(math.Sqrt(float64(c.squares+damping))))
}

// Table returns the weights times Scale, without the rows whose every weight
// is smaller than floor.
func (t *Trainer) Table(floor float32) learn.Table {
	var entries []learn.Entry
	for i, key := range t.keys {
		cells := t.cells[i*t.width:][:t.width]
		if !slices.ContainsFunc(cells, func(c cell) bool { return max(c.weight, -c.weight) >= floor }) {
			continue
		}
		row := make([]int16, t.width)
		for j, c := range cells {
			row[j] = learn.Quantize(float64(c.weight) * learn.Scale)
		}
		entries = append(entries, learn.Entry{Key: key, Row: row})
	}
	return learn.NewTable(t.width, entries)
}
