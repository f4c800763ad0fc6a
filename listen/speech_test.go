package listen_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/textgrid"
	"github.com/siang-tts/siang/listen"
)

func englishRecordings(t *testing.T) (stems []string) {
	paths, _ := filepath.Glob("../../shared/data/speech/english/*.wav")
	if len(paths) == 0 {
		t.Skip("needs ../shared/data/speech")
	}
	for _, path := range paths {
		stems = append(stems, strings.TrimSuffix(path, ".wav"))
	}
	return stems
}

func TestEveryLongSilenceEndsAToneGroup(t *testing.T) {
	silences := 0
	for _, stem := range englishRecordings(t) {
		speech, err := listen.ReadSpeech(stem+".wav", stem+".TextGrid", listen.SpeechOptions{})
		require.NoError(t, err)
		grid, err := textgrid.Read(stem + ".TextGrid")
		require.NoError(t, err)
		next := 0
		for _, v := range grid.Tiers[0].Intervals {
			if v.Text != "" {
				next++
			} else if v.End-v.Start > 0.25 && next > 0 && next < len(speech.Words) {
				silences++
				assert.Equal(t, speech.Words[next-1].Group+1, speech.Words[next].Group, "%s at %g s", stem, v.Start)
			}
		}
	}
	assert.Positive(t, silences)
	t.Logf("%d silences over 250 ms", silences)
}

func TestAnotherRecordingsTextGridDoesNotFit(t *testing.T) {
	stems := englishRecordings(t)
	for _, sound := range stems {
		for _, grid := range stems {
			if sound != grid {
				_, err := listen.ReadSpeech(sound+".wav", grid+".TextGrid", listen.SpeechOptions{})
				assert.ErrorContains(t, err, "does not fit the audio", "%s with %s", sound, grid)
			}
		}
	}
}
