package cdg

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// Options tune Propagate.
type Options struct {
	// Score, if set, rates the governor role value that gives words[word] a
	// label and the head words[head]; head is -1 for nil. Higher is better.
	Score func(word, head int, label string) float64
	// Doubt, if positive, turns the constraints that read strengths, breaks or
	// final into costs: each breach takes Doubt from a parse's score.
	Doubt float64
}

// A Network holds the role values that survive a grammar's constraints: all
// the parses of a word graph, in little room.
type Network struct {
	grammar *Grammar
	options Options
	words   []node
	end     int // the graph's last point
	roles   int // of each word
	// values holds those that passed the unary constraints, by word, then by
	// role, then best first. starts tells where each role's values start.
	values []value
	starts []int
	alive  bitset
	// hard and soft hold the binary constraints.
	hard, soft []*constraint
	pairs      *pairTester
}

type value struct {
	word, role, label, modifiee int
	score                       float64 // less the cost of its unary breaches
}

// maxValues keeps the work on pairs of values within seconds.
const maxValues = 100_000

// preferenceCost outweighs any difference of scores, so that a preference
// yields only when no parse meets it.
const preferenceCost = 1e6

// ErrNoParse is wrapped by the error for words that a grammar rejects.
var ErrNoParse = errors.New("no parse meets the constraints")

// Propagate applies the unary constraints to a word graph, then the binary
// ones, and filters the network until every value has support.
func (g *Grammar) Propagate(words []Word, options Options) (*Network, error) {
	n := &Network{grammar: g, options: options, roles: len(g.symbols[roleKind].names)}
	if len(g.symbols[labelKind].names) == 0 {
		return nil, errors.New("the grammar declares no labels")
	}
	var err error
	if n.words, n.end, err = g.newGraph(words); err != nil {
		return nil, err
	}
	var unary []*constraint
	for _, c := range g.constraints {
		switch {
		case c.uses != bothVariables:
			unary = append(unary, c)
		case n.cost(c) > 0:
			n.soft = append(n.soft, c)
		default:
			n.hard = append(n.hard, c)
		}
	}
	if err := n.initialise(unary); err != nil {
		return nil, err
	}
	n.pairs = newPairTester(n.words, n.values)
	if err := n.filter(); err != nil {
		return nil, err
	}
	return n, nil
}

// cost returns the cost of breaking c, or 0 if it must not be broken.
func (n *Network) cost(c *constraint) float64 {
	if c.isPreference {
		return preferenceCost
	} else if c.isProsodic {
		return max(0, n.options.Doubt)
	}
	return 0
}

func (n *Network) initialise(unary []*constraint) error {
	n.starts = []int{0}
	for word := range n.words {
		for role := range n.roles {
			start := len(n.values)
			if n.appendValues(word, role, unary); len(n.values) > maxValues {
				return fmt.Errorf("the unary constraints leave more role values than the constraint parser's limit of %d", maxValues)
			}
			slices.SortStableFunc(n.values[start:], func(a, b value) int { return cmp.Compare(b.score, a.score) })
			n.starts = append(n.starts, len(n.values))
		}
	}
	n.alive = newBitset(len(n.values))
	for i := range n.values {
		n.alive.add(i)
	}
	return nil
}

func (n *Network) appendValues(word, role int, unary []*constraint) {
	v := &value{word: word, role: role}
	b := &binding{n.words, [2]*value{v, v}}
	for v.modifiee = none; v.modifiee < len(n.words); v.modifiee++ {
		if v.modifiee == word || !shareAPath(n.words, word, v.modifiee) {
			continue
		}
	labels:
		for label, name := range n.grammar.symbols[labelKind].names {
			v.label, v.score = label, 0
			for _, c := range unary {
				if c.holds(b) {
					continue
				} else if n.cost(c) == 0 {
					continue labels
				}
				v.score -= n.cost(c)
			}
			if role == 0 {
				v.score += n.words[word].Score
				if n.options.Score != nil {
					v.score += n.options.Score(n.words[word].index, n.callersIndex(v.modifiee), name)
				}
			}
			n.values = append(n.values, *v)
		}
	}
}

func (n *Network) callersIndex(word int) int {
	if word == none {
		return -1
	}
	return n.words[word].index
}

// span returns the range of a role's values.
func (n *Network) span(word, role int) (start, end int) {
	return n.starts[word*n.roles+role], n.starts[word*n.roles+role+1]
}

// compatible sets row to the living values that may stand beside value i,
// which is one of them.
func (n *Network) compatible(row bitset, i int) {
	copy(row, n.alive)
	n.pairs.keepCoherent(row, i)
	n.pairs.keepSatisfying(row, i, n.hard)
	row.add(i)
}

// filter strikes out each value that lacks support: a path through the graph
// on which every role has a value that is compatible with it. On a plain
// sentence this is arc consistency.
func (n *Network) filter() error {
	row, reached := newBitset(len(n.values)), make([]bool, n.end+1)
	for changed := true; changed; {
		changed = false
		for word := range n.words {
			if stuck := n.deadEnd(n.alive, reached); stuck != nil {
				return fmt.Errorf("%w: they leave no way past the word %q", ErrNoParse, stuck.Text)
			}
			for i := n.starts[word*n.roles]; i < n.starts[(word+1)*n.roles]; i++ {
				if !n.alive.has(i) {
					continue
				}
				if n.compatible(row, i); n.deadEnd(row, reached) != nil {
					n.alive.remove(i)
					changed = true
				}
			}
		}
	}
	return nil
}

// deadEnd returns nil if some path has one of values in each role, and
// otherwise the furthest word that a path comes to.
func (n *Network) deadEnd(values bitset, reached []bool) (furthest *node) {
	clear(reached)
	reached[0] = true
	for word := range n.words {
		w := &n.words[word]
		if !reached[w.From] {
			continue
		}
		isFilled := true
		for role := 0; role < n.roles && isFilled; role++ {
			start, end := n.span(word, role)
			isFilled = values.next(start, end) < end
		}
		furthest, reached[w.To] = w, reached[w.To] || isFilled
	}
	if reached[n.end] {
		return nil
	}
	return furthest
}

// A Value is a label and a modifiee for one role of a word. Word and Modifiee
// index the words that were given to Propagate; Modifiee is -1 for nil.
type Value struct {
	Word        int
	Role, Label string
	Modifiee    int
}

func (n *Network) export(i int) Value {
	v, symbols := &n.values[i], &n.grammar.symbols
	return Value{n.words[v.word].index, symbols[roleKind].names[v.role], symbols[labelKind].names[v.label], n.callersIndex(v.modifiee)}
}

// Admits reports whether some values all survived, and break no constraint together.
func (n *Network) Admits(values []Value) bool {
	var chosen []int
	for i := range n.values {
		if n.alive.has(i) && slices.Contains(values, n.export(i)) {
			chosen = append(chosen, i)
		}
	}
	row := newBitset(len(n.values))
	for _, i := range chosen {
		if n.compatible(row, i); slices.ContainsFunc(chosen, func(j int) bool { return !row.has(j) }) {
			return false
		}
	}
	return len(chosen) == len(values)
}

// Values returns the role values that survived filtering.
func (n *Network) Values() []Value {
	var values []Value
	for i := range n.values {
		if n.alive.has(i) {
			values = append(values, n.export(i))
		}
	}
	return values
}
