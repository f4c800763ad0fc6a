package cutting

import (
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
)

// A consonant between two words can often end the first or start the second:
// ตาก|ลม, ตา|กลม. That changes the sound, and letters cannot settle it. So where
// a path that moves such a consonant comes near the best one, the two are
// weighed again by how well their words suit the words around them.

const (
	competesWithin = 12 * Scale // of the best path
	rarest         = 12         // the cost of its rarest token, in nats
	mostRarer      = 4          // nats by which its words may be rarer, whatever their context
	lossWeight     = 0.15       // of the first pass's verdict
	innerWeight    = 0.5        // of pairs inside a competing cut, which say nothing of the context
	topicWeight    = 14         // nats for a cosine of 1
	leastKinship   = 0.1        // below which a cosine is noise
	topicless      = 7          // the cost below which a word belongs to every topic
	reach          = 6          // words on each side
)

// weighCompetingCuts replaces the stretches of the path that lose to a competing cut.
func (c *Cutter) weighCompetingCuts() {
	c.next = c.next[:0]
	for i, p := range c.path {
		c.next = append(c.next, p)
		if i == 0 {
			continue
		}
		// A competing cut rejoins the path with a word that starts elsewhere.
		for e := c.nodes[p.To].lastEdge; e != noEdge; e = c.sameEnd[e] {
			edge := c.Edges[e]
			if edge.From == p.From || edge.Slip.Typed > 0 {
				continue
			}
			loss := c.nodes[p.To].beforeCut() - c.nodes[edge.From].best.score() - c.weight(&edge)
			if loss < competesWithin && c.challenge(edge, float64(loss)/Scale, c.path[i+1:]) {
				break
			}
		}
	}
	c.path, c.next = c.next, c.path
}

// challenge puts the competing cut that ends with the word last at the end of c.next,
// if it moves a consonant and suits the context well enough to make up its loss.
func (c *Cutter) challenge(last Edge, loss float64, after []Edge) (won bool) {
	const longest = 4
	c.competing = append(c.competing[:0], last)
	fork, moves := len(c.next)-1, false
	for g := last.From; ; g = c.competing[len(c.competing)-1].From {
		for c.next[fork].To > g {
			fork--
		}
		if c.next[fork].To == g {
			break
		}
		if len(c.competing) == longest || !c.nodes[g].best.isKnown() {
			return false
		}
		at := c.Gaps[g].At
		moves = moves || at-c.Gaps[c.next[fork].To].At == 1 || c.Gaps[c.next[fork+1].To].At-at == 1
		c.competing = append(c.competing, c.wordTo(g))
	}
	before, held := c.next[:fork+1], c.next[fork+1:]
	if !moves || slices.ContainsFunc(held, func(p Edge) bool { return p.Word == vocabulary.Unknown }) {
		return false
	}
	slices.Reverse(c.competing)
	// Context says too little about rare words to outweigh their rarity.
	heldTokens, tokens := c.tokensOf(0, held), c.tokensOf(1, c.competing)
	isRare := func(token vocabulary.ID) bool { return c.model.Cost(token) > rarest }
	if len(tokens) > len(heldTokens) || c.cost(tokens)-c.cost(heldTokens) > mostRarer || slices.ContainsFunc(tokens, isRare) {
		return false
	}
	if c.collocations == nil {
		const doubtful = 4
		for i := 0; i < len(held) && loss < doubtful; i++ {
			held[i].Word = vocabulary.Unknown
		}
		return false
	}
	left, right := c.tokensOf(2, before[max(0, len(before)-reach):]), c.tokensOf(3, after[:min(len(after), reach)])
	gain := c.suitability(left, tokens, right) - c.suitability(left, heldTokens, right)
	// Being commoner has counted in the first pass already, and it cannot choose
	// at all between the two phrases that a barred word stands for.
	rarer := float64(c.cost(tokens) - c.cost(heldTokens))
	if c.model.Bars(c.letters[c.Gaps[held[0].From].At:c.Gaps[last.To].At]) {
		gain, loss = gain+rarer/2, 0
	} else {
		gain += min(0, rarer/2)
	}
	if gain <= lossWeight*loss {
		return false
	}
	c.next = append(before, c.competing...)
	return true
}

// tokensOf returns the tokens of words, in the nth of the cutter's buffers.
func (c *Cutter) tokensOf(n int, words []Edge) []vocabulary.ID {
	c.tokens[n] = c.tokens[n][:0]
	for _, e := range words {
		c.tokens[n] = c.model.AppendTokens(c.tokens[n], e.Word, c.letters[c.Gaps[e.From].At:c.Gaps[e.To].At])
	}
	return c.tokens[n]
}

// cost returns -log P(tokens), each taken on its own.
func (c *Cutter) cost(tokens []vocabulary.ID) (cost float32) {
	for _, token := range tokens {
		cost += c.model.Cost(token)
	}
	return cost
}

// suitability scores words between their neighbours, in nats: by a bigram
// model, and by the topics that they share with the words within reach.
func (c *Cutter) suitability(before, words, after []vocabulary.ID) float64 {
	m := c.collocations
	score, previous, weight := 0.0, before[len(before)-1], 1.0
	for _, word := range words {
		score += weight*m.Attraction(previous, word) - m.Cost(word)
		previous, weight = word, innerWeight
	}
	if len(after) > 0 {
		score += m.Attraction(previous, after[0])
	}
	for _, side := range [...][]vocabulary.ID{before[max(0, len(before)-reach):], after[:min(len(after), reach)]} {
		for _, neighbour := range side {
			kinship := leastKinship
			for _, word := range words {
				if c.model.Cost(word) > topicless {
					kinship = max(kinship, m.Kinship(word, neighbour))
				}
			}
			score += topicWeight * kinship
		}
	}
	return score
}
