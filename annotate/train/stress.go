package train

import (
	"math"

	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/annotate/internal/voice"
)

// fitStress makes the most of few labels. From them it learns to hear stress in
// the length of a rhyme, and so gives every other syllable a chance of stress.
// With no labels, the profile keeps the stress that it had.
func (f *fitter) fitStress() {
	const usualRhymeMs = 100
	hearing := regression{link: logistic}
	hearing.addWeights(f.profile[voice.Stress], stressStiffness)
	hearing.stiffness[0] = slack
	ofLength := hearing.addWeights([]float32{0}, slack)
	appendCues := func(terms []linear.Term, b *voice.Beat, spoken *corpus.Syllable) []linear.Term {
		length := linear.Term{Index: ofLength, Amount: float32(math.Log(spoken.RhymeMs / usualRhymeMs))}
		return append(voice.StressModel.AppendTerms(terms, b), length)
	}
	for b, spoken := range f.beats() {
		if spoken.Stress != corpus.Unlabelled && b.MayBeStressed() && spoken.RhymeMs > 0 {
			hearing.terms = appendCues(hearing.terms, b, spoken)
			hearing.observe(oneIf(spoken.Stress == corpus.Stressed), 0)
		}
	}
	if len(hearing.cases) == 0 {
		return
	}
	cueWeights := hearing.solve()

	r := regression{link: logistic}
	r.addWeights(f.profile[voice.Stress], stressStiffness)
	r.stiffness[0] = slack
	var cues []linear.Term
	for b, spoken := range f.beats() {
		if !b.MayBeStressed() || spoken.RhymeMs == 0 {
			continue
		}
		chance := oneIf(spoken.Stress == corpus.Stressed)
		if spoken.Stress == corpus.Unlabelled {
			sum := 0.0
			cues = appendCues(cues[:0], b, spoken)
			for _, t := range cues {
				sum += float64(cueWeights[t.Index] * t.Amount)
			}
			chance, _ = logistic(sum)
		}
		r.terms = voice.StressModel.AppendTerms(r.terms, b)
		r.observe(chance, 0)
	}
	f.profile[voice.Stress] = r.solve()
}
