package rerank

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/listen/understand/internal/grammar"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/tagger"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

func TestChoose(t *testing.T) {
	said, labels := []words.Word{{Symbol: 1}, {Symbol: 2}, {Symbol: 3}}, label.NewSet()
	short, long := []label.Occurrence{{Words: []int{1}}}, []label.Occurrence{{Words: []int{1, 2}}}
	labellings := []tagger.Labelling{{Labels: labels.Encode(3, short), Score: -10}, {Labels: labels.Encode(3, long), Score: -11}}
	choose := func(g *grammar.Grammar, lambda float64, weights learn.Table) []label.Occurrence {
		return NewList(said, labellings, labels, g, lambda).Choose(said, &weights)
	}
	empty, knowsLong := grammar.New(1), grammar.New(1)
	knowsLong.Add(said, long[0])

	assert.Equal(t, short, choose(empty, 100, learn.Table{}), "the best, when the grammar accepts none")
	assert.Equal(t, short, choose(knowsLong, 0.49, learn.Table{}))
	assert.Equal(t, long, choose(knowsLong, 0.51, learn.Table{}), "two words at λ make up one nat")
	assert.Equal(t, long, choose(empty, 0, learn.TableOf(map[learn.Key]int16{wordInAnyConcept.With(3): learn.Scale})))
}
