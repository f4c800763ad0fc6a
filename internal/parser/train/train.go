// Package train learns the models of package parser from a treebank and raw text.
package train

import (
	"math/rand/v2"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/parser"
	"github.com/siang-tts/siang/utterance"
)

// A Sentence is tokens with their right tags, heads and relations.
type Sentence []parser.Token

// unknownRelation marks an arc whose label the labeller does not give.
const unknownRelation = uint32(len(parser.Relations))

// NewSentence takes a tree. A tag that the tagger does not give counts as a noun.
func NewSentence(words []utterance.Word) Sentence {
	s := make(Sentence, len(words))
	for i, w := range words {
		s[i] = parser.NewToken(w.Text, w.SpaceBefore || i == 0)
		s[i].Tag, s[i].Head = uint32(max(0, slices.Index(parser.Tags[:], w.Tag))), int32(w.Head)
		s[i].Relation = min(uint32(slices.Index(parser.Relations[:], w.Relation)), unknownRelation)
	}
	return s
}

func (s Sentence) lookedUp(lexicon *learn.Packed) Sentence {
	s = slices.Clone(s)
	for i := range s {
		s[i].LookUp(lexicon)
	}
	return s
}

const foldCount = 8

// A fold is a part of the treebank, with a tagger that never saw it. Later
// models learn from its tags, which err as they will at run time.
type fold struct {
	sentences []Sentence // looked up in a lexicon that never saw them either
	tagger    *learn.Packed
}

// tagged returns a copy of tokens with the tags that f's tagger gives.
func (f *fold) tagged(tokens Sentence) Sentence {
	tokens = slices.Clone(tokens)
	new(parser.Tagger).Tag(f.tagger, tokens)
	return tokens
}

// split deals sentences into folds, and returns each with all the others.
func split(sentences []Sentence, k int) (held, rest []Sentence) {
	for i, s := range sentences {
		if i%foldCount == k {
			held = append(held, s)
		} else {
			rest = append(rest, s)
		}
	}
	return held, rest
}

func newFolds(treebank []Sentence, profiles Profiles) (folds []fold, all []Sentence) {
	all = make([]Sentence, len(treebank))
	for k := range foldCount {
		_, rest := split(treebank, k)
		lexicon := profiles.withTags(rest)
		for i := k; i < len(all); i += foldCount {
			all[i] = treebank[i].lookedUp(lexicon)
		}
	}
	for k := range foldCount {
		held, rest := split(all, k)
		folds = append(folds, fold{held, trainTagger(rest, 3)})
	}
	return folds, all
}

// Train learns a model. The same input gives the same model.
func Train(treebank []Sentence, profiles Profiles) *parser.Model {
	folds, all := newFolds(treebank, profiles)
	var tagged []Sentence
	for _, f := range folds {
		for _, s := range f.sentences {
			tagged = append(tagged, f.tagged(s))
		}
	}
	return &parser.Model{
		Lexicon:  profiles.withTags(treebank),
		Tagger:   trainTagger(all, 8),
		Ends:     trainEnds(folds),
		Actions:  trainActions(tagged),
		Labeller: trainLabeller(tagged),
	}
}

// A learner is an averaging trainer that sees only some of the features at a
// time, so that none of them comes to be relied on alone.
type learner struct {
	*learn.Averager
	random  *rand.Rand
	width   int
	dropout float32
	dropped [learn.MaxPackedKeys]bool // by template
	kept    []learn.Key
	gains   []float32
}

func newLearner(width int, rate, dropout float32) *learner {
	return &learner{Averager: learn.NewAverager(width, rate), random: rand.New(rand.NewPCG(uint64(1), 2)), width: width, dropout: dropout, gains: make([]float32, width)}
}

// next begins an example, and chooses the templates that it will go without.
func (l *learner) next(templates int) {
	l.Tick()
	for i := range templates {
		l.dropped[i] = l.random.Float32() < l.dropout
	}
}

func (l *learner) keep(keys []learn.Key) []learn.Key {
	l.kept = l.kept[:0]
	for i, k := range keys {
		if !l.dropped[i] {
			l.kept = append(l.kept, k)
		}
	}
	return l.kept
}

func (l *learner) Add(scores []float32, keys []learn.Key) { l.Averager.Add(scores, l.keep(keys)) }

// negligible is the gradient under which a step is not worth its time and rows.
const negligible = 0.02

// classify learns that keys mean the class right, and leaves in scores what
// they meant before.
func (l *learner) classify(scores []float32, keys []learn.Key, right uint32) {
	l.next(len(keys))
	clear(scores)
	l.Add(scores, keys)
	copy(l.gains, scores)
	learn.Softmax(l.gains)
	if 1-l.gains[right] < negligible {
		return
	}
	l.gains[right]--
	for i, gain := range l.gains {
		if l.gains[i] = -gain; max(gain, -gain) < negligible/4 {
			l.gains[i] = 0
		}
	}
	l.StepRow(l.kept, l.gains)
}

func (l *learner) shuffled(sentences []Sentence) []Sentence {
	sentences = slices.Clone(sentences)
	l.random.Shuffle(len(sentences), func(i, j int) { sentences[i], sentences[j] = sentences[j], sentences[i] })
	return sentences
}

// pack returns the most useful rows. Their weights shrink by the dropout, since
// all the features will be present.
func (l *learner) pack(limit int) *learn.Packed {
	rows := l.Mean(limit)
	for _, r := range rows {
		for i := range r.Row {
			r.Row[i] *= 1 - l.dropout
		}
	}
	return learn.Pack(l.width, rows)
}
