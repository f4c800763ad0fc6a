package label

import (
	"fmt"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/listen/cues"
)

func TestAVersion1LabellerGivesWhatItAlwaysGave(t *testing.T) {
	file, err := os.ReadFile("../../cmd/siang/testdata/labeller-v1.bin")
	require.NoError(t, err)
	labeller, err := Load(file)
	require.NoError(t, err)
	var heard []cues.Word
	for _, w := range timed(t, 1, 300, 140, 230, 380, -300, 200, 250, 170, 270, 400) {
		heard = append(heard, w.Word)
	}
	var got string
	for _, w := range labeller.Label(heard) {
		got += fmt.Sprintf("%v%d %t, ", w.Strength, w.Break, w.Beats[0].Stressed)
	}
	assert.Equal(t, "SI6 true, DE2 false, SD0 true, DE2 true, ID5 true, DE0 true, DE3 false, SD0 true, DE2 true, ", got)
}
