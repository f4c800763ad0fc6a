// Package simulation stands in for Thai speech with labelled breaks, which we
// do not have. It adds noise to the annotator's own timings.
package simulation

import (
	"bytes"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/siang-tts/siang/internal/textgrid"
	"github.com/siang-tts/siang/synth"
	"github.com/siang-tts/siang/utterance"
)

// The noise of a Speaker. Spreads are deviations of a factor's logarithm.
const (
	rateSpread     = 0.15 // of a whole line
	syllableSpread = 0.08
	phoneSpread    = 0.2
	pauseSpread    = 0.35
	// A speaker skips some of the pauses inside a sentence, and hesitates at
	// some other boundaries.
	skipChance, hesitationChance = 0.15, 0.01
	hesitationMs                 = 150
	// An aligner misplaces each boundary, and works in frames.
	alignerErrorMs, frameMs = 8, 10
)

// A Speaker times annotated lines as a person and an aligner might.
type Speaker struct {
	noise  float64
	random *rand.Rand
}

// NewSpeaker returns a speaker whose every kind of noise is scaled by noise.
func NewSpeaker(noise float64, seed uint64) *Speaker {
	return &Speaker{noise, rand.New(rand.NewPCG(seed, 0))}
}

func (s *Speaker) factor(spread float64) float64 {
	return math.Exp(s.noise * spread * s.random.NormFloat64())
}

func (s *Speaker) happens(chance float64) bool { return s.random.Float64() < s.noise*chance }

// Say returns the TextGrid of annotated sentences said in a row. Its breaks are
// those that the speaker meant, whatever the noise made of them.
func (s *Speaker) Say(sentences ...*utterance.Utterance) (*textgrid.Grid, error) {
	line := &utterance.Utterance{}
	rate, lag := s.factor(rateSpread), 0.0
	for _, u := range sentences {
		for _, w := range u.Words {
			w.Syllables = slices.Clone(w.Syllables)
			for i := range w.Syllables {
				lag = s.timePhones(&w.Syllables[i].PhoneMs, rate*s.factor(syllableSpread), lag)
			}
			line.Words = append(line.Words, w)
		}
	}
	endsSentence := true
	for i := len(line.Words) - 1; i >= 0; i-- {
		w := &line.Words[i]
		if w.IsSpoken() {
			w.PauseMs = s.pauseMs(w.PauseMs, rate, endsSentence)
			endsSentence = false
		}
		endsSentence = endsSentence || w.StartsSentence
	}
	var file bytes.Buffer
	if err := synth.WriteTextGrid(&file, []*utterance.Utterance{line}); err != nil {
		return nil, err
	}
	return textgrid.Parse(file.Bytes())
}

// timePhones stretches and blurs a syllable. lag is how late, in milliseconds,
// the aligner placed its start; it returns the same for its end.
func (s *Speaker) timePhones(phoneMs *[4]uint16, stretch, lag float64) float64 {
	for i, ms := range phoneMs {
		if ms > 0 {
			spoken := float64(ms) * stretch * s.factor(phoneSpread)
			aligned := inFrames(spoken - lag + s.noise*alignerErrorMs*s.random.NormFloat64())
			phoneMs[i], lag = uint16(aligned), lag+aligned-spoken
		}
	}
	return lag
}

func (s *Speaker) pauseMs(planned int, rate float64, endsSentence bool) int {
	switch {
	case planned == 0 && s.happens(hesitationChance):
		planned = hesitationMs
	case planned == 0, !endsSentence && s.happens(skipChance):
		return 0
	}
	return int(inFrames(float64(planned) * rate * s.factor(pauseSpread)))
}

func inFrames(ms float64) float64 { return frameMs * max(1, min(math.Round(ms/frameMs), 1000)) }
