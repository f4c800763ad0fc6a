package synth

import "github.com/siang-tts/siang/utterance"

// AppendMFA appends the pronunciation of w in the phones of the Montreal Forced
// Aligner's thai_mfa model, such as "k o˨˩ t̚ m aː˩˩˦ j".
func AppendMFA(dst []byte, w *utterance.Word) []byte {
	start := len(dst)
	for i := range w.Syllables {
		sound := w.Syllables[i].Sound
		if i == len(w.Syllables)-1 {
			sound = closed(sound)
		}
		for part, phone := range mfa.phones(sound) {
			if phone != "" && len(dst) > start {
				dst = append(dst, ' ')
			}
			if dst = append(dst, phone...); part == vowel {
				dst = append(dst, tones[sound.Tone][mfa]...)
			}
		}
	}
	return dst
}
