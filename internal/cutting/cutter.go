package cutting

import (
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/thai"
)

// A Word is one word of a run.
type Word struct {
	End   int // in letters from the start of the run
	ID    vocabulary.ID
	Loose bool // the boundary at End may lie inside one lexical word
}

// A Cutter cuts runs with one model. Each goroutine needs its own.
type Cutter struct {
	search
}

// NewCutter returns a cutter that uses m.
func NewCutter(m *Model) *Cutter { return &Cutter{search{model: m}} }

// A long run is cut a window at a time, so that memory stays bounded. The
// words in a window's margin are cut again with the next one.
const window, margin = 2048, 64

// Cut appends the words of run.
func (c *Cutter) Cut(words []Word, run []thai.Letter) []Word {
	for start := 0; start < len(run); start = words[len(words)-1].End {
		end, first := min(len(run), start+window), len(words)
		words = c.cutWindow(words, run[start:end])
		for i := first; i < len(words); i++ {
			words[i].End += start
		}
		if end < len(run) {
			for len(words) > first+1 && words[len(words)-1].End > end-margin {
				words = words[:len(words)-1]
			}
		}
	}
	return words
}

func (c *Cutter) cutWindow(words []Word, run []thai.Letter) []Word {
	c.Build(run, c.model.Vocabulary, nil)
	c.weighGaps()
	c.forward()
	first := len(words)
	for g := int32(len(c.nodes) - 1); g > 0; g = c.nodes[g].arriving.gap {
		words = append(words, Word{End: int(c.Gaps[g].At), ID: c.nodes[g].arriving.word})
	}
	slices.Reverse(words[first:])
	for i := first; i+1 < len(words); i++ {
		start := 0
		if i > first {
			start = words[i-1].End
		}
		v := c.model.Vocabulary
		words[i].Loose = v.CountOf(words[i].ID) < 20 || v.CountOf(words[i+1].ID) < 20 || v.Count(run[start:words[i+1].End]) > 0
	}
	return words
}
