package aligned

import (
	"strings"

	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/thai"
)

// The symbols of each phone in IPA and in NECTEC's notation.
var (
	consonants = [...]string{
		thai.P: "p", thai.T: "t", thai.C: "c tɕ ʨ", thai.K: "k", thai.Glottal: "ʔ z",
		thai.Ph: "pʰ ph", thai.Th: "tʰ th", thai.Ch: "cʰ tɕʰ ʨʰ ch", thai.Kh: "kʰ kh",
		thai.B: "b", thai.D: "d", thai.M: "m", thai.N: "n", thai.Ng: "ŋ ng",
		thai.F: "f", thai.S: "s", thai.H: "h", thai.R: "r ɾ", thai.L: "l", thai.W: "w", thai.J: "j",
	}
	vowels = [...]string{
		thai.A: "a aa", thai.I: "i ii", thai.Ue: "ɯ v vv", thai.U: "u uu", thai.E: "e ee", thai.Ae: "ɛ x xx",
		thai.O: "o oo", thai.Aw: "ɔ @ @@", thai.Oe: "ɤ ə q qq", thai.Ia: "ia iia", thai.Uea: "ɯa va vva", thai.Ua: "ua uua",
	}
)

// Sound returns the Thai syllable that was said. A phone that Thai lacks is
// taken for one of the same class.
func Sound(s *cues.Syllable) thai.Syllable {
	sound := s.Shape()
	onset, rhyme := s.Split()
	if len(onset) > 0 {
		initial := onset[0].Symbol
		if last := len(initial) - 1; last > 0 && strings.Contains("rlw", initial[last:]) { // a cluster in one interval
			lookUp(&sound.Medial, consonants[:], initial[last:])
			initial = initial[:last]
		}
		lookUp(&sound.Initial, consonants[:], initial)
	}
	if len(onset) > 1 {
		lookUp(&sound.Medial, consonants[:], onset[1].Symbol)
	}
	lookUp(&sound.Vowel, vowels[:], strings.ReplaceAll(rhyme[0].Symbol, "ː", ""))
	if len(rhyme) > 1 {
		lookUp(&sound.Final, consonants[:], rhyme[len(rhyme)-1].Symbol)
	}
	if sound.Final == thai.Glottal {
		sound.Final = thai.NoConsonant
	}
	return sound
}

// lookUp sets phone to the index of the entry that has symbol, if there is one.
func lookUp[P ~uint8](phone *P, table []string, symbol string) {
	for i, symbols := range table {
		for known := range strings.FieldsSeq(symbols) {
			if known == symbol {
				*phone = P(i)
			}
		}
	}
}
