package siang

import (
	"context"
	"fmt"

	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/pronounce"
)

// MaxReadings is the most readings of a line that Readings gives.
const MaxReadings = 1000

// Readings calls yield with up to n readings of a line that differ in sound,
// best first, until it returns false. A reading's cost is how much less likely
// it is than the best, in nats. The utterance is reused between calls.
func (f *Frontend) Readings(ctx context.Context, line string, n int, yield func(u *Utterance, cost float64) bool) error {
	return f.LineReadings(ctx, new(document.Plain(line)), n, yield)
}

// LineReadings is Readings for a line of a document.
func (f *Frontend) LineReadings(ctx context.Context, line *document.Line, n int, yield func(u *Utterance, cost float64) bool) error {
	if n < 1 || n > MaxReadings {
		return fmt.Errorf("siang: %d readings were asked for, and the limit is 1 to %d", n, MaxReadings)
	}
	restore := func(u *Utterance, cost float64) bool {
		line.Restore(u)
		return yield(u, cost)
	}
	return f.withWorker(ctx, line.Source, func(w *worker) { w.pronouncer.Readings(ctx, line.Text, n, restore, line.Overrides...) })
}

// An Explanation is an annotated line with the lattices that it was read from.
type Explanation struct {
	Utterance
	Lattices []Lattice
}

// A Lattice shows how one word, or a few that were read together, was chosen.
type Lattice struct {
	Text     string
	From, To int // the range of Words that it became
	Edges    []Edge
	// Readings are the model's best few. Context may have chosen another than
	// the first, if the word is a homograph.
	Readings []Reading
}

// An Edge is one way to read some letters as a syllable, or as two.
type Edge pronounce.Edge

// A Reading is a way to say the text of a lattice.
type Reading pronounce.Reading

// Explain is Annotate with the lattice and the competing readings of each word.
func (f *Frontend) Explain(ctx context.Context, line string) (*Explanation, error) {
	return f.ExplainLine(ctx, new(document.Plain(line)))
}

// ExplainLine is Explain for a line of a document.
func (f *Frontend) ExplainLine(ctx context.Context, line *document.Line) (*Explanation, error) {
	e := &Explanation{}
	err := f.withWorker(ctx, line.Source, func(w *worker) {
		w.fill(ctx, &e.Utterance, line, stages[:]...)
		for _, from := range w.pronouncer.Lattices(ctx) {
			l := Lattice{Text: from.Text, From: from.From, To: from.To}
			for _, edge := range from.Edges {
				l.Edges = append(l.Edges, Edge(edge))
			}
			for _, reading := range from.Readings {
				l.Readings = append(l.Readings, Reading(reading))
			}
			e.Lattices = append(e.Lattices, l)
		}
	})
	if err != nil {
		return nil, err
	}
	return e, nil
}
