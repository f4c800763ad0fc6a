// Package speech makes audible Thai with espeak-ng.
//
// espeak-ng gives no control over the length or the pitch of one phone. So it
// only records each syllable alone, on a monotone, and this package lays the
// pulses of that recording down again at the times and the pitch that the
// syllable should have (pitch-synchronous overlap-add).
package speech

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// A Cue is a syllable and the time at which it starts.
type Cue struct {
	*utterance.Syllable
	StartMs int
}

// Speak passes emit, piece by piece, totalMs of sound in which the cues are
// spoken. A piece is valid only during the call.
func Speak(ctx context.Context, cues []Cue, totalMs int, emit func([]float32) error) error {
	units, noises, err := recordAll(ctx, cues)
	if err != nil {
		return err
	}
	var t track
	for i, cue := range cues {
		// A pulse reaches a period to either side of its time.
		if err := cmp.Or(ctx.Err(), t.flush(Samples(cue.StartMs)-period, emit)); err != nil {
			return err
		}
		t.extend(Samples(cue.StartMs+cue.Ms()) + period + 1)
		t.loudness = float32(math.Pow(10, float64(cue.GainDB)/20))
		next := nextInitial(cues, i)
		t.addVoice(cue, units[unitSound(cue.Sound, next)], next)
		b := cue.bounds()
		t.addConsonant(cue.Sound.Initial, cue.Sound.Vowel, noises, b.initial, b.medial)
		t.addConsonant(releasedFinal(cue.Sound), cue.Sound.Vowel, noises, b.final, b.end)
	}
	return t.flush(Samples(totalMs), emit)
}

// nextInitial returns the consonant that follows a cue with no pause between.
func nextInitial(cues []Cue, i int) thai.Consonant {
	if i+1 < len(cues) && cues[i].StartMs+cues[i].Ms() == cues[i+1].StartMs {
		return cues[i+1].Sound.Initial
	}
	return thai.NoConsonant
}

// unitSound returns what espeak-ng must record for a syllable. An open one is
// recorded with a final, of which only the effect on the vowel is heard.
func unitSound(s thai.Syllable, next thai.Consonant) thai.Syllable {
	s.Tone, s.Long, s.Final = 0, false, cmp.Or(s.Final, consonants[next].place)
	return s
}

// releasedFinal returns a final that makes a noise, as those of loanwords do.
func releasedFinal(s thai.Syllable) thai.Consonant {
	if s.Final == thai.Ch || consonants[s.Final].manner == fricative {
		return s.Final
	}
	return thai.NoConsonant
}

func recordAll(ctx context.Context, cues []Cue) (map[thai.Syllable]*unit, map[prompt][]float32, error) {
	e, err := findEspeak()
	if err != nil {
		return nil, nil, err
	}
	units, noises := map[thai.Syllable]*unit{}, map[prompt][]float32{}
	var sounds []thai.Syllable
	var voicedPrompts, noisePrompts []prompt
	for i, cue := range cues {
		s := unitSound(cue.Sound, nextInitial(cues, i))
		if _, isListed := units[s]; isListed {
			continue
		}
		units[s], sounds, voicedPrompts = nil, append(sounds, s), append(voicedPrompts, voicedPrompt(s))
		for _, n := range slices.Concat(consonants[s.Initial].noises, consonants[releasedFinal(s)].noises) {
			if p := n.before(s.Vowel); !slices.Contains(noisePrompts, p) {
				noisePrompts = append(noisePrompts, p)
			}
		}
	}
	err = e.record(ctx, voicedOnly, voicedPrompts, func(i int, sound []float32) { units[sounds[i]] = newUnit(sounds[i], sound) })
	if err != nil {
		return nil, nil, err
	}
	err = e.record(ctx, noiseOnly, noisePrompts, func(i int, sound []float32) { noises[noisePrompts[i]] = slices.Clone(sound) })
	return units, noises, err
}
