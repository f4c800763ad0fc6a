package pronounce

import (
	"cmp"
	"context"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/queue"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// Readings calls yield with up to n readings of a line that differ in sound,
// best first, until it returns false. A reading's cost is how much less likely
// it is than the best, in nats. The utterance is reused between calls.
func (p *Pronouncer) Readings(ctx context.Context, line string, n int, yield func(u *utterance.Utterance, cost float64) bool, overrides ...utterance.Override) {
	var u utterance.Utterance
	p.Pronounce(ctx, &u, line, overrides...)
	doubts := p.closestDoubts(ctx, &u, n-1)
	costs := make([][]int32, len(doubts))
	for i, d := range doubts {
		costs[i] = []int32{0}
		for _, alternative := range d.alternatives {
			costs[i] = append(costs[i], alternative.Cost)
		}
	}
	defer func() { p.overrides = nil }()
	combinations, seen := queue.NewCombinations(costs), map[learn.Key]bool{}
	for len(seen) < n && ctx.Err() == nil {
		options, cost, ok := combinations.Next()
		if !ok {
			return
		}
		p.overrides = map[int]reader.Reading{}
		for i, option := range options {
			if option > 0 {
				p.overrides[doubts[i].word] = doubts[i].alternatives[option-1]
			}
		}
		p.pronounce(ctx, &u)
		sound := hashOfSounds(&u)
		if ctx.Err() != nil || !seen[sound] && !yield(&u, float64(cost)/learn.Scale) {
			return
		}
		seen[sound] = true
	}
}

// A doubt is a word with the readings that it was not given, cheapest first.
type doubt struct {
	word         int
	alternatives []reader.Reading
}

// closestDoubts returns the n words whose best alternative costs least, each with
// as many alternatives as the n next-best readings of the line can use.
func (p *Pronouncer) closestDoubts(ctx context.Context, u *utterance.Utterance, n int) (doubts []doubt) {
	type asked struct {
		text, given string
		n           int
	}
	answers := map[asked][]reader.Reading{}
	alternatives := func(g readWord, n int) []reader.Reading {
		var sounds []thai.Syllable
		for i := g.from; i < g.to; i++ {
			sounds = u.Words[i].AppendSounds(sounds)
		}
		question := asked{g.text, thai.NECTEC.Format(sounds), n}
		if _, known := answers[question]; !known && ctx.Err() == nil {
			answers[question] = slices.DeleteFunc(p.reader.Readings(thai.Letters(g.text), n+1),
				func(r reader.Reading) bool { return slices.Equal(r.Sounds(), sounds) })
		}
		return answers[question]
	}
	for i, g := range p.read {
		if first := alternatives(g, 1); len(first) > 0 {
			doubts = append(doubts, doubt{i, first})
		}
	}
	slices.SortStableFunc(doubts, func(a, b doubt) int { return cmp.Compare(a.alternatives[0].Cost, b.alternatives[0].Cost) })
	doubts = doubts[:min(n, len(doubts))]
	for rank := range doubts {
		doubts[rank].alternatives = alternatives(p.read[doubts[rank].word], n)
	}
	return doubts
}

// isOverridden reports whether a word's reading was set by Readings.
func (p *Pronouncer) isOverridden(word int) bool {
	for i := range p.overrides {
		if g := p.read[i]; g.from <= word && word < g.to {
			return true
		}
	}
	return false
}

func hashOfSounds(u *utterance.Utterance) (hash learn.Key) {
	var buffer []byte
	for i := range u.Words {
		for _, s := range u.Words[i].Syllables {
			buffer = thai.NECTEC.Append(buffer[:0], []thai.Syllable{s.Sound})
			hash = learn.WithText(hash, buffer)
		}
	}
	return hash
}
