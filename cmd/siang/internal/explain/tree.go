package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/siang-tts/siang/utterance"
)

const (
	levelHeight = 20
	labelHeight = 14
	headMargin  = 72 // for the name of a head on a later staff
)

// An arc runs from a head down to its dependent.
type arc struct {
	from, to float64
	Path     string
	Relation label
	// Squeezed is the width that the relation's name must fit in, or 0 if it has room.
	Squeezed float64
	// Head names a head that is on another staff, where the arc comes in.
	Head  label
	Ahead bool // that staff is a later one
}

func (a arc) left() float64  { return min(a.from, a.to) }
func (a arc) right() float64 { return max(a.from, a.to) }

// addTree draws an arc to each word of the staff, above the arcs that it spans.
func (s *staff) addTree(words []utterance.Word) {
	var roots []arc
	for _, w := range s.Words {
		a := arc{from: w.Middle(), to: w.Middle(), Relation: label{X: w.Middle(), Text: w.Relation}}
		head := spokenHead(words, w.index)
		at := slices.IndexFunc(s.Words, func(other wordBox) bool { return other.index == head })
		switch {
		case head < 0:
			roots = append(roots, a)
			continue
		case at >= 0: // it leaves beside the arrow that enters the head
			a.from = s.Words[at].Middle() + math.Copysign(8, float64(w.index-head))
		case head < w.index:
			a.from = marginLeft - 6
		default:
			a.from, a.Ahead = s.End, true
			s.Width = s.End + headMargin
		}
		if at < 0 {
			a.Head = label{X: a.from, Text: words[head].Text}
		}
		s.Arcs = append(s.Arcs, a)
	}
	slices.SortStableFunc(s.Arcs, func(a, b arc) int { return cmp.Compare(a.right()-a.left(), b.right()-b.left()) })
	highest := 0.0
	for i := range s.Arcs {
		a, y := &s.Arcs[i], -4.0
		for _, under := range s.Arcs[:i] {
			if under.left() < a.right() && a.left() < under.right() {
				y = min(y, under.Relation.Y)
			}
		}
		a.draw(y - levelHeight)
		highest = min(highest, a.Relation.Y)
	}
	for _, root := range roots {
		root.Relation.Y = highest - labelHeight
		root.Path = fmt.Sprintf("M%.1f %.1fV-2", root.to, root.Relation.Y)
		s.Arcs = append(s.Arcs, root)
	}
	for i := range s.Arcs[:len(s.Arcs)-len(roots)] {
		s.Arcs[i].placeName(s.Arcs)
	}
	s.Top = highest - levelHeight - labelHeight
}

// placeName keeps a relation's name clear of the legs of higher arcs, and of the
// names beside it. Over a short word, a name is wider than its own arc.
func (a *arc) placeName(arcs []arc) {
	const gap = 2
	left, right, x := math.Inf(-1), math.Inf(1), a.Relation.X
	for _, other := range arcs {
		var walls []float64
		switch {
		case other.Relation.Y < a.Relation.Y:
			walls = []float64{other.from, other.to}
		case other.Relation.Y == a.Relation.Y && other.right() <= a.left():
			walls = []float64{(other.right() + a.left()) / 2}
		case other.Relation.Y == a.Relation.Y && other.left() >= a.right():
			walls = []float64{(a.right() + other.left()) / 2}
		}
		for _, wall := range walls {
			if wall <= x {
				left = max(left, wall+gap)
			} else {
				right = min(right, wall-gap)
			}
		}
	}
	width := nameWidth(a.Relation.Text)
	if width > right-left {
		width = max(right-left, 1)
		a.Squeezed = width
	}
	a.Relation.X = min(max(x, left+width/2), right-width/2)
}

// nameWidth is enough for a relation's name in the widest of the page's fonts.
func nameWidth(name string) float64 {
	return 6.6*float64(len(name)) + 4*float64(strings.Count(name, "m"))
}

func (a *arc) draw(y float64) {
	const radius = 8
	turn := math.Copysign(radius, a.to-a.from)
	start := fmt.Sprintf("M%.1f %.1f", a.from, y)
	if a.Head.Text == "" {
		start = fmt.Sprintf("M%.1f 0V%.1fq0 -%d %.0f -%[3]d", a.from, y+radius, radius, turn)
	}
	a.Path = fmt.Sprintf("%sH%.1fq%.0f 0 %[3]f %[4]dV-2", start, a.to-turn, turn, radius)
	a.Relation.X, a.Relation.Y, a.Head.Y = a.to-turn*2, y, y
}

// spokenHead returns the index of the nearest word above a word that has sound,
// or -1.
func spokenHead(words []utterance.Word, i int) int {
	head := words[i].Head - 1
	for head >= 0 && !words[head].IsSpoken() {
		head = words[head].Head - 1
	}
	return head
}
