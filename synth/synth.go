// Package synth writes an annotated utterance in the forms that speech
// synthesizers and aligners take, and speaks it through espeak-ng.
//
// Every function wants an utterance with phones and prosody, and takes the
// tokens of a dictionary word as one word. The timed forms
// (WriteWAV, WriteTextGrid, AppendPho and AppendHTS) agree to the millisecond.
package synth

import (
	"iter"

	"github.com/siang-tts/siang/utterance"
)

// leadMs is the silence before each line in the timed forms. The pause of its
// last word comes after.
const leadMs = 150

// A spokenWord is a dictionary word that has sound, with what follows it.
type spokenWord struct {
	*utterance.Word
	silent  []utterance.Word // the punctuation and unspoken text up to next
	next    *utterance.Word  // the next token with sound; nil at the end of the line
	startMs int              // counted from the start of the line's lead
}

func spokenWords(u *utterance.Utterance) iter.Seq[spokenWord] {
	return spokenUnits(u, dictionaryWordAt)
}

func spokenUnits(u *utterance.Utterance, unitAt unitFinder) iter.Seq[spokenWord] {
	return func(yield func(spokenWord) bool) {
		ms := leadMs + u.Markup.LeadMs
		for i := nextSpoken(u.Words, 0); i < len(u.Words); {
			unit, end := unitAt(u.Words, i)
			next := nextSpoken(u.Words, end)
			w := spokenWord{Word: unit, silent: u.Words[end:next], startMs: ms}
			if next < len(u.Words) {
				w.next = &u.Words[next]
			}
			if !yield(w) {
				return
			}
			i, ms = next, w.endMs()+w.PauseMs
		}
	}
}

func nextSpoken(words []utterance.Word, from int) int {
	for from < len(words) && !words[from].IsSpoken() {
		from++
	}
	return from
}

// after describes the boundary that follows w.
func (w spokenWord) after() (strength utterance.Strength, breakIndex uint8) {
	if w.next == nil {
		return utterance.SI, 6
	}
	return w.next.Strength, w.next.Break
}

func (w spokenWord) endMs() int {
	ms := w.startMs
	for i := range w.Syllables {
		ms += w.Syllables[i].Ms()
	}
	return ms
}

// syllables yields each syllable of w with the time at which it starts.
func (w spokenWord) syllables() iter.Seq2[int, *utterance.Syllable] {
	return func(yield func(int, *utterance.Syllable) bool) {
		for i, ms := 0, w.startMs; i < len(w.Syllables) && yield(ms, &w.Syllables[i]); i++ {
			ms += w.Syllables[i].Ms()
		}
	}
}

// lineMs returns the length of u with the silence around it.
func lineMs(u *utterance.Utterance) int {
	ms := leadMs + u.Markup.LeadMs
	for w := range spokenWords(u) {
		ms = w.endMs() + w.PauseMs
	}
	return ms
}

// The parts of a syllable, in the order of Rhythm.PhoneMs.
const (
	initial = iota
	medial
	vowel
	final
)

// finalRate is the speed, in per cent, that lengthens a final word of so many
// syllables about as much as the annotator lengthened its last one. Engines take
// none under half.
func finalRate(last *utterance.Syllable, syllables int) int {
	const slowest, unknownShare = 50, 0.4
	share := unknownShare // of a plain syllable, that is added
	if added := int(last.LengtheningMs); added > 0 && added < last.Ms() {
		share = float64(added) / float64(last.Ms()-added)
	}
	return max(slowest, int(100*float64(syllables)/(float64(syllables)+share)))
}
