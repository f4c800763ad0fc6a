// Package breaks labels break indices from the durations of phones, as in
// Wightman, Veilleux and Ostendorf (1991): a tree quantises five features of
// each boundary, and a hidden Markov model has one state for each index.
package breaks

import (
	"cmp"
	_ "embed"
	"math"
	"slices"
	"sync"

	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/internal/stress"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
)

// Break indices run from 0, inside a clitic group, to SentenceBreak.
const (
	SentenceBreak = 6
	States        = SentenceBreak + 1
)

// A Model is a trained labeller.
type Model struct {
	Durations Durations
	Stress    *stress.Model // nil for the default
	Tree      []Node        // the root first, and children after their parent
	// Transitions[a*States+b] is the log probability of index b after index a;
	// Emissions[n*States+b] that of the leaf Tree[n] at index b.
	Transitions, Emissions []float32

	firstStress *firstStress // in place of Stress, in a file of version 1
}

// Stresses tells which syllables of words are stressed, given them normalised too.
func (m *Model) Stresses(words []cues.Word, syllables []Syllable) []bool {
	if m.firstStress != nil {
		return m.firstStress.hear(syllables)
	}
	return cmp.Or(m.Stress, stress.Default()).Hear(words)
}

// A Node sends a boundary to the node Below if its Feature is under Threshold,
// and otherwise to the node after that. In a leaf, Below is 0.
type Node struct {
	Feature, Below int
	Threshold      float32
}

// Leaf returns the code of a boundary: the index of its leaf.
func (m *Model) Leaf(f *Features) (at int) {
	for m.Tree[at].Below != 0 {
		n := &m.Tree[at]
		if at = n.Below; f[n.Feature] >= n.Threshold {
			at++
		}
	}
	return at
}

// Decode returns the likeliest break index before each word, given the
// boundaries between them. An utterance starts and ends at a SentenceBreak.
func (m *Model) Decode(boundaries []Features) []uint8 {
	scores := [States]float64{}
	for state := range SentenceBreak {
		scores[state] = math.Inf(-1)
	}
	bestBefore := func(state int) (from uint8, score float64) {
		score = math.Inf(-1)
		for before, s := range scores {
			if s += float64(m.Transitions[before*States+state]); s > score {
				from, score = uint8(before), s
			}
		}
		return from, score
	}
	links := make([][States]uint8, len(boundaries))
	for i := range boundaries {
		emissions, next := m.Emissions[m.Leaf(&boundaries[i])*States:], scores
		for state := range next {
			links[i][state], next[state] = bestBefore(state)
			next[state] += float64(emissions[state])
		}
		scores = next
	}
	indices := make([]uint8, len(boundaries)+1)
	indices[len(boundaries)], _ = bestBefore(SentenceBreak)
	for i := len(boundaries) - 1; i >= 0; i-- {
		indices[i] = links[i][indices[i+1]]
	}
	return indices
}

// Expect returns the mean break index before each word, over every sequence of
// indices by its probability.
func (m *Model) Expect(boundaries []Features) []float64 {
	type belief [States]float64
	// pass carries a belief across a transition, forwards or backwards.
	pass := func(from belief, fromStride, toStride int) (to belief) {
		total := 0.0
		for a, p := range from {
			for b := range to {
				share := p * math.Exp(float64(m.Transitions[a*fromStride+b*toStride]))
				to[b], total = to[b]+share, total+share
			}
		}
		for b := range to {
			to[b] /= total
		}
		return to
	}
	hear := func(b belief, boundary int) belief {
		for state, emission := range m.Emissions[m.Leaf(&boundaries[boundary])*States:][:States] {
			b[state] *= math.Exp(float64(emission))
		}
		return b
	}
	forward := []belief{{SentenceBreak: 1}}
	for i := range boundaries {
		forward = append(forward, hear(pass(forward[i], States, 1), i))
	}
	means, backward := make([]float64, len(forward)), forward[0]
	means[0] = SentenceBreak
	for i := len(boundaries); i > 0; i-- {
		backward = pass(backward, 1, States)
		var sum, total float64
		for state, p := range forward[i] {
			sum, total = sum+float64(state)*p*backward[state], total+p*backward[state]
		}
		means[i], backward = sum/total, hear(backward, i-1)
	}
	return means
}

var format = modelfile.Format{Name: "break labeller", Version: 2}

//go:embed labeller.bin
var embedded []byte

// Embedded returns the default model, which is trained on a simulation.
var Embedded = sync.OnceValue(func() *Model {
	m, err := Open(embedded)
	if err != nil {
		panic("breaks: the embedded model: " + err.Error())
	}
	return m
})

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	var shape []uint32
	var thresholds []float32
	for _, n := range m.Tree {
		shape, thresholds = append(shape, uint32(n.Feature), uint32(n.Below)), append(thresholds, n.Threshold)
	}
	w := format.NewWriter()
	m.Durations.Write(w, "durations")
	var table string
	if m.Stress != nil {
		table = m.Stress.Table()
	}
	modelfile.Put(w, "stress", []byte(table))
	modelfile.Put(w, "tree", shape)
	modelfile.Put(w, "thresholds", thresholds)
	modelfile.Put(w, "transitions", m.Transitions)
	modelfile.Put(w, "emissions", m.Emissions)
	return w.Bytes()
}

// maxWeight keeps the products of a model's probabilities above zero.
const maxWeight = 100

// Open reads a model file.
func Open(data []byte) (*Model, error) {
	f, err := format.Open(data)
	if err != nil {
		return nil, err
	}
	numbers := func(section string, size int) []float32 {
		values := modelfile.Get[float32](f, section)
		f.Require(len(values) == size && !slices.ContainsFunc(values, func(x float32) bool { return !(x >= -maxWeight && x <= maxWeight) && section != "thresholds" }), section)
		return values
	}
	shape := modelfile.Get[uint32](f, "tree")
	nodes := len(shape) / 2
	m := &Model{
		Durations:   Durations{learn.ReadTable(f, "durations", 2)},
		Transitions: numbers("transitions", States*States),
		Emissions:   numbers("emissions", nodes*States),
	}
	if f.Version == 1 {
		m.firstStress = &firstStress{}
		copy(m.firstStress[:], numbers("stress", len(m.firstStress)))
	} else if table := modelfile.Get[byte](f, "stress"); len(table) > 0 {
		m.Stress, err = stress.Parse(string(table))
		f.Require(err == nil, "stress")
	}
	thresholds := numbers("thresholds", nodes)
	for i := 0; f.Require(nodes > 0, "tree") && f.Err() == nil && i < nodes; i++ {
		feature, below := shape[2*i], shape[2*i+1]
		f.Require(feature < uint32(len(Features{})) && (below == 0 || below > uint32(i) && below < uint32(nodes-1)), "tree")
		m.Tree = append(m.Tree, Node{int(feature), int(below), thresholds[i]})
	}
	if f.Err() != nil {
		return nil, f.Err()
	}
	return m, nil
}
