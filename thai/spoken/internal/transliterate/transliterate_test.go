package transliterate

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
)

func TestEmbedded(t *testing.T) {
	s := Speller{Model: Embedded()}
	for letters, want := range map[string]string{
		"manchester": "แมนเชสเตอร์",
		"tim":        "ติม",
		"nation":     "เนชัน",
		"thaksin":    "ทักสิน",
		"nonthaburi": "นอนทะบุรี",
	} {
		assert.Equal(t, want, string(s.Append(nil, letters)), letters)
	}
}

func TestEveryParseSpellsTheWordAgain(t *testing.T) {
	for _, spelling := range []string{"สเตก", "ฟอร์ม", "เซิร์ฟเวอร์", "ไฮดรา", "บล็อก", "เบล"} {
		parses := ParseSpelling(spelling)
		require.NotEmpty(t, parses, spelling)
		for _, symbols := range parses {
			var labels []Label
			for _, symbol := range symbols {
				labels = append(labels, Label(symbol))
			}
			assert.Equal(t, spelling, string(appendSpelling(nil, labels)))
		}
	}
	assert.Empty(t, ParseSpelling("าก"))
}

func TestAnyLettersGiveWholeSyllables(t *testing.T) {
	s, random := Speller{Model: Embedded()}, rand.New(rand.NewPCG(1, 1))
	for range 500 {
		letters := []byte{"aeiou"[random.IntN(5)]}
		for range random.IntN(MaxLetters) {
			letters = append(letters, byte('a'+random.IntN(26)))
		}
		s.phones = s.tag(s.phones[:0], &s.Model.Phones, Word{Letters: string(letters)})
		require.Len(t, s.phones, len(letters))
		if spelling := string(s.Append(nil, string(letters))); spelling != "" {
			require.True(t, thai.IsWord(spelling), spelling)
			require.False(t, thai.Letters(spelling)[0].IsDependent(), spelling)
		}
	}
}
