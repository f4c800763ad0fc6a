package synth

import "github.com/siang-tts/siang/utterance"

// AppendMFA appends the pronunciation of w in the phones of the Montreal Forced
// Aligner's thai_mfa model, such as "k o˨˩ t̚ m aː˩˩˦ j".
func AppendMFA(dst []byte, w *utterance.Word) []byte {
	return AppendMFAWord(dst, utterance.DictionaryWord{*w})
}

// AppendMFAWord is AppendMFA for a dictionary word.
func AppendMFAWord(dst []byte, w utterance.DictionaryWord) []byte {
	start, sounds := len(dst), w.AppendSounds(nil)
	for i, sound := range sounds {
		if i == len(sounds)-1 {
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
