package document

import (
	"cmp"
	"math"
	"slices"

	"github.com/siang-tts/siang/utterance"
)

// A pause is a break that markup asks for, at a place in the source.
type pause struct {
	at     int
	demand utterance.Demand
	ms     int  // 0 leaves the length to the model
	isWeak bool // no pause, but the end of a minor phrase
}

// A voice is how speech departs from the model's. The zero value does not.
type voice struct {
	// These are natural logarithms of factors.
	rate, pitch, pitchRange float64
	baseHz, shiftHz         float64 // a base of 0 is the line's own
	gainDB                  float64
}

// A voiceChange holds from a place in the source on.
type voiceChange struct {
	at int
	voice
}

// eachBreak yields each break with the spoken words on its two sides, or nil.
func (l *Line) eachBreak(words []utterance.Word, yield func(p pause, before, after *utterance.Word)) {
	var before *utterance.Word
	for _, p := range l.breaks {
		for ; len(words) > 0 && (words[0].Start < p.at || !words[0].IsSpoken()); words = words[1:] {
			if words[0].IsSpoken() {
				before = &words[0]
			}
		}
		var after *utterance.Word
		if len(words) > 0 {
			after = &words[0]
		}
		yield(p, before, after)
	}
}

func (l *Line) demandBreaks(words []utterance.Word) {
	l.eachBreak(words, func(p pause, before, after *utterance.Word) {
		if before != nil && after != nil && after.Demand < p.demand {
			after.Demand, after.SpaceBefore = p.demand, p.demand == utterance.Pause
		}
	})
}

// Deliver gives u, which has been restored and has its prosody, the rates,
// pitches and lengths of pauses that the document asks for.
func (l *Line) Deliver(u *utterance.Utterance) {
	if len(l.voices) > 0 {
		l.changeVoices(u.Words)
	}
	var timed *utterance.Word // breaks in a row add up
	l.eachBreak(u.Words, func(p pause, before, after *utterance.Word) {
		if before == nil {
			u.Markup.LeadMs += p.ms
			return
		}
		if p.demand == utterance.Pause && p.ms == 0 {
			return
		}
		if before != timed {
			before.PauseMs, timed = 0, before
		}
		before.PauseMs += p.ms
		if p.isWeak && after != nil && after.Strength == utterance.SD && !after.Joined {
			after.Strength, after.Break = utterance.DE, 2
		}
	})
}

// The bounds of a voice, which are those of package annotate.
const (
	slowest, fastest    = 0.25, 4
	lowestHz, highestHz = 30, 1000
)

func (l *Line) changeVoices(words []utterance.Word) {
	usualHz, changes := meanPitch(words), l.voices
	var v voice
	for i := range words {
		w := &words[i]
		pace := 1.0
		for n := range w.Syllables {
			s := &w.Syllables[n]
			for len(changes) > 0 && changes[0].at <= s.Start {
				v, changes = changes[0].voice, changes[1:]
			}
			if v == (voice{}) {
				continue
			}
			pace = 1 / min(max(math.Exp(v.rate), slowest), fastest)
			for k, ms := range s.PhoneMs {
				s.PhoneMs[k] = uint16(min(math.Ceil(float64(ms)*pace-0.5), math.MaxUint16))
			}
			s.GainDB = float32(v.gainDB)
			baseHz := cmp.Or(v.baseHz, usualHz)*math.Exp(v.pitch) + v.shiftHz
			for k, hz := range s.PitchHz {
				s.PitchHz[k] = float32(min(max(baseHz*math.Pow(float64(hz)/usualHz, math.Exp(v.pitchRange)), lowestHz), highestHz))
			}
		}
		w.PauseMs = int(math.Round(float64(w.PauseMs) * pace))
	}
}

// meanPitch returns the geometric mean, in Hz.
func meanPitch(words []utterance.Word) float64 {
	var sum, count float64
	for i := range words {
		for s := range slices.Values(words[i].Syllables) {
			for _, hz := range s.PitchHz {
				sum, count = sum+math.Log(float64(hz)), count+1
			}
		}
	}
	return math.Exp(sum / max(count, 1))
}
