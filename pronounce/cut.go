package pronounce

import (
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
)

// A Cut is one word of a run of letters. It starts where the one before ends.
type Cut struct {
	End   int    // in letters from the start of the run
	Count uint32 // how often the word was met in web text; 0 if it is unknown
	// Loose tells that the boundary at End may lie inside a compound or a
	// name, so that a syllable or a linking syllable could cross it. The end
	// of a run is never loose.
	Loose bool
}

// A Cutter divides running Thai text into words, as the Thai Universal
// Dependency Treebank does: most compounds are cut into their parts. The zero
// Cutter is ready to use. It keeps its buffers between calls, so each goroutine
// needs its own.
type Cutter struct {
	cutter *cutting.Cutter
	words  []cutting.Word
}

// Cut appends the words of one run of letters, which has no spaces, digits or
// signs. The words are not empty and cover the run, whatever it holds.
func (c *Cutter) Cut(cuts []Cut, letters []thai.Letter) []Cut {
	model := cutting.Embedded()
	if c.cutter == nil {
		c.cutter = cutting.NewCutter(model)
	}
	c.words = c.cutter.Cut(c.words[:0], letters)
	for _, w := range c.words {
		cuts = append(cuts, Cut{w.End, model.Vocabulary.CountOf(w.ID), w.Uncertain})
	}
	return cuts
}
