package reader

import (
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// Impose returns a known reading of word as a Reading. If the spelling cannot
// give it, every syllable spans the whole word.
func (r *Reader) Impose(word []thai.Letter, sounds []thai.Syllable) Reading {
	reading := Reading{Probability: 1}
	if path, ok := r.align(word, sounds); ok {
		for n, spoken := range SoundsOfEdges(&r.lattice, path, sounds) {
			if w := Written(&r.lattice, path, n); !r.lattice.Edges[path[n]].Stray {
				reading.Syllables = r.appendSyllables(reading.Syllables, path, n, w, tone.VariantOf(w.Sound, spoken))
			}
		}
	} else {
		reading.Syllables = slices.Repeat([]Syllable{{End: uint8(min(len(word), MaxLetters))}}, len(sounds))
	}
	for i, s := range sounds {
		reading.Syllables[i].Sound = s
	}
	return reading
}

func (r *Reader) align(word []thai.Letter, sounds []thai.Syllable) (lattice.Path, bool) {
	if len(word) == 0 || max(len(word), len(sounds)) > MaxLetters {
		return nil, false
	}
	r.lattice.Expand(word, r.model.Patterns, lattice.SpellingRules)
	return r.lattice.Align(sounds)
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
