package stored

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
)

// It fails if the vocabulary or the pronunciation model was rebuilt without the readings.
func TestStoredReadingsAreTheModels(t *testing.T) {
	r, words := reader.New(reader.Embedded(), reader.Full), vocabulary.Embedded().Spellings()
	require.Len(t, Embedded().firsts, len(words)+1)
	for id := 0; id < len(words); id += 13 {
		want, got := r.Read(words[id]), Embedded().Read(vocabulary.ID(id), nil)
		require.Len(t, got.Syllables, len(want.Syllables))
		for i, s := range got.Syllables {
			require.InDelta(t, want.Probability, got.Probability, 1.0/certain)
			require.InDelta(t, want.Syllables[i].Chance, s.Chance, 1.0/certain)
			s.Chance = want.Syllables[i].Chance
			require.Equal(t, want.Syllables[i], s)
		}
	}
}

func TestTheFilterPassesEveryKnownWordAndFewOthers(t *testing.T) {
	r, words := reader.New(reader.Embedded(), reader.Full), vocabulary.Embedded().Spellings()
	strangers, passed := 0, 0
	for i := 1; i < len(words); i++ {
		if r.Knows(words[i]) && !Embedded().MayKnow(words[i]) {
			t.Error("the filter stops", words[i])
		}
		if pair := slices.Concat(words[i-1], words[i]); !r.Knows(pair) {
			if strangers++; Embedded().MayKnow(pair) {
				passed++
			}
		}
	}
	require.Less(t, passed, strangers/20)
}

func TestAPhraseIsOneOnlyAsItIsCutAlone(t *testing.T) {
	isPhrase := func(text string) bool {
		word := thai.Letters(text)
		return Embedded().IsPhrase(word, cutting.NewCutter(cutting.Embedded()).Cut(nil, word))
	}
	require.True(t, isPhrase("พูดไม่ได้"))
	require.True(t, isPhrase("มีดปังตอ"))
	require.False(t, isPhrase("ปทุมราชวงศา"))
	miscut := []cutting.Word{{End: 2, ID: vocabulary.Embedded().FindText("มี")}, {End: 8, ID: vocabulary.Unknown}}
	require.False(t, Embedded().IsPhrase(thai.Letters("มีดปังตอ"), miscut))
}

func TestOnlyIndicStemsAreLikelyToLink(t *testing.T) {
	odds := func(word string) float64 { return Embedded().LinkOdds(vocabulary.Embedded().FindText(word)) }
	for _, word := range []string{"ราช", "ธรรม", "รัฐ"} {
		require.Positive(t, odds(word), word)
	}
	for _, word := range []string{"บ้าน", "เดิน", "เมือง"} {
		require.Negative(t, odds(word), word)
	}
}
