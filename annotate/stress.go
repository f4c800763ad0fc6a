package annotate

import "github.com/siang-tts/siang/utterance"

// A beat is a syllable, with what the rules of rhythm ask about its word.
type beat struct {
	*utterance.Syllable
	startsWord, endsWord bool
	beforePause          bool
	breakAfter           uint8
	inFunctionWord       bool
	// leadsCompound marks a word of one syllable that the next word continues.
	leadsCompound bool
}

// isLinker reports whether b is a linking syllable or a weak /a/.
func (b *beat) isLinker() bool { return !b.endsWord && (b.Link || b.Sound.IsShortA()) }

// isCVS reports whether b has a short vowel and ends in a stop, the glottal
// stop included.
func (b *beat) isCVS() bool { return !b.Sound.Long && b.Sound.IsDead() }

// gatherBeats lists the syllables of the loaded sentence.
func (a *Annotator) gatherBeats(words []utterance.Word) {
	beats, nodes := a.beats[:0], a.sentence.Nodes
	for i := range nodes {
		w := &words[nodes[i].Word]
		for j := range w.Syllables {
			beats = append(beats, beat{Syllable: &w.Syllables[j], startsWord: j == 0, inFunctionWord: nodes[i].IsFunction})
		}
		b := &beats[len(beats)-1]
		b.endsWord, b.beforePause, b.breakAfter = true, true, sentenceBreak
		if i+1 < len(nodes) {
			next := &nodes[i+1]
			b.beforePause, b.breakAfter = w.PauseMs > 0, words[next.Word].Break
			b.leadsCompound = b.startsWord && next.InCompound
		}
	}
	a.beats = beats
}

// longestFoot is in syllables; a silent beat counts as one.
const longestFoot = 5

// markStress works from the right, since a Thai word or compound is stressed on
// its last syllable and the others are counted from there.
func markStress(beats []beat) {
	weak := 0 // syllables between this one and the next stress
	for i := len(beats) - 1; i >= 0; i-- {
		b := &beats[i]
		switch {
		case b.beforePause:
			b.Stressed = true
		case b.isLinker():
			b.Stressed = false
		case !b.endsWord:
			b.Stressed = weak >= 1
		case b.startsWord && b.inFunctionWord:
			b.Stressed = false
		case b.leadsCompound:
			b.Stressed = weak >= 2
		default:
			b.Stressed = true
		}
		if weak++; b.Stressed {
			weak = 0
		} else if weak == longestFoot {
			weak = promote(beats[i:][:weak])
		}
	}
}

// promote stresses one of a run of weak syllables that is too long for a foot,
// as near its middle as linkers allow, and returns its index.
func promote(run []beat) int {
	chosen := longestFoot / 2
	for _, i := range [longestFoot]int{2, 1, 3, 0, 4} {
		if !run[i].isLinker() {
			chosen = i
			break
		}
	}
	run[chosen].Stressed = true
	return chosen
}
