package siang

import (
	"context"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/thai"
)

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
type Edge struct {
	// Start and End count letters in the lattice's Text. The next edge starts
	// at Next, which is before End if the two share a consonant.
	Start, End, Next int
	Sounds           []thai.Syllable // with the tones of the rules
	Probability      float64
	Best             bool // it lies on the best path
}

// A Reading is a way to say the text of a lattice.
type Reading struct {
	Sounds      []thai.Syllable
	Cost        float64 // beyond the best, in nats
	Probability float64
}

// Explain is Annotate with the lattice and the rival readings of each word.
func (f *Frontend) Explain(ctx context.Context, line string) (*Explanation, error) {
	const readingsShown = 4
	e := &Explanation{}
	err := f.withWorker(ctx, line, func(w *worker) {
		w.tokenize(line)
		w.pronounce(&e.Utterance)
		w.parser.Parse(e.Words)
		w.annotator().Annotate(e.Words)
		for _, g := range w.groups {
			if ctx.Err() != nil {
				return
			}
			l := Lattice{Text: g.text, From: g.from, To: g.to}
			for _, r := range w.reader.Readings(thai.Letters(g.text), readingsShown) {
				l.Readings = append(l.Readings, Reading{r.Sounds(), float64(r.Cost) / learn.Scale, float64(r.Probability)})
			}
			for edge := range w.reader.Edges() {
				l.Edges = append(l.Edges, Edge{int(edge.Start), edge.End(), edge.Next(), edge.AppendSounds(nil), edge.Probability, edge.Best})
			}
			e.Lattices = append(e.Lattices, l)
		}
	})
	if err != nil {
		return nil, err
	}
	return e, nil
}
