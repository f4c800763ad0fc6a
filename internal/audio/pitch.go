package audio

import (
	"cmp"
	"math"
	"slices"
)

// FrameSeconds is the time from one frame of a Pitch to the next.
const FrameSeconds = 0.01

// A Pitch holds the fundamental frequency of each frame in Hz, or 0 where the
// sound is not voiced. Frame i is centred on i × FrameSeconds.
type Pitch []float32

// At returns the pitch of the frame nearest to a time; 0 outside the sound.
func (p Pitch) At(seconds float64) float32 {
	if i := math.Round(seconds / FrameSeconds); i >= 0 && i < float64(len(p)) {
		return p[int(i)]
	}
	return 0
}

// The tracker is the autocorrelation method of Boersma (1993), with Praat's
// standard costs.
const (
	periodsPerWindow = 3
	silenceThreshold = 0.03 // of the loudest sample
	voicingThreshold = 0.45
	octaveCost       = 0.01
	octaveJumpCost   = 0.35
	voicingFlipCost  = 0.14
	maxCandidates    = 8
	// workingRate is the least rate that a sound is brought down to: harmonics
	// above a third of it add time and nothing else.
	workingRate = 11025
)

// TrackPitch finds the pitch of s between 75 and 600 Hz, which suits most voices.
func TrackPitch(s Sound) Pitch { return TrackPitchBetween(s, 75, 600) }

// TrackPitchBetween finds the pitch of s between two positive frequencies in Hz.
func TrackPitchBetween(s Sound, floor, ceiling float64) Pitch {
	t := newTracker(s, floor, ceiling)
	frames := make([][]candidate, int(s.Seconds()/FrameSeconds)+1)
	for i := range frames {
		frames[i] = t.candidates(float64(i) * FrameSeconds)
		if i > 0 {
			link(frames[i-1], frames[i])
		}
	}
	pitch := make(Pitch, len(frames))
	best := slices.MaxFunc(frames[len(frames)-1], byStrength)
	for i := len(frames) - 1; i > 0; i-- {
		pitch[i], best = float32(best.hz), frames[i-1][best.previous]
	}
	pitch[0] = float32(best.hz)
	return pitch
}

// A candidate is a pitch that a frame may have; 0 Hz is the unvoiced one.
type candidate struct {
	hz       float64
	strength float64 // its own; after link, that of the best path to it
	previous int
}

func byStrength(a, b candidate) int { return cmp.Compare(a.strength, b.strength) }

// link is one step of the Viterbi search.
func link(before, now []candidate) {
	for i := range now {
		c, best := &now[i], math.Inf(-1)
		for j, b := range before {
			strength := b.strength
			if c.hz > 0 && b.hz > 0 {
				strength -= octaveJumpCost * math.Abs(math.Log2(c.hz/b.hz))
			} else if c.hz != b.hz {
				strength -= voicingFlipCost
			}
			if strength > best {
				best, c.previous = strength, j
			}
		}
		c.strength += best
	}
}

type tracker struct {
	samples             []float64
	rate, peak          float64
	floor, ceiling      float64
	window, windowLags  []float64 // the window and its autocorrelation
	frame, correlations []float64
}

func newTracker(s Sound, floor, ceiling float64) *tracker {
	factor := max(1, s.Rate/workingRate)
	t := &tracker{samples: decimate(s.Samples, factor), rate: float64(s.Rate) / float64(factor), floor: floor, ceiling: ceiling}
	t.peak = removeMean(t.samples)
	size, lags := int(periodsPerWindow*t.rate/floor), int(t.rate/floor)+2
	t.window, t.frame = make([]float64, size), make([]float64, size)
	t.windowLags, t.correlations = make([]float64, lags), make([]float64, lags)
	for i := range t.window {
		t.window[i] = hann(i, size)
	}
	autocorrelate(t.windowLags, t.window)
	return t
}

func (t *tracker) candidates(seconds float64) []candidate {
	start := int(seconds*t.rate) - len(t.frame)/2
	if start < 0 || start+len(t.frame) > len(t.samples) || t.peak == 0 {
		return []candidate{{}}
	}
	copy(t.frame, t.samples[start:])
	removeMean(t.frame)
	loudness := 0.0 // of the middle period
	for i := range t.frame {
		t.frame[i] *= t.window[i]
		if i*periodsPerWindow/len(t.frame) == periodsPerWindow/2 {
			loudness = max(loudness, math.Abs(t.frame[i])/t.peak)
		}
	}
	found := []candidate{{strength: voicingThreshold + max(0, 2-loudness*(1+voicingThreshold)/silenceThreshold)}}
	if loudness < silenceThreshold/2 {
		return found
	}
	r := t.correlations
	autocorrelate(r, t.frame)
	for lag := range r {
		r[lag] /= t.windowLags[lag]
	}
	for lag := 2; lag+1 < len(r); lag++ {
		if r[lag] < voicingThreshold/2 || r[lag] <= r[lag-1] || r[lag] < r[lag+1] {
			continue
		}
		// The true peak is that of the parabola through three lags.
		slope, bend := (r[lag+1]-r[lag-1])/2, 2*r[lag]-r[lag-1]-r[lag+1]
		hz, height := t.rate/(float64(lag)+slope/bend), r[lag]+slope*slope/bend/2
		if hz >= t.floor && hz <= t.ceiling {
			found = append(found, candidate{hz: hz, strength: min(height, 1/height) - octaveCost*math.Log2(t.ceiling/hz)})
		}
	}
	slices.SortFunc(found[1:], func(a, b candidate) int { return byStrength(b, a) })
	return found[:min(len(found), maxCandidates)]
}

// autocorrelate fills r with the autocorrelation of x, scaled to start at 1.
func autocorrelate(r, x []float64) {
	for lag := range r {
		r[lag] = dot(x[min(lag, len(x)):], x)
	}
	for lag := len(r) - 1; lag >= 0; lag-- {
		r[lag] /= r[0]
	}
}

// dot keeps two sums, so that an addition need not wait for the one before.
func dot(short, long []float64) float64 {
	var even, odd float64
	long = long[:len(short)]
	for i := 1; i < len(short); i += 2 {
		even += short[i-1] * long[i-1]
		odd += short[i] * long[i]
	}
	if last := len(short) - 1; last%2 == 0 {
		even += short[last] * long[last]
	}
	return even + odd
}

// removeMean centres x on zero and returns its largest magnitude.
func removeMean(x []float64) (peak float64) {
	sum := 0.0
	for _, v := range x {
		sum += v
	}
	for i := range x {
		x[i] -= sum / float64(len(x))
		peak = max(peak, math.Abs(x[i]))
	}
	return peak
}

func hann(i, size int) float64 {
	return 0.5 - 0.5*math.Cos(2*math.Pi*float64(i+1)/float64(size+1))
}

// decimate keeps one sample in factor, after a low-pass filter at a third of
// the new rate. The gain is arbitrary.
func decimate(samples []float32, factor int) []float64 {
	reach := 6 * factor
	taps := make([]float64, 2*reach+1)
	for i := range taps {
		taps[i] = hann(i, len(taps))
		if x := 2 * math.Pi * float64(i-reach) / float64(3*factor); i != reach {
			taps[i] *= math.Sin(x) / x
		}
	}
	kept := make([]float64, len(samples)/factor)
	for i := range kept {
		start, sum := i*factor-reach, 0.0
		for j := max(0, -start); j < min(len(taps), len(samples)-start); j++ {
			sum += taps[j] * float64(samples[start+j])
		}
		kept[i] = sum
	}
	return kept
}
