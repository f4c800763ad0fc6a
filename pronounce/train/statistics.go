package train

import (
	"maps"
	"math"
	"slices"

	"github.com/siang-tts/siang/bigram"
	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// count returns the statistics of examples. shapes tells how many patterns of
// each shape the inventory has.
func count(examples []*example, shapes map[learn.Key]int, groups reader.Groups) reader.Statistics {
	var sequences bigram.Counts
	units := map[learn.Key]*unitCount{}
	for _, x := range examples {
		if x.bound || x.overruled {
			continue
		}
		tokens := make([]bigram.Token, len(x.edges))
		for n := range x.edges {
			key := reader.Unit(x.text, &x.edges[n])
			if units[key] == nil {
				units[key] = &unitCount{Pattern: x.edges[n].Pattern}
			}
			units[key].count++
			tokens[n] = bigram.Token(key)
		}
		sequences.Add(tokens)
	}
	statistics := reader.Statistics{Bigram: sequences.Model(), Spellings: spellingCosts(units, shapes)}
	if groups&reader.Stems != 0 {
		statistics.Stems = countStems(examples, groups&reader.Web != 0)
	}
	if groups&reader.Origins != 0 {
		statistics.Loans = loanOdds(examples)
	}
	return statistics
}

type unitCount struct {
	induce.Pattern
	count int
}

func costOf(probability float64) int16 { return learn.Quantize(-math.Log(probability) * learn.Scale) }

func shapesOf(inventory *induce.Inventory) map[learn.Key]int {
	shapes := map[learn.Key]int{}
	for _, e := range inventory.Entries() {
		shapes[reader.UnseenShape(&e.Pattern)]++
	}
	return shapes
}

// spellingCosts returns the table of reader.Statistics.Spellings. The mass of
// unseen patterns goes to each shape as it does among those seen once, and is
// shared evenly within the shape.
func spellingCosts(units map[learn.Key]*unitCount, shapes map[learn.Key]int) learn.Table {
	const unseenSpellings, unseenShapes = 0.5, 0.02 // added to the counts
	toneless := func(u *unitCount) thai.Syllable {
		sound := u.Sound
		sound.Tone = thai.Mid
		return sound
	}
	sounds, seen, seenOnce, allSeenOnce := map[thai.Syllable]int{}, map[learn.Key]int{}, map[learn.Key]int{}, 0
	for _, u := range units {
		shape := reader.UnseenShape(&u.Pattern)
		sounds[toneless(u)] += u.count
		seen[shape]++
		if u.count == 1 {
			seenOnce[shape]++
			allSeenOnce++
		}
	}
	costs := map[learn.Key]int16{}
	for key, u := range units {
		costs[key] = costOf(float64(u.count) / (float64(sounds[toneless(u)]) + unseenSpellings))
	}
	for shape, patterns := range shapes {
		share := (float64(seenOnce[shape]) + unseenShapes) / (float64(allSeenOnce) + unseenShapes*float64(len(shapes)))
		costs[shape] = max(costOf(share/float64(max(patterns-seen[shape], 1))), 1)
	}
	return learn.TableOf(costs)
}

type stemCount struct {
	count    int
	variants [tone.Variants]int
}

// countStems counts how each stem was read. A stem is any run of syllables in
// a training word, or one that is itself a word, of the lexicon or of the web.
func countStems(examples []*example, useWeb bool) learn.Table {
	words := map[string]bool{}
	for _, x := range examples {
		words[x.word] = true
	}
	counts := map[learn.Key]*stemCount{}
	tally := func(key learn.Key) *stemCount {
		if counts[key] == nil {
			counts[key] = &stemCount{}
		}
		counts[key].count++
		return counts[key]
	}
	tally(reader.Confirmation(0))
	for _, x := range examples {
		if x.overruled {
			continue
		}
		tally(reader.Word(x.text))
		tally(reader.Confirmation(reader.Word(x.text)))
		forEachSpan(x.edges, func(start, end int, first, last int) {
			letters := x.text[start:end]
			if first == last && !words[x.word[3*start:3*end]] && !(useWeb && vocabulary.Embedded().Count(letters) > 0) {
				return
			}
			stem := reader.Stem(letters, end == len(x.text) && !x.bound)
			tally(stem)
			for n := first; n <= last; n++ {
				if edge := tally(reader.EdgeIn(stem, start, &x.edges[n])); x.variants[n] != unknownVariant {
					edge.variants[x.variants[n]] += 1 + 2/(1+x.lexicon*2) // the first lexicon counts thrice
				}
			}
		})
	}
	var entries []learn.Entry
	for _, key := range slices.Sorted(maps.Keys(counts)) {
		c, commonest := counts[key], 0
		if most := slices.Max(c.variants[:]); most > 0 {
			commonest = slices.Index(c.variants[:], most) + 1
		}
		entries = append(entries, learn.Entry{Key: key, Row: []int16{learn.Quantize(float64(c.count)), int16(commonest)}})
	}
	return learn.NewTable(reader.StemWidth, entries)
}

// forEachSpan visits the letters that each run of edges spells, if they could
// be a stem. A link belongs with the syllable whose final it sounds again.
func forEachSpan(edges []lattice.Edge, visit func(start, end, first, last int)) {
	for first := range edges {
		if first > 0 && edges[first-1].Coda&induce.Shared != 0 {
			continue
		}
		start := int(edges[first].Start)
		for last := first; last < len(edges) && edges[last].End()-start <= reader.MaxStem; last++ {
			if end := edges[last].End(); edges[last].Coda&induce.Shared == 0 && end-start > 1 {
				visit(start, end, first, last)
			}
		}
	}
}
