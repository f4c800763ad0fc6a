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
	titles  [3]vocabulary.ID
	nodes   []node  // by gap
	sameEnd []int32 // by edge: the edge before it that ends at the same gap, or -1
}

// titleBonus is for an unknown word after a title that is written against a
// name, so that นายกรองแก้ว is not read as นายก.
const titleBonus = 4 * Scale

func newSearch(m *Model) search {
	find := m.Vocabulary.FindText
	return search{model: m, titles: [...]vocabulary.ID{find("นาย"), find("นาง"), find("นางสาว")}}
}

type node struct {
	cut          int32 // the weight of cutting here
	unknown      int32 // the weight of this gap and all before it, if inside an unknown word
	starts, ends int32 // the weights of an unknown word's doing so here
	lastEdge     int32 // that ends here, or -1
	best         step
}

// beforeCut returns the score of the best path to n, but for the cut there.
func (n *node) beforeCut() int32 { return n.best.score - n.cut }

// A step is the last word of a path, with the score of the whole path.
type step struct {
	score int32
	from  int32 // a gap
	edge  int32 // or noEdge, for an unknown word
}

const noEdge = -1

func (s *step) offer(score, from, edge int32) {
	if score > s.score {
		*s = step{score, from, edge}
	}
}

// Training adds unknown words, so its weights would let one swallow the plain
// words beside it. Each gap inside one costs more, above all at an everyday word.
const (
	insideCost                     = Scale * 3 / 4
	swallowCost                    = 2 * Scale
	everydayCost, shortestEveryday = 8.5, 3 // in nats, and in letters
)

func (s *search) weighGaps() {
	rows := (*[Slots * RowWidth]int8)(s.model.Rows)
	s.nodes = slices.Grow(s.nodes[:0], len(s.Gaps))[:len(s.Gaps)]
	clear(s.nodes)
	for _, e := range s.Edges {
		if s.model.Cost(e.Word) < everydayCost && s.Gaps[e.To].At-s.Gaps[e.From].At >= shortestEveryday {
			s.nodes[e.From].unknown, s.nodes[e.To].unknown = swallowCost, swallowCost
		}
		if slices.Contains(s.titles[:], e.Word) {
			s.nodes[e.To].starts = titleBonus
		}
	}
	unknown := int32(0)
	for g := range s.nodes {
		var cut, ends int32
		starts := s.nodes[g].starts
		unknown -= insideCost + s.nodes[g].unknown
		for _, slot := range s.Gaps[g].Features() {
			at := slot % Slots * RowWidth
			cut += int32(rows[at+IfCut])
			unknown += int32(rows[at+IfUnknown])
			starts += int32(rows[at+IfUnknownStarts])
			ends += int32(rows[at+IfUnknownEnds])
		}
		s.nodes[g] = node{cut, unknown, starts, ends, noEdge, step{score: never}}
	}
}

func (s *search) weight(e *Edge) int32 { return int32(s.model.Words[e.Word]) - e.Slip.cost() }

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
			end.best.offer(nodes[to-1].best.score+s.weight(&edges[e]), to-1, e)
			s.sameEnd[e], end.lastEdge = end.lastEdge, e
		}
		best, closing := &nodes[to].best, nodes[to-1].unknown+nodes[to].ends
		for from := near; from < to; from++ {
			opening := nodes[from].best.score + nodes[from].starts - nodes[from].unknown
			if length := gaps[to].At - gaps[from].At; length < LongUnknown {
				best.offer(opening+closing+int32(lengths[length]), from, noEdge)
			} else {
				long.offer(opening, from, noEdge)
				near++
			}
		}
		best.offer(long.score+closing+int32(lengths[LongUnknown]), long.from, noEdge)
		best.score += nodes[to].cut
	}
}

// asUnknown returns the score of the best path that ends with an unknown word
// between two gaps, but for the last cut.
func (s *search) asUnknown(from, to int32) int32 {
	first, length := &s.nodes[from], min(s.Gaps[to].At-s.Gaps[from].At, LongUnknown)
	return first.best.score + first.starts + s.nodes[to-1].unknown - first.unknown + s.nodes[to].ends + int32(s.model.Lengths[length])
}

// wordTo returns the last word of the best path to a gap. What scores best as
// an unknown word may yet be a rare one that is known.
func (s *search) wordTo(to int32) Edge {
	best := s.nodes[to].best
	if best.edge != noEdge {
		return s.Edges[best.edge]
	}
	for e := s.nodes[to].lastEdge; e != noEdge; e = s.sameEnd[e] {
		if edge := s.Edges[e]; edge.From == best.from && s.model.Words[edge.Word] != Barred {
			return edge
		}
	}
	return Edge{From: best.from, To: to, Word: vocabulary.Unknown}
}
