package synth

import (
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// kokoroLimit is the number of characters that one call of Kokoro takes.
const kokoroLimit = 510

// AppendKokoro appends u as the phonemes of Kokoro's Thai fine-tune, such as
// "sa↓.wat↓.diː→ kʰrap↑". A pause becomes a comma or a full stop. A line of more
// than 510 characters is cut by tabs, at the strongest breaks, into pieces that fit.
func AppendKokoro(dst []byte, u *utterance.Utterance) []byte {
	var gaps []gap
	counted, characters := len(dst), 0
	endSyllable := func(strength int) {
		characters, counted = characters+utf8.RuneCount(dst[counted:]), len(dst)
		gaps = append(gaps, gap{len(dst), characters, strength})
	}
	for w := range spokenWords(u) {
		last := len(w.Syllables) - 1
		for i := range last {
			dst = kokoro.appendSyllable(dst, w.Syllables[i].Sound)
			endSyllable(insideWord)
			dst = append(dst, '.')
		}
		dst = kokoro.appendSyllable(dst, closed(w.Syllables[last].Sound))
		dst = w.appendPunctuation(dst, ".,?!:;")
		_, breakIndex := w.after()
		endSyllable(int(breakIndex))
		if w.next != nil {
			dst = append(dst, ' ')
		}
	}
	for start := 0; characters-start > kokoroLimit; {
		cut := strongestGap(gaps, start+kokoroLimit)
		dst[gaps[cut].offset] = '\t'
		start, gaps = gaps[cut].character+1, gaps[cut+1:]
	}
	return dst
}

// A gap is the dot or the space after a syllable.
type gap struct {
	offset, character int
	strength          int // a break index, or insideWord
}

const insideWord = -1

// strongestGap returns the last of the strongest gaps up to a character.
func strongestGap(gaps []gap, limit int) int {
	best := 0
	for i := 1; i < len(gaps) && gaps[i].character <= limit; i++ {
		if gaps[i].strength >= gaps[best].strength {
			best = i
		}
	}
	return best
}
