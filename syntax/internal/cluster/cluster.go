// Package cluster sorts words into classes by the company that they keep.
package cluster

import (
	"math"
	"slices"
)

// A neighbour is a word that was seen beside another, and how often. Left and
// right neighbours have different contexts.
type neighbour struct{ context, count int32 }

// Contexts are, for each word, its neighbours in a text.
type Contexts struct {
	neighbours [][]neighbour
	totals     []int32
}

// Observe counts the neighbours in text, whose words are numbered below size,
// the commonest first.
func Observe(text []int32, size int) *Contexts {
	pairs := make([]uint64, 0, len(text))
	for i := 1; i < len(text); i++ {
		pairs = append(pairs, uint64(text[i-1])<<32|uint64(text[i]))
	}
	slices.Sort(pairs)
	c := &Contexts{neighbours: make([][]neighbour, size), totals: make([]int32, size)}
	for start, end := 0, 0; start < len(pairs); start = end {
		for end < len(pairs) && pairs[end] == pairs[start] {
			end++
		}
		// The root tames the set phrases that news text repeats.
		left, right, count := int32(pairs[start]>>32), int32(pairs[start]), int32(math.Round(math.Sqrt(float64(end-start))))
		c.neighbours[left] = append(c.neighbours[left], neighbour{2 * right, count})
		c.neighbours[right] = append(c.neighbours[right], neighbour{2*left + 1, count})
		c.totals[left] += count
		c.totals[right] += count
	}
	return c
}

// Classes returns for each word a class below n. It moves one word at a time
// to the class that best predicts its neighbours on both sides: the predictive
// exchange algorithm.
func (c *Contexts) Classes(n, rounds int) []int32 {
	classes := make([]int32, len(c.neighbours))
	counts := make([]int32, 2*len(classes)*n) // for each context, a count for each class
	totals := make([]int32, n)
	move := func(word int, sign int32) {
		for _, b := range c.neighbours[word] {
			counts[int(b.context)*n+int(classes[word])] += sign * b.count
		}
		totals[classes[word]] += sign * c.totals[word]
	}
	entropy := newEntropyTable()
	gains := make([]float32, n)
	for round := range rounds {
		for word := range classes {
			// The first round founds a class on each of the commonest words.
			if round == 0 && word < n {
				classes[word] = int32(word)
				move(word, 1)
				continue
			}
			if round > 0 {
				move(word, -1)
			}
			for class, total := range totals {
				gains[class] = -float32(xLogX(total+c.totals[word]) - xLogX(total))
			}
			for _, b := range c.neighbours[word] {
				entropy.addGains(gains, counts[int(b.context)*n:][:n], b.count)
			}
			classes[word] = int32(slices.Index(gains, slices.Max(gains)))
			move(word, 1)
		}
	}
	return classes
}

func xLogX(x int32) float64 { return float64(float64(x) * math.Log(float64(max(x, 1)))) }

// An entropyTable holds x log x for small x.
type entropyTable [1 << 14]float32

func newEntropyTable() *entropyTable {
	var t entropyTable
	for x := range t {
		t[x] = float32(xLogX(int32(x)))
	}
	return &t
}

// addGains adds to each class how x log x grows when its count grows by more.
func (t *entropyTable) addGains(gains []float32, counts []int32, more int32) {
	gains = gains[:len(counts)]
	for class, count := range counts {
		if sum := count + more; int(sum) < len(t) {
			gains[class] += t[sum] - t[count]
		} else {
			gains[class] += float32(xLogX(sum) - xLogX(count))
		}
	}
}
