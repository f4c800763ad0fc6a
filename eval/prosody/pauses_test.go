package prosody

import (
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/utterance"
)

func TestParseReference(t *testing.T) {
	r, err := ParseReference("7\t[sp]|ฝน|ตก|[sp]|รถ||ติด|[sp]")
	require.NoError(t, err)
	assert.Equal(t, Reference{"ฝนตกรถติด", []Boundary{{2, false}, {4, true}, {6, false}}}, r)

	_, err = ParseReference("ฝน|ตก")
	assert.ErrorContains(t, err, "one tab")
	_, err = ParseReference("7\t[sp]")
	assert.ErrorContains(t, err, "no words")
}

func TestAMissedBoundaryScoresLowest(t *testing.T) {
	r, err := ParseReference("1\ta|[sp]|b|c|[sp]|d|e")
	require.NoError(t, err)
	word := func(start int, strength utterance.Strength, chance float32) utterance.Word {
		return utterance.Word{Span: utterance.Span{Start: start}, Prosody: utterance.Prosody{Strength: strength, BreakProb: chance}}
	}
	var p Pauses
	p.Add(r, []utterance.Word{word(0, utterance.SI, 1), word(2, utterance.SD, 0), word(3, utterance.ID, 0.9), word(4, utterance.DE, 0.2)})
	report, err := p.Report()
	require.NoError(t, err)
	assert.Equal(t, `word boundaries                 4
the speaker's pauses            2
AUC of break_prob               0.500
pauses on DE, ID or SI          50.0% (1 of 2)
boundaries SD or inside a word  50.0% (2 of 4)
pauses on ID or SI              50.0% (1 of 2)
ID and SI with a pause          100.0% (1 of 1)
`, report)
}

func TestPhrases(t *testing.T) {
	word := func(syllables, pauseMs int) utterance.Word {
		return utterance.Word{Syllables: make([]utterance.Syllable, syllables), Prosody: utterance.Prosody{PauseMs: pauseMs}}
	}
	var p Phrases
	p.Add([]utterance.Word{word(29, 0), word(2, 200), word(0, 0), word(30, 500)})
	assert.Equal(t, Phrases{count: 2, syllables: 61, longest: 31, long: 1}, p)
}

func FuzzParseReference(f *testing.F) {
	f.Add("7\tฝน|ตก|[sp]|รถ")
	f.Fuzz(func(t *testing.T, row string) {
		r, err := ParseReference(row)
		if err != nil || !utf8.ValidString(row) {
			return
		}
		last := 0
		for _, b := range r.Boundaries {
			require.Greater(t, b.At, last)
			last = b.At
		}
		require.Less(t, last, utf8.RuneCountInString(r.Text))
	})
}
