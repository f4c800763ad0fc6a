package siang

import "github.com/siang-tts/siang/utterance"

// repeated returns the index from which the words so far are said again at ๆ.
// It is len(words) if there is nothing to repeat.
func repeated(words []utterance.Word) (from int) {
	if n := len(words); n > 0 && words[n-1].Kind < utterance.Punctuation {
		return n - 1
	}
	return len(words)
}
