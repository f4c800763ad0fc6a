package stored

import (
	"math/bits"

	"github.com/siang-tts/siang/thai"
)

// A filter is a Bloom filter that keeps all the bits of a word in one block, so
// that a look-up reads memory once. It passes about one absent word in thirty.
type filter []uint64

func newFilter(words [][]thai.Letter) filter {
	const wordsPerBlock = 8
	f := make(filter, len(words)/wordsPerBlock+1)
	for _, word := range words {
		block, marks := f.place(word)
		*block |= marks
	}
	return f
}

func (f filter) mayHold(word []thai.Letter) bool {
	block, marks := f.place(word)
	return *block&marks == marks
}

func (f filter) place(word []thai.Letter) (block *uint64, marks uint64) {
	h := uint64(0)
	for _, l := range word {
		h = bits.RotateLeft64(h, 7) ^ uint64(l)
	}
	h = (h ^ h>>32) * 0x9E3779B97F4A7C15
	return &f[h>>32*uint64(len(f))>>32], 1<<(h>>14%64) | 1<<(h>>20%64) | 1<<(h>>26%64)
}
