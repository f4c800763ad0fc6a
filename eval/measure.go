// Package eval measures siang's stages against references: pronunciation by
// cross-validation and on sentences, and words, trees and pauses on corpora.
package eval

import (
	"slices"

	"github.com/siang-tts/siang/internal/edit"
	"github.com/siang-tts/siang/thai"
)

// A Comparison says what about two syllables is compared. The length of a
// diphthong never is.
type Comparison struct {
	// IgnoreWeakTones passes over the tone of an open short /a/ that is not the
	// last syllable of its word.
	IgnoreWeakTones bool

	ignoreLength, ignoreTone bool
}

func (c Comparison) same(got, want thai.Syllable, wantIsLast bool) bool {
	if c.ignoreLength || want.Vowel.IsDiphthong() {
		got.Long = want.Long
	}
	if c.ignoreTone || c.IgnoreWeakTones && want.IsShortA() && !wantIsLast {
		got.Tone = want.Tone
	}
	return got == want
}

// matches reports whether got equals one of the readings of a word.
func (c Comparison) matches(got []thai.Syllable, readings [][]thai.Syllable) bool {
	return slices.ContainsFunc(readings, func(want []thai.Syllable) bool {
		if len(got) != len(want) {
			return false
		}
		for i := range want {
			if !c.same(got[i], want[i], i == len(want)-1) {
				return false
			}
		}
		return true
	})
}

func (c Comparison) withoutLength() Comparison {
	c.ignoreLength = true
	return c
}

// distance returns the edit distance, in syllables, from got to the words of want.
func (c Comparison) distance(got []thai.Syllable, want [][]thai.Syllable) int {
	type placed struct {
		thai.Syllable
		isLast bool
	}
	var syllables []placed
	for _, word := range want {
		for n, s := range word {
			syllables = append(syllables, placed{s, n == len(word)-1})
		}
	}
	return edit.DistanceFunc(got, syllables, func(got thai.Syllable, want placed) bool { return c.same(got, want.Syllable, want.isLast) })
}

// The kinds of error, from the gravest.
const (
	noReading   = "no reading"
	missingLink = "missing syllable"
	extraLink   = "extra syllable"
	division    = "syllable division"
	wrongPhone  = "consonant or vowel"
	wrongTone   = "tone"
	wrongLength = "vowel length"
)

// classify names the mildest kind of error that turns one of readings into got.
func (c Comparison) classify(got []thai.Syllable, readings [][]thai.Syllable) string {
	segments := Comparison{ignoreLength: true, ignoreTone: true}
	switch {
	case len(got) == 0:
		return noReading
	case c.withoutLength().matches(got, readings):
		return wrongLength
	case segments.matches(got, readings):
		return wrongTone
	}
	nearest := slices.MinFunc(readings, func(a, b []thai.Syllable) int {
		return segments.distance(got, [][]thai.Syllable{a}) - segments.distance(got, [][]thai.Syllable{b})
	})
	switch edits := segments.distance(got, [][]thai.Syllable{nearest}); {
	case edits > 1:
		return division
	case len(got) < len(nearest):
		return missingLink
	case len(got) > len(nearest):
		return extraLink
	}
	return wrongPhone
}

func percent(part, whole int) float64 { return 100 * float64(part) / float64(max(whole, 1)) }
