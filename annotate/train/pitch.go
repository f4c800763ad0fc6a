package train

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/annotate/internal/voice"
)

// Pitch is measured between the targets: this is the share of each target at a
// quarter, half and three quarters of the rhyme.
var targetShares = [...][voice.Targets]float32{{0.5, 0.5, 0}, {0, 1, 0}, {0, 0.5, 0.5}}

const semitonesInOctave = 12

func semitones(hz float64) float64 { return semitonesInOctave * math.Log2(hz) }

// fitPitch finds the targets in semitones from the speaker's median.
func (f *fitter) fitPitch() {
	var heard []float64
	for _, spoken := range f.beats() {
		for _, hz := range spoken.PitchHz {
			if hz > 0 {
				heard = append(heard, hz)
			}
		}
	}
	if len(heard) == 0 {
		return
	}
	medianHz := quantile(heard, 0.5)

	// Each line of contour has a weight for each target, and one that moves all
	// three, so that it takes more evidence to bend a contour than to raise it.
	r := regression{link: identity}
	r.addWeights(f.profile[voice.Register], pitchStiffness)
	ofTargets := r.addWeights(f.profile[voice.Contour], pitchStiffness)
	ofLines := r.addWeights(make([]float32, len(voice.ContourModel.Labels)), pitchStiffness)
	level := r.addWeights([]float32{0}, slack)
	var terms []linear.Term
	for b, spoken := range f.beats() {
		terms = voice.ContourModel.AppendTerms(terms[:0], b)
		for point, hz := range spoken.PitchHz {
			if hz == 0 {
				continue
			}
			r.terms = voice.RegisterModel.AppendTerms(r.terms, b)
			r.add(level, 1)
			for _, t := range terms {
				r.add(ofLines+t.Index, 1)
				for target, share := range targetShares[point] {
					r.add(ofTargets+voice.Targets*t.Index+int32(target), share)
				}
			}
			r.observe(semitones(hz/medianHz), 0)
		}
	}
	weights := r.solve()
	contour := weights[ofTargets:ofLines]
	for i := range contour {
		contour[i] += weights[int(ofLines)+i/voice.Targets]
		if i < voice.Targets*voice.Tones { // one of these lines applies to every syllable
			contour[i] += weights[level]
		}
	}
	f.profile[voice.Register], f.profile[voice.Contour] = weights[:ofTargets], contour
	f.fitRange(medianHz)
}

// fitRange leaves out the most extreme targets, lest they cramp the others when
// all are spread over another range.
func (f *fitter) fitRange(medianHz float64) {
	const leftOut, narrowest = 0.005, 1
	var targets []float64
	for b := range f.beats() {
		for _, target := range f.profile.Semitones(b) {
			targets = append(targets, float64(target))
		}
	}
	lowest := quantile(targets, leftOut)
	highest := max(quantile(targets, 1-leftOut), lowest+narrowest)
	hz := func(semitones float64) float32 {
		return float32(max(voice.MinHz, min(medianHz*math.Exp2(semitones/semitonesInOctave), voice.MaxHz)))
	}
	f.profile[voice.Range] = []float32{
		voice.Lowest: float32(lowest), voice.Highest: float32(highest), voice.LowHz: hz(lowest), voice.HighHz: hz(highest),
	}
}

// quantile sorts values.
func quantile(values []float64, share float64) float64 {
	slices.Sort(values)
	return values[int(share*float64(len(values)-1)+0.5)]
}
