package speech

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/thai"
)

// A track is sound being laid down in order of time. Times are in samples.
type track struct {
	origin    int // the time of samples[0]; what came before has been flushed
	samples   []float32
	nextPulse float64
	lastHz    float64 // the pitch of the last pulse
	loudness  float32 // of the syllable that is being laid down
}

// extend adds silence up to a time.
func (t *track) extend(end int) {
	if more := end - t.origin - len(t.samples); more > 0 {
		t.samples = append(t.samples, make([]float32, more)...)
	}
}

// flush emits the sound up to a time and forgets it.
func (t *track) flush(end int, emit func([]float32) error) error {
	for t.origin < end {
		count := min(end-t.origin, Rate)
		t.extend(t.origin + count)
		if err := emit(t.samples[:count]); err != nil {
			return err
		}
		t.origin, t.samples = t.origin+count, slices.Delete(t.samples, 0, count)
	}
	return nil
}

// bounds are the times at which the parts of a syllable start, and its end.
type bounds struct{ initial, medial, vowel, final, end float64 }

func (c Cue) bounds() bounds {
	at := func(phones int) float64 {
		ms := c.StartMs
		for _, length := range c.PhoneMs[:phones] {
			ms += int(length)
		}
		return float64(Samples(ms))
	}
	return bounds{at(0), at(1), at(2), at(3), at(4)}
}

const millisecond = Rate / 1000.0

// addVoice lays down the pulses of one syllable, which next follows.
func (t *track) addVoice(c Cue, u *unit, next thai.Consonant) {
	const (
		decay       = 0.15 // through the rhyme
		closureGain = 0.4  // of b and d
		fade        = 20 * millisecond
	)
	b := c.bounds()
	start, end := b.initial, b.end
	if !isVoiced(c.Sound.Initial) {
		start = b.medial
	}
	if !isVoiced(c.Sound.Final) {
		end = b.final
	}
	// Where the voice goes on from the last syllable, so does its pitch.
	entryHz := t.lastHz
	if t.nextPulse <= start {
		t.nextPulse, entryHz = start+period/4, float64(c.PitchHz[0])
	}
	for ; t.nextPulse < end; t.nextPulse += Rate / t.lastHz {
		at := t.nextPulse
		if at < b.vowel {
			t.lastHz = mix(entryHz, float64(c.PitchHz[0]), share(at, start, b.vowel))
		} else {
			t.lastHz = pitchAt(c.PitchHz, at, b.vowel, end)
		}
		// More pulses in a second would otherwise be louder.
		gain := math.Sqrt(Rate/period/t.lastHz) * (1 - decay*share(at, b.vowel, end))
		if at < b.medial && consonants[c.Sound.Initial].manner == voicedStop {
			gain *= closureGain
		}
		if end < b.end || !isVoiced(next) {
			gain *= min(1, (end-at)/fade+0.2)
		}
		t.addPulse(u, u.grainAt(at, start, b), t.loudness*float32(gain))
	}
}

// pitchAt glides through the targets for the start, the middle and the end of
// a rhyme. No voice can fall or rise far in half of a short rhyme, so there the
// middle comes early.
func pitchAt(targets [3]float32, at, start, end float64) float64 {
	const (
		octavesInSecond = 3.5
		earliestTurn    = 0.2
		arrival         = 0.9 // before the voice fades
	)
	first, middle, last := math.Log2(float64(targets[0])), math.Log2(float64(targets[1])), math.Log2(float64(targets[2]))
	arriveAt := mix(start, end, arrival)
	turnAt := arriveAt - math.Abs(last-middle)/octavesInSecond*Rate
	turnAt = min(max(turnAt, mix(start, end, earliestTurn)), mix(start, end, 0.5))
	if at < turnAt {
		return math.Exp2(mix(first, middle, share(at, start, turnAt)))
	}
	return math.Exp2(mix(middle, last, share(at, turnAt, arriveAt)))
}

// grainAt returns the place in u, in grains, that sounds at a time.
func (u *unit) grainAt(at, start float64, b bounds) float64 {
	first, last := float64(u.vowelStart), float64(u.vowelEnd)
	switch {
	case at < b.vowel:
		return mix(0, first, share(at, start, b.vowel))
	case at >= b.final:
		return mix(last, float64(len(u.grains)), share(at, b.final, b.end))
	}
	// The edges of a vowel tell which consonants are beside it, so they keep
	// their speed while the middle stretches.
	edge := min(15*millisecond, (b.final-b.vowel)/2.5, (last-first)*period/2.5)
	switch {
	case at < b.vowel+edge:
		return first + (at-b.vowel)/period
	case at > b.final-edge:
		return last - (b.final-at)/period
	}
	return mix(first+edge/period, last-edge/period, share(at, b.vowel+edge, b.final-edge))
}

// addPulse blends the two grains around a place.
func (t *track) addPulse(u *unit, place float64, gain float32) {
	whole, part := math.Modf(min(max(place-0.5, 0), float64(len(u.grains)-1)))
	a, b := &u.grains[int(whole)], &u.grains[min(int(whole)+1, len(u.grains)-1)]
	first := int(math.Round(t.nextPulse)) - period - t.origin
	for i := max(0, -first); i < len(a); i++ {
		t.samples[first+i] += gain * (a[i] + float32(part)*(b[i]-a[i]))
	}
}

// addConsonant plays the burst or the friction of c, up to the end of its time.
func (t *track) addConsonant(c thai.Consonant, v thai.Vowel, recordings map[prompt][]float32, start, end float64) {
	const leastClosure = 0.35
	var length float64
	for _, n := range consonants[c].noises {
		length += float64(n.ms) * millisecond
	}
	stretch := (end - start) / max(length, 1)
	if consonants[c].manner != fricative {
		stretch = min(1, stretch*(1-leastClosure))
	}
	at := end - length*stretch
	for _, n := range consonants[c].noises {
		span, recording := float64(n.ms)*millisecond*stretch, recordings[n.before(v)]
		t.addNoise(recording[:min(len(recording), Samples(n.ms))], int(at), int(span), t.loudness*n.gain)
		at += span
	}
}

// addNoise fits a recording to a length by overlapping short pieces of it.
func (t *track) addNoise(recording []float32, start, length int, gain float32) {
	const hop = period
	window := hannWindow()
	for center := 0; center < length+hop; center += hop {
		source := center * len(recording) / max(length, 1)
		for i := -hop; i < hop; i++ {
			from, to := source+i, center+i
			if from >= 0 && from < len(recording) && to >= 0 && to < length {
				fade := min(1, float32(length-to)/(3*millisecond))
				t.samples[start+to-t.origin] += gain * fade * window[i+hop] * recording[from]
			}
		}
	}
}

func mix(from, to, x float64) float64 { return from + (to-from)*x }

// share tells how far at has come from start to end, from 0 to 1.
func share(at, start, end float64) float64 {
	if at <= start {
		return 0
	}
	return min(1, (at-start)/(end-start))
}
