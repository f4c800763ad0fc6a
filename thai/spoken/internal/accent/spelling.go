package accent

import (
	"unicode/utf8"

	"github.com/siang-tts/siang/thai"
)

const karan = "์"

var initials = map[string]thai.Consonant{
	"ป": thai.P, "ต": thai.T, "จ": thai.C, "ก": thai.K, "พ": thai.Ph, "ท": thai.Th, "ธ": thai.Th, "ช": thai.Ch, "ค": thai.Kh,
	"บ": thai.B, "ด": thai.D, "ม": thai.M, "น": thai.N, "ง": thai.Ng, "ฟ": thai.F, "ซ": thai.S, "ส": thai.S, "ฮ": thai.H,
	"ร": thai.R, "ล": thai.L, "ว": thai.W, "ย": thai.J,
}

func initialOf(letter string) thai.Consonant { return initials[letter] }

func finalOf(letter string) thai.Consonant {
	switch c := initials[letter]; c {
	case thai.B:
		return thai.P
	case thai.D, thai.Th, thai.C:
		return thai.T
	default:
		return c
	}
}

// In a vowel's spelling C is the onset and t the tone mark. A final follows.
var vowelSpellings = [...]struct{ shortOpen, longOpen, shortClosed, longClosed string }{
	thai.A:  {"Cะ", "Ctา", "Cัt", "Ctา"},
	thai.I:  {"Cิ", "Cีt", "Cิt", "Cีt"},
	thai.Ue: {"Cึ", "Cืtอ", "Cึt", "Cืt"},
	thai.U:  {"Cุ", "Cูt", "Cุt", "Cูt"},
	thai.E:  {"", "เCt", "เCt", "เCt"},
	thai.Ae: {"", "แCt", "แCt", "แCt"},
	thai.O:  {"", "โCt", "Ct", "โCt"},
	thai.Aw: {"", "Ctอ", "Ctอ", "Ctอ"},
	thai.Oe: {"", "เCtอ", "เCิt", "เCิt"},
	thai.Ia: {"", "เCีtย", "", "เCีtย"},
	thai.Ua: {"", "Cัtว", "", "Ctว"},
}

// appendSpelling writes s as loanwords are commonly written.
func (s *syllable) appendSpelling(dst []byte) []byte {
	vowel, final := s.rhymeSpelling()
	for _, r := range vowel {
		switch r {
		case 'C':
			dst = append(dst, s.onset...)
		case 't':
			dst = append(dst, s.mark()...)
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	if s.final == "" { // the glide is part of the vowel
		dst, final = append(dst, final...), ""
	}
	return append(append(append(dst, s.silentVowel...), final...), s.silentFinal...)
}

func (s *syllable) rhymeSpelling() (vowel, final string) {
	forms := vowelSpellings[s.Vowel]
	switch {
	case s.english == 0:
		return "C", ""
	case s.Vowel == thai.A && s.Final == thai.J && (!s.Long || s.silentFinal != ""):
		return "ไCt", ""
	case s.Vowel == thai.A && s.Final == thai.W && !s.Long:
		return "เCtา", ""
	case s.Final == thai.J:
		final = "ย"
	case s.Final == thai.W:
		final = "ว"
	case s.Final != 0:
		final = s.final
	case s.Long:
		return forms.longOpen, ""
	default:
		return forms.shortOpen, ""
	}
	if s.Long {
		return forms.longClosed, final
	}
	return forms.shortClosed, final
}

// mark returns the sign above the onset. Loanwords show a short vowel before a
// stop, the high tone of บุ๊ก and the falling tone of ซิตี้, and leave other
// tones to the reader.
func (s *syllable) mark() string {
	isFront := s.Vowel == thai.E || s.Vowel == thai.Ae
	isBare := s.silentVowel == "" && (s.Final == 0 || s.silentFinal == "")
	likeBook := s.traits&(last|plain|long) == last|plain && s.Medial == 0 && (s.Final == thai.K || s.Final == thai.P)
	hasShortSign := s.Vowel == thai.E || s.Vowel == thai.Aw || s.Vowel == thai.Ae && s.Final == thai.K
	switch {
	case s.Tone == thai.High && likeBook && isBare && !isFront:
		return "๊"
	case hasShortSign && s.traits&(dead|long|fricative) == dead:
		return "็"
	case s.Tone != thai.Falling || !isBare || s.Final == thai.L || s.Vowel.IsDiphthong():
		return ""
	case s.traits&plain != 0:
		return "้"
	}
	return "่"
}
