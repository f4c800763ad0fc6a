package voice

import (
	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/utterance"
)

// A Beat is a syllable, with what the models ask about its place. Its word is a
// dictionary word, which may be several tokens.
type Beat struct {
	*utterance.Syllable
	BeforePause bool
	// IsAlone marks the syllables of a word that has a pause on each side.
	IsAlone bool

	previous, next       *Beat // nil across a pause
	startsWord, endsWord bool
	endsToken            bool
	inFunctionWord       bool
	isEchoed             bool // the next token repeats its own, which it ends
	// leadsCompound marks a word of one syllable that the next word continues.
	leadsCompound               bool
	inFirstPhrase, inLastPhrase bool
	class                       phrasing.Class // of its token
	shape                       Shape
	isRuleStressed              bool
	stressLogOdds               float32
	familiarity                 float32
	place, phraseLength         int32 // place counts from 0 in the phrase
	// The boundary after it; all are zero inside a word.
	strengthAfter utterance.Strength
	breakAfter    uint8
	phiAfter      int32
	phrasesEnding int
	chanceAfter   float32
}

// EndsSentence reports whether b is the last of its sentence.
func (b *Beat) EndsSentence() bool { return b.BeforePause && b.inLastPhrase }

// isLinker reports whether b is a linking syllable or a weak /a/.
func (b *Beat) isLinker() bool { return !b.endsToken && (b.Link || b.Sound.IsShortA()) }

// isCVS reports whether b has a short vowel and ends in a stop, the glottal
// stop included.
func (b *Beat) isCVS() bool { return !b.Sound.Long && b.Sound.IsDead() }

// GatherBeats lists the syllables of the loaded sentence, whose words have their pauses.
func (p *Planner) GatherBeats(words []utterance.Word) {
	beats, nodes := p.Beats[:0], p.Nodes
	wordStart, isFunction := 0, true
	for i := range nodes {
		n, w := &nodes[i], &words[nodes[i].Word]
		for j := range w.Syllables {
			s := &w.Syllables[j]
			beats = append(beats, Beat{Syllable: s, class: n.Class, shape: ShapeOf(s.Sound), familiarity: n.Familiarity})
		}
		last := &beats[len(beats)-1]
		last.endsToken, last.BeforePause, last.breakAfter, last.chanceAfter = true, true, sentenceBreak, 1
		isFunction = isFunction && n.IsFunction
		if i+1 < len(nodes) {
			next := &nodes[i+1]
			last.isEchoed = words[next.Word].Text == w.Text
			if last.BeforePause = w.PauseMs > 0 || next.Pauses; next.IsJoined() && !last.BeforePause {
				last.breakAfter, last.chanceAfter = 0, 0
				continue
			}
			last.breakAfter, last.phiAfter, last.chanceAfter = words[next.Word].Break, next.Phi, next.Chance
			last.strengthAfter, last.phrasesEnding = next.Strength, p.PhrasesEnding(int32(i))
			last.leadsCompound = wordStart == len(beats)-1 && next.InCompound
		}
		beats[wordStart].startsWord, last.endsWord = true, true
		for j := wordStart; j < len(beats); j++ {
			beats[j].inFunctionWord = isFunction
		}
		wordStart, isFunction = len(beats), true
	}
	p.Beats = beats
	linkPhrases(beats)
}

func linkPhrases(beats []Beat) {
	start, words := 0, 0
	for end := range beats {
		if beats[end].endsWord {
			words++
		}
		if !beats[end].BeforePause {
			continue
		}
		for i := start; i <= end; i++ {
			b := &beats[i]
			b.place, b.phraseLength, b.IsAlone = int32(i-start), int32(end+1-start), words == 1
			b.inFirstPhrase, b.inLastPhrase = start == 0, end == len(beats)-1
			if i > start {
				b.previous, beats[i-1].next = &beats[i-1], b
			}
		}
		start, words = end+1, 0
	}
}
