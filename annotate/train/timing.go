package train

import (
	"math"

	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/annotate/internal/voice"
	"github.com/siang-tts/siang/thai"
)

// A lengthFit finds the factors of a model together with a stretch for each of
// the own lengths that they multiply.
type lengthFit struct {
	regression
	pace, ofLengths int32 // the pace stretches all lengths alike
}

func newLengthFit(factors []float32, lengths int, stiffness float64) *lengthFit {
	r := &lengthFit{regression: regression{link: exponential}}
	r.addWeights(factors, stiffness)
	r.ofLengths = r.addWeights(make([]float32, lengths), stiffness)
	r.pace = r.addWeights([]float32{0}, slack)
	return r
}

func (r *lengthFit) observeLength(ms float64, length int, ownMs float32) {
	r.add(r.pace, 1)
	r.add(r.ofLengths+int32(length), 1)
	r.observe(ms, math.Log(float64(ownMs)))
}

func (r *lengthFit) solveLengths() (factors, stretches []float32) {
	weights := r.solve()
	for _, weight := range weights[r.ofLengths:r.pace] {
		stretches = append(stretches, float32(math.Exp(float64(weight+weights[r.pace]))))
	}
	return weights[:r.ofLengths], stretches
}

func (f *fitter) fitOnsets() {
	lengths := f.profile[voice.Onsets]
	r := newLengthFit(f.profile[voice.Onset], len(lengths), onsetStiffness)
	for b, spoken := range f.beats() {
		if spoken.OnsetMs > 0 && b.Sound.Initial != thai.NoConsonant && b.Sound.Medial == thai.NoConsonant {
			r.terms = voice.OnsetModel.AppendTerms(r.terms, b)
			initial := voice.OnsetOf(b.Sound.Initial)
			r.observeLength(spoken.OnsetMs, initial, lengths[initial])
		}
	}
	factors, stretches := r.solveLengths()
	for i, stretch := range stretches {
		lengths[i] *= stretch
	}
	f.profile[voice.Onset] = factors

	// A medial takes what a cluster has over its initial.
	const priorClusters, shortestMs = 5, 10
	excess, clusters := priorClusters*float64(lengths[voice.MedialOnset]), float64(priorClusters)
	for b, spoken := range f.beats() {
		if spoken.OnsetMs > 0 && b.Sound.Medial != thai.NoConsonant {
			excess += spoken.OnsetMs/math.Exp(float64(voice.OnsetModel.Sum(factors, b))) - float64(lengths[voice.OnsetOf(b.Sound.Initial)])
			clusters++
		}
	}
	lengths[voice.MedialOnset] = float32(max(shortestMs, excess/clusters))
}

func (f *fitter) fitRhymes() {
	r := newLengthFit(f.profile[voice.Rhyme], voice.Shapes, rhymeStiffness)
	r.stiffness[0] = slack // final lengthening
	// The final's share of each shape starts from the profile's, as if that had been heard a few times.
	const priorRhymes = 5
	var rhymeMs, finalMs [voice.Shapes]float64
	for shape := range voice.Shape(voice.Shapes) {
		vowel, final := f.profile.OwnRhyme(shape)
		rhymeMs[shape], finalMs[shape] = priorRhymes*float64(vowel+final), priorRhymes*float64(final)
	}
	for b, spoken := range f.beats() {
		if spoken.RhymeMs == 0 {
			continue
		}
		shape := voice.ShapeOf(b.Sound)
		vowel, final := f.profile.OwnRhyme(shape)
		r.terms = voice.RhymeModel.AppendTerms(r.terms, b)
		r.observeLength(spoken.RhymeMs, int(shape), vowel+final)
		if spoken.FinalMs > 0 {
			rhymeMs[shape], finalMs[shape] = rhymeMs[shape]+spoken.RhymeMs, finalMs[shape]+spoken.FinalMs
		}
	}
	factors, stretches := r.solveLengths()
	for shape := range voice.Shape(voice.Shapes) {
		vowel, final := f.profile.OwnRhyme(shape)
		rhyme, finalShare := (vowel+final)*stretches[shape], float32(0)
		if place := voice.FinalOf(shape); place != linear.None {
			finalShare = float32(finalMs[shape] / rhymeMs[shape])
			f.profile[voice.Finals][place] = rhyme * finalShare
		}
		f.profile[voice.Vowels][shape] = rhyme * (1 - finalShare)
	}
	f.profile[voice.Rhyme] = factors
	f.handOverTiming()
}

// handOverTiming leaves the timing to the fitted factors, if rules still had it.
// A parser's SD and DE are too often wrong for a fit to find the contrast that
// Potisuk heard between them, so a tree that is vouched for keeps one by rule.
// The same goes for the depth of a DE: under the parser's trees, the fit leaves the
// rhymes of TSynC-1 a tenth longer where several phrases end than where one or none does.
func (f *fitter) handOverTiming() {
	const beforeSD, beforeDE, perPhrase = 0.85, 1.1, 1.1
	if units := f.profile[voice.Units]; units[voice.OwnShare] != 1 {
		clear(units)
		units[voice.OwnShare], units[voice.GivenSD], units[voice.GivenDE] = 1, beforeSD, beforeDE
		units[voice.GivenNesting] = perPhrase
	}
}
