package cues

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/siang-tts/siang/thai"
)

// A Class is a set of phones that last about as long.
type Class uint8

// The classes of phone.
const (
	Unknown Class = iota // noise, or a word that the aligner could not spell out
	Stop
	Aspirate // also affricates
	Fricative
	Sonorant
	ShortVowel
	LongVowel // also diphthongs
)

func (c Class) isVowel() bool { return c >= ShortVowel }

type phoneSet [LongVowel + 1]string

var arpabet = phoneSet{
	Stop:       "p t k b d g dx q",
	Aspirate:   "ch jh",
	Fricative:  "f v th dh s z sh zh hh",
	Sonorant:   "m n ng l r w y",
	ShortVowel: "ih eh ah uh ax ix axr el em en",
	LongVowel:  "iy ey ae aa ao ow uw er ay aw oy",
}

var nectec = phoneSet{
	Stop:       "p t k z b d",
	Aspirate:   "ph th kh c ch pr pl phr phl tr thr kr kl kw khr khl khw br bl dr fr fl",
	Fricative:  "f s h",
	Sonorant:   "m n ng l r w j",
	ShortVowel: "a i v u e x o @ q",
	LongVowel:  "aa ii vv uu ee xx oo @@ qq ia iia va vva ua uua",
}

// ipa gives the class of a symbol by its first letter.
var ipa = phoneSet{
	Stop:       "ptkcqbdgɡʔɟʈɖɾ",
	Aspirate:   "ʨʧʤʦ",
	Fricative:  "fvθðszʃʒɕʑçxɣhɦ",
	Sonorant:   "mnŋɲɱlɫʎrɹɻwjʋ",
	ShortVowel: "aeiouyɑɒɐæɛɜɝɚəɘɤɪɨɯɔɵøœʊʉʌʏ",
}

func (set *phoneSet) classOf(symbol string) Class {
	return Class(max(0, slices.IndexFunc(set[:], func(symbols string) bool {
		return strings.Contains(" "+symbols+" ", " "+symbol+" ")
	})))
}

func ipaClass(symbol string) Class {
	first, size := utf8.DecodeRuneInString(symbol)
	class := Class(max(0, slices.IndexFunc(ipa[:], func(letters string) bool { return strings.ContainsRune(letters, first) })))
	switch rest := symbol[size:]; {
	case class == ShortVowel && rest != "":
		return LongVowel
	case class == Sonorant && strings.Contains(rest, "\u0329"): // syllabic
		return ShortVowel
	case class == Stop && strings.ContainsAny(rest, "ʰɕʃʒs"):
		return Aspirate
	}
	return class
}

const (
	digits      = "0123456789"
	toneLetters = "˥˦˧˨˩"
	codaMarks   = "^\u031A"
	// otherMarks are stress, tie bars, the non-syllabic mark and tone accents.
	otherMarks = "ˈˌ\u0361\u035C\u032F\u0300\u0301\u0302\u0304\u030C"
)

func symbolOf(label string) string {
	label, _, _ = strings.Cut(label, "_") // Kaldi adds the place in the word
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(digits+toneLetters+codaMarks+otherMarks+" ", r) {
			return -1
		}
		return r
	}, strings.ToLower(norm.NFD.String(label)))
}

// classify sets each phone's Symbol and Class. The phone set is IPA, or else
// NECTEC's for Thai and ARPAbet for other speech.
func classify(phones []Phone, isThai bool) {
	classOf := arpabet.classOf
	if isThai {
		classOf = nectec.classOf
	}
	if slices.ContainsFunc(phones, func(p Phone) bool { return utf8.RuneCountInString(p.Text) < len(p.Text) }) {
		classOf = ipaClass
	}
	for i := range phones {
		p := &phones[i]
		if p.Symbol = symbolOf(p.Text); p.Symbol == "" || p.Symbol == "spn" {
			continue
		}
		if p.Class = classOf(p.Symbol); p.Class == Unknown {
			p.Class = ipaClass(p.Symbol)
		}
	}
}

// syllabify gives each vowel the consonant before it, or the two if they can
// be a cluster. Other consonants close the syllable before.
func syllabify(phones []Phone) (syllables []Syllable) {
	start, lastVowel := 0, -1
	for i, p := range phones {
		if !p.Class.isVowel() {
			continue
		}
		if lastVowel >= 0 {
			cut := i - onsetLength(phones[lastVowel+1:i])
			syllables, start = append(syllables, Syllable{Phones: phones[start:cut:cut]}), cut
		}
		lastVowel = i
	}
	return append(syllables, Syllable{Phones: slices.Clip(phones[start:])})
}

func onsetLength(consonants []Phone) int {
	n := len(consonants)
	isCoda := func(p Phone) bool { return strings.ContainsAny(p.Text, codaMarks) || p.Symbol == "ʔ" }
	switch {
	case n == 0 || strings.ContainsAny(consonants[n-1].Text, codaMarks):
		return 0
	case n > 1 && !isCoda(consonants[n-2]) && consonants[n-2].Class != Sonorant &&
		slices.Contains([]string{"r", "ɹ", "l", "w"}, consonants[n-1].Symbol):
		return 2
	}
	return 1
}

// toneMarks are IPA's letters, longest first, and NECTEC's digits.
var toneMarks = []struct {
	mark string
	tone thai.Tone
}{
	{"˩˦", thai.Rising}, {"˨˩", thai.Low}, {"˥˩", thai.Falling}, {"˦˥", thai.High}, {"˧", thai.Mid},
	{"0", thai.Mid}, {"1", thai.Low}, {"2", thai.Falling}, {"3", thai.High}, {"4", thai.Rising},
}

// readTone takes the tone of a Thai syllable from its phones' labels.
func (s *Syllable) readTone() {
	for _, m := range toneMarks {
		if slices.ContainsFunc(s.Phones, func(p Phone) bool { return strings.Contains(p.Text, m.mark) }) {
			s.Tone, s.HasTone = m.tone, true
			return
		}
	}
}
