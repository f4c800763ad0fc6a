package annotate

import (
	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/utterance"
)

var algorithms = [...]phrasing.Rules{
	GeeGrosjean:         {},
	BachenkoFitzpatrick: {CountsPhonologicalWords: true, ReachesFar: true},
	Wightman:            {ReachesFar: true, WeighsVerbTwice: true, KeepsSubjects: true, EvensParentheticals: true},
}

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

// pauseMs is the length of the pause at each break index, at rate 1.
var pauseMs = [...]float64{4: 200, 5: 320, sentenceBreak: 560}

func breakIndex(n *phrasing.Node) uint8 {
	indices := breakIndices[n.Strength]
	if n.Phi >= indices.upperFromPhi {
		return indices.upper
	}
	return indices.lower
}

// markBoundaries fills the Prosody of the spoken words of the loaded sentence.
func (a *Annotator) markBoundaries(words []utterance.Word) {
	nodes := a.sentence.Nodes
	next := uint8(sentenceBreak)
	for i := len(nodes) - 1; i >= 0; i-- {
		n := &nodes[i]
		p := utterance.Prosody{Strength: n.Strength, Break: breakIndex(n), BreakProb: n.Chance}
		if ms := pauseMs[next]; ms > 0 {
			p.Final, p.PauseMs = true, int(ms/a.options.Rate+0.5)
		}
		words[n.Word].Prosody, next = p, p.Break
	}
}

// markSilentWords gives each silent word the boundary that it lies in. Marks
// that close a sentence are ID, so that SI is left for what opens one.
func markSilentWords(words []utterance.Word) {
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
