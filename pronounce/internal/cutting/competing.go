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
	lossWeight     = 0.1        // of the first pass's verdict
	innerWeight    = 0.5        // of pairs inside a competing cut, which say nothing of the context
	topicWeight    = 14         // nats for a cosine of 1
	leastKinship   = 0.1        // below which a cosine is noise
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
		for e := c.nodes[p.end].lastEdge; e >= 0; e = c.sameEnd[e] {
			edge := c.Edges[e]
			if edge.From == c.path[i-1].end {
				continue
			}
			loss := c.nodes[p.end].beforeCut() - c.nodes[edge.From].best.score - int32(c.model.Words[edge.Word])
			if loss < competesWithin && c.challenge(edge, float64(loss)/Scale, c.path[i+1:]) {
				break
			}
		}
	}
	c.path, c.next = c.next, c.path
}

// challenge puts the competing cut that ends with the word last at the end of c.next,
// if it moves a consonant and suits the context well enough to make up its loss.
func (c *Cutter) challenge(last Edge, loss float64, after []piece) (won bool) {
	const longest = 4
	c.competing = append(c.competing[:0], piece{last.To, last.Word})
	fork, moves := len(c.next)-1, false
	for g := last.From; ; g = c.nodes[g].best.from {
		for c.next[fork].end > g {
			fork--
		}
		if c.next[fork].end == g {
			break
		}
		if len(c.competing) == longest || c.nodes[g].best.word == vocabulary.Unknown {
			return false
		}
		at := c.Gaps[g].At
		moves = moves || at-c.Gaps[c.next[fork].end].At == 1 || c.Gaps[c.next[fork+1].end].At-at == 1
		c.competing = append(c.competing, piece{g, c.nodes[g].best.word})
	}
	before, held := c.next[:fork+1], c.next[fork+1:]
	if !moves || slices.ContainsFunc(held, func(p piece) bool { return p.word == vocabulary.Unknown }) {
		return false
	}
	if c.collocations == nil {
		const doubtful = 4
		for i := 0; i < len(held) && loss < doubtful; i++ {
			held[i].word = vocabulary.Unknown
		}
		return false
	}
	slices.Reverse(c.competing)
	if c.suitability(before, c.competing, after)-c.suitability(before, held, after) <= lossWeight*loss {
		return false
	}
	c.next = append(before, c.competing...)
	return true
}

// suitability scores words between their neighbours, in nats: by a bigram
// model, and by the topics that they share with the words within reach.
func (c *Cutter) suitability(before, words, after []piece) float64 {
	m := c.collocations
	score, previous, weight := 0.0, before[len(before)-1].word, 1.0
	for _, p := range words {
		score += weight*m.Attraction(previous, p.word) - m.Cost(p.word)
		previous, weight = p.word, innerWeight
	}
	if len(after) > 0 {
		score += m.Attraction(previous, after[0].word)
	}
	for _, side := range [...][]piece{before[max(0, len(before)-reach):], after[:min(len(after), reach)]} {
		for _, neighbour := range side {
			kinship := leastKinship
			for _, p := range words {
				kinship = max(kinship, m.Kinship(p.word, neighbour.word))
			}
			score += topicWeight * kinship
		}
	}
	return score
}
