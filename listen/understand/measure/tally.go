// Package measure scores understanding against labelled utterances.
package measure

import (
	"cmp"
	"slices"
	"strings"

	"github.com/siang-tts/siang/listen/understand"
	"github.com/siang-tts/siang/listen/understand/internal/corpus"
)

// A tally counts what one setting got right.
type tally struct {
	Utterances, Goals int
	Concepts          map[string]*conceptTally
}

// A conceptTally counts one type of concept.
type conceptTally struct {
	// Utterances that have the concept, in which it was found, and both.
	Present, Detected, Agreed int
	// Occurrences in the reference, and those found with exactly their text.
	Wanted, Exact int
	// Occurrences found, and those of them that got a value.
	Found, Valued int
}

func (t *tally) concept(name string) *conceptTally {
	if t.Concepts == nil {
		t.Concepts = map[string]*conceptTally{}
	}
	if t.Concepts[name] == nil {
		t.Concepts[name] = &conceptTally{}
	}
	return t.Concepts[name]
}

// Add scores the meaning found for one example.
func (t *tally) Add(want corpus.Example, got understand.Meaning) {
	if t.Utterances++; cmp.Or(got.Goal, corpus.NoGoal) == want.Goal {
		t.Goals++
	}
	detected, present := map[string]bool{}, map[string]bool{}
	for _, c := range got.Concepts {
		detected[c.Name] = true
		if t.concept(c.Name).Found++; c.Value != nil {
			t.concept(c.Name).Valued++
		}
	}
	unmatched, text := slices.Clone(got.Concepts), []rune(want.Text)
	for _, c := range want.Concepts {
		present[c.Name] = true
		t.concept(c.Name).Wanted++
		same := func(found understand.Concept) bool {
			return found.Name == c.Name && withoutSpaces(found.Text) == withoutSpaces(c.Text(text))
		}
		if i := slices.IndexFunc(unmatched, same); i >= 0 {
			t.concept(c.Name).Exact++
			unmatched = slices.Delete(unmatched, i, i+1)
		}
	}
	for name := range detected {
		t.concept(name).Detected++
	}
	for name := range present {
		if t.concept(name).Present++; detected[name] {
			t.concept(name).Agreed++
		}
	}
}

func withoutSpaces(s string) string { return strings.Join(strings.Fields(s), "") }

// Total sums the tallies of all concepts.
func (t *tally) Total() (sum conceptTally) {
	for _, c := range t.Concepts {
		sum = conceptTally{
			sum.Present + c.Present, sum.Detected + c.Detected, sum.Agreed + c.Agreed,
			sum.Wanted + c.Wanted, sum.Exact + c.Exact, sum.Found + c.Found, sum.Valued + c.Valued,
		}
	}
	return sum
}
