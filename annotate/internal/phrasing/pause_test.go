package phrasing

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/utterance"
)

// weightOf weighs the phrasing that pauses before each node whose bit is set.
func weightOf(nodes []Node, pauses int) float64 {
	weight, length := 1.0, int32(0)
	for i := range nodes {
		if length += nodes[i].syllables; length > longest {
			return 0
		}
		if i+1 == len(nodes) {
			weight *= easeOfLength()[length]
		} else if pauses>>(i+1)&1 == 1 {
			weight, length = weight*easeOfLength()[length]*float64(nodes[i+1].odds), 0
		}
	}
	return weight
}

func TestPlacePausesAgreesWithTryingEveryPhrasing(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		s := Sentence{Nodes: make([]Node, 1+r.IntN(11))}
		for i := range s.Nodes {
			s.Nodes[i] = Node{Strength: utterance.DE, syllables: 1 + r.Int32N(7), odds: float32(math.Exp(2*r.NormFloat64() - 1))}
		}
		shares := make([]float64, len(s.Nodes))
		total, best := 0.0, 0
		for pauses := 0; pauses < 1<<len(s.Nodes); pauses += 2 {
			weight := weightOf(s.Nodes, pauses)
			if total += weight; weight > weightOf(s.Nodes, best) {
				best = pauses
			}
			for i := range shares {
				shares[i] += weight * float64(pauses>>i&1)
			}
		}
		s.PlacePauses(InTree)
		for i := 1; i < len(s.Nodes); i++ {
			require.InDelta(t, shares[i]/total, s.Nodes[i].Chance, 1e-6)
			require.Equal(t, best>>i&1 == 1, s.Nodes[i].Strength == utterance.ID)
		}
	}
}

func TestExtremeOddsDoNotOverflow(t *testing.T) {
	for strength, logOdds := range map[utterance.Strength]float64{utterance.SD: -maxLogOdds, utterance.ID: maxLogOdds} {
		s := Sentence{Nodes: make([]Node, 10_000)}
		for i := range s.Nodes {
			s.Nodes[i] = Node{Strength: strength, syllables: 1, odds: float32(math.Exp(logOdds))}
		}
		s.Nodes[5000].syllables = 1000
		s.PlacePauses(InTree)
		for _, n := range s.Nodes {
			require.True(t, n.Chance >= 0 && n.Chance <= 1)
		}
		assert.InDelta(t, 1, s.Nodes[5001].Chance, 1e-6, "a word longer than a phrase stands alone")
	}
}
