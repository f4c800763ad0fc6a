package eval

import (
	"context"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/thai"
)

// Ask returns the n best readings of each text, as `siang phones` gives them.
// progress is called after each.
func Ask(ctx context.Context, f *siang.Frontend, texts []string, n int, progress func()) ([]Answer, error) {
	answers := make([]Answer, len(texts))
	for i, text := range texts {
		a := &answers[i]
		a.Confidence = 1
		err := f.Readings(ctx, text, n, func(u *siang.Utterance, _ float64) bool {
			var sounds []thai.Syllable
			for w := range u.Words {
				if sounds = u.Words[w].AppendSounds(sounds); len(a.Readings) == 0 && u.Words[w].IsSpoken() {
					a.Confidence *= u.Words[w].Confidence
				}
			}
			a.Readings = append(a.Readings, sounds)
			return true
		})
		if err != nil {
			return nil, err
		}
		progress()
	}
	return answers, nil
}
