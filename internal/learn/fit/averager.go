package fit

import (
	"cmp"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
)

// An Averager is a Trainer that ends with the mean of its weights over time,
// which generalises better than the last of them.
type Averager struct {
	trainer *Trainer
	ticks   float32
	// lateness is, for each cell, the sum of its changes times their ticks.
	lateness []float32
	closed   bool
}

// NewAverager returns an averaging trainer of rows of the given width.
func NewAverager(width int, rate float32) *Averager {
	return &Averager{trainer: NewTrainer(width, rate)}
}

// NewAveragerFrom returns an averaging trainer that starts from some weights,
// times scale.
func NewAveragerFrom(width int, rate float32, weights []learn.Weights, scale float32) *Averager {
	a := &Averager{trainer: NewTrainer(width, rate), lateness: make([]float32, len(weights)*width)}
	for _, w := range weights {
		row := a.trainer.findOrAdd(w.Key)
		for i := range row {
			row[i].weight = w.Row[i] * scale
		}
	}
	return a
}

// Add adds the present row of each key to scores.
func (a *Averager) Add(scores []float32, keys []learn.Key) { a.trainer.Add(scores, keys) }

// Sum adds up the present first weight of each key.
func (a *Averager) Sum(keys []learn.Key) float32 { return a.trainer.Sum(keys) }

// Tick counts the present weights once in the mean.
func (a *Averager) Tick() { a.ticks++ }

// StepRow is Trainer.StepRow.
func (a *Averager) StepRow(keys []learn.Key, gains []float32) {
	t := a.trainer
	for _, k := range keys {
		end := t.slot(k).end
		if end == 0 && a.closed {
			continue
		}
		if end == 0 {
			t.findOrAdd(k)
			a.lateness, end = append(a.lateness, make([]float32, t.width)...), len(t.cells)
		}
		row, lateness := t.cells[end-t.width:], a.lateness[end-t.width:]
		for i, gain := range gains {
			if gain != 0 {
				before := row[i].weight
				row[i].step(gain, t.rate)
				lateness[i] += float32(a.ticks * (row[i].weight - before))
			}
		}
	}
}

// Close starts afresh from the mean weights of the keys that matter most, at
// most limit, and from then on ignores all other keys. Further training lets
// those that are left make up for the rest.
func (a *Averager) Close(limit int) {
	old := a.trainer
	*a = *NewAveragerFrom(old.width, old.rate, a.Mean(limit), 1)
	a.closed = true
	for _, key := range a.trainer.keys {
		row := a.trainer.find(key)
		for i, c := range old.find(key) {
			row[i].squares = c.squares
		}
	}
}

func (a *Averager) mean(cell int) float32 {
	return a.trainer.cells[cell].weight - a.lateness[cell]/max(a.ticks, 1)
}

// Finish ends training, and returns a trainer that holds the mean weights.
func (a *Averager) Finish() *Trainer {
	for i := range a.trainer.cells {
		a.trainer.cells[i].weight = a.mean(i)
	}
	return a.trainer
}

// Mean returns the mean weights of the keys that matter most, at most limit.
// A key matters by the size of its weights and by how much it was used.
func (a *Averager) Mean(limit int) []learn.Weights {
	t := a.trainer
	type ranked struct {
		learn.Weights
		worth float32
	}
	all, means := make([]ranked, len(t.keys)), make([]float32, len(t.cells))
	for i, key := range t.keys {
		all[i].Weights = learn.Weights{Key: key, Row: means[i*t.width:][:t.width]}
		for j, c := range t.cells[i*t.width:][:t.width] {
			mean := a.mean(i*t.width + j)
			all[i].Row[j] = mean
			all[i].worth += float32(float32(mean*mean) * (c.squares + damping))
		}
	}
	slices.SortFunc(all, func(a, b ranked) int { return cmp.Or(cmp.Compare(b.worth, a.worth), cmp.Compare(a.Key, b.Key)) })
	kept := make([]learn.Weights, min(limit, len(all)))
	for i := range kept {
		kept[i] = all[i].Weights
	}
	return kept
}
