// Package lattice expands a run of Thai letters into all of its pronounceable
// syllable sequences, and finds the cheapest ones.
package lattice

import (
	"slices"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/thai"
)

// An Edge is a pattern at a place in the text.
type Edge struct {
	induce.Pattern
	Start int32
	// Frequency is the bit length of the pattern's count in the inventory, or
	// zero if the rules supplied it.
	Frequency uint8
	// Stray marks a letter that no syllable can hold, which is left silent.
	Stray bool
	Cost  int32

	joins int32 // where the costs of following this edge start
	rest  int32 // the cheapest way from after this edge to the end
}

// End returns where the letters of e end.
func (e *Edge) End() int { return int(e.Start) + int(e.Letters) }

// Next returns where the edges that follow e start.
func (e *Edge) Next() int { return int(e.Start) + e.Advance() }

// A Lattice holds the edges that lie on some path through a text. Its buffers
// are reused by each Expand.
//
// Edges are ordered by start. The first and last spell nothing: they stand for
// the two ends of the text, so that every path runs from one to the other.
// The caller sets the costs, of each edge and of each join of two edges, and
// then calls Solve.
type Lattice struct {
	Text  []thai.Letter
	Edges []Edge

	firsts    []int32 // the edges at position i are Edges[firsts[i]:firsts[i+1]]
	joins     []int32
	strays    []int32 // by position: the fewest stray letters before it
	remaining []int32 // and after it
	matches   []induce.Pattern
}

// A Fallback says what to do about spellings that the inventory lacks.
type Fallback bool

// The two fallbacks.
const (
	InventoryOnly Fallback = false // a text may have no path
	SpellingRules Fallback = true  // every text has a path
)

const unreachable = 1 << 30

// Expand builds the lattice of text, and reports whether it has a path.
func (l *Lattice) Expand(text []thai.Letter, patterns *Trie, fallback Fallback) bool {
	l.Text = text
	l.Edges = append(l.Edges[:0], Edge{})
	l.strays = filled(l.strays, len(text)+1, unreachable)
	l.strays[0] = 0
	for start := range text {
		if l.strays[start] == unreachable {
			continue
		}
		from := len(l.Edges)
		l.Edges = patterns.appendEdges(l.Edges, text, start)
		if fallback == SpellingRules {
			l.addFromRules(start, from)
		}
		for i := from; i < len(l.Edges); i++ {
			e := &l.Edges[i]
			l.strays[e.Next()] = min(l.strays[e.Next()], l.strays[start]+e.strayCount())
		}
	}
	if l.strays[len(text)] == unreachable {
		l.Edges = l.Edges[:0]
		return false
	}
	l.prune()
	l.index()
	return true
}

func (e *Edge) strayCount() int32 {
	if e.Stray {
		return 1
	}
	return 0
}

func (l *Lattice) addFromRules(start, from int) {
	induced := l.Edges[from:]
	l.matches = induce.AppendMatches(l.matches[:0], l.Text[start:])
	for _, p := range l.matches {
		if !holds(induced, &p) {
			l.Edges = append(l.Edges, Edge{Pattern: p, Start: int32(start)})
		}
	}
	// A consonant before a mark that it cannot take is still sounded.
	if len(l.matches) == 0 && l.Text[start].IsConsonant() {
		for _, p := range induce.AppendMatches(l.matches, l.Text[start:start+1]) {
			l.Edges = append(l.Edges, Edge{Pattern: p, Start: int32(start)})
		}
	}
	if !l.Text[start].IsConsonant() {
		l.Edges = append(l.Edges, Edge{Pattern: induce.Pattern{Letters: 1}, Start: int32(start), Stray: true})
	}
}

func holds(edges []Edge, p *induce.Pattern) bool {
	for i := range edges {
		if e := &edges[i]; e.Rule == p.Rule && e.Pattern == *p {
			return true
		}
	}
	return false
}

// prune keeps the edges on the paths with the fewest stray letters.
func (l *Lattice) prune() {
	l.remaining = filled(l.remaining, len(l.Text)+1, unreachable)
	l.remaining[len(l.Text)] = 0
	for i := len(l.Edges) - 1; i > 0; i-- {
		e := &l.Edges[i]
		l.remaining[e.Start] = min(l.remaining[e.Start], l.remaining[e.Next()]+e.strayCount())
	}
	kept := l.Edges[:1]
	for _, e := range l.Edges[1:] {
		if l.strays[e.Start]+e.strayCount()+l.remaining[e.Next()] == l.remaining[0] {
			kept = append(kept, e)
		}
	}
	l.Edges = append(kept, Edge{Start: int32(len(l.Text))})
}

func (l *Lattice) index() {
	l.firsts = l.firsts[:0]
	for i := 1; i < len(l.Edges); i++ {
		for len(l.firsts) <= int(l.Edges[i].Start) {
			l.firsts = append(l.firsts, int32(i))
		}
	}
	l.firsts = append(l.firsts, int32(len(l.Edges)))

	joins := 0
	for i := range l.Last() {
		from, to := l.Followers(i)
		l.Edges[i].joins = int32(joins - from)
		joins += to - from
	}
	l.joins = filled(l.joins, joins, 0)
}

func filled[T any](buffer []T, size int, value T) []T {
	buffer = slices.Grow(buffer[:0], size)[:size]
	for i := range buffer {
		buffer[i] = value
	}
	return buffer
}

// Last returns the index of the edge that stands for the end of the text.
func (l *Lattice) Last() int { return len(l.Edges) - 1 }

// Followers returns the range of the edges that may follow edge i.
func (l *Lattice) Followers(i int) (from, to int) {
	next := l.Edges[i].Next()
	return int(l.firsts[next]), int(l.firsts[next+1])
}

// SetJoin sets the cost of following edge i with edge j.
func (l *Lattice) SetJoin(i, j int, cost int32) { l.joins[int(l.Edges[i].joins)+j] = cost }

// Step returns the cost of going from edge i over edge j.
func (l *Lattice) Step(i, j int) int32 { return l.joins[int(l.Edges[i].joins)+j] + l.Edges[j].Cost }
