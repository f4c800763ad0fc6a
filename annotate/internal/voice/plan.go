// Package voice holds a voice profile, and plans with it how one sentence is
// said: its pauses, stress, feet, durations and pitch.
package voice

import (
	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/utterance"
)

// Settings are what a user may change without editing the profile.
type Settings struct {
	Rate          float64
	LowHz, HighHz float64
	Pauses        float64 // added to the log-odds of each pause
	IsConnected   bool    // weak syllables lose some of their tone
	Breaks        phrasing.Rules
}

// A Planner takes the loaded Sentence through its steps, in the order in which
// they stand below. A trainer stops between them to look at the Beats.
type Planner struct {
	phrasing.Sentence
	Beats []Beat

	profile          *Profile
	settings         Settings
	writers          *phrasing.Model
	pausing          *phrasing.Pausing
	melody, citation melody
	isTreeGiven      bool
}

// The places in the section Readiness.
const (
	usual = iota
	RunOn
)

// NewPlanner returns a Planner that owns the buffers of one goroutine.
func NewPlanner(profile *Profile, settings Settings) *Planner {
	readiness := func(kind int) float64 { return float64(profile[Readiness][kind]) + settings.Pauses }
	return &Planner{
		profile: profile, settings: settings, writers: phrasing.Embedded(),
		pausing: phrasing.NewPausing(profile[Pause], profile[Phrase], readiness(usual), readiness(RunOn)),
		melody:  newMelody(profile, settings), citation: newMelody(FirstRelease(), settings),
	}
}

// ChoosePauses sets the Chance and Pauses of each node.
func (p *Planner) ChoosePauses(trust phrasing.Trust) {
	p.isTreeGiven = trust == phrasing.InTree
	p.Weigh(p.writers)
	p.MarkFamiliarity(p.writers)
	p.Sentence.ChoosePauses(p.pausing, trust)
}

// MarkBoundaries fills the Prosody of the spoken words, and lists the Beats.
func (p *Planner) MarkBoundaries(words []utterance.Word) {
	p.SettleStrengths()
	p.BuildTree(p.settings.Breaks)
	p.markBreaks(words)
	p.GatherBeats(words)
	p.markPauses(words)
}

// MarkRhythm fills the Rhythm of each beat. It numbers the feet from foot, and
// returns the next number.
func (p *Planner) MarkRhythm(foot int32) int32 {
	p.markStress()
	foot = p.MarkFeet(foot)
	p.markDurations()
	p.markPitch()
	return foot
}
