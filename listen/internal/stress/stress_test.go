package stress

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/listen/cues"
)

// heard returns S or w for each of some words of one syllable, which have the
// phones given and last so many milliseconds.
func heard(t *testing.T, text, phones string, stretch float64, lengths ...float64) (marks string) {
	var r cues.Recording
	at := 0.0
	for _, ms := range lengths {
		start := at
		for phone := range strings.FieldsSeq(phones) {
			end := at + stretch*ms/1000/float64(len(strings.Fields(phones)))
			r.Phones, at = append(r.Phones, cues.Interval{Start: at, End: end, Text: phone}), end
		}
		r.Words = append(r.Words, cues.Interval{Start: start, End: at, Text: text})
	}
	words, err := cues.Find(r)
	require.NoError(t, err)
	for _, isStressed := range Default().Hear(words) {
		marks += map[bool]string{true: "S", false: "w"}[isStressed]
	}
	return marks
}

func TestALongSyllableIsStressedAtAnyRate(t *testing.T) {
	for _, stretch := range []float64{0.6, 1, 1.7} {
		assert.Equal(t, "wSwwSwwSwS", heard(t, "มาน", "m aa0 n^", stretch, 160, 320, 160, 150, 310, 170, 160, 330, 160, 160))
	}
}

func TestOneLongSyllableIsNotSlowSpeech(t *testing.T) {
	assert.Equal(t, "SS", heard(t, "มาน", "m aa0 n^", 1, 270, 500))
	assert.Equal(t, "wS", heard(t, "มาน", "m aa0 n^", 1, 160, 500))
}

func TestAMidToneIsNoReducedVowel(t *testing.T) {
	assert.Equal(t, "wSS", heard(t, "maan", "m aa0 n^", 1, 150, 320, 400), "NECTEC's phones, with romanised words")
	assert.Equal(t, "www", heard(t, "mun", "M AH0 N", 1, 150, 320, 400))
}

func TestTheTableRoundTripsAndIsChecked(t *testing.T) {
	table := Default().Table()
	assert.True(t, strings.HasSuffix(embedded, table))
	for _, damaged := range []string{
		"", table + "extra 1\n", strings.Replace(table, "stress 1", "stress 2", 1), strings.Replace(table, "ms.long-open", "ms.other", 1),
		(&Model{}).Table(),
	} {
		_, err := Parse(damaged)
		assert.Error(t, err, damaged)
	}
}
