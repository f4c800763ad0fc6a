package cdg

import "math/bits"

// A bitset holds role values by their index in the network.
type bitset []uint64

func newBitset(size int) bitset { return make(bitset, (size+63)/64) }

func (s bitset) has(i int) bool { return s[i/64]>>(i%64)&1 == 1 }
func (s bitset) add(i int)      { s[i/64] |= 1 << (i % 64) }
func (s bitset) remove(i int)   { s[i/64] &^= 1 << (i % 64) }

func (s bitset) intersect(t bitset) {
	for i, word := range t[:len(s)] {
		s[i] &= word
	}
}

func (s bitset) unite(t bitset) {
	for i, word := range t[:len(s)] {
		s[i] |= word
	}
}

// next returns the first member that is at least from, or end if none is
// below end.
func (s bitset) next(from, end int) int {
	for from < end {
		if word := s[from/64] >> (from % 64); word != 0 {
			return min(end, from+bits.TrailingZeros64(word))
		}
		from += 64 - from%64
	}
	return end
}
