package siang

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/queue"
	"github.com/siang-tts/siang/internal/reader"
	"github.com/siang-tts/siang/thai"
)

// MaxReadings is the most readings of a line that Readings gives.
const MaxReadings = 1000

// Readings calls yield with up to n readings of a line that differ in sound,
// best first, until it returns false. A reading's cost is how much less likely
// it is than the best, in nats. The utterance is reused between calls.
func (f *Frontend) Readings(ctx context.Context, line string, n int, yield func(u *Utterance, cost float64) bool) error {
	if n < 1 || n > MaxReadings {
		return fmt.Errorf("siang: %d readings were asked for, and the limit is 1 to %d", n, MaxReadings)
	}
	return f.withWorker(ctx, line, func(w *worker) {
		var u Utterance
		w.tokenize(line)
		w.pronounce(&u)
		doubts := w.closestDoubts(n - 1)
		costs := make([][]int32, len(doubts))
		for i, d := range doubts {
			costs[i] = []int32{0}
			for _, rival := range d.rivals {
				costs[i] = append(costs[i], rival.Cost)
			}
		}
		defer func() { w.overrides = nil }()
		combinations, seen := queue.NewCombinations(costs), map[learn.Key]bool{}
		for len(seen) < n && ctx.Err() == nil {
			options, cost, ok := combinations.Next()
			if !ok {
				return
			}
			w.overrides = map[int]reader.Reading{}
			for i, option := range options {
				if option > 0 {
					w.overrides[doubts[i].group] = doubts[i].rivals[option-1]
				}
			}
			w.pronounce(&u)
			if sound := hashOfSounds(&u); !seen[sound] && ctx.Err() == nil {
				if seen[sound] = true; !yield(&u, float64(cost)/learn.Scale) {
					return
				}
			}
		}
	})
}

// A doubt is a group with the readings that it was not given, cheapest first.
type doubt struct {
	group  int
	rivals []reader.Reading
}

// closestDoubts returns the n groups whose best rival costs least, each with
// as many rivals as the n next-best readings of the line can use.
func (w *worker) closestDoubts(n int) (doubts []doubt) {
	type asked struct {
		text, given string
		n           int
	}
	answers := map[asked][]reader.Reading{}
	rivals := func(g group, n int) []reader.Reading {
		var sounds []thai.Syllable
		for i := g.from; i < g.to; i++ {
			sounds = w.u.Words[i].AppendSounds(sounds)
		}
		question := asked{g.text, thai.NECTEC.Format(sounds), n}
		if _, known := answers[question]; !known && w.ctx.Err() == nil {
			answers[question] = slices.DeleteFunc(w.reader.Readings(thai.Letters(g.text), n+1),
				func(r reader.Reading) bool { return slices.Equal(r.Sounds(), sounds) })
		}
		return answers[question]
	}
	for i, g := range w.groups {
		if first := rivals(g, 1); len(first) > 0 {
			doubts = append(doubts, doubt{i, first})
		}
	}
	slices.SortStableFunc(doubts, func(a, b doubt) int { return cmp.Compare(a.rivals[0].Cost, b.rivals[0].Cost) })
	doubts = doubts[:min(n, len(doubts))]
	for rank := range doubts {
		doubts[rank].rivals = rivals(w.groups[doubts[rank].group], n)
	}
	return doubts
}

// isOverridden reports whether a word's reading was set by Readings.
func (w *worker) isOverridden(word int) bool {
	for i := range w.overrides {
		if g := w.groups[i]; g.from <= word && word < g.to {
			return true
		}
	}
	return false
}

func hashOfSounds(u *Utterance) (hash learn.Key) {
	var buffer []byte
	for i := range u.Words {
		for _, s := range u.Words[i].Syllables {
			buffer = thai.NECTEC.Append(buffer[:0], []thai.Syllable{s.Sound})
			hash = learn.WithText(hash, buffer)
		}
	}
	return hash
}
