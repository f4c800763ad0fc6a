package cutting

import (
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/collocation"
	"github.com/siang-tts/siang/thai"
)

// A Word is one dictionary word of a run, or a piece of an unknown compound.
type Word struct {
	End      int // in letters from the start of the run
	ID       vocabulary.ID
	Slip     Slip
	Division Division
	// Doubt is the log-odds, before either is read, that this word and the next
	// are one. It is Sure if their spelling leaves no way to hear a difference.
	Doubt float32
}

// A Cutter cuts runs with one model. Each goroutine needs its own.
type Cutter struct {
	search
	collocations *collocation.Model

	// A path begins with an empty edge.
	path, competing, next []Edge
	letters               []thai.Letter // of the window in hand
	tokens                [4][]vocabulary.ID
}

// NewCutter returns a cutter that uses m and the embedded collocations.
func NewCutter(m *Model) *Cutter {
	return &Cutter{search: newSearch(m), collocations: collocation.Embedded()}
}

// NewBareCutter returns the cutter that collocations are learned with. It has
// none, and reports as Unknown the words that would need them.
func NewBareCutter(m *Model) *Cutter { return &Cutter{search: newSearch(m)} }

// A long run is cut a window at a time, so that memory stays bounded. The
// words in a window's margin are cut again with the next one.
const window, margin = 2048, 64

// Cut appends the words of run.
func (c *Cutter) Cut(words []Word, run []thai.Letter) []Word {
	for start := 0; start < len(run); start = words[len(words)-1].End {
		letters := run[start:min(len(run), start+window)]
		c.findPath(letters)
		for i := 1; i < len(c.path); i++ {
			e := &c.path[i]
			word := Word{End: start + int(c.Gaps[e.To].At), ID: e.Word, Slip: e.Slip, Doubt: Sure}
			if i > 1 && word.End > start+window-margin && start+window < len(run) {
				break
			}
			if e.Word != vocabulary.Unknown {
				word.Division = c.model.Divisions[e.Word]
			}
			if i+1 < len(c.path) {
				word.Doubt = c.doubt(e, &c.path[i+1])
			}
			words = append(words, word)
		}
	}
	return words
}

func (c *Cutter) findPath(letters []thai.Letter) {
	c.letters = letters
	c.Build(letters, c.model.Vocabulary, nil)
	c.weighGaps()
	c.forward()
	c.path = c.path[:0]
	for g := int32(len(c.nodes) - 1); g > 0; g = c.path[len(c.path)-1].From {
		c.path = append(c.path, c.wordTo(g))
	}
	c.path = append(c.path, Edge{Word: vocabulary.Unknown})
	slices.Reverse(c.path)
	c.weighCompetingCuts()
}
