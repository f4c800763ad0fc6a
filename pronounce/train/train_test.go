package train

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
)

func sampleLexicon(t *testing.T) []lexitron.Entry {
	lexicon, err := lexitron.ReadFile("../../testdata/lexicon.tsv")
	require.NoError(t, err)
	return lexicon.Entries
}

func lexiconOf(t *testing.T, rows string) []lexitron.Entry {
	lexicon, err := lexitron.Read(strings.NewReader(rows), "test")
	require.NoError(t, err)
	require.Empty(t, lexicon.BadRows)
	return lexicon.Entries
}

func trained(t *testing.T, o Options, lexicons ...[]lexitron.Entry) (read func(string) string, result *Result) {
	result, err := Train(t.Context(), lexicons, o)
	require.NoError(t, err)
	return func(word string) string { return thai.Respell.Format(result.Model.Readings(word, 1)[0].Sounds) }, result
}

func TestTrainingIsRepeatable(t *testing.T) {
	var phrases Phrases
	phrases.Add("แม่กินปลา คนดีกินขนม หมากินข้าว")
	_, first := trained(t, Options{Phrases: &phrases}, sampleLexicon(t))
	_, second := trained(t, Options{Phrases: &phrases}, sampleLexicon(t))
	_, withoutText := trained(t, Options{}, sampleLexicon(t))
	require.Equal(t, first.Model.Bytes(), second.Model.Bytes())
	require.NotEqual(t, first.Model.Bytes(), withoutText.Model.Bytes())
}

func TestKnownWordsAreExactAndUnseenOnesFollowThem(t *testing.T) {
	read, _ := trained(t, Options{}, sampleLexicon(t))
	for _, e := range sampleLexicon(t) {
		if e.Word != "เพลา" {
			require.Equal(t, thai.Respell.Format(e.Syllables), read(e.Word))
		}
	}
	require.Equal(t, "น้าม-ปฺลา", read("น้ำปลา"))
}

func TestTheFirstLexiconIsFollowedAndTheSecondBreaksItsTies(t *testing.T) {
	first := lexiconOf(t, "ได้\tด้าย\nท่าน\tท่าน\nท่าน\tทั่น\n")
	second := lexiconOf(t, "ได้\tได้\nผล\tผน\nได้ผล\tได้-ผน\nท่าน\tทั่น\n")
	read, _ := trained(t, Options{}, first, second)
	require.Equal(t, []string{"ด้าย", "ด้าย-ผน", "ทั่น"}, []string{read("ได้"), read("ได้ผล"), read("ท่าน")})
}

func TestMidWeakTonesAreNotLearned(t *testing.T) {
	read, _ := trained(t, Options{}, lexiconOf(t, "สภา\ts-a-z^-0|ph-aa-z^-0\nทะเล\tth-a-z^-0|l-ee-z^-0\n"))
	require.Equal(t, "สะ-พา", read("สภา"))
	require.Equal(t, "ทะ-เล", read("ทะเล"))
}

func TestABoundFormIsNotTheWordsOwnReading(t *testing.T) {
	read, _ := trained(t, Options{}, lexiconOf(t, "ราช\tราด-ชะ\nราช\tราด\nราชการ\tราด-ชะ-กาน\n"))
	require.Equal(t, "ราด", read("ราช"))
}

func TestWhatCannotBeLearnedIsReported(t *testing.T) {
	odd := lexiconOf(t, "มา\tไป\nกทม.\tกอ-ทอ-มอ\n")
	_, result := trained(t, Options{Method: reader.Bigram}, sampleLexicon(t), odd)
	require.Equal(t, [][]lexitron.Entry{nil, odd}, result.Unaligned)

	_, err := Train(t.Context(), [][]lexitron.Entry{odd}, Options{})
	require.ErrorContains(t, err, "nothing to learn from")
}

func TestTrainingStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := Train(ctx, [][]lexitron.Entry{sampleLexicon(t)}, Options{Progress: cancel})
	require.ErrorIs(t, err, context.Canceled)
}
