package breaks

import (
	"slices"

	"github.com/siang-tts/siang/listen/cues"
)

// Features describes the boundary after a word, in the paper's five ways.
type Features [5]float32

const (
	pauseMs          = iota
	rhymeLength      // of the word's last syllable
	rhymeOverOnset   // a boundary lengthens the rhyme alone; prominence, both
	beforeOverAfter  // a change of pace
	hasStressedVowel // 0 or 1
)

// paceReach is how many syllables on each side show a change of pace.
const paceReach = 3

// FeaturesOf returns those of each boundary between two words.
func FeaturesOf(words []cues.Word, syllables []Syllable, stressed []bool) []Features {
	features := make([]Features, len(words)-1)
	end := 0
	for i := range features {
		start := end
		end += len(words[i].Syllables)
		last := &syllables[end-1]
		features[i] = Features{
			pauseMs:         float32(words[i].PauseMs),
			rhymeLength:     float32(last.rhyme),
			rhymeOverOnset:  float32(last.rhyme - last.onset),
			beforeOverAfter: float32(meanLength(syllables[max(0, end-paceReach):end]) - meanLength(syllables[end:min(len(syllables), end+paceReach)])),
		}
		if slices.Contains(stressed[start:end], true) {
			features[i][hasStressedVowel] = 1
		}
	}
	return features
}

func meanLength(syllables []Syllable) (mean float64) {
	for _, s := range syllables {
		mean += s.whole / float64(len(syllables))
	}
	return mean
}
