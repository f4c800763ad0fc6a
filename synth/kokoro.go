package synth

import (
	"fmt"
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// Lengths in characters.
const (
	kokoroLimit       = 510 // that the model takes
	kokoroLongestSeen = 297 // in the corpus of its Thai fine-tune
)

// AppendKokoro appends u as the phonemes of Kokoro's Thai fine-tune, such as
// "sa↓.wat↓.diː→ kʰrap↑". Its corpus has no punctuation, so none is written. A line
// of more than 297 characters, the longest in that corpus, is cut by tabs at the
// strongest breaks.
func AppendKokoro(dst []byte, u *utterance.Utterance) []byte {
	dst, gaps := appendKokoro(dst, u)
	for start := 0; len(gaps) > 0 && gaps[len(gaps)-1].length-start > kokoroLongestSeen; {
		cut := strongestGap(gaps, func(g gap) bool { return g.length-start <= kokoroLongestSeen })
		dst[gaps[cut].from] = '\t'
		start, gaps = gaps[cut].length+1, gaps[cut+1:]
	}
	return dst
}

// AppendWholeKokoro is AppendKokoro for the text of a recording, which cannot be
// cut. It fails if the model could not be trained on so many characters.
func AppendWholeKokoro(dst []byte, u *utterance.Utterance) ([]byte, error) {
	whole, _ := appendKokoro(dst, u)
	if utf8.RuneCount(whole[len(dst):]) > kokoroLimit {
		return dst, fmt.Errorf("the phonemes pass Kokoro's limit of %d characters: split the recording or leave it out", kokoroLimit)
	}
	return whole, nil
}

// appendKokoro also returns the gap after each syllable: a dot, a space or the end.
func appendKokoro(dst []byte, u *utterance.Utterance) (_ []byte, gaps []gap) {
	counted, characters := len(dst), 0
	endSyllable := func(strength int) {
		characters, counted = characters+utf8.RuneCount(dst[counted:]), len(dst)
		gaps = append(gaps, gap{from: len(dst), to: len(dst) + 1, length: characters, strength: strength})
	}
	for w := range spokenWords(u) {
		last := len(w.Syllables) - 1
		for i := range last {
			dst = kokoro.appendSyllable(dst, w.Syllables[i].Sound)
			endSyllable(insideWord)
			dst = append(dst, '.')
		}
		dst = kokoro.appendSyllable(dst, closed(w.Syllables[last].Sound))
		endSyllable(w.cutStrength())
		if w.next != nil {
			dst = append(dst, ' ')
		}
	}
	return dst, gaps
}
