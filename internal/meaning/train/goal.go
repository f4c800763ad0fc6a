package train

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/meaning/goal"
	"github.com/siang-tts/siang/internal/meaning/label"
	"github.com/siang-tts/siang/internal/meaning/words"
)

const (
	goalEpochs     = 10
	leastGoalSteps = 6000 // gives a small corpus more epochs
	goalRate       = 0.05
	inputDropout   = 0.25
	conceptDropout = 0.1
	// strangerShare is how many made-up utterances outside the domain there are
	// for each real one inside it.
	strangerShare = 0.25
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

// wordLessons hide some inputs, and now and then a concept, as the extractor
// and a new speaker will.
func wordLessons(samples []sample, noGoal int) []lesson {
	lessons := make([]lesson, len(samples))
	for i, s := range samples {
		lessons[i] = func(random *rand.Rand) ([]learn.Key, int) {
			concepts := slices.DeleteFunc(slices.Clone(s.concepts), func(label.Occurrence) bool { return random.Float64() < conceptDropout })
			return dropSome(goal.Inputs(concepts, s.Words), random), s.goal
		}
	}
	return append(lessons, strangerLessons(samples, noGoal)...)
}

// strangerLessons teach what lies outside the domain when no one has said: an
// utterance with unknown words in place of those that give the domain away.
// Without them, any question about today would be about the weather.
func strangerLessons(samples []sample, noGoal int) []lesson {
	samples = slices.DeleteFunc(slices.Clone(samples), func(s sample) bool { return s.goal == noGoal || len(s.Words) == 0 })
	if len(samples) == 0 {
		return nil
	}
	counts := map[learn.Key]float64{}
	for _, s := range samples {
		for _, w := range s.Words {
			counts[w.Symbol]++
		}
	}
	// How much more often the domain uses a word than Thai at large, but for a constant.
	telling := func(w words.Word) float64 { return math.Log(counts[w.Symbol]) + w.Surprise }
	tops := make([]float64, len(samples))
	for i, s := range samples {
		for _, w := range s.Words {
			tops[i] = max(tops[i], telling(w))
		}
	}
	threshold := slices.Sorted(slices.Values(tops))[int(plainShare*float64(len(tops)))]

	var strangers [][]learn.Key
	for i, s := range samples {
		if tops[i] < threshold {
			continue
		}
		masked := slices.Clone(s.Words)
		for at, w := range masked {
			if telling(w) >= threshold || counts[w.Symbol] == 1 {
				masked[at] = words.Word{Symbol: learn.Key(i).With(uint64(at))}
			}
		}
		concepts := slices.DeleteFunc(slices.Clone(s.concepts), func(o label.Occurrence) bool {
			return slices.ContainsFunc(o.Words, func(at int) bool { return masked[at].Text == "" })
		})
		strangers = append(strangers, goal.Inputs(concepts, masked))
	}
	draw := func(random *rand.Rand) ([]learn.Key, int) {
		return dropSome(slices.Clone(strangers[random.IntN(len(strangers))]), random), noGoal
	}
	return slices.Repeat([]lesson{draw}, int(strangerShare*float64(len(samples))))
}

func dropSome(inputs []learn.Key, random *rand.Rand) []learn.Key {
	kept := slices.DeleteFunc(inputs[1:], func(learn.Key) bool { return random.Float64() < inputDropout })
	return inputs[:1+len(kept)]
}

// learnGoals trains a network by back-propagation and AdaGrad.
func learnGoals(ctx context.Context, lessons []lesson, goals int) (goal.Network, error) {
	random := newRandom()
	input := learn.NewTrainer(goal.Hidden, goalRate)
	// The input weights start at zero, so these must tell the hidden units apart.
	output, squares := make([]float32, goals*goal.Hidden), make([]float32, goals*goal.Hidden)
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
