package cues

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/audio"
)

const (
	// lengthSlack is how far, in seconds, an alignment may outrun its audio.
	lengthSlack = 0.06
	// A vowel is missing if it is quietDecibels below the loud ones. A few are
	// always whispered or misplaced; more than missingShare are another recording.
	quietDecibels = 27
	missingShare  = 0.08
	missingCount  = 3
	// Sound in a pause, or after the alignment's end, is speech if it is within
	// speechDecibels of the loud vowels. One such pause may be a cough, and vowels
	// that differ by less than levelDecibels leave nothing to judge by.
	filledCount    = 2
	levelDecibels  = 3
	speechDecibels = 12
	silentDecibels = -100
)

func (r *Recording) checkFit(words []Word, sound audio.Sound) error {
	end := max(r.Words[len(r.Words)-1].End, r.Phones[len(r.Phones)-1].End)
	if end > sound.Seconds()+lengthSlack {
		return fmt.Errorf("it runs to %.2f s, but the audio ends at %.2f s", end, sound.Seconds())
	}
	if words[0].Start < -lengthSlack {
		return fmt.Errorf("its first word starts at %.2f s, before the audio", words[0].Start)
	}
	var levels []float64
	for s := range syllablesOf(words) {
		levels = append(levels, s.decibels(sound))
	}
	loud := quantile(levels, 0.9)
	if loud <= silentDecibels {
		return errors.New("the audio is silent where it has words")
	}
	missing := len(slices.DeleteFunc(slices.Clone(levels), func(level float64) bool { return level > loud-quietDecibels }))
	if missing >= missingCount && float64(missing) > missingShare*float64(len(levels)) {
		return fmt.Errorf("%d of its %d vowels fall on silence", missing, len(levels))
	}
	if filled, pauses := filledPauses(words, sound, loud); filled >= filledCount && 2*filled > pauses && loud-quantile(levels, 0.1) > levelDecibels {
		return fmt.Errorf("%d of its %d long pauses fall on speech", filled, pauses)
	}
	for at := end + lengthSlack; at+lengthSlack < sound.Seconds(); at += lengthSlack {
		if decibels(sound, at, at+lengthSlack) > loud-speechDecibels {
			return fmt.Errorf("it ends at %.2f s, but the audio has speech after that and ends at %.2f s", end, sound.Seconds())
		}
	}
	return nil
}

func filledPauses(words []Word, sound audio.Sound, loud float64) (filled, pauses int) {
	for i, w := range words {
		if w.Pause < LongPause {
			continue
		}
		if pauses++; decibels(sound, w.last().End()+lengthSlack, words[i+1].Syllables[0].Start()-lengthSlack) > loud-speechDecibels {
			filled++
		}
	}
	return filled, pauses
}

// decibels returns the level of the vowel of s.
func (s *Syllable) decibels(sound audio.Sound) float64 {
	_, rhyme := s.Split()
	return decibels(sound, rhyme[0].Start, rhyme[0].End)
}

func decibels(sound audio.Sound, start, end float64) float64 {
	index := func(seconds float64) int { return max(0, min(len(sound.Samples), int(seconds*float64(sound.Rate)))) }
	samples := sound.Samples[index(start):index(end)]
	var sum, squares float64
	for _, sample := range samples {
		sum, squares = sum+float64(sample), squares+float64(sample)*float64(sample)
	}
	n := float64(max(1, len(samples)))
	return max(silentDecibels, 10*math.Log10(max(0, squares/n-sum*sum/n/n)))
}

// quantile returns the value that a share of values, which is not empty, lie below.
func quantile(values []float64, share float64) float64 {
	return slices.Sorted(slices.Values(values))[int(math.Round(share*float64(len(values)-1)))]
}
