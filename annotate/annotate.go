// Package annotate adds prosody to words that have phones and a tree: strength
// dynamics, break indices, pauses, stress, feet, durations and pitch targets.
//
// Strengths and feet follow Potisuk (2008), and break indices Wightman, Veilleux
// and Ostendorf (1991). A Profile turns them into time and pitch.
// docs/prosody.md tells their rules from ours.
package annotate

import (
	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/annotate/internal/voice"
	"github.com/siang-tts/siang/utterance"
)

// An Annotator owns the buffers of one goroutine. Its methods take the words of
// a whole line, and time in proportion to their number.
type Annotator struct {
	planner     *voice.Planner
	breaks      phrasing.Rules
	skipsRhythm bool
}

// New returns an Annotator. It panics if the options fail Validate.
func New(options Options) *Annotator {
	if err := options.Validate(); err != nil {
		panic("annotate: " + err.Error())
	}
	options = options.withDefaults()
	settings := voice.Settings{
		Rate: options.Rate, LowHz: options.PitchLowHz, HighHz: options.PitchHighHz, Pauses: options.Pauses,
		IsConnected: options.Style == Connected, Breaks: algorithms[options.Breaks],
	}
	return &Annotator{voice.NewPlanner(options.Profile.voice(), settings), settings.Breaks, options.SkipRhythm && !settings.IsConnected}
}

// Annotate fills the Prosody of each word and the Rhythm of each syllable. In
// the Connected style it also changes the tone of weak syllables.
//
// Silent words lie inside the boundary between two spoken words and repeat its
// values. Its pause is given once, on the spoken word before it.
func (a *Annotator) Annotate(words []utterance.Word) { a.annotate(words, phrasing.InParser) }

// AnnotateTree is Annotate for trees that can be trusted, such as a person's.
// Their strengths stand, except where a written space or the need to breathe
// calls for a pause.
func (a *Annotator) AnnotateTree(words []utterance.Word) { a.annotate(words, phrasing.InTree) }

func (a *Annotator) annotate(words []utterance.Word, trust phrasing.Trust) {
	foot := int32(0)
	for _, sentence := range a.planner.LoadEach(words, (*utterance.Word).IsSpoken) {
		a.planner.ChoosePauses(trust)
		a.planner.MarkBoundaries(sentence)
		if !a.skipsRhythm {
			foot = a.planner.MarkRhythm(foot)
		}
	}
	voice.MarkSilentWords(words)
}

// AppendStrengths appends, for each word, the strength that the tree and the
// punctuation alone give the boundary before it. Annotate starts from these, and
// lets the chance of a pause loosen an SD and choose between DE and ID.
//
// The words need their Text and Syntax but no syllables, and may be in any
// language. A silent word, one that is tagged PUNCT or of a silent Kind, repeats
// the value of the next spoken word in its sentence, or else is ID.
func (a *Annotator) AppendStrengths(dst []utterance.Strength, words []utterance.Word) []utterance.Strength {
	for _, sentence := range a.planner.LoadEach(words, wouldBeSpoken) {
		dst = appendForWords(dst, len(sentence), a.planner.Nodes, utterance.ID,
			func(n *phrasing.Node) utterance.Strength { return n.Strength })
	}
	return dst
}

// AppendPhiBreaks appends, for each word, the φ-break before it: the number of
// branching nodes under that boundary's node in the prosodic tree. It has no
// upper bound, and is 0 at the ends of a sentence. The words are as for
// AppendStrengths.
func (a *Annotator) AppendPhiBreaks(dst []int, words []utterance.Word) []int {
	for _, sentence := range a.planner.LoadEach(words, wouldBeSpoken) {
		a.planner.BuildTree(a.breaks)
		dst = appendForWords(dst, len(sentence), a.planner.Nodes, 0,
			func(n *phrasing.Node) int { return int(n.Phi) })
	}
	return dst
}

// MarkFeet sets the Foot and Units of each syllable from stresses and pauses
// that are already known: Stressed, and a PauseMs above zero. Function words and
// compounds are found from the Syntax, if the words have any.
func (a *Annotator) MarkFeet(words []utterance.Word) {
	foot := int32(0)
	for _, sentence := range a.planner.LoadEach(words, (*utterance.Word).IsSpoken) {
		a.planner.GatherBeats(sentence)
		foot = a.planner.MarkFeet(foot)
	}
}

func wouldBeSpoken(w *utterance.Word) bool {
	return w.IsSpoken() || w.Kind != utterance.Punctuation && w.Kind != utterance.Unspoken && w.Tag != "PUNCT"
}

// appendForWords appends a value for each of count words: that of its node, or
// of the next node, or trailing if there is none.
func appendForWords[T any](dst []T, count int, nodes []phrasing.Node, trailing T, value func(*phrasing.Node) T) []T {
	for word := range int32(count) {
		if len(nodes) == 0 {
			dst = append(dst, trailing)
			continue
		}
		dst = append(dst, value(&nodes[0]))
		if nodes[0].Word == word {
			nodes = nodes[1:]
		}
	}
	return dst
}
