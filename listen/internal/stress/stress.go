// Package stress hears which syllables are stressed. In Thai that is a matter
// of length: a stressed syllable is long for its shape, at the speaker's rate.
package stress

import (
	"math"
	"strings"
	"unicode"

	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/internal/aligned"
	"github.com/siang-tts/siang/thai"
)

// The shapes of a rhyme, and the kinds of onset.
var (
	shapeNames = [...]string{"short-open", "short-stop", "short-sonorant", "long-open", "long-stop", "long-sonorant"}
	onsetNames = [...]string{"sonorant", "stop", "aspirate", "fricative", "cluster"}
)

// The cues whose weights give the log odds of stress. Before them comes one for
// each shape, which is 1 for the syllable's own.
const (
	lengthCue = len(shapeNames) + iota
	rhymeCue
	CueCount
)

// A Model is a speaker's usual lengths, and how stress departs from them.
type Model struct {
	UsualMs     [len(shapeNames)]float64 // of a whole syllable
	OnsetFactor [len(onsetNames)]float64
	// Spread is the deviation of a syllable's log length from the usual.
	Spread  float64
	Weights [CueCount]float64
}

// A Syllable is what was heard of one.
type Syllable struct {
	Shape, Onset int
	Ms, RhymeMs  float64
	// The last syllable before a pause is always stressed, and an English vowel
	// that the aligner marks as reduced never.
	BeforePause, IsReduced bool
	// prominence is the log odds that loudness and pitch add.
	prominence float64
}

// IsOpen reports whether no rule settles the stress of s.
func (s *Syllable) IsOpen() bool { return !s.BeforePause && !s.IsReduced }

// IsReduced reports whether an aligner's label says that s is unstressed.
func IsReduced(s *cues.Syllable) bool {
	_, rhyme := s.Split()
	return !s.HasTone && (strings.HasSuffix(rhyme[0].Text, "0") || rhyme[0].Symbol == "ax")
}

// Prominence returns the log odds of stress that the loudness and the pitch of s
// add. They are set, not learned. In Thai they tell nothing that length does not.
func Prominence(s *cues.Syllable) float64 {
	const oddsPerDecibel, oddsPerSemitone = 0.15, 0.15
	return oddsPerDecibel*s.Loudness + oddsPerSemitone*s.Height
}

// Syllables returns those of words, in order.
func Syllables(words []cues.Word) (syllables []Syllable) {
	ms := func(seconds float64) float64 { return min(max(5, 1000*seconds), 5000) }
	for i, w := range words {
		isThai := strings.ContainsFunc(w.Text, func(r rune) bool { return unicode.Is(unicode.Thai, r) })
		for j := range w.Syllables {
			heard := &w.Syllables[j]
			_, rhyme := heard.Split()
			sound := aligned.Sound(heard)
			s := Syllable{
				Shape: shapeOf(sound), Onset: onsetOf(sound),
				Ms: ms(heard.End() - heard.Start()), RhymeMs: ms(heard.End() - rhyme[0].Start),
				BeforePause: j+1 == len(w.Syllables) && (w.Pause != cues.NoPause || i+1 == len(words)),
			}
			if !isThai && !heard.HasTone {
				s.IsReduced, s.prominence = IsReduced(heard), Prominence(heard)
			}
			syllables = append(syllables, s)
		}
	}
	return syllables
}

// shapeOf returns an index into shapeNames.
func shapeOf(s thai.Syllable) (shape int) {
	if s.Long {
		shape = len(shapeNames) / 2
	}
	switch {
	case s.Final == thai.NoConsonant:
		return shape
	case s.Final.IsSonorant():
		return shape + 2
	}
	return shape + 1
}

// onsetOf returns an index into onsetNames.
func onsetOf(s thai.Syllable) int {
	const sonorant, stop, aspirate, fricative, cluster = 0, 1, 2, 3, 4
	switch {
	case s.Medial != thai.NoConsonant:
		return cluster
	case s.Initial.IsSonorant():
		return sonorant
	}
	switch s.Initial {
	case thai.Ph, thai.Th, thai.Kh, thai.Ch, thai.C:
		return aspirate
	case thai.F, thai.S, thai.H:
		return fricative
	}
	return stop
}

// Excess returns the log of the factor by which s is longer than usual.
func (m *Model) Excess(s *Syllable) float64 {
	return math.Log(s.Ms / m.UsualMs[s.Shape] / m.OnsetFactor[s.Onset])
}

// rateReach is how many syllables on each side tell the speaking rate.
const rateReach = 30

// slowness returns the mean excess of some syllables, less the standard error
// that chance accounts for. So one long syllable in a short phrase is heard as
// stressed, not as slow speech.
func (m *Model) slowness(excesses []float64, syllables []Syllable) float64 {
	var sum, n float64
	for i, s := range syllables {
		if !s.BeforePause {
			sum, n = sum+excesses[i], n+1
		}
	}
	return math.Copysign(max(0, math.Abs(sum)-m.Spread*math.Sqrt(n)), sum) / max(1, n)
}

// usualRhymeShare is about how much of a syllable its rhyme takes.
const usualRhymeShare = 0.6

// Cues returns those of each syllable of a recording.
func (m *Model) Cues(syllables []Syllable) [][CueCount]float64 {
	excesses := make([]float64, len(syllables))
	for i := range syllables {
		excesses[i] = m.Excess(&syllables[i])
	}
	all := make([][CueCount]float64, len(syllables))
	for i, s := range syllables {
		from, to := max(0, i-rateReach), min(len(syllables), i+rateReach+1)
		all[i][s.Shape] = 1
		all[i][lengthCue] = math.Log(s.Ms/m.UsualMs[s.Shape]) - m.slowness(excesses[from:to], syllables[from:to])
		all[i][rhymeCue] = math.Log(s.RhymeMs / s.Ms / usualRhymeShare)
	}
	return all
}

// Odds returns the log odds of stress that some cues give.
func (m *Model) Odds(cues *[CueCount]float64) (odds float64) {
	for i, cue := range cues {
		odds += float64(cue * m.Weights[i]) // not fused, so the same on any processor
	}
	return odds
}

// Hear tells which syllables of a recording are stressed.
func (m *Model) Hear(words []cues.Word) []bool {
	syllables := Syllables(words)
	stressed := make([]bool, len(syllables))
	for i, cues := range m.Cues(syllables) {
		s := &syllables[i]
		stressed[i] = !s.IsReduced && (s.BeforePause || m.Odds(&cues)+s.prominence > 0)
	}
	return stressed
}
