package lexitron

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/siang-tts/siang/thai"
)

// A symbol is one way to write a phone. In each table, a symbol comes before
// those that begin it.
type symbol[Phone any] struct {
	text  string
	phone Phone
}

var ipaConsonants = []symbol[thai.Consonant]{
	{"tɕʰ", thai.Ch}, {"ʨʰ", thai.Ch}, {"tʃʰ", thai.Ch}, {"cʰ", thai.Ch},
	{"tɕ", thai.C}, {"ʨ", thai.C}, {"tʃ", thai.C}, {"c", thai.C},
	{"pʰ", thai.Ph}, {"tʰ", thai.Th}, {"kʰ", thai.Kh},
	{"p", thai.P}, {"t", thai.T}, {"k", thai.K}, {"ʔ", thai.Glottal}, {"b", thai.B}, {"d", thai.D},
	{"m", thai.M}, {"n", thai.N}, {"ŋ", thai.Ng}, {"f", thai.F}, {"s", thai.S}, {"h", thai.H},
	{"r", thai.R}, {"l", thai.L}, {"w", thai.W}, {"j", thai.J},
}

var ipaMedials = []symbol[thai.Consonant]{{"r", thai.R}, {"l", thai.L}, {"w", thai.W}}

var ipaVowels = []symbol[thai.Vowel]{
	{"ia", thai.Ia}, {"iːa", thai.Ia}, {"iə", thai.Ia},
	{"ɯa", thai.Uea}, {"ɯːa", thai.Uea}, {"ɯə", thai.Uea}, {"ɨa", thai.Uea},
	{"ua", thai.Ua}, {"uːa", thai.Ua}, {"uə", thai.Ua},
	{"a", thai.A}, {"i", thai.I}, {"ɯ", thai.Ue}, {"ɨ", thai.Ue}, {"u", thai.U},
	{"e", thai.E}, {"ɛ", thai.Ae}, {"æ", thai.Ae}, {"o", thai.O}, {"ɔ", thai.Aw}, {"ɤ", thai.Oe}, {"ə", thai.Oe},
}

var ipaTones = []symbol[thai.Tone]{
	{"˧˧", thai.Mid}, {"˧", thai.Mid},
	{"˩˩˦", thai.Rising}, {"˨˩˦", thai.Rising}, {"˩˦", thai.Rising}, {"˩˥", thai.Rising}, {"˨˦", thai.Rising},
	{"˨˩", thai.Low}, {"˩", thai.Low},
	{"˥˩", thai.Falling}, {"˦˩", thai.Falling},
	{"˦˥", thai.High}, {"˥", thai.High},
}

func cutSymbol[Phone any](text string, table []symbol[Phone]) (phone Phone, rest string, found bool) {
	for _, s := range table {
		if rest, found := strings.CutPrefix(text, s.text); found {
			return s.phone, rest, true
		}
	}
	return phone, text, false
}

func isToneLetter(r rune) bool { return r >= '˥' && r <= '˩' }

// parseIPA needs no dots or spaces, since a tone ends each syllable.
func parseIPA(text string) ([]thai.Syllable, error) {
	text = strings.Map(func(r rune) rune {
		switch {
		case r == ':':
			return 'ː'
		// The tie bar and the marks of no release and of a glide add nothing.
		case unicode.IsSpace(r), strings.ContainsRune(".-ˈˌ\u0361\u035C\u031A\u032F", r):
			return -1
		}
		return r
	}, text)
	var syllables []thai.Syllable
	for text != "" {
		toneStart := strings.IndexFunc(text, isToneLetter)
		if toneStart < 0 {
			return nil, fmt.Errorf("%.40q has no tone, such as ˧ in IPA or the 0 of m-aa-z^-0", text)
		}
		rest := strings.TrimLeftFunc(text[toneStart:], isToneLetter)
		sounds, contour := text[:toneStart], text[toneStart:len(text)-len(rest)]
		s, err := parseIPASyllable(sounds, contour)
		if err != nil {
			return nil, fmt.Errorf("syllable %.40q: %w", sounds+contour, err)
		}
		syllables, text = append(syllables, s), rest
	}
	return syllables, nil
}

func parseIPASyllable(sounds, contour string) (s thai.Syllable, err error) {
	var found bool
	if s.Tone, contour, _ = cutSymbol(contour, ipaTones); contour != "" {
		return s, errors.New("the tone is not one of ˧ ˨˩ ˥˩ ˦˥ ˩˩˦")
	}
	if s.Initial, sounds, found = cutSymbol(sounds, ipaConsonants); !found {
		s.Initial = thai.Glottal
	}
	s.Medial, sounds, _ = cutSymbol(sounds, ipaMedials)
	if s.Vowel, sounds, found = cutSymbol(sounds, ipaVowels); !found {
		return s, errors.New("no Thai vowel follows the initial")
	}
	sounds, s.Long = strings.CutPrefix(sounds, "ː")
	if s.Final, sounds, _ = cutSymbol(sounds, ipaConsonants); sounds != "" {
		return s, fmt.Errorf("%.40q is left over after the vowel and one final", sounds)
	}
	if s.Vowel.IsDiphthong() {
		s.Long = s.Final != thai.Glottal
	}
	if s.Final == thai.Glottal {
		s.Final = thai.NoConsonant
	}
	return s, nil
}
