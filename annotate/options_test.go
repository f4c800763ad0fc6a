package annotate_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/annotate"
)

func TestValidate(t *testing.T) {
	assert.NoError(t, annotate.Options{}.Validate())
	for _, c := range []struct {
		options annotate.Options
		want    string
	}{
		{annotate.Options{Rate: -1}, "the rate is -1: it must be from 0.25 to 4"},
		{annotate.Options{Rate: math.NaN()}, "the rate is NaN"},
		{annotate.Options{PitchLowHz: 200}, "the pitch range is 200-180 Hz"},
		{annotate.Options{PitchHighHz: math.Inf(1)}, "within 30-1000"},
		{annotate.Options{Style: 9}, "no style 9"},
		{annotate.Options{Breaks: 9}, "no break algorithm 9"},
	} {
		assert.ErrorContains(t, c.options.Validate(), c.want)
		assert.Panics(t, func() { annotate.New(c.options) })
	}
}

func TestNamesParse(t *testing.T) {
	algorithm, err := annotate.ParseAlgorithm(annotate.GeeGrosjean.String())
	assert.NoError(t, err)
	assert.Equal(t, annotate.GeeGrosjean, algorithm)
	_, err = annotate.ParseStyle("fast")
	assert.EqualError(t, err, `there is no style "fast": choose from citation, connected`)
}
