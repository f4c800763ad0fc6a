package phrasing

import (
	"github.com/siang-tts/siang/utterance"
)

// A Judge returns the log-odds of a pause at the boundary before a node.
type Judge interface {
	LogOdds(node int, f *Features) float32
}

// Weigh sets the Chance of each boundary, from left to right. The length of the
// phrase so far is not known where spaces are missing, so the judge is given
// the length to expect from the chances before it.
func (s *Sentence) Weigh(judge Judge) {
	if len(s.Nodes) == 0 {
		return
	}
	s.gatherCues()
	s.Nodes[0].Chance = 1
	behind := float32(0)
	for i := 1; i < len(s.Nodes); i++ {
		left, n := &s.Nodes[i-1], &s.Nodes[i]
		behind = float32(behind*(1-left.Chance)) + float32(left.syllables)
		if n.gap.isPause() {
			n.Chance = 1
			continue
		}
		if n.tie == wordTie {
			n.Chance = 0
			continue
		}
		s.describe(&s.features, i, int32(behind+0.5))
		n.writers = judge.LogOdds(i, &s.features)
		odds := float32(oddsOf(n.writers + gapLogOdds[n.gap]))
		n.Chance = odds / (1 + odds)
	}
	s.measureRuns()
}

// What the writer put at a boundary is evidence beside the judge's.
var gapLogOdds = [...]float32{insideToken: -2, spellingSpace: 1, space: 3.5}

// A Label is what a writer's spacing says about a pause.
type Label uint8

// The labels.
const (
	Unknown Label = iota // punctuation, or a space that spelling may have asked for
	NoPause
	Pause
)

// Label reads the spacing before a node.
func (s *Sentence) Label(node int) Label {
	switch n := &s.Nodes[node]; {
	case node == 0:
		return Pause
	case n.gap <= idleSpace:
		return NoPause
	case n.gap == spellingSpace && n.Strength == utterance.SD:
		return NoPause
	case n.gap == space:
		return Pause
	}
	return Unknown
}
