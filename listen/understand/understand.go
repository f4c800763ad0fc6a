// Package understand finds the goal of a Thai utterance, its concepts and their
// values, by the multi-stage model of Wutiwiwatchai and Furui (2004).
//
// Nothing is built in: "siang understand train" makes a model from labelled
// utterances of one domain.
package understand

import (
	"fmt"
	"math"
	"sync"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/listen/understand/internal/goal"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/model"
	"github.com/siang-tts/siang/listen/understand/internal/rerank"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

// A Meaning is what was understood of one utterance.
type Meaning struct {
	// Goal is empty if the confidence is below the options' least.
	Goal string `json:"goal"`
	// Confidence estimates the chance that the utterance is in the domain and
	// that the likeliest goal is its own.
	Confidence float64   `json:"confidence"`
	Concepts   []Concept `json:"concepts"` // in the order of their first words
}

// A Hypothesis is one entry of a recogniser's N-best list.
type Hypothesis struct {
	Text string `json:"text"`
	// Score is a natural log of likelihood: higher is better. Only the
	// differences within a list matter.
	Score float64 `json:"score"`
}

// An Understander applies a model. It is safe for concurrent use.
type Understander struct {
	model   *model.Model
	options Options
	cutters sync.Pool
}

// New returns an Understander of the content of a model file, which must not
// change afterwards.
func New(modelFile []byte, options Options) (*Understander, error) {
	if err := options.Validate(); err != nil {
		return nil, err
	}
	m, err := model.Open(modelFile)
	if err != nil {
		return nil, err
	}
	if !options.Context {
		m.Context = learn.Table{}
	}
	u := &Understander{model: m, options: options}
	u.cutters.New = func() any { return &words.Cutter{Splits: m.Splits} }
	return u, nil
}

// Understand returns the meaning of one utterance. It fails only with
// ErrTooLong.
func (u *Understander) Understand(text string) (Meaning, error) {
	utterance, err := u.cut(text)
	if err != nil || len(utterance) == 0 {
		return Meaning{Concepts: []Concept{}}, err
	}
	concepts, likelihood := u.extract(utterance)
	meaning := Meaning{Concepts: u.describe(text, utterance, concepts)}
	meaning.Goal, meaning.Confidence = u.identifyGoal(utterance, concepts, likelihood)
	return meaning, nil
}

// Choose returns the index of the hypothesis to understand: the one with the
// highest θ·score + (1−θ)·log P(W, L), or the first of several. It returns -1 if
// there are none.
func (u *Understander) Choose(hypotheses []Hypothesis) (int, error) {
	if len(hypotheses) > maxList {
		return -1, fmt.Errorf("the list has %d hypotheses, and the limit is %d", len(hypotheses), maxList)
	}
	best, bestScore := -1, 0.0
	for i, h := range hypotheses {
		utterance, err := u.cut(h.Text)
		if err != nil {
			return -1, err
		}
		if math.IsNaN(h.Score) || math.IsInf(h.Score, 0) {
			return -1, fmt.Errorf("the score of hypothesis %d is not finite", i+1)
		}
		likelihood := u.model.Bigram.Best(utterance, 1)[0].Score
		if score := u.options.Theta*h.Score + (1-u.options.Theta)*likelihood; best < 0 || score > bestScore {
			best, bestScore = i, score
		}
	}
	return best, nil
}

func (u *Understander) cut(text string) ([]words.Word, error) {
	if len(text) > maxLength && utf8.RuneCountInString(text) > maxLength {
		return nil, ErrTooLong
	}
	cutter := u.cutters.Get().(*words.Cutter)
	defer u.cutters.Put(cutter)
	return cutter.Cut(text), nil
}

// extract returns the concepts, and the bigram's best log P(W, L).
func (u *Understander) extract(utterance []words.Word) ([]label.Occurrence, float64) {
	m, wanted := u.model, 1
	if u.options.Method == LNgram {
		wanted = u.options.MBest
	}
	best := m.Bigram.Best(utterance, wanted)
	switch u.options.Method {
	case Reg:
		return m.Grammar.Parse(utterance), best[0].Score
	case Ngram:
		return m.Labels.Decode(best[0].Labels), best[0].Score
	}
	return rerank.NewList(utterance, best, m.Labels, m.Grammar, u.options.Lambda).Choose(utterance, &m.Context), best[0].Score
}

func (u *Understander) identifyGoal(utterance []words.Word, concepts []label.Occurrence, likelihood float64) (string, float64) {
	var chances []float32
	if u.options.WordFeatures {
		chances = u.model.ByWords.Chances(goal.Inputs(concepts, u.model.ByWords.Known(utterance)))
	} else {
		chances = u.model.ByConcepts.Chances(goal.Inputs(concepts, nil))
	}
	best, chance := goal.Best(chances)
	confidence := math.Round(1000*chance*goal.InDomain(utterance, likelihood)) / 1000
	if confidence < u.options.MinConfidence {
		return "", confidence
	}
	return u.model.Goals[best], confidence
}
