package train

import (
	"strings"

	"github.com/siang-tts/siang/thai"
)

// phrases makes an example of each phrase of known words that is not itself an
// entry. They show that a word's first and last syllables may have neighbours,
// and that nothing links across words.
func (a *aligner) phrases(phrases [][]string, entries []*example) (examples []*example) {
	known := map[string][]thai.Syllable{}
	for _, readings := range freeReadings(entries) {
		if known[readings[0].word] = nil; len(readings) == 1 {
			known[readings[0].word] = readings[0].sounds
		}
	}
	for _, words := range phrases {
		var sounds []thai.Syllable
		whole := true
		for _, word := range words {
			sounds, whole = append(sounds, known[word]...), whole && known[word] != nil
		}
		text := strings.Join(words, "")
		if _, isEntry := known[text]; isEntry || !whole {
			continue
		}
		if x, ok := a.align(text, sounds, false); ok {
			x.running = true
			examples = append(examples, x)
		}
	}
	return examples
}
