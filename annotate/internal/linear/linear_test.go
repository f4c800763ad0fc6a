package linear

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestSumAgreesWithTheTerms(t *testing.T) {
	model := New(
		Slope("size", "", func(n *int) float32 { return float32(*n) }),
		Choice("last_digit", "", []string{"0", "1"}, func(n *int) int { return When(*n%10 < 2, *n%10) }),
		Flag("large", "", func(n *int) bool { return *n > 10 }),
	)
	assert.Equal(t, []Label{{Name: "size"}, {Name: "last_digit.0"}, {Name: "last_digit.1"}, {Name: "large"}}, model.Labels)
	weights := []float32{1, 100, 200, 1000}
	for n, want := range map[int]float32{0: 100, 5: 5, 11: 1211} {
		assert.Equal(t, want, model.Sum(weights, &n))
		for _, term := range model.AppendTerms(nil, &n) {
			want -= weights[term.Index] * term.Amount
		}
		assert.Zero(t, want)
	}
}

func TestExp(t *testing.T) {
	for x := float32(-expReach); x <= expReach; x += 0.0137 {
		require.InEpsilon(t, math.Exp(float64(x)), Exp(x), 2e-6)
	}
	assert.Equal(t, float32(1), Exp(0))
	assert.Equal(t, Exp(expReach), Exp(1e30))
}
