package phrasing

import "github.com/siang-tts/siang/utterance"

// longest is the most syllables in a phrase, unless a single word has more.
const longest = 30

// A Trust tells how far the strengths of a tree hold against the chance of a
// pause.
type Trust struct {
	// These are added to the log-odds of a pause at an ID, and at an SD that has
	// no space.
	atID, atSD float32
	// Above this chance, as Weigh gives it, an SD becomes DE.
	looseChance float32
}

var (
	// InParser allows for a parser's errors, as a profile is fitted to do. Its
	// looseChance was chosen on held-out lines.
	InParser = Trust{looseChance: 0.05}
	// InTree is for a tree that the user vouches for.
	InTree = Trust{atID: 10, atSD: -7, looseChance: 1}
)

// A close tie cancels the evidence of a space, and all but forbids the choice of a
// pause. Inside a dictionary word the odds are so low that only one of over thirty
// syllables could be cut.
const closeTieFavour, wordTieOdds = 1e-4, 1e-8

// A stop is a boundary as a place to pause. A way to phrase a sentence weighs the
// product of the odds of its pauses and of the ease of its phrases. Each weight
// is kept as that of the stop before over its own, so that no length of sentence
// overflows them.
type stop struct {
	odds   float64
	favour float64 // multiplies the odds in the choice of pauses, and not in their chances
	total  float64 // of all phrasings that pause here
	best   float64 // of the heaviest
	chance float64
	// The syllables of the word that follows, and its ease as a phrase.
	syllables int32
	easeAlone float64
	from      int32 // the pause before, in the heaviest phrasing
}

// ChoosePauses follows Weigh. It marks the Pauses of the heaviest phrasing, and
// sets each Chance to the share of all phrasings that pause there.
func (s *Sentence) ChoosePauses(pausing *Pausing, trust Trust) {
	start := 0
	for end := 1; end <= len(s.Nodes); end++ {
		if end == len(s.Nodes) || s.Nodes[end].gap.isPause() {
			s.divide(s.Nodes[start:end], pausing, trust)
			start = end
		}
	}
}

// SettleStrengths follows ChoosePauses. It makes ID of the Pauses, and of no other
// boundary.
func (s *Sentence) SettleStrengths() {
	for i := 1; i < len(s.Nodes); i++ {
		switch n := &s.Nodes[i]; {
		case n.Pauses:
			n.loosen(utterance.ID)
		case n.Strength == utterance.ID, n.isLoose:
			n.loosen(utterance.DE)
		}
	}
}

// divide chooses the pauses inside a stretch that has one at each end.
func (s *Sentence) divide(nodes []Node, pausing *Pausing, trust Trust) {
	s.stops = resize(s.stops, len(nodes)+1)
	stops := s.stops
	for i := range nodes {
		n := &nodes[i]
		stops[i] = stop{favour: pausing.readiness, syllables: n.syllables, easeAlone: pausing.ease[min(n.syllables, longest)]}
		if i > 0 {
			stops[i].odds = n.oddsOfPause(pausing, trust)
		}
		if n.tie == closeTie {
			stops[i].favour *= closeTieFavour
		}
		if n.leansForward() {
			stops[i].easeAlone *= pausing.stranded
		}
	}
	stops[len(nodes)] = stop{odds: 1, favour: 1, chance: 1}
	weighForward(stops, &pausing.ease)
	shareBackward(stops, &pausing.ease)

	nodes[0].Pauses = true
	pause := stops[len(nodes)].from
	for i := int32(len(nodes)) - 1; i > 0; i-- {
		n := &nodes[i]
		if n.Pauses = i == pause; n.Pauses {
			pause = stops[i].from
		}
		n.isLoose = n.Strength == utterance.SD && n.tie == untied && n.Chance > trust.looseChance
		n.Chance = float32(min(stops[i].chance, 1))
	}
}

func (n *Node) oddsOfPause(pausing *Pausing, trust Trust) float64 {
	if n.tie == wordTie {
		return wordTieOdds
	}
	logOdds := PauseModel.Sum(pausing.boundary, n)
	if n.Strength == utterance.ID {
		logOdds += trust.atID
	} else if n.Strength == utterance.SD && n.gap != space {
		logOdds += trust.atSD
	}
	return oddsOf(logOdds)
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
		at.total, at.best, at.from = 1/(total*at.odds), 1/(best*at.odds*at.favour), int32(from)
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
