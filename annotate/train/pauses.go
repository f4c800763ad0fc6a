// Package train learns the models of package annotate.
package train

import (
	"context"
	"fmt"
	"math"

	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/annotate/internal/voice"
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/learn/fit"
	"github.com/siang-tts/siang/utterance"
)

// Pauses learns where writers put spaces in the web text of a folder. It returns
// the model file, and a line of figures for the held-out part of each source.
func Pauses(ctx context.Context, webText string, parse corpus.ParseFunc) (model []byte, report string, err error) {
	training, heldOut, err := readWebText(webText)
	if err != nil {
		return nil, "", err
	}
	reader, learner := newPassageReader(parse), newLearner()
	if err := reader.readAll(ctx, training, learner.learn); err != nil {
		return nil, "", err
	}
	learned := learner.finish()
	for i, lines := range heldOut {
		score := newScorer(learned)
		if err := reader.readAll(ctx, lines, score.add); err != nil {
			return nil, "", err
		}
		report += fmt.Sprintf("held-out %-9s %v\n", sources[i].name, score)
	}
	return learned.Bytes(), report, nil
}

// learningRate was chosen on the held-out lines.
const learningRate = 0.15

// Hiding some features at each step makes the general ones carry more, which
// helps on text unlike the news.
const dropOneIn = 5

// A learner fits a logistic model in one pass. Its keys are the model's slots,
// so features that share a slot share a weight in training too.
type learner struct {
	trainer *fit.Trainer
	steps   uint64
	words   phrasing.WordCounts
	labels  []phrasing.Label // of the sentence at hand
}

func newLearner() *learner { return &learner{trainer: fit.NewTrainer(1, learningRate)} }

func (l *learner) learn(s *phrasing.Sentence, labels []phrasing.Label) {
	l.labels = labels
	s.Weigh(l)
	l.words.Add(s)
}

// LogOdds makes l a phrasing.Judge that learns from each boundary it judges.
func (l *learner) LogOdds(node int, f *phrasing.Features) float32 {
	l.steps++
	slots := make([]learn.Key, 0, len(f))
	for _, key := range f {
		if !l.drops(key) {
			slots = append(slots, learn.Key(phrasing.Slot(key)))
		}
	}
	logOdds := l.trainer.Sum(slots) * dropOneIn / (dropOneIn - 1)
	switch chance := learn.Sigmoid(logOdds); l.labels[node] {
	case phrasing.Pause:
		l.trainer.Step(slots, 1-chance)
	case phrasing.NoPause:
		l.trainer.Step(slots, -chance)
	}
	return logOdds
}

// drops chooses by the upper half of a hash, which is the better mixed.
func (l *learner) drops(key learn.Key) bool { return (key.With(l.steps)>>32)%dropOneIn == 0 }

func (l *learner) finish() *phrasing.Model {
	return phrasing.NewModel(func(slot int) float32 { return l.trainer.Sum([]learn.Key{learn.Key(slot)}) }, &l.words)
}

// A scorer measures a model against writers' spaces.
type scorer struct {
	model          *phrasing.Model
	pausing        *phrasing.Pausing
	spaces, others []float32
	loss           float64
	// Boundaries by strength: all, and those at a space.
	all, spaced [utterance.SI]int
}

// newScorer pauses where the first release's profile finds that more likely than not.
func newScorer(model *phrasing.Model) *scorer {
	profile := voice.FirstRelease()
	return &scorer{model: model, pausing: phrasing.NewPausing(profile[voice.Pause], profile[voice.Phrase], 0, 0)}
}

func (c *scorer) add(s *phrasing.Sentence, labels []phrasing.Label) {
	s.Weigh(c.model)
	s.ChoosePauses(c.pausing, phrasing.InParser)
	s.SettleStrengths()
	for i := 1; i < len(s.Nodes); i++ {
		n := &s.Nodes[i]
		switch labels[i] {
		case phrasing.Unknown:
			continue
		case phrasing.Pause:
			c.spaces = append(c.spaces, n.Chance)
			c.loss -= math.Log(float64(n.Chance))
			c.spaced[n.Strength]++
		case phrasing.NoPause:
			c.others = append(c.others, n.Chance)
			c.loss -= math.Log1p(-float64(n.Chance))
		}
		c.all[n.Strength]++
	}
}

func (c *scorer) String() string {
	spaces, boundaries := len(c.spaces), len(c.spaces)+len(c.others)
	percent := func(part, whole int) float64 { return 100 * float64(part) / float64(whole) }
	return fmt.Sprintf("AUC %.4f, log loss %.4f; SD: %.1f%% of boundaries, %.1f%% of spaces; ID: precision %.1f%%, recall %.1f%%",
		learn.AUC(c.spaces, c.others), c.loss/float64(boundaries),
		percent(c.all[utterance.SD], boundaries), percent(c.spaced[utterance.SD], spaces),
		percent(c.spaced[utterance.ID], c.all[utterance.ID]), percent(c.spaced[utterance.ID], spaces))
}
