package train

import (
	"slices"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// conform makes the later lexicons follow the first in tone and vowel length,
// wherever one of its words stands inside theirs. Otherwise a word such as ได้
// would change its sound with the lexicon that each compound came from.
func conform(examples []*example) {
	// A shorter word is often a chance part of a longer one.
	const shortestPart = 3
	first := map[string][]*example{}
	for _, x := range examples {
		if x.lexicon == 0 && !x.bound {
			first[x.word] = append(first[x.word], x)
		}
	}
	for _, x := range examples {
		if x.lexicon == 0 || x.overruled {
			continue
		}
		for n, v := range x.variants {
			if x.edges[n].Sound.IsDead() && v == tone.Variant(thai.Mid) {
				x.variants[n] = unknownVariant // reduced in speech, or a slip
			}
		}
		if soundsForeign(x) {
			continue
		}
		forEachSpan(x.edges, func(start, end, from, to int) {
			if end-start >= shortestPart {
				x.follow(first[x.word[3*start:3*end]], from, to+1)
			}
		})
	}
}

// follow gives edges[from:to] the variants of the first of readings that has
// the same patterns, unless one has the same variants already.
func (x *example) follow(readings []*example, from, to int) {
	readings = slices.DeleteFunc(slices.Clone(readings), func(y *example) bool {
		return soundsForeign(y) || !slices.EqualFunc(y.edges, x.edges[from:to], samePattern)
	})
	if len(readings) > 0 && !slices.ContainsFunc(readings, func(y *example) bool { return differences(y.variants, x.variants[from:to]) == 0 }) {
		copy(x.variants[from:to], readings[0].variants)
	}
}

// differences counts the syllables whose variants are known and differ.
func differences(a, b []tone.Variant) (count int) {
	for n := range a {
		if a[n] != b[n] && a[n] != unknownVariant && b[n] != unknownVariant {
			count++
		}
	}
	return count
}
