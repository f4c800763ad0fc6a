package phrasing

import (
	"math"
	"sync"

	"github.com/siang-tts/siang/utterance"
)

// A way to phrase a sentence weighs the product of the odds of its pauses and
// of the ease of its phrases. Lengths are in syllables, and costs in log-odds.
const (
	shortestEasy = 4
	longestEasy  = 14
	longest      = 30    // only a single word may be longer
	shortCost    = 0.5   // times the shortfall
	longCost     = 0.025 // times the square of the excess

	// Writers put a space on both sides of หรือ, คือ and เช่น; one pause will do.
	strandedEase = 0.05
)

// A Trust tells how far the strengths of a tree hold against the chance of a
// pause.
type Trust struct {
	// The odds of a pause are multiplied by these at an ID, and at an SD that has
	// no space.
	idOdds, sdOdds float64
	// Above this chance, as Weigh gives it, an SD becomes DE.
	looseChance float32
}

var (
	// InParser allows for a parser's errors: half of the IDs that ours finds in web
	// text have no space. Its looseChance was chosen on held-out lines.
	InParser = Trust{idOdds: 4.5, sdOdds: 1, looseChance: 0.05}
	// InTree is for a tree that the user vouches for.
	InTree = Trust{idOdds: 10_000, sdOdds: 0.001, looseChance: 1}
)

var easeOfLength = sync.OnceValue(func() *[longest + 1]float64 {
	var ease [longest + 1]float64
	for length := range ease {
		shortfall, excess := float64(max(0, shortestEasy-length)), float64(max(0, length-longestEasy))
		ease[length] = math.Exp(-shortCost*shortfall - longCost*excess*excess)
	}
	return &ease
})

// A stop is a boundary as a place to pause. Each weight is kept as that of the
// stop before over its own, so that no length of sentence overflows them.
type stop struct {
	odds   float64
	total  float64 // of all phrasings that pause here
	best   float64 // of the heaviest
	chance float64
	// The syllables of the word that follows, and its ease as a phrase.
	syllables int32
	easeAlone float64
	from      int32 // the pause before, in the heaviest phrasing
}

// PlacePauses follows Weigh. It makes ID of the pauses of the heaviest phrasing,
// and of no other boundary, and sets each Chance to the share of all phrasings
// that pause there.
func (s *Sentence) PlacePauses(trust Trust) {
	start := 0
	for end := 1; end <= len(s.Nodes); end++ {
		if end == len(s.Nodes) || s.Nodes[end].gap.isPause() {
			s.divide(s.Nodes[start:end], trust)
			start = end
		}
	}
}

// divide places the pauses inside a stretch that has one at each end.
func (s *Sentence) divide(nodes []Node, trust Trust) {
	s.stops = resize(s.stops, len(nodes)+1)
	stops, ease := s.stops, easeOfLength()
	for i := range nodes {
		n := &nodes[i]
		stops[i] = stop{odds: float64(n.odds), syllables: n.syllables, easeAlone: ease[min(n.syllables, longest)]}
		if n.Strength == utterance.ID {
			stops[i].odds *= trust.idOdds
		} else if n.Strength == utterance.SD && n.gap != space {
			stops[i].odds *= trust.sdOdds
		}
		if n.IsFunction && n.head > n.last {
			stops[i].easeAlone *= strandedEase
		}
	}
	stops[len(nodes)] = stop{odds: 1, chance: 1}
	weighForward(stops, ease)
	shareBackward(stops, ease)

	pause := stops[len(nodes)].from
	for i := int32(len(nodes)) - 1; i > 0; i-- {
		n := &nodes[i]
		switch {
		case i == pause:
			n.loosen(utterance.ID)
			pause = stops[i].from
		case n.Strength == utterance.ID, n.Strength == utterance.SD && n.Chance > trust.looseChance:
			n.loosen(utterance.DE)
		}
		n.Chance = float32(min(stops[i].chance, 1))
	}
}

// weighForward tries each start for the phrase that ends at each stop. Of equal
// phrasings, the one with the shorter last phrase wins.
func weighForward(stops []stop, ease *[longest + 1]float64) {
	for end := 1; end < len(stops); end++ {
		last := &stops[end-1]
		total, best, from := last.easeAlone, last.easeAlone, end-1
		totalBefore, bestBefore, length := 1.0, 1.0, last.syllables
		for start := end - 2; start >= 0; start-- {
			if length += stops[start].syllables; length > longest {
				break
			}
			totalBefore *= stops[start+1].total
			bestBefore *= stops[start+1].best
			total += totalBefore * ease[length]
			if weight := bestBefore * ease[length]; weight > best {
				best, from = weight, start
			}
		}
		at := &stops[end]
		at.total, at.best, at.from = 1/(total*at.odds), 1/(best*at.odds), int32(from)
	}
}

// shareBackward hands the chance of each stop on to the starts of its phrase.
func shareBackward(stops []stop, ease *[longest + 1]float64) {
	for end := len(stops) - 1; end > 0; end-- {
		at, last := &stops[end], &stops[end-1]
		share, length := at.chance*at.odds*at.total, last.syllables
		last.chance += share * last.easeAlone
		for start := end - 2; start >= 0; start-- {
			if length += stops[start].syllables; length > longest {
				break
			}
			share *= stops[start+1].total
			stops[start].chance += share * ease[length]
		}
	}
}

func (n *Node) loosen(strength utterance.Strength) {
	n.Strength, n.InCompound, n.lean = strength, false, apart
}
