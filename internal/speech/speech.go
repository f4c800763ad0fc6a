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
	"os/exec"
	"path/filepath"
	"slices"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// A Cue is a syllable and the time at which it starts.
type Cue struct {
	*utterance.Syllable
	StartMs int
}

// A Synthesizer keeps what espeak-ng has recorded for it. It serves one
// goroutine.
type Synthesizer struct {
	program string
	units   map[thai.Syllable]*unit
	noises  map[prompt][]float32
}

// New returns a Synthesizer, or ErrNoEspeak.
func New() (*Synthesizer, error) {
	program, err := exec.LookPath("espeak-ng")
	if err != nil {
		return nil, ErrNoEspeak
	}
	if program, err = filepath.Abs(program); err != nil {
		return nil, err
	}
	return &Synthesizer{program, map[thai.Syllable]*unit{}, map[prompt][]float32{}}, nil
}

// Speak passes emit, piece by piece, totalMs of sound in which the cues are
// spoken. A piece is valid only during the call.
func (z *Synthesizer) Speak(ctx context.Context, cues []Cue, totalMs int, emit func([]float32) error) error {
	if err := z.recordUnits(ctx, cues); err != nil {
		return err
	}
	if err := z.recordNoises(ctx, cues); err != nil {
		return err
	}
	var t track
	for i, cue := range cues {
		// A pulse reaches a period to either side of its time.
		if err := cmp.Or(ctx.Err(), t.flush(Samples(cue.StartMs)-period, emit)); err != nil {
			return err
		}
		t.extend(Samples(cue.StartMs+cue.Ms()) + period + 1)
		u := z.units[keyOf(cues, i)]
		t.addVoice(cue, u, i+1 < len(cues) && cue.runsInto(cues[i+1]))
		z.addNoises(&t, cue, u)
	}
	return t.flush(Samples(totalMs), emit)
}

// batchSize bounds the sound that one run of espeak-ng writes.
const batchSize = 256

func (z *Synthesizer) recordUnits(ctx context.Context, cues []Cue) error {
	var missing []thai.Syllable
	listed := map[thai.Syllable]bool{}
	for i := range cues {
		if key := keyOf(cues, i); z.units[key] == nil && !listed[key] {
			missing, listed[key] = append(missing, key), true
		}
	}
	for batch := range slices.Chunk(missing, batchSize) {
		prompts := make([]prompt, len(batch))
		for i, key := range batch {
			prompts[i] = voicedPrompt(key)
		}
		sounds, err := record(ctx, z.program, voicedOnly, prompts)
		if err != nil {
			return err
		}
		for i, key := range batch {
			z.units[key] = newUnit(key, sounds[i])
		}
	}
	return nil
}

func (z *Synthesizer) recordNoises(ctx context.Context, cues []Cue) error {
	var missing []prompt
	for _, cue := range cues {
		for _, c := range [...]thai.Consonant{cue.Sound.Initial, cue.Sound.Final} {
			for _, n := range consonants[c].noises {
				if p := n.before(cue.Sound.Vowel); n.table != "breath" && z.noises[p] == nil && !slices.Contains(missing, p) {
					missing = append(missing, p)
				}
			}
		}
	}
	if len(missing) == 0 {
		return nil
	}
	sounds, err := record(ctx, z.program, noiseOnly, missing)
	for i, sound := range sounds {
		z.noises[missing[i]] = slices.Clone(sound)
	}
	return err
}
