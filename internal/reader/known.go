package reader

import (
	"slices"

	"github.com/siang-tts/siang/internal/learn"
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

// Corrections returns the entries that would make the model prefer the given
// path and variants of word to every other, by margin. There are none if it
// does already. A variant of tone.Variants or more is left to the weights.
func (r *Reader) Corrections(word []thai.Letter, path lattice.Path, variants []tone.Variant, margin int32) []learn.Entry {
	r.score(word)
	l := &r.lattice
	cost, last := int32(0), 0
	for _, i := range path {
		cost, last = cost+l.Step(last, int(i)), int(i)
	}
	cost += l.Step(last, l.Last())
	// Every other path lacks an edge of this one, so it gains one bonus less.
	var bonus int32
	for rival, rivalCost := range l.Paths() {
		if !slices.Equal(rival, path) {
			bonus = max(cost-rivalCost+margin, 0)
			break
		}
	}
	var entries []learn.Entry
	for n, i := range path {
		var variantBonus int32
		if want := variants[n]; want < tone.Variants {
			costs, _ := r.scoreVariants(path, n, Written(l, path, n))
			for v, cost := range costs {
				if tone.Variant(v) != want && cost != impossible {
					variantBonus = max(variantBonus, costs[want]-cost+margin)
				}
			}
		}
		if bonus > 0 || variantBonus > 0 {
			row := []int16{learn.Quantize(float64(bonus)), int16(variants[n]), learn.Quantize(float64(variantBonus))}
			entries = append(entries, learn.Entry{Key: EdgeIn(Word(word), 0, &l.Edges[i]), Row: row})
		}
	}
	if entries != nil {
		entries = append(entries, learn.Entry{Key: Word(word)})
	}
	return entries
}
