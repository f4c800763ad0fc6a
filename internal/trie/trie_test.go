package trie

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
)

func TestFindAgreesWithLinearSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	randomKey := func() []thai.Letter {
		key := make([]thai.Letter, 1+random.IntN(5))
		for i := range key {
			key[i] = thai.Letter(1 + 9*random.IntN(10))
		}
		return key
	}
	for _, size := range []int{0, 1, 3000} {
		var keys [][]thai.Letter
		for range size {
			keys = append(keys, randomKey())
		}
		slices.SortFunc(keys, slices.Compare)
		keys = slices.CompactFunc(keys, slices.Equal)
		random.Shuffle(len(keys), func(i, j int) { keys[i], keys[j] = keys[j], keys[i] })
		trie := New(keys)
		for n := range 5000 {
			key := randomKey()
			if n < len(keys) {
				key = keys[n]
			}
			want := slices.IndexFunc(keys, func(k []thai.Letter) bool { return slices.Equal(k, key) })
			require.Equal(t, want, trie.Find(key))
		}
	}
}
