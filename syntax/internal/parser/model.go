// Package parser is the machinery of syntax.Parser: a tagger, a finder of
// sentence ends, a shift-reduce parser and a labeller of arcs. Each is a linear
// model over hashed features, which syntax/train learns.
package parser

import (
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
)

// Weights score features: a packed table at run time, a learner in training.
type Weights interface {
	Add(scores []float32, keys []learn.Key)
}

// A Model is everything that was learned. It is safe for concurrent use.
type Model struct {
	Lexicon, Tagger, Ends, Actions, Labeller *learn.Packed
}

var format = modelfile.Format{Name: "syntax", Version: 1}

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	m.Lexicon.Write(w, "lexicon")
	m.Tagger.Write(w, "tagger")
	m.Ends.Write(w, "ends")
	m.Actions.Write(w, "actions")
	m.Labeller.Write(w, "labeller")
	return w.Bytes()
}

// Open returns the model in data, which is part of the program.
func Open(data []byte) (*Model, error) {
	f, err := format.OpenEmbedded(data)
	if err != nil {
		return nil, err
	}
	m := &Model{
		Lexicon:  learn.ReadPacked(f, "lexicon", ProfileWidth),
		Tagger:   learn.ReadPacked(f, "tagger", len(Tags)),
		Ends:     learn.ReadPacked(f, "ends", 1),
		Actions:  learn.ReadPacked(f, "actions", ActionCount),
		Labeller: learn.ReadPacked(f, "labeller", len(Relations)),
	}
	return m, f.Err()
}

// An atom is one fact that a feature looks at. The functions below join atoms
// as the digits of a number in a large base, which takes a cycle for each.
type atom = uint32

const base = 0xD6E8FEB86659FD93

func one(a atom) learn.Key              { return learn.Key(a) }
func two(a, b atom) learn.Key           { return learn.Key(a)*base + learn.Key(b) }
func three(a, b, c atom) learn.Key      { return two(a, b)*base + learn.Key(c) }
func four(a, b, c, d atom) learn.Key    { return three(a, b, c)*base + learn.Key(d) }
func five(a, b, c, d, e atom) learn.Key { return four(a, b, c, d)*base + learn.Key(e) }

// tagPair and withFlag pack small facts into one atom.
func tagPair(a, b atom) atom     { return a<<4 | b }
func withFlag(a, flag atom) atom { return a<<1 | flag }

// distinguish makes each key stand for its place in the list too. A template is
// thus named by the facts that it joins, and a change of order needs a new model.
func distinguish(keys []learn.Key) []learn.Key {
	var salt learn.Key
	for i := range keys {
		salt += 0xC2B2AE3D27D4EB4F
		keys[i] += salt
	}
	return keys
}

func flag(b bool) atom {
	if b {
		return 1
	}
	return 0
}

// magnitude sorts a count into a few classes, finer for small ones.
func magnitude(n int) atom {
	const classes = "0123455666777778888888899999999999"
	if n >= len(classes) {
		return 10
	}
	return atom(classes[n] - '0')
}

func best(scores []float32) (index atom) {
	top := scores[0]
	for i, score := range scores {
		if score > top {
			top, index = score, atom(i)
		}
	}
	return index
}
