package cutting

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
)

// never is the score of what cannot happen, with room to add to it.
const never = math.MinInt32 / 4

// A search finds the best path from the start of a lattice to each gap, and
// from each gap to its end.
type search struct {
	Lattice
	model *Model
	nodes []node // by gap
}

type node struct {
	cut     int32 // the weight of cutting here
	unknown int32 // the weight of this gap and all before it, if inside an unknown word
	// The best paths that arrive here and leave here. Only the first counts
	// the weight of the cut.
	arriving, leaving step
}

// A step is the nearest word of a path, with the score of the whole path.
type step struct {
	score int32
	gap   int32 // at the word's far end
	word  vocabulary.ID
}

func (s *step) offer(score, gap int32, word vocabulary.ID) {
	if score > s.score {
		*s = step{score, gap, word}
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
		s.nodes[g] = node{cut, unknown, step{score: never}, step{score: never}}
	}
}

// forward fills in the arriving steps. Of equal paths the first offered wins.
func (s *search) forward() {
	gaps, nodes, lengths := s.Gaps, s.nodes, s.model.Lengths
	nodes[0].arriving.score = 0
	// Long unknown words differ only in where they start, so the best start
	// so far stands for them all.
	long, near := step{score: never}, int32(0)
	edges := s.Edges
	for to := int32(1); int(to) < len(gaps); to++ {
		for score := nodes[to-1].arriving.score; len(edges) > 0 && edges[0].From == to-1; edges = edges[1:] {
			e := edges[0]
			nodes[e.To].arriving.offer(score+int32(s.model.Words[e.Word]), e.From, e.Word)
		}
		arriving, inside := &nodes[to].arriving, nodes[to-1].unknown
		for from := near; from < to; from++ {
			score := nodes[from].arriving.score - nodes[from].unknown
			if length := gaps[to].At - gaps[from].At; length < LongUnknown {
				arriving.offer(score+inside+int32(lengths[length]), from, vocabulary.Unknown)
			} else {
				long.offer(score, from, vocabulary.Unknown)
				near++
			}
		}
		arriving.offer(long.score+inside+int32(lengths[LongUnknown]), long.gap, vocabulary.Unknown)
		arriving.score += nodes[to].cut
	}
}
