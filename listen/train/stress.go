package train

import (
	"errors"
	"math"

	"github.com/siang-tts/siang/listen/internal/stress"
)

// Stress returns a table of how a speaker's stress is heard, from the examples
// whose stress is labelled and from nothing else.
func Stress(examples []Example) (table string, err error) {
	const usualMs = 200
	var neutral stress.Model
	for i := range neutral.UsualMs {
		neutral.UsualMs[i] = usualMs
	}
	for i := range neutral.OnsetFactor {
		neutral.OnsetFactor[i] = 1
	}
	m, count := learnStress(examples, neutral)
	if count == 0 {
		return "", errors.New("no syllable inside a phrase has a stress label")
	}
	return m.Table(), nil
}

// learnStress moves m as far as the stress labels bear out, and counts those
// that it learned from.
func learnStress(examples []Example, m stress.Model) (learned *stress.Model, count int) {
	recordings := make([][]stress.Syllable, len(examples))
	var inside []stress.Syllable
	for i, e := range examples {
		if e.Stressed != nil {
			recordings[i] = stress.Syllables(e.Words)
		}
		for _, s := range recordings[i] {
			if !s.BeforePause {
				inside = append(inside, s)
			}
		}
	}
	if len(inside) == 0 {
		return &m, 0
	}
	learnUsualLengths(&m, inside)
	var lessons []stressLesson
	for i, syllables := range recordings {
		for j, cues := range m.Cues(syllables) {
			if syllables[j].IsOpen() {
				lessons = append(lessons, stressLesson{cues, examples[i].Stressed[j]})
			}
		}
	}
	learnOdds(&m, lessons)
	return &m, len(lessons)
}

// learnUsualLengths fits the shapes and the onsets in turn, each to what the
// other leaves.
func learnUsualLengths(m *stress.Model, syllables []stress.Syllable) {
	const rounds = 10
	fit := func(factors []float64, class func(*stress.Syllable) int) {
		sums, counts := make([]float64, len(factors)), make([]float64, len(factors))
		for i := range syllables {
			s := &syllables[i]
			sums[class(s)] += m.Excess(s)
			counts[class(s)]++
		}
		for i := range factors {
			factors[i] *= math.Exp(sums[i] / max(1, counts[i]))
		}
	}
	for range rounds {
		fit(m.UsualMs[:], func(s *stress.Syllable) int { return s.Shape })
		fit(m.OnsetFactor[:], func(s *stress.Syllable) int { return s.Onset })
	}
	squares := 0.0
	for i := range syllables {
		squares += math.Pow(m.Excess(&syllables[i]), 2)
	}
	m.Spread = math.Sqrt(squares / float64(len(syllables)))
}

type stressLesson struct {
	cues       [stress.CueCount]float64
	isStressed bool
}

// learnOdds is logistic regression by Newton's method, one weight at a time,
// with a normal prior around the weights that m has.
func learnOdds(m *stress.Model, lessons []stressLesson) {
	const priorPrecision, maxRounds, maxStep, settled = 0.05, 200, 1, 1e-4
	prior := m.Weights
	for range maxRounds {
		largest := 0.0
		for k := range m.Weights {
			slope, curvature := priorPrecision*(prior[k]-m.Weights[k]), priorPrecision
			for i := range lessons {
				l := &lessons[i]
				if l.cues[k] == 0 {
					continue
				}
				chance := 1 / (1 + math.Exp(-m.Odds(&l.cues)))
				gain := -chance
				if l.isStressed {
					gain++
				}
				slope += gain * l.cues[k]
				curvature += chance * (1 - chance) * l.cues[k] * l.cues[k]
			}
			step := min(max(-maxStep, slope/curvature), maxStep)
			m.Weights[k] += step
			largest = max(largest, math.Abs(step))
		}
		if largest < settled {
			return
		}
	}
}
