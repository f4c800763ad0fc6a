package corpus

import (
	"fmt"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/audio"
)

// overrunSeconds is how far an alignment may run past the end of its sound.
const overrunSeconds = 0.1

// measurePitch fills the PitchHz of syllables, which end at some times in seconds.
func measurePitch(syllables []Syllable, ends []float64, wav string, track func(audio.Sound) audio.Pitch) error {
	sound, err := audio.ReadWAV(wav)
	if err != nil {
		return err
	}
	if end := ends[len(ends)-1]; end > sound.Seconds()+overrunSeconds {
		return fmt.Errorf("%s: the sound lasts %.2f s, and its syllables go on to %.2f s", wav, sound.Seconds(), end)
	}
	pitch, isVoiced := track(sound), false
	for i := range syllables {
		s := &syllables[i]
		for point := range s.PitchHz {
			s.PitchHz[point] = pitchAt(pitch, ends[i]-s.RhymeMs/1000*float64(len(s.PitchHz)-point)/4)
			isVoiced = isVoiced || s.PitchHz[point] > 0
		}
	}
	if !isVoiced {
		return fmt.Errorf("%s: no syllable has any voice in it", wav)
	}
	return nil
}

// pitchAt reads between two frames, as Praat does, and is 0 if the nearer is unvoiced.
func pitchAt(pitch audio.Pitch, seconds float64) float64 {
	frame, part := math.Modf(seconds / audio.FrameSeconds)
	before, after := float64(pitch.At(frame*audio.FrameSeconds)), float64(pitch.At((frame+1)*audio.FrameSeconds))
	if before == 0 || after == 0 {
		return float64(pitch.At(seconds))
	}
	return before + part*(after-before)
}

// trackAnyVoice searches widely, and drops what lies so far from the median that
// it is creak or an octave's error.
func trackAnyVoice(sound audio.Sound) audio.Pitch {
	const floorHz, ceilingHz, lowestShare, highestShare = 60, 600, 0.57, 1.8
	pitch := audio.TrackPitchBetween(sound, floorHz, ceilingHz)
	voiced := slices.DeleteFunc(slices.Clone(pitch), func(hz float32) bool { return hz == 0 })
	slices.Sort(voiced)
	for i, hz := range pitch {
		if hz > 0 && (hz < lowestShare*voiced[len(voiced)/2] || hz > highestShare*voiced[len(voiced)/2]) {
			pitch[i] = 0
		}
	}
	return pitch
}
