package cutting

import (
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/collocation"
	"github.com/siang-tts/siang/thai"
)

// A Word is one word of a run.
type Word struct {
	End       int // in letters from the start of the run
	ID        vocabulary.ID
	Uncertain bool // the boundary at End may lie inside one lexical word
}

// A Cutter cuts runs with one model. Each goroutine needs its own.
type Cutter struct {
	search
	collocations *collocation.Model

	path            []piece // the best one
	competing, next []piece
}

// A piece is a word of a path. It starts where the one before it ends, and a
// path begins with an empty piece.
type piece struct {
	end  int32 // a gap
	word vocabulary.ID
}

// NewCutter returns a cutter that uses m and the embedded collocations.
func NewCutter(m *Model) *Cutter {
	return &Cutter{search: search{model: m}, collocations: collocation.Embedded()}
}

// NewBareCutter returns the cutter that collocations are learned with. It has
// none, and reports as Unknown the words that would need them.
func NewBareCutter(m *Model) *Cutter { return &Cutter{search: search{model: m}} }

// closeCall is the lead within which a known and an unknown word are both likely.
const closeCall = 4 * Scale

// A long run is cut a window at a time, so that memory stays bounded. The
// words in a window's margin are cut again with the next one.
const window, margin = 2048, 64

// Cut appends the words of run.
func (c *Cutter) Cut(words []Word, run []thai.Letter) []Word {
	for start := 0; start < len(run); start = words[len(words)-1].End {
		letters := run[start:min(len(run), start+window)]
		c.findPath(letters)
		for i := 1; i < len(c.path); i++ {
			end := start + int(c.Gaps[c.path[i].end].At)
			if i > 1 && end > start+window-margin && start+window < len(run) {
				break
			}
			words = append(words, Word{end, c.path[i].word, i+1 < len(c.path) && c.uncertain(letters, i)})
		}
	}
	return words
}

func (c *Cutter) findPath(letters []thai.Letter) {
	c.Build(letters, c.model.Vocabulary, nil)
	c.weighGaps()
	c.forward()
	c.path = c.path[:0]
	for g := int32(len(c.nodes) - 1); g > 0; g = c.nodes[g].best.from {
		if best := c.nodes[g].best; best.word != vocabulary.Unknown {
			c.path = append(c.path, piece{g, best.word})
		} else {
			c.recognize(letters, best.from, g)
		}
	}
	c.path = append(c.path, piece{0, vocabulary.Unknown})
	slices.Reverse(c.path)
	c.weighCompetingCuts()
}

// recognize adds an unknown word to the path, which is still backwards. What
// scores best as unknown may yet be a rare word, or two plain words whose
// letters look like a name's; later stages gain from knowing them.
func (c *Cutter) recognize(letters []thai.Letter, from, to int32) {
	const shortest = 3
	if word := c.edge(from, to); word != vocabulary.Unknown && c.model.Words[word] != Barred {
		c.path = append(c.path, piece{to, word})
		return
	}
	for _, e := range slices.Backward(c.Edges[c.Gaps[from].FirstEdge:c.Gaps[from+1].FirstEdge]) {
		if e.To >= to {
			continue
		}
		first, second := letters[c.Gaps[from].At:c.Gaps[e.To].At], letters[c.Gaps[e.To].At:c.Gaps[to].At]
		other := c.edge(e.To, to)
		if other == vocabulary.Unknown || min(len(first), len(second)) < shortest || mayLink(first) {
			continue
		}
		score := c.nodes[from].best.score + int32(c.model.Words[e.Word]) + c.nodes[e.To].cut + int32(c.model.Words[other])
		if c.asUnknown(from, to)-score < closeCall {
			c.path = append(c.path, piece{to, other}, piece{e.To, e.Word})
			return
		}
	}
	c.path = append(c.path, piece{to, vocabulary.Unknown})
}
