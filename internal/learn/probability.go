package learn

import (
	"math"
	"slices"
)

// Scale is the number of table units in one nat. It is as fine as lets the
// largest weights fit in 16 bits.
const Scale = 256

// Softmax turns scores into probabilities, in place.
func Softmax(scores []float32) {
	top, total := slices.Max(scores), float32(0)
	for i, score := range scores {
		scores[i] = float32(math.Exp(float64(score - top)))
		total += scores[i]
	}
	for i := range scores {
		scores[i] /= total
	}
}

// Sigmoid turns log-odds into a probability.
func Sigmoid(logOdds float32) float32 { return float32(1 / (1 + math.Exp(-float64(logOdds)))) }
