package pronounce

import (
	"context"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
)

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

// Lattices returns the lattices of the line that was pronounced last.
func (p *Pronouncer) Lattices(ctx context.Context) (lattices []Lattice) {
	const readingsShown = 4
	for _, g := range p.read {
		if ctx.Err() != nil {
			break
		}
		l := Lattice{Text: g.text, From: g.from, To: g.to, Readings: readingsOf(p.reader, g.text, readingsShown)}
		for edge := range p.reader.Edges() {
			l.Edges = append(l.Edges, Edge{int(edge.Start), edge.End(), edge.Next(), edge.AppendSounds(nil), edge.Probability, edge.Best})
		}
		lattices = append(lattices, l)
	}
	return lattices
}

func readingsOf(r *reader.Reader, word string, n int) (readings []Reading) {
	for _, reading := range r.Readings(thai.Letters(word), n) {
		readings = append(readings, Reading{reading.Sounds(), float64(reading.Cost) / learn.Scale, float64(reading.Probability)})
	}
	return readings
}
