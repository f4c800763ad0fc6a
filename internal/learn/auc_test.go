package learn

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAUC(t *testing.T) {
	assert.Equal(t, 1.0, AUC([]float32{4, 3}, []float32{2, 1}))
	assert.Equal(t, 0.5, AUC([]float32{1}, []float32{1, 1}))
	assert.Equal(t, 0.625, AUC([]float32{3, 1}, []float32{2, 1}))
	assert.True(t, math.IsNaN(AUC(nil, []float32{1})))
}
