package tagger

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

func utterance(text string) (all []words.Word) {
	for word := range strings.FieldsSeq(text) {
		all = append(all, words.Word{Symbol: words.Key(word), Shape: words.Foreign, Surprise: 9})
	}
	return all
}

func travel() *Model {
	labels := label.NewSet()
	sample := func(text string, concepts ...label.Occurrence) Sample {
		return Sample{utterance(text), labels.Encode(len(utterance(text)), concepts)}
	}
	from := func(places ...int) label.Occurrence { return label.Occurrence{Concept: 0, Words: places} }
	to := func(places ...int) label.Occurrence { return label.Occurrence{Concept: 1, Words: places} }
	samples := []Sample{
		sample("from nan to chiang mai", from(1), to(3, 4)),
		sample("to nan from chiang rai", to(1), from(3, 4)),
		sample("from tak to loei", from(1), to(3)),
		sample("go to trat", to(2)),
	}
	return Count(labels, samples)
}

// logChance is equation 1 of the paper, without the search.
func (m *Model) logChance(said []words.Word, labels []label.ID) (sum float64) {
	previous, symbol := label.Edge, learn.Key(0)
	for i, l := range labels {
		word := m.counts.chance(pairKey(wordAfterPair, symbol, previous).With(uint64(l)), uint64(said[i].Symbol), m.wordChance(&said[i], l))
		sum += math.Log(m.labelChance(symbol, previous, l) * word)
		previous, symbol = l, said[i].Symbol
	}
	return sum + math.Log(m.labelChance(symbol, previous, label.Edge))
}

func TestContextLabelsAWordNeverMet(t *testing.T) {
	m := travel()
	assert.Equal(t, []label.Occurrence{{Concept: 0, Words: []int{1}}, {Concept: 1, Words: []int{3}}},
		m.labels.Decode(m.Best(utterance("from yala to krabi"), 1)[0].Labels))
}

func TestLabelChancesSumToOne(t *testing.T) {
	m := travel()
	for _, w := range utterance("from chiang unseen") {
		for previous := range label.ID(m.labels.Len()) {
			sum := 0.0
			for l := range label.ID(m.labels.Len()) {
				sum += m.labelChance(w.Symbol, previous, l)
			}
			assert.InDelta(t, 1, sum, 1e-9)
		}
	}
}

func TestBestListsEveryLabellingInOrder(t *testing.T) {
	m, said := travel(), utterance("to chiang dao from")
	var want []float64
	var extend func([]label.ID)
	extend = func(labels []label.ID) {
		if len(labels) < len(said) {
			for l := label.Outside; int(l) < m.labels.Len(); l++ {
				extend(append(labels, l))
			}
		} else if score := m.logChance(said, labels); !math.IsInf(score, -1) {
			want = append(want, score)
		}
	}
	extend(nil)
	slices.Sort(want)
	slices.Reverse(want)

	best := m.Best(said, 10*len(want))
	require.Len(t, best, len(want))
	for i, got := range best {
		require.InDelta(t, want[i], got.Score, 1e-9)
		require.InDelta(t, m.logChance(said, got.Labels), got.Score, 1e-9)
		require.False(t, slices.ContainsFunc(best[:i], func(other Labelling) bool { return slices.Equal(other.Labels, got.Labels) }))
	}
	assert.Equal(t, best[:3], m.Best(said, 3))
}
