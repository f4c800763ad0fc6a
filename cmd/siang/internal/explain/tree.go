package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/siang-tts/siang/utterance"
)

const levelHeight = 20

// An arc runs from a head down to its dependent.
type arc struct {
	from, to float64
	Path     string
	Relation label
	// Head names a head that is on another staff, where the arc comes in.
	Head label
}

func (a arc) left() float64  { return min(a.from, a.to) }
func (a arc) right() float64 { return max(a.from, a.to) }

// addTree draws an arc to each word of the staff, above the arcs that it spans.
func (s *staff) addTree(words []utterance.Word) {
	var roots []arc
	for _, w := range s.Words {
		a := arc{to: w.Middle(), Relation: label{X: w.Middle(), Text: w.Relation}}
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
			a.from = s.End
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
		root.Relation.Y = highest - 4
		root.Path = fmt.Sprintf("M%.1f %.1fV-2", root.to, root.Relation.Y)
		s.Arcs = append(s.Arcs, root)
	}
	s.Top = highest - levelHeight - 4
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
