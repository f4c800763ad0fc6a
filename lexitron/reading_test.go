package lexitron

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
)

func nectec(syllables []thai.Syllable) string {
	return strings.TrimSuffix(thai.NECTEC.Format(syllables), "|*")
}

func TestParseReading(t *testing.T) {
	for want, texts := range map[string][]string{
		"s-a-z^-1|w-a-t^-1|d-ii-z^-0": {
			"s-a-z^-1|w-a-t^-1|d-ii-z^-0|*", "s-a-1 w-a-t^-1 d-ii-0",
			"sa˨˩.wat̚˨˩.diː˧", "s a ˨˩ w a t̚ ˨˩ d iː ˧", "/saʔ˨˩.wat˨˩.di:˧/",
			"สะ-หวัด-ดี", "[สะ-หฺวัด-ดี]", "สะ หวัด ดี", " สะ – หวัด – ดี ",
		},
		"pr-a-z^-1|th-ee-t^-2":   {"ปฺระ-เทด", "ประ-เทด", "ประ-เทศ"},
		"ch-vva-k^-2":            {"t͡ɕʰɯa̯k̚˥˩", "tɕʰɯak˥˩", "cʰɨak˥˩", "เชือก"},
		"ph-ua-z^-1":             {"pʰ u a̯ ʔ ˨˩", "ผัวะ"},
		"z-aa-z^-0":              {"aː˧", "ʔaː˧", "อา"},
		"k-uua-n^-0":             {"กวน"},
		"khw-aa-m^-0":            {"ความ"},
		"kl-o-m^-0":              {"กลม"},
		"pl-ee-z^-0":             {"เปล"},
		"h-uua-n^-4":             {"หวน"},
		"n-xx-z^-1":              {"แหน่"},
		"h-xx-ng^-2":             {"แห้ง"},
		"n-a-m^-3|m-xx-w^-0":     {"นํ้า-เเมว"},
		"j-aa-k^-1":              {"อยาก", "หยาก"},
		"j-a-j^-1":               {"ใหญ่", "ไหฺย่"},
		"l-qq-j^-0":              {"เลย"},
		"th-qq-m^-0":             {"เทอม"},
		"k-@@-f^-3":              {"ก๊อฟ", "ก๊อล์ฟ"},
		"b-a-t^-3":               {"บั๊ส"},
		"b-a-s^-3":               {"บั๊สฺ"},
		"k-uu-z^-0|k-qq-n^-2":    {"กู-เกิ้ล"},
		"kh-@-m^-0|ph-i-w^-3":    {"ค็อม-พิ้ว"},
		"n-aa-m^-3|kh-xx-ng^-4":  {"น้าม-แขง"},
		"thr-aa-z^-0|m-a-j^-0":   {"ทรา-มัย"},
		"s-a-z^-0|b-aa-j^-0":     {"ซ̄ะ-บาย"},
		"phl-a-w^-0|kr-@@-ng^-0": {"เพลา-กรอง"},
	} {
		for _, text := range texts {
			got, err := ParseReading(text)
			if assert.NoError(t, err, text) {
				assert.Equal(t, want, nectec(got), text)
			}
		}
	}
}

func TestParseReadingNamesTheFault(t *testing.T) {
	for text, cause := range map[string]string{
		"":           "no reading",
		"|*":         "no reading",
		"k o k":      "no tone",
		"ka˧ ka":     `"ka" has no tone`,
		"kaː˨˧˩":     "the tone is not",
		"bɔks˦˥":     `"s" is left over`,
		"kxː˧":       "no Thai vowel",
		"k-aa-z^-7":  "tone",
		"สวัสดี":     "not one plainly spelled syllable",
		"ส-หยาม":     `"ส"`,
		"กา-ka":      `"ka"`,
		"k-zz-z^-0|": "unknown vowel",
	} {
		_, err := ParseReading(text)
		assert.ErrorContains(t, err, cause, text)
	}
}

// everySyllable leaves out what some notation cannot tell from a commoner
// syllable: a short diphthong with a final, and long e before j.
func everySyllable(visit func(thai.Syllable)) {
	for initial := thai.P; initial <= thai.J; initial++ {
		for _, medial := range []thai.Consonant{thai.NoConsonant, thai.R, thai.W} {
			if medial != thai.NoConsonant && initial != thai.Kh && initial != thai.S && initial != thai.B {
				continue
			}
			for rhyme := range 12 * 2 * 22 * 5 {
				s := thai.Syllable{
					Initial: initial, Medial: medial, Vowel: thai.Vowel(rhyme % 12), Long: rhyme/12%2 == 1,
					Final: thai.Consonant(rhyme / 24 % 22), Tone: thai.Tone(rhyme / 24 / 22),
				}
				if s.Final != thai.Glottal && !(s.Vowel.IsDiphthong() && !s.Long && s.Final != thai.NoConsonant) &&
					!(s.Vowel == thai.E && s.Long && s.Final == thai.J) {
					visit(s)
				}
			}
		}
	}
}

func TestEveryNotationRoundTrips(t *testing.T) {
	for _, notation := range []thai.Notation{thai.IPA, thai.NECTEC, thai.Respell} {
		everySyllable(func(s thai.Syllable) {
			text := notation.Format([]thai.Syllable{s})
			if got, err := ParseReading(text); err != nil || len(got) != 1 || got[0] != s {
				t.Fatalf("%v: %v is written %s and read as %v, %v", notation, s, text, got, err)
			}
		})
	}
}

func FuzzParseReading(f *testing.F) {
	for _, seed := range []string{"s-a-z^-1|w-a-t^-1|*", "t͡ɕʰɯa̯k̚˥˩.diː˧", "ปฺระ-เทด", "ก๊อล์ฟ", "ซ̄ะ"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		syllables, err := ParseReading(text)
		if err != nil {
			return
		}
		again, err := ParseReading(thai.NECTEC.Format(syllables))
		require.NoError(t, err)
		require.Equal(t, syllables, again)
	})
}
