package phrasing

import (
	"slices"

	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/utterance"
)

// PauseModel gives the log-odds that a reader pauses at the boundary before a word.
var PauseModel = linear.New(
	linear.Constant[Node]("base", "at every boundary"),
	linear.Slope("writers", "times the log-odds that writers put a space here, as learned from web text",
		func(n *Node) float32 { return n.writers }),
	linear.Choice("written", "what this writer put: nothing inside a number or abbreviation; a space beside one, or a Latin word or sign; a space between Thai words",
		[]string{"inside_token", "spelling_space", "space"},
		func(n *Node) int { return linear.When(n.tie == untied, writtenLevels[n.gap]) }),
	linear.Slope("writers_at_space", "the same log-odds again, at a space between Thai words",
		func(n *Node) float32 { return n.atSpace(n.writers) }),
	linear.Choice("tree", "the strength that the tree gives the boundary", []string{"SD", "ID"},
		func(n *Node) int { return treeLevels[n.Strength] }),
	linear.Flag("left_unspaced", "no space here, in a sentence that is not run on",
		func(n *Node) bool { return !n.inRunOn && n.gap < spellingSpace }),
	linear.Slope("run_behind", "for each doubling of the syllables since the last space, where there is none here",
		func(n *Node) float32 { return n.offSpace(linear.Doublings(n.behind)) }),
	linear.Slope("run_ahead", "the same, up to the next space",
		func(n *Node) float32 { return n.offSpace(linear.Doublings(n.ahead)) }),
	linear.Slope("space_behind", "the same two, at a space",
		func(n *Node) float32 { return n.atSpace(linear.Doublings(n.behind)) }),
	linear.Slope("space_ahead", "",
		func(n *Node) float32 { return n.atSpace(linear.Doublings(n.ahead)) }),
	linear.Choice("after", "the class of the word before", ClassNames, func(n *Node) int { return int(n.classBefore) }),
	linear.Choice("before", "the class of the word after", ClassNames, func(n *Node) int { return int(n.Class) }),
)

var (
	writtenLevels = [...]int{unbroken: linear.None, insideToken: 0, idleSpace: linear.None, spellingSpace: 1, space: 2}
	treeLevels    = [...]int{utterance.SD: 0, utterance.DE: linear.None, utterance.ID: 1}
)

func (n *Node) atSpace(amount float32) float32 {
	if n.gap == space && n.tie == untied {
		return amount
	}
	return 0
}

func (n *Node) offSpace(amount float32) float32 { return amount - n.atSpace(amount) }

// A Phrase is a stretch between two pauses.
type Phrase struct {
	Syllables int32
	// IsStranded marks a function word on its own, whose head follows.
	IsStranded bool
}

const shortestEasy, longestEasy = 4, 14 // in syllables

// PhraseModel gives the log-odds in favour of a phrase. It ends with stranded.
var PhraseModel = linear.New(
	linear.Slope("short", "for each syllable under 4",
		func(p *Phrase) float32 { return float32(max(0, shortestEasy-p.Syllables)) }),
	linear.Slope("long", "times the square of the syllables over 14, in hundreds",
		func(p *Phrase) float32 {
			excess := float32(max(0, min(p.Syllables, longest)-longestEasy))
			return excess * excess / 100
		}),
	linear.Flag("stranded", "a conjunction or preposition on its own", func(p *Phrase) bool { return p.IsStranded }),
)

// Pausing is the habit of one reader.
type Pausing struct {
	boundary []float32
	ease     [longest + 1]float64 // of a phrase, by its length
	stranded float64
	// The least chance at which a pause is worth making.
	threshold, runOnThreshold float64
}

// NewPausing takes the weights of PauseModel and PhraseModel. A pause is worth
// making where the log-odds of its chance, plus the readiness for a usual or a
// run-on sentence, are above zero.
func NewPausing(boundary, phrase []float32, usual, runOn float64) *Pausing {
	thresholdOf := func(readiness float64) float64 { return 1 / (1 + oddsOf(float32(readiness))) }
	easeOf := func(p Phrase) float64 { return oddsOf(PhraseModel.Sum(phrase, &p)) }
	p := &Pausing{boundary: boundary, threshold: thresholdOf(usual), runOnThreshold: thresholdOf(runOn)}
	for length := range p.ease {
		p.ease[length] = easeOf(Phrase{Syllables: int32(length)})
	}
	p.stranded = easeOf(Phrase{Syllables: shortestEasy, IsStranded: true}) / p.ease[shortestEasy]
	return p
}

// maxLogOdds bounds each weight of a phrasing, so that none overflows.
const maxLogOdds = 12

func oddsOf(logOdds float32) float64 {
	return float64(linear.Exp(max(-maxLogOdds, min(logOdds, maxLogOdds))))
}

// PhraseOf describes the phrase that some nodes would make.
func PhraseOf(nodes []Node) (p Phrase) {
	for i := range nodes {
		p.Syllables += nodes[i].syllables
	}
	p.IsStranded = len(nodes) == 1 && nodes[0].leansForward()
	return p
}

func (n *Node) leansForward() bool { return n.IsFunction && n.head > n.last }

// IsOpen reports whether the reader's habit, and no rule, decides on a pause before n.
func (n *Node) IsOpen() bool {
	return n.Strength != utterance.SI && !n.gap.isPause() && n.tie == untied
}

// isRunOn reports whether the sentence is long and has no space in it or beside it.
// Its writer seems to use none, so that the lack of one says little.
func (s *Sentence) isRunOn() bool {
	const mostWithoutSpace = 20 // syllables
	if s.isBeforeSpace || s.word(0).SpaceBefore || slices.ContainsFunc(s.Nodes, func(n Node) bool { return n.gap >= space }) {
		return false
	}
	return PhraseOf(s.Nodes).Syllables > mostWithoutSpace
}

// measureRuns gives each boundary what PauseModel asks about its surroundings.
func (s *Sentence) measureRuns() {
	isRunOn := s.isRunOn()
	run := int32(0)
	for i := range s.Nodes {
		n := &s.Nodes[i]
		n.inRunOn = isRunOn
		if n.behind = run; n.gap >= space {
			run = 0
		}
		run += n.syllables
		if i > 0 {
			n.classBefore = s.Nodes[i-1].Class
		}
	}
	run = 0
	for i := len(s.Nodes) - 1; i >= 0; i-- {
		n := &s.Nodes[i]
		run += n.syllables
		if n.ahead = run; n.gap >= space {
			run = 0
		}
	}
}
