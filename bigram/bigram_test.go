package bigram

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/learn"
)

func zipfCounts(sequences int) *Counts {
	random := rand.New(rand.NewPCG(1, 2))
	zipf := rand.NewZipf(random, 1.2, 2, 400)
	var c Counts
	for range sequences {
		sequence := make([]Token, 1+random.IntN(4))
		for i := range sequence {
			sequence[i] = Token(10 + zipf.Uint64())
		}
		c.Add(sequence)
	}
	return &c
}

func TestEachHistorySumsToOne(t *testing.T) {
	var onlyCommon Counts
	for range 20 {
		onlyCommon.Add([]Token{10, 11})
	}
	for _, counts := range []*Counts{zipfCounts(1), zipfCounts(7), zipfCounts(60), zipfCounts(3000), &onlyCommon} {
		exact, stored := counts.estimate(), counts.Model()
		for history := range exact.unigram {
			var exactSum, storedSum float64
			for next, unigram := range exact.unigram {
				probability, seen := exact.seen[pair{history, next}]
				if !seen {
					if probability = unigram; history != Unknown {
						probability *= exact.backOff[history]
					}
				}
				require.Positive(t, probability)
				cost, _ := stored.Cost(stored.State(history), stored.State(next))
				exactSum, storedSum = exactSum+probability, storedSum+math.Exp(-float64(cost)/learn.Scale)
			}
			require.InDelta(t, 1, exactSum, 1e-9)
			require.InDelta(t, 1, storedSum, 0.01)
		}
	}
}

// withCountsOfCounts returns events of which n[r-1] were seen r times.
func withCountsOfCounts(n ...int) map[int]int {
	counts := map[int]int{}
	for r, events := range n {
		for range events {
			counts[len(counts)] = r + 1
		}
	}
	return counts
}

func TestDiscountsAreKatzs(t *testing.T) {
	n := []int{1000, 300, 150, 90, 60, 40}
	d := goodTuring(withCountsOfCounts(n...))
	require.InDelta(t, (0.6-0.24)/(1-0.24), d[1], 1e-12)
	freed := 0.0
	for r := 1; r <= reliable; r++ {
		freed += float64(n[r-1]) * (float64(r) - d.apply(r))
	}
	require.InDelta(t, n[0], freed, 1e-9, "the unseen get the mass of those seen once")
	require.Equal(t, 6.0, d.apply(6))
}

func TestGapsInTheCountsOfCounts(t *testing.T) {
	for _, n := range [][]int{{100, 0, 12, 0, 3, 2}, {100, 20}, {0, 0, 5}, {7}, {}, {1, 5, 9, 20, 40, 80}} {
		d := goodTuring(withCountsOfCounts(n...))
		for r := 1; r <= reliable; r++ {
			require.True(t, d[r] > 0 && d[r] < 1, "N = %v: count %d keeps %v", n, r, d[r])
		}
	}
	require.NotEqual(t, 0.5, goodTuring(withCountsOfCounts(100, 0, 12, 0, 3, 2))[1], "a power law bridges the gaps")
}
