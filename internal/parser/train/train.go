// Package train learns the models of package parser from a treebank and raw text.
package train

import (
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

// split deals sentences into folds, and returns fold k and all the others.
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

// newFolds returns the folds, and all their sentences in the treebank's order.
func newFolds(treebank []Sentence, profiles profiles) (folds []fold, all []Sentence) {
	const taggerEpochs = 3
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
		folds = append(folds, fold{held, trainTagger(rest, taggerEpochs)})
	}
	return folds, all
}

// Train learns a model. The same input gives the same model.
func Train(treebank []Sentence, text *Text) *parser.Model {
	const taggerEpochs = 8
	profiles := text.profiles()
	folds, all := newFolds(treebank, profiles)
	var tagged []Sentence
	for _, f := range folds {
		for _, s := range f.sentences {
			tagged = append(tagged, f.tagged(s))
		}
	}
	m := &parser.Model{Lexicon: profiles.withTags(treebank), Tagger: trainTagger(all, taggerEpochs), Labeller: trainLabeller(tagged)}
	p := parser.New(m)
	for _, line := range text.samples {
		p.Tag(line)
	}
	m.Ends = trainEnds(folds, text.samples)
	m.Actions = trainActions(tagged, newCommittee(tagged).label(p, text.samples))
	return m
}
