package train

import (
	"math/rand/v2"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/syntax/internal/parser"
)

const committeeSize = 4

// A committee is parsers that vote. Half of them read from right to left, and
// so make other mistakes. It is too slow to ship, but its trees for raw text
// teach the parser that is shipped.
type committee struct {
	members []*learn.Packed // those at odd places read backward
	search  parser.Search
	shares  []float32
}

func newCommittee(sentences []sentence) *committee {
	var c committee
	backward := make([]sentence, len(sentences))
	for i, s := range sentences {
		backward[i] = s.mirrored()
	}
	for i := range committeeSize {
		c.members = append(c.members, trainMember([][]sentence{sentences, backward}[i%2], uint64(i)))
	}
	return &c
}

// mirrored returns s from its last token to its first.
func (s sentence) mirrored() sentence {
	m := slices.Clone(s)
	slices.Reverse(m)
	for i := range m {
		m[i].Space = s[(len(s)-i)%len(s)].Space
		if m[i].Head != 0 {
			m[i].Head = int32(len(s)) + 1 - m[i].Head
		}
	}
	return m
}

// parse gives s the tree with the most votes, and returns the share of all
// votes that it won. A member splits its vote among the trees of its beam.
func (c *committee) parse(s sentence) (agreement float32) {
	votes := newGrid[float32](len(s) + 1)
	ballots := [2]sentence{slices.Clone(s), s.mirrored()}
	beam := parser.Beam{Width: 6, Margin: 6}
	for m, weights := range c.members {
		ballot := ballots[m%2]
		c.search.Parse(weights, beam, ballot)
		c.shares = appendShares(c.shares[:0], &c.search)
		for rank, share := range c.shares {
			c.search.SetHeads(ballot, rank)
			for i, t := range ballot {
				head, dependent := int(t.Head), i+1
				if m%2 == 1 {
					head, dependent = (len(s)+1-head)%(len(s)+1), len(s)-i
				}
				votes[head][dependent] += share
			}
		}
	}
	return bestTree(s, votes) / float32(len(s)*len(c.members))
}

// appendShares appends the probability of each state among those of the beam.
func appendShares(shares []float32, s *parser.Search) []float32 {
	for _, state := range s.States[s.Live:] {
		shares = append(shares, state.Score)
	}
	learn.Softmax(shares)
	return shares
}

// label finds the sentences of tagged lines with p, and returns them shuffled,
// with the trees that the committee mostly agrees on.
func (c *committee) label(p *parser.Parser, lines []sentence) (sentences []sentence) {
	const shortest, longest, leastAgreement = 4, 50, 0.7
	for _, line := range lines {
		start := 0
		for _, end := range p.SentenceEnds(line) {
			if s := line[start:end]; len(s) >= shortest && len(s) <= longest && c.parse(s) >= leastAgreement {
				sentences = append(sentences, s)
			}
			start = end
		}
	}
	rand.New(rand.NewPCG(0, 0)).Shuffle(len(sentences), func(i, j int) { sentences[i], sentences[j] = sentences[j], sentences[i] })
	return sentences
}
