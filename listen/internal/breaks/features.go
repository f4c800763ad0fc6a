package breaks

import (
	"slices"
	"strings"

	"github.com/siang-tts/siang/listen/cues"
)

// StressCues holds what a syllable's timing tells of its stress.
type StressCues [6]float32

// usualSyllable is the log duration of a syllable of 200 ms.
const usualSyllable = 5.3

// StressCuesOf returns the cues of syllables[i]: a constant, its length, that
// of its rhyme, how much longer it is than each neighbour, and whether it ends
// a word.
func StressCuesOf(syllables []Syllable, i int) StressCues {
	length := func(s *Syllable) float64 { return LogDuration(s.End()-s.Start()) - s.Slowness - usualSyllable }
	s, before, after := &syllables[i], &syllables[max(0, i-1)], &syllables[min(len(syllables)-1, i+1)]
	c := StressCues{1, float32(length(s)), float32(s.rhyme), float32(s.whole - before.whole), float32(s.whole - after.whole)}
	if s.endsWord {
		c[5] = 1
	}
	return c
}

// Dot returns the sum of the products of c and weights.
func (c *StressCues) Dot(weights *StressCues) (sum float32) {
	for i := range c {
		sum += float32(c[i] * weights[i]) // not fused, so the same on any processor
	}
	return sum
}

// A stressed syllable is also louder and higher. No corpus at hand shows by how
// much, so these log-odds are set, not learned.
const oddsPerDecibel, oddsPerSemitone = 0.15, 0.15

// Stresses tells which syllables are stressed. The last before a pause always
// is, and an English vowel that the aligner marks as reduced never.
func (m *Model) Stresses(syllables []Syllable) []bool {
	stressed := make([]bool, len(syllables))
	for i, s := range syllables {
		if _, rhyme := s.Split(); !s.HasTone && (strings.HasSuffix(rhyme[0].Text, "0") || rhyme[0].Symbol == "ax") {
			continue
		}
		timing := StressCuesOf(syllables, i)
		stressed[i] = s.beforeAPause || float64(timing.Dot(&m.Stress))+oddsPerDecibel*s.Loudness+oddsPerSemitone*s.Height > 0
	}
	return stressed
}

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
