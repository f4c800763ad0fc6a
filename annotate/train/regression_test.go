package train

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestARegressionFindsEachGroupsMeanAndKeepsThePriorOfTheUnseen(t *testing.T) {
	for name, link := range map[string]link{"identity": identity, "logistic": logistic, "exponential": exponential} {
		r := regression{link: link}
		r.addWeights([]float32{0, 0, 7}, 1e-6)
		for _, c := range []struct {
			inGroup bool
			value   float64
		}{{false, 0}, {false, 0}, {false, 0}, {false, 1}, {true, 1}, {true, 0}} {
			r.add(0, 1)
			r.add(1, float32(oneIf(c.inGroup)))
			r.observe(c.value, 0)
		}
		weights := r.solve()
		others, _ := link(float64(weights[0]))
		group, _ := link(float64(weights[0] + weights[1]))
		assert.InDeltaSlice(t, []float64{0.25, 0.5, 7}, []float64{others, group, float64(weights[2])}, 1e-4, name)
	}
}
