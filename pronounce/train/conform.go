package train

import (
	"slices"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// conform makes the later lexicons follow the first in tone and vowel length,
// wherever one of its words is a part of theirs. Otherwise a word such as ได้
// would change its sound with the lexicon that each compound came from.
func conform(examples []*example) {
	words, first := map[string]bool{}, map[string][]*example{}
	for _, x := range examples {
		if words[x.word] = true; x.lexicon == 0 && !x.bound {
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
		for _, p := range x.parts(words) {
			x.follow(first[p.word], p.from, p.to)
		}
	}
}

// A part is a word that edges[from:to] spell.
type part struct {
	word     string
	from, to int
}

// parts returns the fewest words that make up x, if it is a compound. A word
// that merely stands inside another, like ลอด in ตลอด, is no part of it.
func (x *example) parts(words map[string]bool) []part {
	upTo := map[int][]part{0: nil} // by edge
	forEachSpan(x.edges, func(start, end, first, last int) {
		word := x.word[3*start : 3*end]
		before, reached := upTo[first]
		if known, ok := upTo[last+1]; reached && words[word] && word != x.word && (!ok || len(before)+1 < len(known)) {
			upTo[last+1] = append(slices.Clone(before), part{word, first, last + 1})
		}
	})
	return upTo[len(x.edges)]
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
