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

// wordTieOdds are those of a pause inside a dictionary word.
const wordTieOdds = 1e-8

// A stop is a boundary as a place to pause. A way to phrase a sentence weighs the
// product of the odds of its pauses and of the ease of its phrases.
type stop struct {
	odds float64
	// total is the weight of all phrasings that pause here. It is kept as that of
	// the stop before over its own, so that no length of sentence overflows it.
	total  float64
	chance float64
	// The syllables of the word that follows, and its ease as a phrase.
	syllables int32
	easeAlone float64
	// Of the best choice of pauses up to here, its gain and the pause before.
	gain float64
	from int32
}

// ChoosePauses follows Weigh. It sets each Chance to the share of all phrasings
// that pause there, and then marks the Pauses that are likely enough.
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
		stops[i] = stop{syllables: n.syllables, easeAlone: pausing.ease[min(n.syllables, longest)]}
		if i > 0 {
			stops[i].odds = n.oddsOfPause(pausing, trust)
		}
		if n.leansForward() {
			stops[i].easeAlone *= pausing.stranded
		}
	}
	stops[len(nodes)] = stop{odds: 1, chance: 1}
	weighForward(stops, &pausing.ease)
	shareBackward(stops, &pausing.ease)
	if nodes[0].inRunOn {
		choose(nodes, stops, pausing.runOnThreshold)
	} else {
		choose(nodes, stops, pausing.threshold)
	}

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

// weighForward tries each start for the phrase that ends at each stop.
func weighForward(stops []stop, ease *[longest + 1]float64) {
	for end := 1; end < len(stops); end++ {
		last := &stops[end-1]
		total, before, length := last.easeAlone, 1.0, last.syllables
		for start := end - 2; start >= 0; start-- {
			if length += stops[start].syllables; length > longest {
				break
			}
			before *= stops[start+1].total
			total += before * ease[length]
		}
		stops[end].total = 1 / (total * stops[end].odds)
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
