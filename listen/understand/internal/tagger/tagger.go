// Package tagger is a smoothed bigram over pairs of a word and its label, and
// finds the M best label sequences of an utterance.
//
// P(w, l | w′, l′) is P(l | w′, l′) times P(w | l, w′, l′), each with
// interpolated Kneser-Ney smoothing. The label backs off to P(l | l′). The word
// backs off to its label, to its label's concepts, and last to Thai at large,
// weighed by the shapes of word that those concepts take.
package tagger

import (
	"maps"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

// The kinds of context.
const (
	labelAfterPair learn.Key = iota + 1
	labelAfterLabel
	labelAlone
	wordAfterPair
	wordInLabel
	wordInConcepts
	shapeInConcepts
)

// discount is taken from each count and left to the shorter context.
const discount = 0.85

// shapeShares is roughly how much of Thai text each shape makes up.
var shapeShares = [...]float64{
	words.Sign: 0.03, words.Foreign: 0.02, words.Value: 0.03,
	words.UnknownThai: 0.02, words.RareThai: 0.08, words.CommonThai: 0.25, words.FrequentThai: 0.57,
}

// A tally is how often an event or a context was met, and for a context, with
// how many different events.
type tally struct{ count, kinds uint32 }

type counts map[learn.Key]tally

// add counts an event, and reports whether it is new in its context.
func (c counts) add(context learn.Key, event uint64) (isNew bool) {
	e, total := c[context.With(event)], c[context]
	if e.count++; e.count == 1 {
		total.kinds++
	}
	total.count++
	c[context.With(event)], c[context] = e, total
	return e.count == 1
}

// chance returns the chance of an event, given that in a shorter context.
func (c counts) chance(context learn.Key, event uint64, shorter float64) float64 {
	total := c[context]
	if total.kinds == 0 || total.count == 0 {
		return shorter
	}
	return (max(0, float64(c[context.With(event)].count)-discount) + discount*float64(total.kinds)*shorter) / float64(total.count)
}

// A Model is safe for concurrent use.
type Model struct {
	counts      counts
	labels      *label.Set
	conceptKeys []learn.Key // by label
	transitions [][]float64 // P(l | l′) by l′ and l; zero if l cannot follow
}

// A Sample is an utterance with a label for each word.
type Sample struct {
	Words  []words.Word
	Labels []label.ID
}

// Count returns the model of samples.
func Count(labels *label.Set, samples []Sample) *Model {
	m := newModel(labels, counts{})
	for _, s := range samples {
		previous, symbol := label.Edge, learn.Key(0)
		for i, w := range s.Words {
			l := s.Labels[i]
			m.countLabel(symbol, previous, l)
			// A shorter context counts an event once for each longer one.
			_ = m.counts.add(pairKey(wordAfterPair, symbol, previous).With(uint64(l)), uint64(w.Symbol)) &&
				m.counts.add(wordInLabel.With(uint64(l)), uint64(w.Symbol)) &&
				m.counts.add(wordInConcepts.With(uint64(m.conceptKeys[l])), uint64(w.Symbol)) &&
				m.counts.add(shapeInConcepts.With(uint64(m.conceptKeys[l])), uint64(w.Shape))
			previous, symbol = l, w.Symbol
		}
		m.countLabel(symbol, previous, label.Edge)
	}
	m.fillTransitions()
	return m
}

func (m *Model) countLabel(symbol learn.Key, previous, l label.ID) {
	_ = m.counts.add(pairKey(labelAfterPair, symbol, previous), uint64(l)) &&
		m.counts.add(labelAfterLabel.With(uint64(previous)), uint64(l)) &&
		m.counts.add(labelAlone.With(0), uint64(l))
}

func pairKey(kind, symbol learn.Key, l label.ID) learn.Key {
	return kind.With(uint64(symbol)).With(uint64(l))
}

func newModel(labels *label.Set, c counts) *Model {
	m := &Model{counts: c, labels: labels, conceptKeys: make([]learn.Key, labels.Len())}
	for l := range m.conceptKeys {
		for _, concept := range labels.Concepts(label.ID(l)) {
			m.conceptKeys[l] = m.conceptKeys[l].With(uint64(concept))
		}
	}
	return m
}

func (m *Model) fillTransitions() {
	n := label.ID(m.labels.Len())
	for previous := range n {
		alone, total := make([]float64, n), 0.0
		for l := range n {
			if m.labels.CanFollow(previous, l) {
				alone[l] = m.counts.chance(labelAlone.With(0), uint64(l), 1/float64(n))
				total += alone[l]
			}
		}
		for l, p := range alone {
			if p > 0 {
				alone[l] = m.counts.chance(labelAfterLabel.With(uint64(previous)), uint64(l), p/total)
			}
		}
		m.transitions = append(m.transitions, alone)
	}
}

// labelChance is P(l | w′, l′).
func (m *Model) labelChance(symbol learn.Key, previous, l label.ID) float64 {
	if m.transitions[previous][l] == 0 {
		return 0
	}
	return m.counts.chance(pairKey(labelAfterPair, symbol, previous), uint64(l), m.transitions[previous][l])
}

// wordChance is P(w | l).
func (m *Model) wordChance(w *words.Word, l label.ID) float64 {
	// A long run of keywords is one word, whose chance must not round to zero.
	const mostSurprise = 50
	concepts, share := uint64(m.conceptKeys[l]), shapeShares[w.Shape]
	p := m.counts.chance(shapeInConcepts.With(concepts), uint64(w.Shape), share) / share * math.Exp(-min(w.Surprise, mostSurprise))
	p = m.counts.chance(wordInConcepts.With(concepts), uint64(w.Symbol), p)
	return m.counts.chance(wordInLabel.With(uint64(l)), uint64(w.Symbol), p)
}

// Write stores m in a model.
func (m *Model) Write(w *modelfile.Writer) {
	var flat []uint64
	for _, key := range slices.Sorted(maps.Keys(m.counts)) {
		flat = append(flat, uint64(key), uint64(m.counts[key].count)<<32|uint64(m.counts[key].kinds))
	}
	modelfile.Put(w, "bigram", flat)
}

// Read returns the Model in a model file.
func Read(f *modelfile.File, labels *label.Set) *Model {
	flat := modelfile.Get[uint64](f, "bigram")
	m := newModel(labels, make(counts, len(flat)/2))
	if f.Require(len(flat)%2 == 0, "bigram") {
		for pair := range slices.Chunk(flat, 2) {
			m.counts[learn.Key(pair[0])] = tally{uint32(pair[1] >> 32), uint32(pair[1])}
		}
	}
	m.fillTransitions()
	return m
}
