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

// Exp reads between the entries of a table of powers of e. It is right to a millionth
// from -24 to 24, stays level beyond, and is several times as fast as math.Exp.
func Exp(x float32) float32 {
	place := float32(max(-expReach, min(x, expReach)) * expSteps)
	whole := int(place)
	rest := (place - float32(whole)) / expSteps
	return powers[whole+expReach*expSteps] * (1 + float32(rest*(1+float32(rest*(0.5+rest/6)))))
}

const expReach, expSteps = 24, 16

var powers = func() (table [2*expReach*expSteps + 1]float32) {
	for i := range table {
		table[i] = float32(math.Exp(float64(i)/expSteps - expReach))
	}
	return table
}()
