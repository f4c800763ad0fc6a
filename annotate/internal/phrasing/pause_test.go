package phrasing

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/utterance"
)

// writersPausing takes the odds of each boundary from the writers alone.
func writersPausing(readiness float64) *Pausing {
	boundary := make([]float32, len(PauseModel.Labels))
	boundary[slices.IndexFunc(PauseModel.Labels, func(l linear.Label) bool { return l.Name == "writers" })] = 1
	return NewPausing(boundary, []float32{-0.5, -2.5, -3}, readiness, readiness)
}

// weightOf weighs the phrasing that pauses before each node whose bit is set.
func weightOf(pausing *Pausing, nodes []Node, pauses int) float64 {
	weight, length := 1.0, int32(0)
	for i := range nodes {
		if length += nodes[i].syllables; length > longest {
			return 0
		}
		if i+1 == len(nodes) {
			weight *= pausing.ease[length]
		} else if pauses>>(i+1)&1 == 1 {
			weight, length = weight*pausing.ease[length]*oddsOf(nodes[i+1].writers), 0
		}
	}
	return weight
}

func TestChancesAgreeWithTryingEveryPhrasing(t *testing.T) {
	r, pausing := rand.New(rand.NewPCG(1, 2)), writersPausing(0)
	for range 100 {
		s := Sentence{Nodes: make([]Node, 1+r.IntN(11))}
		for i := range s.Nodes {
			s.Nodes[i] = Node{Strength: utterance.DE, syllables: 1 + r.Int32N(7), writers: float32(2*r.NormFloat64() - 1)}
		}
		shares := make([]float64, len(s.Nodes))
		total := 0.0
		for pauses := 0; pauses < 1<<len(s.Nodes); pauses += 2 {
			weight := weightOf(pausing, s.Nodes, pauses)
			total += weight
			for i := range shares {
				shares[i] += weight * float64(pauses>>i&1)
			}
		}
		s.ChoosePauses(pausing, InTree)
		for i := 1; i < len(s.Nodes); i++ {
			require.InDelta(t, shares[i]/total, s.Nodes[i].Chance, 1e-6)
		}
	}
}

func TestChoose(t *testing.T) {
	for _, c := range []struct {
		name      string
		syllables []int32
		chances   []float64 // of the boundaries between them
		want      []int32
	}{
		{"what is over the threshold", []int32{5, 5, 5}, []float64{0.45, 0.35}, []int32{1}},
		{"the better of two rivals", []int32{5, 1, 5}, []float64{0.45, 0.5}, []int32{2}},
		{"both, if they are sure", []int32{5, 1, 5}, []float64{0.9, 0.9}, []int32{2, 1}},
		{"a breath at the best place", []int32{10, 10, 12}, []float64{0.01, 0.1}, []int32{2}},
	} {
		nodes, stops := make([]Node, len(c.syllables)), make([]stop, len(c.syllables)+1)
		for i, chance := range append([]float64{1}, c.chances...) {
			stops[i] = stop{syllables: c.syllables[i], chance: chance}
		}
		choose(nodes, stops, 0.4)
		var got []int32
		for at := stops[len(nodes)].from; at > 0; at = stops[at].from {
			got = append(got, at)
		}
		assert.Equal(t, c.want, got, c.name)
	}
}

func TestExtremeOddsDoNotOverflow(t *testing.T) {
	for readiness, node := range map[float64]Node{
		-100: {Strength: utterance.SD, tie: wordTie},
		0:    {Strength: utterance.SD, writers: -100},
		100:  {Strength: utterance.ID, writers: 100},
	} {
		node.syllables = 1
		s := Sentence{Nodes: slices.Repeat([]Node{node}, 10_000)}
		s.Nodes[5000].syllables = 1000
		s.ChoosePauses(writersPausing(readiness), InTree)
		run := 0
		for _, n := range s.Nodes {
			require.True(t, n.Chance >= 0 && n.Chance <= 1)
			if run++; n.Pauses {
				run = 1
			}
			require.LessOrEqual(t, run, longest)
		}
		assert.InDelta(t, 1, s.Nodes[5001].Chance, 1e-6, "a word longer than a phrase stands alone")
	}
}
