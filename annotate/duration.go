package annotate

import "github.com/siang-tts/siang/thai"

// At rate 1 each phone takes a share of its own length, however light its
// syllable is, and the phones share unitMs for each of the syllable's units.
const (
	incompressibleShare = 0.35
	unitMs              = 55
)

// lengtheningMs is added to the rhyme before each break index. From 4 on it is
// the final lengthening that goes with a pause.
var lengtheningMs = [...]float32{3: 28, 4: 115, 5: 115, sentenceBreak: 115}

// The places in Rhythm.PhoneMs.
const (
	initial = iota
	medial
	vowel
	final
)

// ownLengths returns the length of each phone in careful speech, in milliseconds.
// That of a stop includes its closure.
func ownLengths(s thai.Syllable) (ms [4]float32) {
	switch s.Initial {
	case thai.NoConsonant:
	case thai.Glottal:
		ms[initial] = 25
	case thai.Ph, thai.Th, thai.Ch, thai.Kh, thai.F, thai.S:
		ms[initial] = 110
	case thai.P, thai.T, thai.C, thai.K:
		ms[initial] = 80
	default:
		ms[initial] = 60
	}
	if s.Medial != thai.NoConsonant {
		ms[medial] = 35
	}
	ms[vowel] = 85
	if s.Long {
		ms[vowel] = 175
	}
	switch {
	case s.Final == thai.NoConsonant:
	case s.Final.IsSonorant() && !s.Long: // it makes up for the short vowel
		ms[final] = 105
	default:
		ms[final] = 60
	}
	return ms
}

func markDurations(beats []beat, rate float64) {
	pace := float32(1 / rate)
	for i := range beats {
		b := &beats[i]
		own := ownLengths(b.Sound)
		rhyme := own[vowel] + own[final]
		scale := incompressibleShare + unitMs*b.Units/(own[initial]+own[medial]+rhyme)
		for phone, ms := range own {
			if phone == vowel {
				scale += lengtheningMs[b.breakAfter] / rhyme
			}
			b.PhoneMs[phone] = uint16(ms*scale*pace + 0.5)
		}
	}
}
