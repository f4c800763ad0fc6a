package train

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/learn/fit"
	"github.com/siang-tts/siang/thai/spoken/internal/latin"
)

// trainTagger learns twice. The first time chooses the weights that are worth
// storing, and the second lets those make up for the rest.
func trainTagger(words []Entry, frequencies map[string]float64) latin.Tagger {
	var t taggerTrainer
	var lessons []example
	for _, e := range align(words) {
		for i, l := range e.labels {
			if choices := &t.Choices[latin.LetterIndex(e.letters[i])]; !slices.Contains(*choices, l) {
				*choices = append(*choices, l)
			}
		}
		lessons = append(lessons, slices.Repeat([]example{e}, repeats(e.letters, frequencies))...)
	}
	for i, choices := range t.Choices {
		if len(choices) == 0 {
			t.Choices[i] = []latin.Label{0}
		}
	}
	const worthStoring, noticeable = 0.225, 0.04
	chosen := t.train(lessons).Table(worthStoring)
	t.only = &chosen
	t.Weights = t.train(lessons).Table(noticeable)
	return t.Tagger
}

func (t *taggerTrainer) train(lessons []example) *fit.Trainer {
	const epochs, rate = 3, 0.2
	t.trainer = fit.NewTrainer(1, rate)
	random := rand.New(rand.NewPCG(1, 1))
	for range epochs {
		for _, n := range random.Perm(len(lessons)) {
			e := lessons[n]
			latin.Decisions(e.letters, e.labels, func(i int, features []learn.Key) { t.learn(e.letters[i], e.labels[i], features) })
		}
	}
	return t.trainer
}

// repeats returns how often a word is shown in an epoch. Most of CMUdict is
// rare surnames, which must not outvote the words that texts have.
func repeats(letters string, frequencies map[string]float64) int {
	const rare, most = 1e-7, 12
	// The counts part a contraction at its apostrophe.
	if stem, ending, _ := strings.Cut(letters, "'"); slices.Contains([]string{"t", "m", "d", "re", "ve", "ll"}, ending) {
		letters = stem
	}
	return min(most, 1+int(math.Log(max(1, frequencies[letters]/rare))))
}

type taggerTrainer struct {
	latin.Tagger
	trainer *fit.Trainer
	only    *learn.Table // if set, has the keys that may have a weight
	labels  []latin.Label
	scores  []float32
	keys    []learn.Key
}

func (t *taggerTrainer) keysOf(features []learn.Key, l latin.Label) []learn.Key {
	t.keys = t.keys[:0]
	for _, key := range features {
		t.keys = append(t.keys, key.With(uint64(l)))
	}
	return t.keys
}

func (t *taggerTrainer) isBarred(key learn.Key) bool { return t.only != nil && t.only.Row(key) == nil }

// learn takes a step of gradient ascent toward the right label of a letter.
func (t *taggerTrainer) learn(letter byte, right latin.Label, features []learn.Key) {
	const (
		hopeless   = 8    // nats behind on the general features: not worth scoring further
		negligible = 0.03 // skipping tiny gradients keeps the model sparse
	)
	choices := t.Choices[latin.LetterIndex(letter)]
	t.labels, t.scores = t.labels[:0], t.scores[:0]
	for _, l := range choices {
		t.scores = append(t.scores, t.trainer.Sum(t.keysOf(features[:latin.GeneralFeatures], l)))
	}
	best := slices.Max(t.scores)
	for c, l := range choices {
		if t.scores[c] > best-hopeless || l == right {
			t.scores[len(t.labels)] = t.scores[c] + t.trainer.Sum(t.keysOf(features[latin.GeneralFeatures:], l))
			t.labels = append(t.labels, l)
		}
	}
	excess := t.scores[:len(t.labels)]
	learn.Softmax(excess)
	excess[slices.Index(t.labels, right)]--
	for c, l := range t.labels {
		if max(excess[c], -excess[c]) > negligible {
			t.trainer.Step(slices.DeleteFunc(t.keysOf(features, l), t.isBarred), -excess[c])
		}
	}
}
