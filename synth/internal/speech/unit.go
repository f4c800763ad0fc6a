package speech

import (
	"math"
	"sync"

	"github.com/siang-tts/siang/thai"
)

// A grain is one pulse of the voice: two periods under a Hann window.
type grain [2 * period]float32

// A unit is the voiced part of a syllable, on a monotone, cut into grains.
type unit struct {
	grains []grain
	// The vowel is grains[vowelStart:vowelEnd]. Voiced consonants lie around it.
	vowelStart, vowelEnd int
}

func newUnit(s thai.Syllable, sound []float32) *unit {
	u := new(unit)
	// espeak-ng starts its cycles afresh after a silence.
	for _, run := range splitAtSilence(sound, period/8) {
		u.grains = appendGrains(u.grains, run)
	}
	n := len(u.grains)
	u.vowelEnd = n
	if isVoiced(s.Initial) || s.Medial != thai.NoConsonant {
		u.vowelStart = u.sharpestChange(2, n*2/5)
	}
	if isVoiced(s.Final) {
		u.vowelEnd = u.sharpestChange(n/2, n-3)
	}
	u.level()
	return u
}

// appendGrains cuts a run of whole cycles at its pulses.
func appendGrains(grains []grain, run []float32) []grain {
	window := hannWindow()
	for center := pulsePhase(run); center < len(run); center += period {
		var g grain
		for i := range g {
			if at := center - period + i; at >= 0 && at < len(run) {
				g[i] = run[at] * window[i]
			}
		}
		grains = append(grains, g)
	}
	return grains
}

var hannWindow = sync.OnceValue(func() *grain {
	window := new(grain)
	for i := range window {
		window[i] = float32(0.5 - 0.5*math.Cos(math.Pi*float64(i)/period))
	}
	return window
})

// pulsePhase finds where in each cycle the energy is centred.
func pulsePhase(run []float32) int {
	var energy [period]float64
	for i := 1; i < len(run); i++ {
		step := float64(run[i] - run[i-1]) // the high formants mark a pulse best
		energy[i%period] += step * step
	}
	var x, y float64
	for phase, e := range energy {
		sin, cos := math.Sincos(2 * math.Pi * float64(phase) / period)
		x, y = x+e*cos, y+e*sin
	}
	return int(math.Round(math.Atan2(y, x)/(2*math.Pi)*period)+period) % period
}

// sharpestChange returns the grain, of first to last, that differs most for its
// size from the one before it. That is where a consonant meets a vowel.
func (u *unit) sharpestChange(first, last int) int {
	best, most := first, 0.0
	for i := first; i <= last; i++ {
		difference, before := u.grains[i], &u.grains[i-1]
		for j := range difference {
			difference[j] -= before[j]
		}
		if change := difference.power() / (u.grains[i].power() + before.power()); change > most {
			best, most = i, change
		}
	}
	return best
}

func (g *grain) power() (sum float64) {
	for _, sample := range g {
		sum += float64(sample * sample)
	}
	return sum / period
}

// level gives every vowel the same power, whichever table it came from.
func (u *unit) level() {
	const wantedRMS = 0.09
	var mean float64
	for i := u.vowelStart; i < u.vowelEnd; i++ {
		mean += u.grains[i].power() / float64(u.vowelEnd-u.vowelStart)
	}
	gain := float32(wantedRMS / math.Sqrt(mean))
	for i := range u.grains {
		for j := range &u.grains[i] {
			u.grains[i][j] *= gain
		}
	}
}
