package synth

import (
	"fmt"

	"github.com/siang-tts/siang/utterance"
)

// AppendEspeak appends u as input for `espeak-ng -m -v shn`: phonemes in double
// brackets, with SSML for pauses and lengthening. None of the user's text is in it.
func AppendEspeak(dst []byte, u *utterance.Utterance) []byte {
	// espeak-ng cuts a clause at some 700 bytes, even inside brackets.
	const longestClause = 400
	if nextSpoken(u.Words, 0) == len(u.Words) {
		return dst
	}
	dst = append(dst, `<prosody range="200%">`...) // or the tones lie too close
	if u.Markup.LeadMs > 0 {
		dst = fmt.Appendf(dst, `<break time="%dms"/>`, u.Markup.LeadMs)
	}
	clause := len(dst)
	for w := range spokenWords(u) {
		for i := range w.Syllables {
			if len(dst)-clause > longestClause {
				dst = append(dst, `<break time="10ms"/>`...)
				clause = len(dst)
			}
			if w.Final && i == len(w.Syllables)-1 {
				dst = fmt.Appendf(dst, `<prosody rate="%d%%">`, finalRate(&w.Syllables[i], 1))
				dst = append(appendEspeakSyllable(dst, &w.Syllables[i]), "</prosody>"...)
			} else {
				dst = appendEspeakSyllable(dst, &w.Syllables[i])
			}
		}
		if w.PauseMs > 0 {
			dst = fmt.Appendf(dst, `<break time="%dms"/>`, w.PauseMs)
			clause = len(dst)
		}
	}
	return append(dst, "</prosody>"...)
}

func appendEspeakSyllable(dst []byte, s *utterance.Syllable) []byte {
	phones := espeak.phones(s.Sound)
	nucleus, glide, tone := phones[vowel], "", tones[s.Sound.Tone][espeak]
	if s.Sound.Vowel.IsDiphthong() {
		// It is two vowels to espeak-ng, which gives a bare one the rising tone.
		nucleus, glide = nucleus[:1], nucleus[1:]+tone
	}
	// Without the space after the brackets, a tag there would be read aloud.
	for _, part := range [...]string{"[[", phones[initial], phones[medial], "'", nucleus, tone, glide, phones[final], "]] "} {
		dst = append(dst, part...)
	}
	return dst
}
