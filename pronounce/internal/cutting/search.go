package cutting

import (
	"encoding/binary"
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
	opening      int32 // the score of a path that starts an unknown word here, less unknown
	best         step
}

// beforeCut returns the score of the best path to n, but for the cut there.
func (n *node) beforeCut() int32 { return n.best.score() - n.cut }

// A step is the last word of a path, under the score of the whole path. It is one
// number, so that the better of two is found without a branch. Of equal scores a
// known word wins, then a short unknown one, and then the one that starts first.
type step int64

// The kinds of step, which hold an edge if known, and else the gap where they start.
const (
	longUnknown step = iota << 24
	shortUnknown
	knownWord

	lastIndex = 1<<24 - 1
)

func newStep(score int32, kind step, index int32) step {
	return step(score)<<32 + kind + lastIndex - step(index)
}

func (s step) score() int32 { return int32(s >> 32) }

func (s step) plus(score int32) step { return s + step(score)<<32 }

func (s step) isKnown() bool { return s&knownWord != 0 }

func (s step) index() int32 { return int32(^s & lastIndex) }

const noEdge = -1

// Training adds unknown words, so its weights would let one swallow the plain
// words beside it. Each gap inside one costs more, above all at an everyday word.
const (
	insideCost                     = Scale * 3 / 4
	swallowCost                    = 2 * Scale
	everydayCost, shortestEveryday = 8.5, 3 // in nats, and in letters
)

func (s *search) weighGaps() {
	s.nodes = slices.Grow(s.nodes[:0], len(s.Gaps))[:len(s.Gaps)]
	gaps, nodes, costs := s.Gaps, s.nodes, s.model.Costs
	clear(nodes)
	for i := range s.Edges {
		e := &s.Edges[i]
		swallowed := swallowCost * oneIf(costs[e.Word] < everydayCost*8) * oneIf(gaps[e.To].At-gaps[e.From].At >= shortestEveryday)
		nodes[e.From].unknown |= swallowed
		nodes[e.To].unknown |= swallowed
		if e.Word == s.titles[0] || e.Word == s.titles[1] || e.Word == s.titles[2] {
			nodes[e.To].starts = titleBonus
		}
	}
	rows, unknown := (*[Slots * RowWidth]uint8)(s.model.Rows), int32(0)
	var features Features
	for g := range nodes {
		gaps[g].Features(&features)
		sums, n := sumRows(rows, &features), &nodes[g]
		unknown += sums.of(IfUnknown) - insideCost - n.unknown
		n.cut, n.unknown, n.starts, n.ends = sums.of(IfCut), unknown, n.starts+sums.of(IfUnknownStarts), sums.of(IfUnknownEnds)
		n.lastEdge, n.best = noEdge, newStep(never, longUnknown, 0)
	}
}

// columnSums has 16 bits for each column: first the even ones, then the odd.
type columnSums uint64

// sumRows adds all four columns at once.
func sumRows(rows *[Slots * RowWidth]uint8, features *Features) (sums columnSums) {
	for _, slot := range features {
		row := columnSums(binary.LittleEndian.Uint32(rows[uint(slot%Slots)*RowWidth:]))
		sums += (row | row<<24) & 0x00FF00FF00FF00FF
	}
	return sums
}

func (s columnSums) of(column int) int32 {
	return int32(uint16(s>>(column%2*32+column/2*16))) - int32(len(Features{}))*ZeroWeight
}

func (s *search) weight(e *Edge) int32 { return int32(s.model.Words[e.Word]) - e.Slip.cost() }

// forward finds the best step to each gap.
func (s *search) forward() {
	gaps, edges, nodes, lengths := s.Gaps, s.Edges, s.nodes[:len(s.Gaps)], (*[LongUnknown + 1]int16)(s.model.Lengths)
	s.sameEnd = slices.Grow(s.sameEnd[:0], len(edges))[:len(edges)]
	nodes[0].best = 0
	// Long unknown words differ only in where they start, so the best start
	// so far stands for them all.
	long, near := newStep(never, longUnknown, 0), int32(0)
	for to := int32(1); int(to) < len(gaps); to++ {
		last, here := &nodes[to-1], &nodes[to]
		for e := gaps[to-1].FirstEdge; e < gaps[to].FirstEdge; e++ {
			end := &nodes[edges[e].To]
			end.best = max(end.best, newStep(last.best.score()+s.weight(&edges[e]), knownWord, e))
			s.sameEnd[e], end.lastEdge = end.lastEdge, e
		}
		last.opening = last.best.score() + last.starts - last.unknown
		at := gaps[to].At
		for ; at-gaps[near].At >= LongUnknown; near++ {
			long = max(long, newStep(nodes[near].opening, longUnknown, near))
		}
		unknown := long.plus(int32(lengths[LongUnknown]))
		for from := near; from < to; from++ {
			unknown = max(unknown, newStep(nodes[from].opening+int32(lengths[at-gaps[from].At]), shortUnknown, from))
		}
		here.best = max(here.best, unknown.plus(last.unknown+here.ends)).plus(here.cut)
	}
}

// asUnknown returns the score of the best path that ends with an unknown word
// between two gaps, but for the last cut.
func (s *search) asUnknown(from, to int32) int32 {
	first, length := &s.nodes[from], min(s.Gaps[to].At-s.Gaps[from].At, LongUnknown)
	return first.opening + s.nodes[to-1].unknown + s.nodes[to].ends + int32(s.model.Lengths[length])
}

// wordTo returns the last word of the best path to a gap. What scores best as
// an unknown word may yet be a rare one that is known.
func (s *search) wordTo(to int32) Edge {
	best := s.nodes[to].best
	if best.isKnown() {
		return s.Edges[best.index()]
	}
	for e := s.nodes[to].lastEdge; e != noEdge; e = s.sameEnd[e] {
		if edge := s.Edges[e]; edge.From == best.index() && s.model.Words[edge.Word] != Barred {
			return edge
		}
	}
	return Edge{From: best.index(), To: to, Word: vocabulary.Unknown}
}
