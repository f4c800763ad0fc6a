package bigram

import "math"

// reliable is Katz's k: counts above it are taken as they are.
const reliable = 5

// discounts holds, for each count up to reliable, the share of it that is kept.
type discounts [reliable + 1]float64

func (d *discounts) apply(count int) float64 {
	if count > reliable {
		return float64(count)
	}
	return d[count] * float64(count)
}

// goodTuring returns Katz's discounts for events with the given counts.
//
// The estimate of a count r is (r+1)·N(r+1)/N(r), where N(r) events were seen
// r times. Small data leaves gaps and bumps in N. Where they put an estimate
// out of range, N is read from a power law fitted to it, as in Gale and
// Sampson's method; where that fails too, half an event is taken off.
func goodTuring[K comparable](counts map[K]int) discounts {
	var observed [reliable + 2]float64
	for _, count := range counts {
		if count < len(observed) {
			observed[count]++
		}
	}
	if d, ok := katz(observed); ok {
		return d
	}
	if d, ok := katz(powerLaw(observed)); ok {
		return d
	}
	var d discounts
	for r := 1; r <= reliable; r++ {
		d[r] = 1 - 0.5/float64(r)
	}
	return d
}

func katz(n [reliable + 2]float64) (d discounts, ok bool) {
	undiscounted := (reliable + 1) * n[reliable+1] / n[1]
	for r := 1; r <= reliable; r++ {
		estimate := float64(r+1) * n[r+1] / n[r]
		d[r] = (estimate/float64(r) - undiscounted) / (1 - undiscounted)
		if !(d[r] > 0 && d[r] < 1 && undiscounted < 1) { // also catches NaN
			return d, false
		}
	}
	return d, true
}

// powerLaw fits log N(r) = a + b·log r to the counts that occur, by least squares.
func powerLaw(observed [reliable + 2]float64) (fitted [reliable + 2]float64) {
	var points, sumX, sumY, sumXX, sumXY float64
	for r, n := range observed {
		if n > 0 {
			x, y := math.Log(float64(r)), math.Log(n)
			points, sumX, sumY, sumXX, sumXY = points+1, sumX+x, sumY+y, sumXX+x*x, sumXY+x*y
		}
	}
	slope := (points*sumXY - sumX*sumY) / (points*sumXX - sumX*sumX)
	for r := 1; r < len(fitted); r++ {
		fitted[r] = math.Pow(float64(r), slope) // only ratios matter, so a is left out
	}
	return fitted
}
