package train

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/listen/internal/simulation"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/utterance"
)

func TestALabellerLearnsWhereSentencesEnd(t *testing.T) {
	frontend, err := siang.New()
	require.NoError(t, err)
	u, err := frontend.Annotate("แมวของฉันชอบกินปลา")
	require.NoError(t, err)
	file, err := SimulatedLabeller(slices.Repeat([]*utterance.Utterance{u}, 60))
	require.NoError(t, err)
	labeller, err := label.Load(file)
	require.NoError(t, err)

	grid, err := simulation.NewSpeaker(0, 1).Say(u, u)
	require.NoError(t, err)
	e, err := exampleOf(grid, Tiers{})
	require.NoError(t, err)
	for i, w := range labeller.Label(e.Words) {
		assert.Equal(t, i%len(u.Words) == 0, w.Break == 6, w.Text)
	}
}
