package measure

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
)

func TestCuttingAtSpacesLosesWhatStreamingKeeps(t *testing.T) {
	frontend, err := siang.New()
	require.NoError(t, err)
	trial := Trial{LargestPiece: 1, Random: rand.New(rand.NewPCG(1, 2))}
	_, err = trial.Report()
	require.Error(t, err)

	require.NoError(t, trial.Add(t.Context(), frontend, "เด็ก ๆ วิ่ง"))
	assert.Equal(t, 3, trial.streamed.syllables)
	assert.Zero(t, trial.streamed.wrongSyllables)
	assert.Positive(t, trial.baseline.wrongSyllables)
	assert.Equal(t, 11, trial.streamed.afterPiece[len(trial.streamed.afterPiece)-1])
}
