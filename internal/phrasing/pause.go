package phrasing

import (
	"math"

	"github.com/siang-tts/siang/utterance"
)

// The lengths of a phrase between pauses, in syllables, and what it costs, in
// log-odds, to depart from them.
const (
	shortestEasy = 4
	longestEasy  = 14
	longest      = 30 // only a single word may be longer
	shortCost    = 0.5
	longCost     = 0.025 // times the square of the excess
	// Writers put a space on both sides of หรือ, คือ and เช่น; one pause will do.
	strandingCost = 3
)

// majorEdgeGain favours a pause, in log-odds, where the tree has ID. It does not
// force one, because a parser finds clauses that are not there.
const majorEdgeGain = 1.5

// looseChance is the chance of a pause above which a boundary is not SD,
// whatever the tree says.
const looseChance = 0.25

func lengthCost(syllables int32) float32 {
	if syllables < shortestEasy {
		return shortCost * float32(shortestEasy-syllables)
	}
	excess := float32(max(0, syllables-longestEasy))
	return longCost * excess * excess
}

// A phrasing is the best way to say the words before a boundary and pause there.
type phrasing struct {
	cost  float32
	start int32 // of its last phrase
}

// PlacePauses makes ID of the boundaries where a speaker would pause, and of no
// others: the likeliest set that leaves phrases of an easy length. It follows
// Weigh.
func (s *Sentence) PlacePauses() {
	start := int32(0)
	for end := int32(1); end <= int32(len(s.Nodes)); end++ {
		if int(end) == len(s.Nodes) || s.Nodes[end].gap.isPause() {
			s.divide(s.Nodes[start:end])
			start = end
		}
	}
}

// divide places the pauses inside a stretch that has one at each end. Of equal
// phrasings, the one with the shorter last phrase wins.
func (s *Sentence) divide(nodes []Node) {
	s.phrases = resize(s.phrases, len(nodes)+1)
	best := s.phrases
	best[0] = phrasing{}
	for end := 1; end <= len(nodes); end++ {
		choice := phrasing{cost: math.MaxFloat32}
		syllables := int32(0)
		for start := end - 1; start >= 0; start-- {
			if syllables += nodes[start].syllables; syllables > longest && start < end-1 {
				break
			}
			cost := best[start].cost + lengthCost(syllables)
			if n := &nodes[start]; start == end-1 && n.IsFunction && n.head > n.last {
				cost += strandingCost
			}
			if cost < choice.cost {
				choice = phrasing{cost, int32(start)}
			}
		}
		if end < len(nodes) {
			n := &nodes[end]
			choice.cost -= n.logOdds
			if n.Strength == utterance.ID {
				choice.cost -= majorEdgeGain
				n.Strength = utterance.DE
			} else if n.Chance > looseChance {
				n.loosen(utterance.DE)
			}
		}
		best[end] = choice
	}
	for at := best[len(nodes)].start; at > 0; at = best[at].start {
		nodes[at].loosen(utterance.ID)
	}
}

func (n *Node) loosen(strength utterance.Strength) {
	n.Strength, n.InCompound, n.lean = strength, false, apart
}
