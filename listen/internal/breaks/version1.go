package breaks

import "github.com/siang-tts/siang/listen/internal/stress"

// firstStress is how a labeller of version 1 hears stress: a weight for each of
// the cues in its hear method.
type firstStress [6]float32

func (weights *firstStress) hear(syllables []Syllable) []bool {
	const usualSyllable = 5.3 // the log of 200 ms
	stressed := make([]bool, len(syllables))
	for i, s := range syllables {
		before, after := &syllables[max(0, i-1)], &syllables[min(len(syllables)-1, i+1)]
		length, endsWord := LogDuration(s.End()-s.Start())-s.Slowness-usualSyllable, 0.0
		if s.endsWord {
			endsWord = 1
		}
		var odds float32
		for k, cue := range [...]float64{1, length, s.rhyme, s.whole - before.whole, s.whole - after.whole, endsWord} {
			odds += float32(float32(cue) * weights[k]) // not fused, so the same on any processor
		}
		stressed[i] = !stress.IsReduced(s.Syllable) && (s.beforeAPause || float64(odds)+stress.Prominence(s.Syllable) > 0)
	}
	return stressed
}
