// Package rerank is the second pass of the logical n-gram: it scores the
// bigram's M best labellings again, by the grammar and by learned weights of
// each concept's context.
package rerank

import (
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/listen/understand/internal/grammar"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/tagger"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

// BigramWeight is what a nat of the bigram's and the grammar's score is worth
// beside the learned weights. The bigram is too sure of itself.
const BigramWeight = 0.2

// A List is the M best labellings of an utterance. They differ in little, so
// each distinct occurrence is held, and scored, once.
type List struct {
	Occurrences []label.Occurrence
	Candidates  []Candidate
}

// A Candidate is one labelling.
type Candidate struct {
	Members []int // into the list's Occurrences
	// Score is equation 2 of the paper: log P(W, L), plus λ for each word of a
	// concept that the grammar accepts.
	Score float64
}

// NewList applies the grammar to labellings.
func NewList(utterance []words.Word, labellings []tagger.Labelling, labels *label.Set, g *grammar.Grammar, lambda float64) *List {
	list := &List{Candidates: make([]Candidate, len(labellings))}
	index := map[learn.Key]int{}
	var bonuses []float64
	for i, l := range labellings {
		c := Candidate{Score: l.Score}
		for _, o := range labels.Decode(l.Labels) {
			key := learn.Key(o.Concept)
			for _, at := range o.Words {
				key = key.With(uint64(at))
			}
			member, known := index[key]
			if !known {
				member, index[key] = len(bonuses), len(bonuses)
				list.Occurrences, bonuses = append(list.Occurrences, o), append(bonuses, 0)
				if g.Accepts(utterance, o) {
					bonuses[member] = lambda * float64(len(o.Words))
				}
			}
			c.Members, c.Score = append(c.Members, member), c.Score+bonuses[member]
		}
		list.Candidates[i] = c
	}
	return list
}

// Concepts returns the occurrences of c.
func (l *List) Concepts(c Candidate) []label.Occurrence {
	occurrences := make([]label.Occurrence, len(c.Members))
	for i, member := range c.Members {
		occurrences[i] = l.Occurrences[member]
	}
	return occurrences
}

// Choose returns the concepts of the best candidate, the earlier of two that
// tie. Without weights, and if the grammar accepts nothing, that is the
// bigram's best.
func (l *List) Choose(utterance []words.Word, weights *learn.Table) []label.Occurrence {
	var keys []learn.Key
	learned := make([]int32, len(l.Occurrences))
	for i, o := range l.Occurrences {
		keys = AppendFeatures(keys[:0], utterance, o)
		learned[i] = weights.Sum(keys)
	}
	var best Candidate
	var bestScore float64
	for i, c := range l.Candidates {
		keys = l.AppendJointFeatures(keys[:0], c)
		sum := weights.Sum(keys)
		for _, member := range c.Members {
			sum += learned[member]
		}
		if score := BigramWeight*c.Score + float64(sum)/learn.Scale; i == 0 || score > bestScore {
			best, bestScore = c, score
		}
	}
	return l.Concepts(best)
}
