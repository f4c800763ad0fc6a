package train

import (
	"context"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/internal/stress"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/utterance"
)

// contrary is a speaker whose short syllables are the stressed ones. The second
// utterance has no times.
func contrary(t *testing.T) Example {
	folder := t.TempDir()
	for name, table := range map[string]string{
		"utterances.tsv": "utterance\ttext\na\tแมวกินปลา เวลาเช้า\nb\tแมว\n",
		"syllables.tsv": `utterance	syllable	then	rhyme_ms	start_ms	end_ms	stress3
a	m-xx-w^-0		90	0	150	2
a	k-i-n^-0		210	150	450	0
a	pl-aa-z^-0	pau	400	450	950	1
a	w-ee-z^-0		200	1250	1550	0
a	l-aa-z^-0		70	1550	1670	2
a	ch-aa-w^-3	sil	400	1670	2170	1
b	m-xx-w^-0	sil	400
`,
	} {
		require.NoError(t, os.WriteFile(filepath.Join(folder, name), []byte(table), 0o666))
	}
	frontend, err := siang.New()
	require.NoError(t, err)
	examples, err := ReadTables(t.Context(), folder, func(ctx context.Context, u *utterance.Utterance, line string) error {
		return frontend.Fill(ctx, u, line, siang.PhonesLayer)
	})
	require.NoError(t, err)
	require.Len(t, examples, 1)
	return examples[0]
}

func TestTablesBecomeAlignedWords(t *testing.T) {
	e := contrary(t)
	assert.Equal(t, []bool{true, false, true, false, true, true}, e.Stressed)
	require.Len(t, e.Words, 5)
	assert.Equal(t, "เวลา", e.Words[3].Text)
	assert.Equal(t, cues.LongPause, e.Words[2].Pause)
	assert.InDelta(t, 1.67, e.Words[3].End, 1e-9)
}

func TestStressIsLearnedFromTheLabels(t *testing.T) {
	e := contrary(t)
	require.NotEqual(t, e.Stressed, stress.Default().Hear(e.Words))
	table, err := Stress([]Example{e})
	require.NoError(t, err)
	model, err := stress.Parse(table)
	require.NoError(t, err)
	assert.Equal(t, e.Stressed, model.Hear(e.Words))

	_, err = Stress([]Example{{Words: e.Words}})
	assert.ErrorContains(t, err, "no syllable")
}

func TestALabellerKeepsItsSpeakersStress(t *testing.T) {
	e := contrary(t)
	e.Breaks = []uint8{6, 2, 2, 4, 2}
	file, err := Labeller([]Example{e, e, e, e})
	require.NoError(t, err)
	labeller, err := label.Load(file)
	require.NoError(t, err)
	words := labeller.Label(e.Words)
	assert.True(t, words[0].Beats[0].Stressed)
	assert.False(t, words[1].Beats[0].Stressed)
}
