package label

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/listen/cues"
)

// timed labels words that are all /maːn/, given the milliseconds of each; a
// negative number is a pause.
func timed(t *testing.T, stretch float64, lengths ...float64) []Word {
	var r cues.Recording
	at := 0.0
	for _, ms := range lengths {
		if ms < 0 {
			at -= ms / 1000
			continue
		}
		start := at
		for i, share := range []float64{0.2, 0.6, 0.2} {
			end := at + share*stretch*ms/1000
			r.Phones, at = append(r.Phones, cues.Interval{Start: at, End: end, Text: []string{"m", "aː˧", "n"}[i]}), end
		}
		r.Words = append(r.Words, cues.Interval{Start: start, End: at, Text: "มาน"})
	}
	heard, err := cues.Find(r)
	require.NoError(t, err)
	return Default().Label(heard)
}

func TestPotisuksCriteria(t *testing.T) {
	var got []string
	for _, w := range timed(t, 1, 300, 140, 300, 380, -300, 300, 400, -900, 400) {
		got = append(got, fmt.Sprint(w.Strength, w.Beats[0], w.Final))
	}
	assert.Equal(t, `SI {true 0 2} false
DE {false 0 1} false
SD {true 1 3} false
DE {true 2 3} true
ID {true 3 3} false
DE {true 4 4} true
SI {true 5 4} true`, strings.Join(got, "\n"))
}

func TestBreaksFollowTimingAtAnyRate(t *testing.T) {
	lengths := []float64{300, 130, 300, 300, 380, -300, 300, 130, 400}
	words := timed(t, 1, lengths...)
	assert.EqualValues(t, 6, words[0].Break)
	assert.Less(t, words[2].Break, uint8(2), "after a weak word")
	assert.GreaterOrEqual(t, words[5].Break, uint8(4), "at the pause")
	for _, stretch := range []float64{0.6, 1.7} {
		for i, w := range timed(t, stretch, lengths...) {
			assert.Equal(t, words[i].Break, w.Break)
			assert.InDelta(t, words[i].MeanBreak, w.MeanBreak, 1e-9)
		}
	}
}

func TestOneWordAndNone(t *testing.T) {
	assert.EqualValues(t, 6, timed(t, 1, 300)[0].Break)
	assert.Empty(t, Default().Label(nil))
}
