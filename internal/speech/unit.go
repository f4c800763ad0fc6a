package speech

import (
	"cmp"
	"math"
	"math/rand/v2"
	"strings"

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

// unitKey drops what a unit leaves to the pitch and the durations.
func unitKey(s thai.Syllable) thai.Syllable {
	s.Tone, s.Long = 0, false
	return s
}

func voicedPrompt(s thai.Syllable) prompt {
	p := vowels[s.Vowel]
	onset := consonants[s.Initial].phoneme + "|" + consonants[s.Medial].phoneme
	p.phonemes = strings.Trim(onset, "|") + "'" + strings.TrimSuffix(p.phonemes+"|"+cmp.Or(finals[s.Final], consonants[s.Final].phoneme), "|")
	return p
}

func (n noise) before(v thai.Vowel) prompt {
	return prompt{n.table, strings.Replace(n.phonemes, "V", noiseVowels[v], 1)}
}

func newUnit(s thai.Syllable, sound []float32) *unit {
	u := new(unit)
	// espeak-ng starts its cycles afresh after a silence.
	for _, run := range splitAtSilence(sound, period/8) {
		u.grains = appendGrains(u.grains, run)
	}
	n := len(u.grains)
	u.vowelEnd = n
	if consonants[s.Initial].voiced || s.Medial != thai.NoConsonant {
		u.vowelStart = u.sharpestChange(1, n*2/5)
	}
	if consonants[s.Final].voiced {
		u.vowelEnd = u.sharpestChange(n/2, n-3)
	}
	u.level()
	return u
}

// appendGrains cuts a run of whole cycles at its pulses.
func appendGrains(grains []grain, run []float32) []grain {
	for center := pulsePhase(run); center < len(run); center += period {
		var g grain
		for i := range g {
			if at := center - period + i; at >= 0 && at < len(run) {
				g[i] = run[at] * hann(i, len(g))
			}
		}
		grains = append(grains, g)
	}
	return grains
}

func hann(i, length int) float32 {
	return float32(0.5 - 0.5*math.Cos(2*math.Pi*float64(i)/float64(length)))
}

// pulsePhase finds where in each cycle the energy is centred.
func pulsePhase(run []float32) int {
	var x, y float64
	for i := 1; i < len(run); i++ {
		step := float64(run[i] - run[i-1])
		sin, cos := math.Sincos(2 * math.Pi * float64(i%period) / period)
		x, y = x+step*step*cos, y+step*step*sin
	}
	return int(math.Round(math.Atan2(y, x)/(2*math.Pi)*period)+period) % period
}

// sharpestChange returns the grain, of first to last, that differs most from
// the one before it. That is where a consonant meets a vowel.
func (u *unit) sharpestChange(first, last int) int {
	best, most := first, float32(0)
	for i := max(first, 1); i <= last; i++ {
		var change float32
		for j, sample := range &u.grains[i] {
			change += (sample - u.grains[i-1][j]) * (sample - u.grains[i-1][j])
		}
		if change > most {
			best, most = i, change
		}
	}
	return best
}

// level gives every vowel the same power, whichever table it came from.
func (u *unit) level() {
	const wantedRMS = 0.09
	var power float64
	for i := u.vowelStart; i < u.vowelEnd; i++ {
		for _, sample := range &u.grains[i] {
			power += float64(sample * sample)
		}
	}
	gain := float32(wantedRMS / math.Sqrt(power/float64((u.vowelEnd-u.vowelStart)*period)))
	for i := range u.grains {
		for j := range &u.grains[i] {
			u.grains[i][j] *= gain
		}
	}
}

func keyOf(cues []Cue, i int) thai.Syllable {
	key := unitKey(cues[i].Sound)
	if lookahead > 0 && key.Final == thai.NoConsonant && i+1 < len(cues) && cues[i].StartMs+cues[i].Ms() == cues[i+1].StartMs {
		key.Final = [...]thai.Consonant{thai.P: thai.P, thai.Ph: thai.P, thai.B: thai.P, thai.F: thai.P, thai.M: thai.M, thai.T: thai.T, thai.Th: thai.T, thai.D: thai.T, thai.S: thai.T, thai.C: thai.T, thai.Ch: thai.T, thai.N: thai.N, thai.K: thai.K, thai.Kh: thai.K, thai.Ng: thai.Ng, thai.L: thai.T, thai.R: thai.T, thai.W: thai.W, thai.J: thai.J}[cues[i+1].Sound.Initial]
	}
	return key
}

// breath whispers the start of the unit: noise, shaped by its formants.
func (u *unit) breath(length int) []float32 {
	g := &u.grains[min(1, len(u.grains)-1)]
	var shape grain
	var power float64
	for i := 2; i < len(g); i++ {
		shape[i] = (g[i] - 2*g[i-1] + g[i-2]) * hann(i, len(g)) * hann(i, len(g))
		power += float64(shape[i] * shape[i])
	}
	random := rand.New(rand.NewPCG(1, 1))
	const spacing, wantedRMS = 4, 0.015
	scale := wantedRMS / math.Sqrt(power/spacing)
	sound := make([]float32, length+2*len(g))
	for at := 0; at < length+len(g); at += spacing {
		gain, to := float32(random.NormFloat64()*scale), sound[at+random.IntN(spacing)/2:]
		for i, sample := range &shape {
			to[i] += gain * sample
		}
	}
	return sound[len(g):][:length]
}
