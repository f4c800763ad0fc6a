package learn

import (
	"math"
	"slices"
)

// AUC returns the chance that a positive scores above a negative, a tie counting
// half; NaN if either is empty. It sorts both slices.
func AUC(positives, negatives []float32) float64 {
	if len(positives) == 0 || len(negatives) == 0 {
		return math.NaN()
	}
	slices.Sort(positives)
	slices.Sort(negatives)
	below, notAbove, halves := 0, 0, 0
	for _, score := range positives {
		for below < len(negatives) && negatives[below] < score {
			below++
		}
		for notAbove < len(negatives) && negatives[notAbove] <= score {
			notAbove++
		}
		halves += below + notAbove
	}
	return float64(halves) / 2 / float64(len(positives)) / float64(len(negatives))
}
