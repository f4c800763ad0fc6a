package vocabulary

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/thai"
)

// A Piece is a word, or letters that make none. It starts where the one before ends.
type Piece struct {
	End  int
	Word ID
}

// A Division cuts text into its cheapest words, each taken on its own. It keeps
// its buffers between calls.
type Division struct {
	steps  []step // the best way to reach each position
	pieces []Piece
}

type step struct {
	cost  float64
	start int
	word  ID
}

// Divide returns the pieces of text, which last until the next call. stray
// gives the end and the cost of the Unknown piece at a position, and so the
// next position at which a word may start. Of equal costs the first wins.
func (d *Division) Divide(v *Vocabulary, text []thai.Letter, stray func(start int) (end int, cost float64), cost func(start, end int, word ID) float64) []Piece {
	steps := append(d.steps[:0], step{})
	for range text {
		steps = append(steps, step{cost: math.Inf(1)})
	}
	offer := func(start, end int, cost float64, word ID) {
		if total := steps[start].cost + cost; total < steps[end].cost {
			steps[end] = step{total, start, word}
		}
	}
	for start := 0; start < len(text); {
		next, strayCost := stray(start)
		offer(start, next, strayCost, Unknown)
		for length, word := range v.Prefixes(text[start:]) {
			offer(start, start+length, cost(start, start+length, word), word)
		}
		start = next
	}
	d.steps, d.pieces = steps, d.pieces[:0]
	for end := len(text); end > 0; end = steps[end].start {
		d.pieces = append(d.pieces, Piece{end, steps[end].word})
	}
	slices.Reverse(d.pieces)
	return d.pieces
}
