package reader

import (
	"slices"

	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// Align finds the letters that give each syllable of a known reading, and
// reports whether the spelling can give it at all.
func (r *Reader) Align(word []thai.Letter, sounds []thai.Syllable) (syllables []Syllable, ok bool) {
	if len(word) == 0 || max(len(word), len(sounds)) > MaxLetters || slices.Contains(word, 0) {
		return nil, false
	}
	l := &r.lattice
	l.Expand(word, r.model.Patterns, lattice.SpellingRules)
	path, ok := l.Align(sounds)
	for n, spoken := range SoundsOfEdges(l, path, sounds) {
		if w := Written(l, path, n); !l.Edges[path[n]].Stray {
			syllables = r.appendSyllables(syllables, path, n, w, tone.VariantOf(w.Sound, spoken))
		}
	}
	for i := range syllables {
		syllables[i].Sound = sounds[i]
	}
	return syllables, ok
}

// SoundsOfEdges returns the main syllable that each edge of an aligned path
// stands for in sounds.
func SoundsOfEdges(l *lattice.Lattice, path lattice.Path, sounds []thai.Syllable) []thai.Syllable {
	main := make([]thai.Syllable, len(path))
	for n, i := range path {
		if e := &l.Edges[i]; !e.Stray {
			sounds = sounds[flag(e.Lead != 0):]
			main[n], sounds = sounds[0], sounds[1:]
		}
	}
	return main
}

// Shortfalls tells how far a path of word, and each of its variants, is from
// leading every other by margin. A variant of tone.Variants or more has none.
func (r *Reader) Shortfalls(word []thai.Letter, path lattice.Path, variants []tone.Variant, margin int32) (ofPath int32, ofVariants []int32) {
	r.score(word)
	l := &r.lattice
	cost, last := int32(0), 0
	for _, i := range path {
		cost, last = cost+l.Step(last, int(i)), int(i)
	}
	cost += l.Step(last, l.Last())
	for other, otherCost := range l.Paths() {
		if !slices.Equal(other, path) {
			ofPath = max(cost-otherCost+margin, 0)
			break
		}
	}
	ofVariants = make([]int32, len(path))
	for n, want := range variants {
		costs, _ := r.scoreVariants(path, n, Written(l, path, n))
		for v, cost := range costs {
			if want < tone.Variants && tone.Variant(v) != want && cost != impossible {
				ofVariants[n] = max(ofVariants[n], costs[want]-cost+margin)
			}
		}
	}
	return ofPath, ofVariants
}
