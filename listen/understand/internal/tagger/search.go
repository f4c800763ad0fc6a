package tagger

import (
	"cmp"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

// beam is the most labels that are kept for one word.
const beam = 24

// A Labelling is one label for each word, and log P(W, L).
type Labelling struct {
	Labels []label.ID
	Score  float64
}

// A node is a label of one word.
type node struct {
	label label.ID
	// For each node of the word before: the log chance of the step from it,
	// and how many of its paths this node's paths have used.
	steps []float64
	used  []int
	paths []path // the best paths to here that are found so far, best first
}

type path struct {
	score      float64
	from, rank int // a node of the word before, and which of its paths
}

// A lattice has a column for the start, for each word and for the end.
type lattice [][]node

// Best returns up to n labellings, best first.
func (m *Model) Best(utterance []words.Word, n int) []Labelling {
	l := make(lattice, 1, len(utterance)+2)
	l[0] = []node{{label: label.Edge, paths: []path{{}}}}
	var symbol learn.Key
	for i := range utterance {
		l, symbol = append(l, m.column(l[i], symbol, &utterance[i])), utterance[i].Symbol
	}
	l = append(l, m.column(l[len(utterance)], symbol, nil))

	var best []Labelling
	for end := len(l) - 1; len(best) < n && len(l[end]) > 0 && l.find(end, 0, len(best)); {
		p := l[end][0].paths[len(best)]
		found := Labelling{make([]label.ID, len(utterance)), p.score}
		for at := end - 1; at > 0; at-- {
			found.Labels[at-1], p = l[at][p.from].label, l[at][p.from].paths[p.rank]
		}
		best = append(best, found)
	}
	return best
}

// column returns the nodes of w, each with its best path. A nil w is the end.
func (m *Model) column(before []node, symbol learn.Key, w *words.Word) []node {
	from, to := label.Outside, label.ID(m.labels.Len())
	if w == nil {
		from, to = label.Edge, label.Edge+1
	}
	column := make([]node, 0, to-from)
	steps := make([]float64, int(to-from)*len(before))
	for l := from; l < to; l++ {
		var inLabel float64
		if w != nil {
			inLabel = m.wordChance(w, l)
		}
		n, best := node{label: l, steps: steps[int(l-from)*len(before):][:len(before)]}, path{score: math.Inf(-1)}
		for i, previous := range before {
			p := m.labelChance(symbol, previous.label, l)
			if w != nil && p > 0 {
				p *= m.counts.chance(pairKey(wordAfterPair, symbol, previous.label).With(uint64(l)), uint64(w.Symbol), inLabel)
			}
			n.steps[i] = math.Log(p)
			if score := previous.paths[0].score + n.steps[i]; score > best.score {
				best = path{score, i, 0}
			}
		}
		if !math.IsInf(best.score, -1) {
			n.paths = []path{best}
			column = append(column, n)
		}
	}
	if len(column) > beam {
		slices.SortStableFunc(column, func(a, b node) int { return cmp.Compare(b.paths[0].score, a.paths[0].score) })
		column = slices.Clone(column[:beam])
		for i := range column {
			column[i].steps = slices.Clone(column[i].steps)
		}
	}
	return column
}

// find reports whether a node has a path of that rank, which is at most one
// more than any asked for before. It finds paths only as they are needed, after
// Jiménez and Marzal's recursive enumeration.
func (l lattice) find(at, index, rank int) bool {
	n := &l[at][index]
	if rank < len(n.paths) || at == 0 {
		return rank < len(n.paths)
	}
	if n.used == nil {
		n.used = make([]int, len(n.steps))
		n.used[n.paths[0].from] = 1
	}
	best := path{score: math.Inf(-1)}
	for i, step := range n.steps {
		if !math.IsInf(step, -1) && l.find(at-1, i, n.used[i]) {
			if score := l[at-1][i].paths[n.used[i]].score + step; score > best.score {
				best = path{score, i, n.used[i]}
			}
		}
	}
	if math.IsInf(best.score, -1) {
		n.steps = nil // no path is left, so the next call need not look
		return false
	}
	n.used[best.from]++
	n.paths = append(n.paths, best)
	return true
}
