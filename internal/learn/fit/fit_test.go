package fit

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/learn"
)

func TestTrainerLearnsTheOddsThatItIsShown(t *testing.T) {
	trainer, keys := NewTrainer(1, 0.2), []learn.Key{learn.Key(1).WithString("ฝน")}
	for step := range 4000 {
		outcome := float32(min(step%4, 1)) // three times in four
		trainer.Step(keys, outcome-learn.Sigmoid(trainer.Sum(keys)))
	}
	table := trainer.Table(0.01)
	require.InDelta(t, 0.75, learn.Sigmoid(float32(table.Sum(keys))/learn.Scale), 0.01)
	pruned := trainer.Table(5)
	require.Nil(t, pruned.Row(keys[0]))
}

func TestAveragerGivesTheMeanOverTicks(t *testing.T) {
	a := NewAverager(1, 1)
	var total float32
	for _, gain := range []float32{1, -3, 2, 2} {
		a.StepRow([]learn.Key{7}, []float32{gain})
		present := []float32{0}
		a.Add(present, []learn.Key{7})
		total += present[0]
		a.Tick()
	}
	assert.InDelta(t, total/4, a.Mean(1)[0].Row[0], 1e-6)
}

func TestAClosedAveragerKeepsOnlyWhatMatters(t *testing.T) {
	a := NewAverager(1, 1)
	a.StepRow([]learn.Key{1}, []float32{0.01})
	a.StepRow([]learn.Key{2}, []float32{1})
	a.Close(1)
	before := a.Mean(9)[0].Row[0]
	a.StepRow([]learn.Key{1, 2, 3}, []float32{1})
	kept := a.Mean(9)
	require.Len(t, kept, 1)
	assert.Equal(t, learn.Key(2), kept[0].Key)
	assert.Greater(t, kept[0].Row[0], before)
}
