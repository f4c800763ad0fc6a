package reader

import (
	"cmp"
	"iter"
	"slices"

	"github.com/siang-tts/siang/internal/queue"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// Readings returns the n cheapest readings of word that differ in sound, or as
// many as it has. A reading costs what its path does, and what each of its
// syllables costs beyond the best tone and length for that path.
func (r *Reader) Readings(word []thai.Letter, n int) []Reading {
	// Spellings such as กกกก… have a great many paths that sound alike.
	const triesPerReading = 50
	if !r.score(word) {
		return nil
	}
	var readings []Reading
	seen, tries := map[string]bool{}, 0
	for reading := range r.allReadings() {
		if sound := thai.NECTEC.Format(reading.Sounds()); !seen[sound] {
			seen[sound], readings = true, append(readings, reading)
		}
		if tries++; len(readings) == n || tries > n*triesPerReading {
			break
		}
	}
	return readings
}

// A candidate is a path with the ways to say its syllables.
type candidate struct {
	path        lattice.Path
	cost        int32
	probability float64          // with the best variants
	variants    [][]tone.Variant // for each edge, cheapest first
	ways        *queue.Combinations
}

func (r *Reader) newCandidate(path lattice.Path, cost int32) *candidate {
	c := &candidate{path: path, cost: cost, probability: r.posterior.Best() * odds(cost), variants: make([][]tone.Variant, len(path))}
	variantCosts := make([][]int32, len(path))
	for n, i := range path {
		if r.lattice.Edges[i].Stray {
			c.probability *= strayOdds
			continue
		}
		costs, best := r.scoreVariants(path, n, Written(&r.lattice, path, n))
		c.probability *= costs.chanceOfBest()
		variants := []tone.Variant{best}
		for v := range tone.Variant(tone.Variants) {
			if v != best && costs[v] != impossible {
				variants = append(variants, v)
			}
		}
		slices.SortStableFunc(variants, func(a, b tone.Variant) int { return cmp.Compare(costs[a], costs[b]) })
		for _, v := range variants {
			variantCosts[n] = append(variantCosts[n], costs[v])
		}
		c.variants[n] = variants
	}
	c.ways = queue.NewCombinations(variantCosts)
	return c
}

// allReadings merges the readings of all paths, cheapest first. A path enters
// the merge only when nothing cheaper is left.
func (r *Reader) allReadings() iter.Seq[Reading] {
	type way struct {
		*candidate
		options []int
	}
	return func(yield func(Reading) bool) {
		var waiting queue.Queue[way]
		advance := func(c *candidate) {
			if options, cost, ok := c.ways.Next(); ok {
				waiting.Push(int64(c.cost)+cost, way{c, options})
			}
		}
		yieldUpTo := func(limit int32) bool {
			for waiting.Len() > 0 && waiting.LeastCost() <= int64(limit) {
				cost, w := waiting.Pop()
				if !yield(r.say(w.candidate, w.options, int32(cost))) {
					return false
				}
				advance(w.candidate)
			}
			return true
		}
		least := r.lattice.Solve()
		for path, cost := range r.lattice.Paths() {
			if !yieldUpTo(cost - least) {
				return
			}
			advance(r.newCandidate(path, cost-least))
		}
		yieldUpTo(impossible)
	}
}

func (r *Reader) say(c *candidate, options []int, cost int32) Reading {
	reading := Reading{Cost: cost, Probability: float32(c.probability * odds(cost-c.cost))}
	for n, variants := range c.variants {
		if variants != nil {
			reading.Syllables = r.appendSyllables(reading.Syllables, c.path, n, Written(&r.lattice, c.path, n), variants[options[n]])
		}
	}
	return reading
}
