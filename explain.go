package siang

import (
	"context"
	"fmt"

	"github.com/siang-tts/siang/pronounce"
)

// MaxReadings is the most readings of a line that Readings gives.
const MaxReadings = 1000

// Readings calls yield with up to n readings of a line that differ in sound,
// best first, until it returns false. A reading's cost is how much less likely
// it is than the best, in nats. The utterance is reused between calls.
func (f *Frontend) Readings(ctx context.Context, line string, n int, yield func(u *Utterance, cost float64) bool) error {
	if n < 1 || n > MaxReadings {
		return fmt.Errorf("siang: %d readings were asked for, and the limit is 1 to %d", n, MaxReadings)
	}
	return f.withWorker(ctx, line, func(w *worker) { w.pronouncer.Readings(ctx, line, n, yield) })
}

// An Explanation is an annotated line with the lattices that it was read from.
type Explanation struct {
	Utterance
	Lattices []Lattice
}

// The parts of an Explanation.
type (
	Lattice = pronounce.Lattice
	Edge    = pronounce.Edge
	Reading = pronounce.Reading
)

// Explain is Annotate with the lattice and the competing readings of each word.
func (f *Frontend) Explain(ctx context.Context, line string) (*Explanation, error) {
	e := &Explanation{}
	err := f.withWorker(ctx, line, func(w *worker) {
		w.fill(ctx, &e.Utterance, line, ProsodyLayer)
		e.Lattices = w.pronouncer.Lattices(ctx)
	})
	if err != nil {
		return nil, err
	}
	return e, nil
}
