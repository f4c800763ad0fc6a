// Package train learns the model that package syntax embeds, from a treebank
// and raw text.
package train

import (
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/syntax/internal/parser"
	"github.com/siang-tts/siang/utterance"
)

// A Text is a file of raw Thai, perhaps gzipped. All of it shapes the word
// classes; one line in every SampleEvery is also parsed and learned from.
type Text struct {
	Path        string
	SampleEvery int
}

// Model returns the file of a model. The same input gives the same bytes.
func Model(treebank []*syntax.Sentence, texts []Text) ([]byte, error) {
	var t tokenizer
	for _, text := range texts {
		if err := t.addFile(text); err != nil {
			return nil, err
		}
	}
	trees := make([]sentence, len(treebank))
	for i, tree := range treebank {
		trees[i] = newSentence(tree.Words)
	}
	return trainAll(trees, &t.text).Bytes(), nil
}

// A sentence is tokens with their right tags, heads and relations.
type sentence []parser.Token

// unknownRelation marks an arc whose label the labeller does not give.
const unknownRelation = uint32(len(parser.Relations))

// newSentence takes a tree. A tag that the tagger does not give counts as a noun.
func newSentence(words []utterance.Word) sentence {
	s := make(sentence, len(words))
	for i, w := range words {
		s[i] = parser.NewToken(w.Text, w.SpaceBefore || i == 0)
		s[i].Tag, s[i].Head = uint32(max(0, slices.Index(parser.Tags[:], w.Tag))), int32(w.Head)
		s[i].Relation = min(uint32(slices.Index(parser.Relations[:], w.Relation)), unknownRelation)
	}
	return s
}

func (s sentence) lookedUp(lexicon *learn.Packed) sentence {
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
	sentences []sentence // looked up in a lexicon that never saw them either
	tagger    *learn.Packed
}

// tagged returns a copy of tokens with the tags that f's tagger gives.
func (f *fold) tagged(tokens sentence) sentence {
	tokens = slices.Clone(tokens)
	new(parser.Tagger).Tag(f.tagger, tokens)
	return tokens
}

// split deals sentences into folds, and returns fold k and all the others.
func split(sentences []sentence, k int) (held, rest []sentence) {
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
func newFolds(treebank []sentence, profiles profiles) (folds []fold, all []sentence) {
	const taggerEpochs = 3
	all = make([]sentence, len(treebank))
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

func trainAll(treebank []sentence, text *corpus) *parser.Model {
	const taggerEpochs = 8
	profiles := text.profiles()
	folds, all := newFolds(treebank, profiles)
	var tagged []sentence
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
