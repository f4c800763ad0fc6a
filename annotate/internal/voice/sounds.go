package voice

import "github.com/siang-tts/siang/thai"

// A Shape sorts rhymes by the length of the vowel and the kind of final.
type Shape uint8

// The shapes.
const (
	shortOpen Shape = iota
	shortSonorant
	shortStop
	longOpen
	longSonorant
	longStop
	Shapes = iota
)

var shapeNames = []string{"short_open", "short_sonorant", "short_stop", "long_open", "long_sonorant", "long_stop"}

// ShapeOf returns the shape of the rhyme of s.
func ShapeOf(s thai.Syllable) Shape {
	shape := shortStop
	if s.Final == thai.NoConsonant {
		shape = shortOpen
	} else if s.Final.IsSonorant() {
		shape = shortSonorant
	}
	if s.Long {
		shape += longOpen
	}
	return shape
}

var mannerNames = []string{"stop", "aspirate", "voiced_stop", "fricative", "nasal", "liquid", "glide", "glottal"}

const (
	plainStop = iota
	aspirate
	voicedStop
	fricative
	nasal
	liquid
	glide
	glottal
)

var manners = [...]int{
	thai.NoConsonant: glottal, thai.Glottal: glottal, thai.H: glottal,
	thai.P: plainStop, thai.T: plainStop, thai.C: plainStop, thai.K: plainStop,
	thai.Ph: aspirate, thai.Th: aspirate, thai.Ch: aspirate, thai.Kh: aspirate,
	thai.B: voicedStop, thai.D: voicedStop, thai.F: fricative, thai.S: fricative,
	thai.M: nasal, thai.N: nasal, thai.Ng: nasal, thai.R: liquid, thai.L: liquid, thai.W: glide, thai.J: glide,
}

var toneNames = []string{thai.Mid: "mid", thai.Low: "low", thai.Falling: "falling", thai.High: "high", thai.Rising: "rising"}
