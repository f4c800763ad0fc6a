package train

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/learn/fit"
	"github.com/siang-tts/siang/listen/understand/internal/goal"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

const (
	goalEpochs     = 10
	leastGoalSteps = 6000 // gives a small corpus more epochs
	goalRate       = 0.05
	inputDropout   = 0.25
	conceptDropout = 0.1
	rareDropout    = 0.5 // of the words that are met once
	// maskedShare is how many made-up utterances outside the domain there are
	// for each real one inside it.
	maskedShare = 0.25
	// plainShare is the share of utterances in which no word counts as giving
	// the domain away.
	plainShare = 0.1
)

// A lesson draws the inputs and the goal of one step.
type lesson func(*rand.Rand) (inputs []learn.Key, goal int)

func conceptLessons(samples []sample) []lesson {
	lessons := make([]lesson, len(samples))
	for i, s := range samples {
		inputs := goal.Inputs(s.concepts, nil)
		lessons[i] = func(*rand.Rand) ([]learn.Key, int) { return inputs, s.goal }
	}
	return lessons
}

// wordLessons hide some inputs, rare words and concepts, as a new speaker and
// the extractor will.
func wordLessons(samples []sample, goals int) []lesson {
	counts := map[learn.Key]float64{}
	for _, s := range samples {
		for _, w := range s.Words {
			counts[w.Symbol]++
		}
	}
	lessons := make([]lesson, len(samples))
	for i, s := range samples {
		lessons[i] = func(random *rand.Rand) ([]learn.Key, int) {
			said := slices.Clone(s.Words)
			for at, w := range said {
				if counts[w.Symbol] == 1 && random.Float64() < rareDropout {
					said[at].Symbol = goal.Unknown
				}
			}
			concepts := slices.DeleteFunc(slices.Clone(s.concepts), func(label.Occurrence) bool { return random.Float64() < conceptDropout })
			return dropSome(goal.Inputs(concepts, said), random), s.goal
		}
	}
	return append(lessons, maskedLessons(samples, counts, goals)...)
}

// maskedLessons teach what lies outside the domain when no one has said: an
// utterance with unknown words in place of those that give the domain away.
// Without them, any question about today would be about the weather.
func maskedLessons(samples []sample, counts map[learn.Key]float64, goals int) []lesson {
	// How much more often the domain uses a word than Thai at large, but for a constant.
	telling := func(w words.Word) float64 { return math.Log(counts[w.Symbol]) + w.Surprise }
	mostTelling := func(s sample) (most float64) {
		for _, w := range s.Words {
			most = max(most, telling(w))
		}
		return most
	}
	samples = slices.DeleteFunc(slices.Clone(samples), func(s sample) bool { return s.goal >= goals })
	slices.SortStableFunc(samples, func(a, b sample) int { return cmp.Compare(mostTelling(a), mostTelling(b)) })
	marked := samples[int(plainShare*float64(len(samples))):]
	threshold := mostTelling(marked[0])

	draw := func(random *rand.Rand) ([]learn.Key, int) {
		s := marked[random.IntN(len(marked))]
		said := slices.Clone(s.Words)
		for at, w := range said {
			if telling(w) >= threshold || counts[w.Symbol] == 1 {
				said[at] = words.Word{Symbol: goal.Unknown}
			}
		}
		// The extractor takes an unknown word for a concept about half the time.
		concepts := slices.DeleteFunc(slices.Clone(s.concepts), func(o label.Occurrence) bool {
			return slices.ContainsFunc(o.Words, func(at int) bool { return said[at].Symbol == goal.Unknown }) && random.IntN(2) == 0
		})
		return dropSome(goal.Inputs(concepts, said), random), goals + goal.Masked
	}
	return slices.Repeat([]lesson{draw}, int(maskedShare*float64(len(samples))))
}

func dropSome(inputs []learn.Key, random *rand.Rand) []learn.Key {
	kept := slices.DeleteFunc(inputs[1:], func(learn.Key) bool { return random.Float64() < inputDropout })
	return inputs[:1+len(kept)]
}

// learnGoals trains a network by back-propagation and AdaGrad.
func learnGoals(ctx context.Context, lessons []lesson, outputs int) (goal.Network, error) {
	random := newRandom()
	input := fit.NewTrainer(goal.Hidden, goalRate)
	// The input weights start at zero, so these must tell the hidden units apart.
	output, squares := make([]float32, outputs*goal.Hidden), make([]float32, outputs*goal.Hidden)
	for i := range output {
		output[i], squares[i] = (random.Float32()-0.5)*0.4, 0.1
	}
	for range max(goalEpochs, leastGoalSteps/len(lessons)) {
		for _, i := range random.Perm(len(lessons)) {
			if err := ctx.Err(); err != nil {
				return goal.Network{}, err
			}
			inputs, wanted := lessons[i](random)
			var hidden, back [goal.Hidden]float32
			input.Add(hidden[:], inputs)
			chances := goal.Forward(&hidden, output)
			if chances[wanted] > 0.999 {
				continue
			}
			chances[wanted]--
			for g, loss := range chances {
				for h, activity := range hidden {
					if activity == 0 {
						continue
					}
					// The conversions forbid fused multiply-add, which differs by processor.
					at, gradient := g*goal.Hidden+h, float32(loss*activity)
					back[h] -= float32(loss * output[at])
					squares[at] += float32(gradient * gradient)
					output[at] -= goalRate * gradient / float32(math.Sqrt(float64(squares[at])))
				}
			}
			input.StepRow(inputs, back[:])
		}
	}
	return goal.Network{Input: input.Table(0.02), Output: output}, nil
}
