package transliterate

import (
	"cmp"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
)

// A Label is what one letter gives: up to four symbols, the first in the low
// byte. A silent letter has the label 0.
type Label uint32

// A Tagger is a maximum-entropy Markov model over the letters of a word.
type Tagger struct {
	Task
	Choices [26][]Label // for each letter
	Weights learn.Table // of a feature with a label
}

func readTagger(file *modelfile.File, t Task) Tagger {
	read := Tagger{Task: t, Weights: learn.ReadTable(file, t.name, 1)}
	for i := range read.Choices {
		read.Choices[i] = modelfile.Get[Label](file, t.choicesSection(i))
	}
	return read
}

func (t *Tagger) write(w *modelfile.Writer) {
	t.Weights.Write(w, t.name)
	for i, choices := range t.Choices {
		modelfile.Put(w, t.choicesSection(i), choices)
	}
}

func (t *Task) choicesSection(letter int) string { return t.name + " of " + string(rune('a'+letter)) }

// A search holds the buffers of a beam search.
type search struct {
	paths    []path
	options  []option
	features []learn.Key
	keys     []learn.Key
	weights  []int32
	starts   map[start][]option
}

type path struct {
	history
	cost float64 // in nats
	back int     // the index of the path that this one extends
}

type option struct {
	Label Label
	score float64
}

// score returns, in nats, what features say for label l.
func (s *search) score(t *Tagger, features []learn.Key, l Label) float64 {
	s.keys = s.keys[:0]
	for _, key := range features {
		s.keys = append(s.keys, key.With(uint64(l)))
	}
	return float64(t.Weights.Sum(s.keys)) / learn.Scale
}

// The first few features are the most general, and rule out most labels.
const firstFeatures = 5

// margins are how far, in nats, a label or a path may trail the best one.
type margins struct{ first, all, path float64 }

// shortlist sets s.options to the likely labels of letter i, with their scores.
func (s *search) shortlist(t *Tagger, w Word, i int, m margins) {
	s.features = t.features(s.features[:0], w, i)
	s.start(t, w.Letters[i], m.first+startSlack)
	s.narrow(t, s.features[startFeatures:firstFeatures], m.first)
	s.narrow(t, s.features[firstFeatures:], m.all)
}

// The very first features take few values, so what they leave is remembered.
const (
	startFeatures = 2
	startSlack    = 1 // nats of margin beyond that of firstFeatures
	mostStarts    = 8192
)

type start struct {
	Tagger   *Tagger
	letter   byte
	features [startFeatures]learn.Key
	margin   float64
}

// start sets s.options to the labels of a letter that its first features allow.
func (s *search) start(t *Tagger, letter byte, margin float64) {
	key := start{t, letter, [startFeatures]learn.Key(s.features), margin}
	options, known := s.starts[key]
	if s.options = append(s.options[:0], options...); known {
		return
	}
	for _, l := range t.Choices[letter-'a'] {
		s.options = append(s.options, option{Label: l})
	}
	s.narrow(t, key.features[:], margin)
	if s.starts == nil || len(s.starts) == mostStarts {
		s.starts = map[start][]option{}
	}
	s.starts[key] = slices.Clone(s.options)
}

func (s *search) narrow(t *Tagger, features []learn.Key, margin float64) {
	if len(s.options) == 1 {
		return
	}
	s.keys = s.keys[:0]
	for _, o := range s.options {
		for _, key := range features {
			s.keys = append(s.keys, key.With(uint64(o.Label)))
		}
	}
	s.weights = t.Weights.AppendValues(s.weights[:0], s.keys)
	best := math.Inf(-1)
	for j := range s.options {
		sum := int32(0)
		for _, weight := range s.weights[j*len(features):][:len(features)] {
			sum += weight
		}
		s.options[j].score += float64(sum) / learn.Scale
		best = max(best, s.options[j].score)
	}
	s.options = slices.DeleteFunc(s.options, func(o option) bool { return o.score < best-margin })
}

// extend appends each path that follows path from at letter i.
func (s *search) extend(t *Tagger, w Word, i, from int) {
	before, first := s.paths[from], len(s.paths)
	s.features = before.features(s.features[:0], w, i)
	total := 0.0
	for _, o := range s.options {
		score := o.score
		if len(s.options) > 1 {
			score += s.score(t, s.features, o.Label)
		}
		total += math.Exp(score)
		next := before.then(&t.Task, w, i, o.Label)
		unfinished := t.spells && i == len(w.Letters)-1 && next.state.then(boundary) == illegal
		if next.state != illegal && !unfinished {
			s.paths = append(s.paths, path{next, before.cost - score, from})
		}
	}
	for j, norm := first, math.Log(total); j < len(s.paths); j++ {
		s.paths[j].cost += norm
	}
}

// tag appends the best label of each letter, or nothing if no labels are legal.
func (s *search) tag(dst []Label, t *Tagger, w Word) []Label {
	if tagged := s.tagWithin(dst, t, w, t.margins); len(tagged) > len(dst) {
		return tagged
	}
	return s.tagWithin(dst, t, w, margins{math.Inf(1), math.Inf(1), math.Inf(1)})
}

func (s *search) tagWithin(dst []Label, t *Tagger, w Word, m margins) []Label {
	s.paths = append(s.paths[:0], path{})
	from := 0
	for step := range len(w.Letters) {
		i, to := t.position(w, step), len(s.paths)
		s.shortlist(t, w, i, m)
		for ; from < to; from++ {
			s.extend(t, w, i, from)
		}
		if len(s.paths) == to {
			return dst
		}
		slices.SortStableFunc(s.paths[to:], func(a, b path) int { return cmp.Compare(a.cost, b.cost) })
		end := min(len(s.paths), to+t.beam)
		for s.paths[end-1].cost > s.paths[to].cost+m.path {
			end--
		}
		s.paths = s.paths[:end]
	}
	start := len(dst)
	for at := from; at > 0; at = s.paths[at].back {
		dst = append(dst, s.paths[at].last)
	}
	if !t.backwards {
		slices.Reverse(dst[start:])
	}
	return dst
}
