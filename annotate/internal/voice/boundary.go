package voice

import (
	"math"

	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/utterance"
)

const sentenceBreak = 6

// breakIndices gives each strength its own break indices, so the two never
// disagree. The φ-break chooses between them.
var breakIndices = [...]struct {
	lower, upper uint8
	upperFromPhi int32
}{
	utterance.SD: {0, 1, 1},
	utterance.DE: {2, 3, 4},
	utterance.ID: {4, 5, 12},
	utterance.SI: {sentenceBreak, sentenceBreak, 0},
}

func breakIndex(n *phrasing.Node) uint8 {
	indices := breakIndices[n.Strength]
	if n.Phi >= indices.upperFromPhi && !n.IsJoined() {
		return indices.upper
	}
	return indices.lower
}

func (p *Planner) markBreaks(words []utterance.Word) {
	for i := range p.Nodes {
		n := &p.Nodes[i]
		words[n.Word].Prosody = utterance.Prosody{Strength: n.Strength, Break: breakIndex(n), BreakProb: n.Chance}
	}
}

// SilenceModel gives the log of the length of the pause after a beat.
var SilenceModel = linear.New(
	linear.Choice("break", "in milliseconds, by the break index; 6 also ends a line", []string{"4", "5", "6"},
		func(b *Beat) int { return int(b.breakAfter - breakIndices[utterance.ID].lower) }),
)

func (p *Planner) markPauses(words []utterance.Word) {
	end := 0
	for i := range p.Nodes {
		w := &words[p.Nodes[i].Word]
		end += len(w.Syllables)
		if b := &p.Beats[end-1]; b.BeforePause {
			ms := math.Exp(float64(SilenceModel.Sum(p.profile[Silence], b)))
			w.Final, w.PauseMs = true, int(wholeMs(float32(math.Round(ms)/p.settings.Rate)))
		}
	}
}

// MarkSilentWords gives each silent word the boundary that it lies in. Marks
// that close a sentence are ID, so that SI is left for what opens one.
func MarkSilentWords(words []utterance.Word) {
	opening := utterance.Prosody{Strength: utterance.SI, Break: sentenceBreak, BreakProb: 1}
	closing := utterance.Prosody{Strength: utterance.ID, Break: breakIndices[utterance.ID].upper, BreakProb: 1}
	next := closing
	for i := len(words) - 1; i >= 0; i-- {
		w := &words[i]
		opensSentence := i == 0 || w.StartsSentence
		if !w.IsSpoken() {
			w.Prosody = next
			if opensSentence {
				w.Prosody = opening
			}
			w.Final, w.PauseMs = next.Strength >= utterance.ID, 0
		}
		if next = w.Prosody; opensSentence {
			next = closing
		}
	}
}
