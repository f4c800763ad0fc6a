package syntax

import (
	"github.com/siang-tts/siang/pronounce"
	"github.com/siang-tts/siang/thai"
)

// A Cut is one token of a run of letters, as package pronounce describes it.
type Cut pronounce.Cut

// A Cutter divides running Thai text into the treebank's tokens. The zero Cutter
// is ready to use. It keeps its buffers between calls, so each goroutine needs
// its own.
type Cutter struct {
	cutter pronounce.Cutter
	cuts   []pronounce.Cut
}

// Cut appends the tokens of one run of letters, which has no spaces, digits or
// signs. The tokens are not empty and cover the run, whatever it holds.
func (c *Cutter) Cut(cuts []Cut, letters []thai.Letter) []Cut {
	c.cuts = c.cutter.Cut(c.cuts[:0], letters)
	for _, cut := range c.cuts {
		cuts = append(cuts, Cut(cut))
	}
	return cuts
}
