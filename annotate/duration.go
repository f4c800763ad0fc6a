package annotate

import "github.com/siang-tts/siang/thai"

// At rate 1 a syllable takes baseMs, which its phones need however light it is,
// and unitMs for each of its units.
const (
	baseMs = 80
	unitMs = 65
	// cvsShare shortens a short vowel before a stop, which cannot be held.
	cvsShare = 0.8
	// finalLengthening stretches the rhyme before a pause.
	finalLengthening = 1.3
)

// The places in Rhythm.PhoneMs.
const (
	initial = iota
	medial
	vowel
	final
)

// phoneWeights returns how a syllable's time is shared among its phones.
func phoneWeights(s thai.Syllable) (weights [4]float32) {
	switch s.Initial {
	case thai.NoConsonant:
	case thai.Glottal:
		weights[initial] = 25
	case thai.Ph, thai.Th, thai.Ch, thai.Kh, thai.F, thai.S:
		weights[initial] = 90
	default:
		weights[initial] = 60
	}
	if s.Medial != thai.NoConsonant {
		weights[medial] = 35
	}
	weights[vowel] = 85
	if s.Long {
		weights[vowel] = 175
	}
	switch {
	case s.Final == thai.NoConsonant:
	case s.Final.IsSonorant() && !s.Long: // it makes up for the short vowel
		weights[final] = 105
	default:
		weights[final] = 60
	}
	return weights
}

func markDurations(beats []beat, rate float64) {
	pace := float32(1 / rate)
	for i := range beats {
		b := &beats[i]
		weights := phoneWeights(b.Sound)
		ms := (baseMs + unitMs*b.Units) * pace
		if b.isCVS() {
			ms *= cvsShare
		}
		msPerWeight := ms / (weights[initial] + weights[medial] + weights[vowel] + weights[final])
		if b.beforePause {
			weights[vowel] *= finalLengthening
			weights[final] *= finalLengthening
		}
		for phone, weight := range weights {
			b.PhoneMs[phone] = uint16(weight*msPerWeight + 0.5)
		}
	}
}
