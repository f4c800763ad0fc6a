// Package grammar is the regular grammar of concepts: for each concept, one
// deterministic weighted transducer from words to marks.
//
// A transducer is the union of the concept's training utterances, with each run
// of unmarked words as NIL. An arc on a word marks that word and weighs -1; an
// arc on NIL reads any word, marks nothing and weighs 0. The start, the accepting
// states and every state that NIL leads to have a loop on NIL. So the lightest
// path marks the longest accepted substring.
package grammar

import (
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

// A state of any transducer. That of concept c starts at state c.
type state uint32

type arc struct {
	from  state
	input learn.Key
}

// nilWord is the input NIL. No word has this symbol.
const nilWord learn.Key = 0

// A Grammar is the transducers of all concepts.
type Grammar struct {
	concepts  int
	arcs      map[arc]state
	accepting []uint8 // by state, 1 or 0
}

// New returns a Grammar of so many concepts, which accepts nothing.
func New(concepts int) *Grammar {
	return &Grammar{concepts, map[arc]state{}, make([]uint8, concepts)}
}

// inputs returns the path of o from its first word to its last.
func inputs(utterance []words.Word, o label.Occurrence) []learn.Key {
	path := make([]learn.Key, 0, len(o.Words))
	for i, at := range o.Words {
		if i > 0 && o.Words[i-1] != at-1 {
			path = append(path, nilWord)
		}
		path = append(path, utterance[at].Symbol)
	}
	return path
}

// Add makes the grammar accept o. Paths that start alike share their states,
// which is what determinising their union gives.
func (g *Grammar) Add(utterance []words.Word, o label.Occurrence) {
	at := state(o.Concept)
	for _, input := range inputs(utterance, o) {
		if _, found := g.arcs[arc{at, input}]; !found {
			g.arcs[arc{at, input}], g.accepting = state(len(g.accepting)), append(g.accepting, 0)
		}
		at = g.arcs[arc{at, input}]
	}
	g.accepting[at] = 1
}

// Accepts reports whether the transducer of o's concept has a path that marks
// exactly o's words.
func (g *Grammar) Accepts(utterance []words.Word, o label.Occurrence) bool {
	at, found := state(o.Concept), false
	for _, input := range inputs(utterance, o) {
		if at, found = g.arcs[arc{at, input}]; !found {
			return false
		}
	}
	return g.accepting[at] != 0
}

// Parse returns the longest accepted substring of each concept that has one,
// the earliest if several are as long.
func (g *Grammar) Parse(utterance []words.Word) []label.Occurrence {
	var found []label.Occurrence
	for concept := range g.concepts {
		if marked := g.longest(utterance, state(concept)); len(marked) > 0 {
			found = append(found, label.Occurrence{Concept: concept, Words: marked})
		}
	}
	slices.SortStableFunc(found, func(a, b label.Occurrence) int { return a.Words[0] - b.Words[0] })
	return found
}

// A path has reached a state. All paths to one state weigh the same, so the
// first to arrive is kept.
type path struct {
	at     state
	marked []int
	loops  bool
}

func (g *Grammar) longest(utterance []words.Word, start state) (best []int) {
	paths := []path{{at: start, loops: true}}
	var next []path
	reach := func(p path) {
		if !slices.ContainsFunc(next, func(other path) bool { return other.at == p.at }) {
			next = append(next, p)
		}
	}
	for i, w := range utterance {
		for _, p := range paths {
			if p.loops {
				reach(p)
			}
			if to, found := g.arcs[arc{p.at, nilWord}]; found {
				reach(path{to, p.marked, true})
			}
			if to, found := g.arcs[arc{p.at, w.Symbol}]; found {
				marked := append(slices.Clip(p.marked), i)
				if reach(path{at: to, marked: marked}); g.accepting[to] != 0 && len(marked) > len(best) {
					best = marked
				}
			}
		}
		paths, next = next, paths[:0]
	}
	return best
}

// Write stores g in a model. One arc leads to each state but the starts.
func (g *Grammar) Write(w *modelfile.Writer) {
	sources, symbols := make([]state, len(g.arcs)), make([]learn.Key, len(g.arcs))
	for a, to := range g.arcs {
		sources[int(to)-g.concepts], symbols[int(to)-g.concepts] = a.from, a.input
	}
	modelfile.Put(w, "grammar.sources", sources)
	modelfile.Put(w, "grammar.inputs", symbols)
	modelfile.Put(w, "grammar.accepting", g.accepting)
}

// Read returns the Grammar in a model that has so many concepts.
func Read(f *modelfile.File, concepts int) *Grammar {
	sources, symbols := modelfile.Get[state](f, "grammar.sources"), modelfile.Get[learn.Key](f, "grammar.inputs")
	g := &Grammar{concepts, make(map[arc]state, len(sources)), modelfile.Get[uint8](f, "grammar.accepting")}
	if f.Require(len(sources) == len(symbols) && len(g.accepting) == concepts+len(sources), "grammar") {
		for i, from := range sources {
			g.arcs[arc{from, symbols[i]}] = state(concepts + i)
		}
	}
	return g
}
