package eval

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/utterance"
)

func TestCutScorePairsWordsByPlace(t *testing.T) {
	at := func(start, end int) utterance.Word {
		return utterance.Word{Span: utterance.Span{Start: start, End: end}}
	}
	var s CutScore
	assert.Zero(t, s.F1())

	// The second and third words are joined, and the last is spelled out in two.
	s.Add([]utterance.Word{at(0, 2), at(2, 5), at(5, 7), at(8, 10)}, []utterance.Word{at(0, 2), at(2, 7), at(8, 10), at(8, 10)})
	assert.Equal(t, CutScore{Reference: 4, Found: 3, Right: 2}, s)
	assert.InDelta(t, 2.0/3, s.Precision(), 1e-9)
	assert.InDelta(t, 2.0/4, s.Recall(), 1e-9)
	assert.InDelta(t, 4.0/7, s.F1(), 1e-9)
}
