package synth

import (
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// AppendVachana appends u in the notation of vachana-g2p, which F5-TTS-TH v2 and
// its relatives take, such as "tʰâː fǒn tòk, raw tɕà klàp". The tone is a combining
// accent on the vowel, and the only punctuation is a comma at each pause.
func AppendVachana(dst []byte, u *utterance.Utterance) []byte {
	for w := range spokenWords(u) {
		for i := range w.Syllables {
			sound := w.Syllables[i].Sound
			phones := vachana.phones(sound)
			_, size := utf8.DecodeRuneInString(phones[vowel])
			for _, part := range [...]string{
				phones[initial], phones[medial], phones[vowel][:size], tones[sound.Tone][vachana], phones[vowel][size:], phones[final],
			} {
				dst = append(dst, part...)
			}
		}
		switch {
		case w.next == nil:
		case w.PauseMs > 0:
			dst = append(dst, ", "...)
		default:
			dst = append(dst, ' ')
		}
	}
	return dst
}
