package pronounce

import (
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
)

// A Cut is one token of a run of letters. It starts where the one before ends.
type Cut struct {
	End   int    // in letters from the start of the run
	Count uint32 // how often the token was met in web text; 0 if it is unknown
	// Loose tells that the boundary at End may lie inside a compound or a
	// name, so that a syllable or a linking syllable could cross it. The end
	// of a run is never loose.
	Loose bool
}

// A Cutter divides running Thai text into tokens, as the Thai Universal
// Dependency Treebank does: most compounds are cut into their parts. The zero
// Cutter is ready to use. It keeps its buffers between calls, so each goroutine
// needs its own.
type Cutter struct {
	cutter *cutting.Cutter
	words  []cutting.Word
}

// Cut appends the tokens of one run of letters, which has no spaces, digits or
// signs. The tokens are not empty and cover the run, whatever it holds.
func (c *Cutter) Cut(cuts []Cut, letters []thai.Letter) []Cut {
	known, start := vocabulary.Embedded(), 0
	for _, word := range c.dictionaryWords(letters) {
		first := start
		for at := first + 1; at < word.End; at++ {
			if word.Division.CutsAt(at-first) && word.Slip.Typed == 0 {
				cuts, start = append(cuts, Cut{at, known.Count(letters[start:at]), true}), at
			}
		}
		cuts, start = append(cuts, Cut{word.End, known.Count(letters[start:word.End]), word.Doubt+linkEvidence > 0}), word.End
	}
	return cuts
}

// dictionaryWords returns the words of a run, which last until the next call.
func (c *Cutter) dictionaryWords(letters []thai.Letter) []cutting.Word {
	if c.cutter == nil {
		c.cutter = cutting.NewCutter(cutting.Embedded())
	}
	c.words = c.cutter.Cut(c.words[:0], letters)
	return c.words
}
