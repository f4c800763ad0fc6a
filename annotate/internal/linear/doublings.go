package linear

import "math"

var doublings = func() (table [64]float32) {
	for count := 1; count < len(table); count++ {
		table[count] = float32(math.Log2(float64(count)))
	}
	return table
}()

// Doublings returns the base-2 logarithm of a count, taken to be from 1 to 63.
func Doublings(count int32) float32 { return doublings[min(int(count), len(doublings)-1)] }
