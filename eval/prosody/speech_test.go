package prosody

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/utterance"
)

func TestPauseF1LeavesOutTheEnd(t *testing.T) {
	at := func(after utterance.Strength, pauses, atSpace bool) pair {
		return pair{after: after, atSpace: atSpace, spoken: corpus.Syllable{BeforePause: pauses}}
	}
	end := at(utterance.SI, true, true)
	end.isLast = true
	s := Speech{written: []pair{at(utterance.ID, true, true), at(utterance.DE, true, false), at(utterance.SI, false, false), at(utterance.SD, false, false), end}}
	m := s.Measures()[0]
	assert.InDeltaSlice(t, []float64{0.5, 2.0 / 3, 2}, []float64{m.Value, m.Baseline, float64(m.Count)}, 1e-9)
}

func TestABaselineKnowsOnlyTheGroup(t *testing.T) {
	m := series{predicted: []float64{8, 6, 4, 2}, real: []float64{1, 2, 3, 4}, groups: []any{"a", "a", "b", "b"}}.measure("", "")
	assert.InDelta(t, -1, m.Value, 1e-9)
	assert.InDelta(t, math.Sqrt(0.8), m.Baseline, 1e-9)
}

func TestPitchIsReadBetweenTheTargets(t *testing.T) {
	var p pair
	p.ours.PitchHz = [3]float32{100, 120, 180}
	assert.Equal(t, []float64{110, 120, 150}, []float64{p.pitchHz(0), p.pitchHz(1), p.pitchHz(2)})
}

func TestWhatWasNotMeasuredIsNoNumber(t *testing.T) {
	assert.NotContains(t, new(Speech).Report()+new(Speech).Plot(), "NaN")
}
