package annotate

import (
	"math"

	"github.com/siang-tts/siang/thai"
)

// toneShapes are the pitches at the start, middle and end of the rhyme, on
// Chao's scale from 1 to 5.
var toneShapes = [...][3]float64{
	thai.Mid:     {3, 3, 2.7},
	thai.Low:     {2.4, 1.6, 1},
	thai.Falling: {5, 4, 1},
	thai.High:    {3.8, 4.3, 5},
	thai.Rising:  {2.2, 1.6, 4.4},
}

// The tones fill a register, which slides down the speaker's range through a
// phrase. Shares are of that range, in semitones.
const (
	declinationShare = 0.25
	// A phrase of fewer syllables than this does not reach the bottom.
	shortestFullFall = 8
	// A sentence starts at the top; a later phrase of it resets this far below.
	resetShortfallShare = 0.04
	// In the Connected style an unstressed syllable keeps this much of its
	// tone's distance from the mid tone.
	reducedShape = 0.6
)

// A melody holds the tones of one voice, in Hz, at the top of its range.
type melody struct {
	full, reduced [len(toneShapes)][3]float32
	logRange      float64
	lowHz, highHz float32
	style         Style
}

func newMelody(o Options) melody {
	m := melody{
		logRange: math.Log(o.PitchHighHz / o.PitchLowHz),
		lowHz:    float32(o.PitchLowHz), highHz: float32(o.PitchHighHz), style: o.Style,
	}
	hz := func(chao float64) float32 {
		height := declinationShare + (1-declinationShare)*(chao-1)/4
		return float32(o.PitchLowHz * math.Exp(height*m.logRange))
	}
	for tone, shape := range toneShapes {
		for i, chao := range shape {
			mid := toneShapes[thai.Mid][i]
			m.full[tone][i], m.reduced[tone][i] = hz(chao), hz(mid+reducedShape*(chao-mid))
		}
	}
	return m
}

// markPitch gives pitch targets to the syllables of a sentence.
func (m *melody) markPitch(beats []beat) {
	start, shortfall := 0, 0.0
	for i := range beats {
		if beats[i].beforePause {
			m.markPhrase(beats[start:i+1], shortfall)
			start, shortfall = i+1, resetShortfallShare
		}
	}
}

func (m *melody) markPhrase(beats []beat, shortfall float64) {
	steps := float64(max(len(beats), shortestFullFall) - 1)
	register := float32(math.Exp(-shortfall * m.logRange))
	step := float32(math.Exp((shortfall - declinationShare) * m.logRange / steps))
	for i := range beats {
		b := &beats[i]
		shapes := &m.full
		if m.style == Connected && !b.Stressed {
			shapes = &m.reduced
			if b.Sound.IsShortA() && !b.endsWord {
				b.Sound.Tone = thai.Mid
			}
		}
		for j, hz := range shapes[b.Sound.Tone] {
			b.PitchHz[j] = min(max(hz*register, m.lowHz), m.highHz) // rounding may stray
		}
		register *= step
	}
}
