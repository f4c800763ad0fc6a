package stream

import (
	"slices"

	"github.com/siang-tts/siang/utterance"
)

// A reading is the words of the held text, as one conversion has them.
type reading struct {
	words  []utterance.Word
	passed int // the words before them, which their heads count
	end    int // of the held text that was read, in the line
	markup utterance.Markup
}

// A pause is a place where a reading can be cut into phrases.
type pause struct {
	cut, next int // the first word after it, and the first spoken one
}

// pauses returns those that lie between written tokens. Of the silent words in
// a pause, those after its last space open the next phrase, as a quotation mark does.
func (r reading) pauses() (pauses []pause) {
	last := -1 // the spoken word before
	for next := range r.words {
		if !r.words[next].IsSpoken() {
			continue
		}
		if last >= 0 && r.words[last].Final {
			cut := next
			for cut > last && !r.words[cut].SpaceBefore {
				cut--
			}
			if cut == last {
				cut = next
			}
			if r.parts(cut) {
				pauses = append(pauses, pause{cut, next})
			}
		}
		last = next
	}
	return pauses
}

// parts reports whether the text can be cut before a word, which it cannot
// among the words of one number or the tokens of one word.
func (r reading) parts(word int) bool {
	before, after := r.words[word-1], r.words[word]
	return before.End <= after.Start && !after.Joined && r.words[0].Start < after.Start
}

// agreement returns the number of words at the start that r and other speak
// alike, with the same pauses.
func (r reading) agreement(other reading) int {
	for i := range min(len(r.words), len(other.words)) {
		a, b := &r.words[i], &other.words[i]
		sameSounds := slices.EqualFunc(a.Syllables, b.Syllables, func(a, b utterance.Syllable) bool { return a.Sound == b.Sound })
		if a.Span != b.Span || a.Final != b.Final || !sameSounds {
			return i
		}
	}
	return min(len(r.words), len(other.words))
}

// lastBoundary returns the last word before which r can be cut, with at least
// margin letters after it, or 0.
func (r reading) lastBoundary(margin int) int {
	for word := len(r.words) - 1; word > 0; word-- {
		if r.words[word].Start+margin <= r.end && r.parts(word) {
			return word
		}
	}
	return 0
}

// markupOf returns the markup of a part of the line.
func (r reading) markupOf(start, end int) utterance.Markup {
	part := r.markup
	part.Skipped = nil
	for _, s := range r.markup.Skipped {
		if s.Span = (utterance.Span{Start: max(s.Start, start), End: min(s.End, end)}); s.Start < s.End {
			part.Skipped = append(part.Skipped, s)
		}
	}
	return part
}
