package voice

import (
	"math"

	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/thai"
)

// Targets is the number of pitch targets: the start, middle and end of a rhyme.
const Targets = 3

// Tones is the number of tones.
const Tones = int(thai.Rising) + 1

// ContourModel has a weight in semitones for each of the Targets. It starts with
// a line for each tone.
var ContourModel = linear.New(
	linear.Choice("tone", "each tone, as it is before a pause", toneNames, toneOf),
	linear.Choice("inside", "added in mid-phrase", toneNames, inMidPhrase(toneOf)),
	linear.Choice("weak", "added as well without stress", toneNames, func(b *Beat) int { return linear.When(!b.Stressed, toneOf(b)) }),
	linear.Choice("after", "carried over from the tone before", toneNames, func(b *Beat) int { return toneOf(b.previous) }),
	linear.Choice("before", "in anticipation of the next", toneNames, func(b *Beat) int { return toneOf(b.next) }),
	linear.Flag("voiced_initial", "after a voiced initial", func(b *Beat) bool {
		return b.Sound.Initial.IsSonorant() || manners[b.Sound.Initial] == voicedStop
	}),
	linear.Flag("dead", "in a dead syllable", func(b *Beat) bool { return b.Sound.IsDead() }),
	linear.Flag("ends_sentence", "at the end of a sentence", (*Beat).EndsSentence),
)

// A phrase of fewer syllables than this does not decline all the way.
const shortestFullFall = 8

// progress runs from 0 to 1 through a phrase.
func progress(b *Beat) float32 {
	return float32(b.place) / float32(max(b.phraseLength, shortestFullFall)-1)
}

// RegisterModel gives semitones that are added to every target.
var RegisterModel = linear.New(
	linear.Slope("declination", "from the start of a phrase to its end, if it has 8 syllables or more", progress),
	linear.Slope("place", "for each doubling of the syllables since the pause", func(b *Beat) float32 { return linear.Doublings(b.place + 1) }),
	linear.Flag("later_phrase", "in a phrase that is not the sentence's first", func(b *Beat) bool { return !b.inFirstPhrase }),
	linear.Slope("later_declination", "more declination there", func(b *Beat) float32 {
		if b.inFirstPhrase {
			return 0
		}
		return progress(b)
	}),
	linear.Slope("last_declination", "and in the sentence's last phrase", func(b *Beat) float32 {
		if !b.inLastPhrase {
			return 0
		}
		return progress(b)
	}),
	linear.Slope("near_pause", "times the square root of the chance of a pause after it, where there is none", nearPause),
	linear.Slope("familiarity", "for each tenfold of its word's frequency in web text", familiarity),
	linear.Flag("close_vowel", "on i, ɯ or u", func(b *Beat) bool { return b.Sound.Vowel >= thai.I && b.Sound.Vowel <= thai.U }),
	linear.Flag("aspirate", "after an aspirate", func(b *Beat) bool { return mannerOf(b) == aspirate }),
	linear.Flag("weak_low", "on a weak /a/ that is written with the low tone", isWeakA(thai.Low)),
	linear.Flag("weak_high", "or with the high", isWeakA(thai.High)),
)

func isWeakA(tone thai.Tone) func(*Beat) bool {
	return func(b *Beat) bool { return b.Sound.IsShortA() && !b.endsToken && b.Sound.Tone == tone }
}

// The places in the section Range.
const (
	Lowest = iota
	Highest
	LowHz
	HighHz
)

var rangeLabels = []linear.Label{
	{Name: "lowest", About: "the targets are kept between these, in semitones"},
	{Name: "highest"},
	{Name: "low_hz", About: "and are then spread between these, unless --pitch says otherwise"},
	{Name: "high_hz"},
}

// In the connected style an unstressed syllable keeps this much of its tone's
// distance from the mid tone.
const reducedShape = 0.6

// A melody is the pitch of one profile in one range.
type melody struct {
	profile       *Profile
	lowHz, highHz float32
	logPerStep    float32 // a step is a semitone of the profile
}

func newMelody(p *Profile, s Settings) melody {
	return melody{p, float32(s.LowHz), float32(s.HighHz), float32(math.Log(s.HighHz/s.LowHz)) / (p[Range][Highest] - p[Range][Lowest])}
}

// Semitones returns the targets of b before they are fitted into a range.
func (p *Profile) Semitones(b *Beat) (targets [Targets]float32) {
	register := RegisterModel.Sum(p[Register], b)
	targets = [...]float32{register, register, register}
	var room [16]linear.Term
	for _, term := range ContourModel.AppendTerms(room[:0], b) {
		for i, weight := range p[Contour][Targets*term.Index:][:Targets] {
			targets[i] += weight
		}
	}
	return targets
}

func (p *Planner) markPitch() {
	for i := range p.Beats {
		if b := &p.Beats[i]; p.settings.IsConnected && !b.Stressed && b.Sound.IsShortA() && !b.endsToken {
			b.Sound.Tone = thai.Mid
		}
	}
	for i := range p.Beats {
		b, m := &p.Beats[i], &p.melody
		// No corpus of sentences shows a word on its own, so it keeps its citation tones.
		if b.IsAlone {
			m = &p.citation
		}
		targets := m.profile.Semitones(b)
		if p.settings.IsConnected && !b.Stressed {
			tone := b.Sound.Tone
			b.Sound.Tone = thai.Mid
			for j, mid := range m.profile.Semitones(b) {
				targets[j] = mid + reducedShape*(targets[j]-mid)
			}
			b.Sound.Tone = tone
		}
		for j, semitones := range targets {
			hz := m.lowHz * linear.Exp((semitones-m.profile[Range][Lowest])*m.logPerStep)
			b.PitchHz[j] = min(max(hz, m.lowHz), m.highHz)
		}
	}
}
