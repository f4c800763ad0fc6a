package eval

import (
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// A run is a stretch of Thai letters as siang read it. Offsets count bytes.
type run struct {
	text      string
	edges     []edge // by offset
	syllables []placedSyllable
}

// An edge tells what siang ended at an offset.
type edge uint8

const (
	noEdge edge = iota
	tokenEdge
	wordEdge
)

type placedSyllable struct {
	thai.Syllable
	from, to int
}

const letterSize = len("ก")

func newRun(tokens []utterance.Word) *run {
	var text strings.Builder
	r := &run{}
	for i := range tokens {
		w, start := &tokens[i], text.Len()
		text.WriteString(w.Text)
		r.edges = append(r.edges, make([]edge, len(w.Text))...)
		r.edges[start] = wordEdge - edge(count(w.Joined))
		for _, s := range w.Syllables {
			// Mending may have dropped letters, so spans are only near.
			from := min(start+letterSize*(s.Start-w.Start), text.Len()-len(s.Spelling))
			r.syllables = append(r.syllables, placedSyllable{s.Sound, from, from + len(s.Spelling)})
		}
	}
	r.text, r.edges = text.String(), append(r.edges, wordEdge)
	return r
}

// sounds returns the syllables of text[from:to], or nil if one crosses its edge.
func (r *run) sounds(from, to int) (sounds []thai.Syllable) {
	first, _ := slices.BinarySearchFunc(r.syllables, from, func(s placedSyllable, from int) int { return s.to - 1 - from })
	for _, s := range r.syllables[first:] {
		switch {
		case s.from >= to:
			return sounds
		case s.from < from || s.to > to:
			return nil
		}
		sounds = append(sounds, s.Syllable)
	}
	return sounds
}

// around returns text[from:to] with a few letters on each side.
func (r *run) around(from, to int) string {
	const reach = 10 * letterSize
	return r.text[max(0, from-reach):min(len(r.text), to+reach)]
}

// lexiconWords yields the lexicon's words in the division of r into the fewest
// pieces, each such a word or one of siang's. Of equals it takes the division
// nearest to siang's, so it differs only where a longer word was passed over.
func (r *run) lexiconWords(lexicon map[string][][]thai.Syllable) iter.Seq2[int, int] {
	const longest, pieceCost = 40 * letterSize, 100
	type step struct{ cost, from int }
	steps := slices.Repeat([]step{{cost: math.MaxInt}}, len(r.text)+1)
	steps[0].cost = 0
	for from := range len(r.text) {
		isOurs := r.edges[from] == wordEdge
		for to := from + letterSize; steps[from].cost < math.MaxInt && to <= len(r.text) && (isOurs || to <= from+longest); to += letterSize {
			cost := steps[from].cost + pieceCost + int(wordEdge-r.edges[to])
			if (isOurs && r.edges[to] == wordEdge || lexicon[r.text[from:to]] != nil) && cost < steps[to].cost {
				steps[to] = step{cost, from}
			}
			isOurs = isOurs && r.edges[to] != wordEdge
		}
	}
	return func(yield func(int, int) bool) {
		for to := len(r.text); to > 0; to = steps[to].from {
			if from := steps[to].from; lexicon[r.text[from:to]] != nil && !yield(from, to) {
				return
			}
		}
	}
}
