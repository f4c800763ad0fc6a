package synth

import (
	"fmt"

	"github.com/siang-tts/siang/utterance"
)

// AppendPho appends u as lines of an MBROLA .pho file: each has a phone in
// X-SAMPA, its milliseconds, and pairs of a place in per cent and a pitch in hertz.
func AppendPho(dst []byte, u *utterance.Utterance) []byte {
	dst = fmt.Appendf(dst, "_ %d\n", leadMs+u.Markup.LeadMs)
	for w := range spokenWords(u) {
		dst = fmt.Appendf(dst, "; %s\n", w.Text)
		for i := range w.Syllables {
			dst = appendPhoSyllable(dst, &w.Syllables[i])
		}
		if w.PauseMs > 0 {
			dst = fmt.Appendf(dst, "_ %d\n", w.PauseMs)
		}
	}
	return dst
}

func appendPhoSyllable(dst []byte, s *utterance.Syllable) []byte {
	// The tone lies on the voiced part of the rhyme.
	vowelMs, voicedMs := int(s.PhoneMs[vowel]), int(s.PhoneMs[vowel])
	if s.Sound.Final.IsSonorant() {
		voicedMs += int(s.PhoneMs[final])
	}
	for part, phone := range sampa.phones(s.Sound) {
		if phone == "" {
			continue
		}
		length := int(s.PhoneMs[part])
		dst = fmt.Appendf(dst, "%s %d", phone, length)
		for i, hz := range s.PitchHz {
			at, carrier := voicedMs*i/2, vowel
			if at > vowelMs {
				at, carrier = at-vowelMs, final
			}
			if part == carrier {
				dst = fmt.Appendf(dst, " %d %.0f", 100*at/max(length, 1), hz)
			}
		}
		dst = append(dst, '\n')
	}
	return dst
}
