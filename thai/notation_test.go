package thai_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
)

func TestNotations(t *testing.T) {
	for _, row := range [][5]string{ // in the order of the Notation constants
		{"sa˨˩.wat̚˨˩.diː˧", "s-a-z^-1|w-a-t^-1|d-ii-z^-0|*", "สะ-หฺวัด-ดี", "sawatdi", "sà-wàt-dii"},
		{"kʰrap̚˦˥", "khr-a-p^-3|*", "คฺรับ", "khrap", "kráp"},
		{"kʰaʔ˥˩", "kh-a-z^-2|*", "ค่ะ", "kha", "kâ"},
		{"t͡ɕʰia̯ŋ˧.maj˨˩", "ch-iia-ng^-0|m-a-j^-1|*", "เชียง-ไหฺม่", "chiangmai", "chiiang-mài"},
		{"sa˨˩.ʔaːt̚˨˩", "s-a-z^-1|z-aa-t^-1|*", "สะ-อาด", "sa-at", "sà-àat"},
		{"sa˨˩.ŋaː˨˩", "s-a-z^-1|ng-aa-z^-1|*", "สะ-หฺง่า", "sa-nga", "sà-ngàa"},
		{"nɯa̯j˨˩", "n-vva-j^-1|*", "เหฺนื่อย", "nueai", "nʉ̀ai"},
		{"hiw˩˩˦", "h-i-w^-4|*", "หิว", "hio", "hǐu"},
		{"lɤːj˧", "l-qq-j^-0|*", "เลย", "loei", "ləəi"},
		{"tɔn˧", "t-@-n^-0|*", "ต็อน", "ton", "dtɔn"},
		{"kraːf˦˥", "kr-aa-f^-3|*", "กฺร๊าฟฺ", "krap", "gráaf"},
	} {
		word, err := thai.ParseNECTEC(row[thai.NECTEC])
		require.NoError(t, err)
		for notation, want := range row {
			require.Equal(t, want, thai.Notation(notation).Format(word))
		}
	}
}

func TestEverySyllableSurvivesNECTEC(t *testing.T) {
	for initial := thai.P; initial <= thai.J; initial++ {
		for _, medial := range []thai.Consonant{thai.NoConsonant, thai.R, thai.L, thai.W} {
			for vowel := range thai.Ua + 1 {
				for n, final := range []thai.Consonant{thai.NoConsonant, thai.P, thai.Ng, thai.W, thai.Ch} {
					s := thai.Syllable{Initial: initial, Medial: medial, Vowel: vowel, Long: n%2 == 0, Final: final, Tone: thai.Tone(n)}
					got, err := thai.ParseNECTEC(s.String())
					require.NoError(t, err)
					require.Equal(t, []thai.Syllable{s}, got)
				}
			}
		}
	}
}

func TestParseNECTECNamesTheFault(t *testing.T) {
	for text, fault := range map[string]string{
		"q-a-z^-0": `initial "q"`, "k-y-z^-0": `vowel "y"`, "k-a-q^-0": `final "q^"`, "k-a-z^-5": `tone "5"`, "ka": "initial-vowel-final-tone",
	} {
		_, err := thai.ParseNECTEC(text)
		require.ErrorContains(t, err, fault)
	}
}

func TestClassesHoldThe44Consonants(t *testing.T) {
	sizes := map[thai.Class]int{}
	for r := 'ก'; r <= '๛'; r++ {
		if l := thai.LetterOf(r); l.IsConsonant() {
			sizes[l.Class()]++
		}
	}
	require.Equal(t, map[thai.Class]int{thai.MidClass: 9, thai.HighClass: 11, thai.LowClass: 24}, sizes)
}

func TestLettersGivesOneForEachCodePoint(t *testing.T) {
	require.Equal(t, []thai.Letter{1, 0, 0, 0, 0, 0x32}, thai.Letters("กa\xE0\xB8😀า"))
}
