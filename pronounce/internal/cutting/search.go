package cutting

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
)

// never is the score of what cannot happen, with room to add to it.
const never = math.MinInt32 / 4

// A search finds the best path from the start of a lattice to each gap.
type search struct {
	Lattice
	model   *Model
	nodes   []node  // by gap
	sameEnd []int32 // by edge: the edge before it that ends at the same gap, or -1
}

type node struct {
	cut      int32 // the weight of cutting here
	unknown  int32 // the weight of this gap and all before it, if inside an unknown word
	lastEdge int32 // that ends here, or -1
	best     step
}

// beforeCut returns the score of the best path to n, but for the cut there.
func (n *node) beforeCut() int32 { return n.best.score - n.cut }

// A step is the last word of a path, with the score of the whole path.
type step struct {
	score int32
	from  int32 // a gap
	word  vocabulary.ID
}

func (s *step) offer(score, from int32, word vocabulary.ID) {
	if score > s.score {
		*s = step{score, from, word}
	}
}

func (s *search) weighGaps() {
	rows := (*[Slots * RowWidth]int8)(s.model.Rows)
	s.nodes = slices.Grow(s.nodes[:0], len(s.Gaps))[:len(s.Gaps)]
	unknown := int32(0)
	for g := range s.nodes {
		cut := int32(0)
		if g > 0 && g < len(s.nodes)-1 {
			for _, slot := range s.Gaps[g].Features() {
				at := slot % Slots * RowWidth
				cut += int32(rows[at+IfCut])
				unknown += int32(rows[at+IfUnknown])
			}
		}
		s.nodes[g] = node{cut, unknown, -1, step{score: never}}
	}
}

// forward finds the best step to each gap. Of equals, the first offered wins.
func (s *search) forward() {
	gaps, edges, nodes, lengths := s.Gaps, s.Edges, s.nodes, s.model.Lengths
	s.sameEnd = slices.Grow(s.sameEnd[:0], len(edges))[:len(edges)]
	nodes[0].best.score = 0
	// Long unknown words differ only in where they start, so the best start
	// so far stands for them all.
	long, near := step{score: never}, int32(0)
	for to := int32(1); int(to) < len(gaps); to++ {
		for e := gaps[to-1].FirstEdge; e < gaps[to].FirstEdge; e++ {
			end := &nodes[edges[e].To]
			end.best.offer(nodes[to-1].best.score+int32(s.model.Words[edges[e].Word]), to-1, edges[e].Word)
			s.sameEnd[e], end.lastEdge = end.lastEdge, e
		}
		best, inside := &nodes[to].best, nodes[to-1].unknown
		for from := near; from < to; from++ {
			score := nodes[from].best.score - nodes[from].unknown
			if length := gaps[to].At - gaps[from].At; length < LongUnknown {
				best.offer(score+inside+int32(lengths[length]), from, vocabulary.Unknown)
			} else {
				long.offer(score, from, vocabulary.Unknown)
				near++
			}
		}
		best.offer(long.score+inside+int32(lengths[LongUnknown]), long.from, vocabulary.Unknown)
		best.score += nodes[to].cut
	}
}

// asUnknown returns the score of the best path that ends with an unknown word
// between two gaps, but for the last cut.
func (s *search) asUnknown(from, to int32) int32 {
	length := min(s.Gaps[to].At-s.Gaps[from].At, LongUnknown)
	return s.nodes[from].best.score + s.nodes[to-1].unknown - s.nodes[from].unknown + int32(s.model.Lengths[length])
}

// edge returns the known word between two gaps, or Unknown.
func (s *search) edge(from, to int32) vocabulary.ID {
	for _, e := range s.Edges[s.Gaps[from].FirstEdge:s.Gaps[from+1].FirstEdge] {
		if e.To == to {
			return e.Word
		}
	}
	return vocabulary.Unknown
}
