package train

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/listen/cdg"
	"github.com/siang-tts/siang/utterance"
)

func word(text, tag string, head int, relation string) utterance.Word {
	return utterance.Word{Text: text, Syntax: utterance.Syntax{Tag: tag, Head: head, Relation: relation}}
}

// The last noun attaches by its preposition.
var treebank = slices.Repeat([]tree{
	{word("eat", "VERB", 0, "root"), word("rice", "NOUN", 1, "obj"), word("at", "ADP", 4, "case"), word("home", "NOUN", 1, "obl:place")},
	{word("eat", "VERB", 0, "root"), word("rice", "NOUN", 1, "obj"), word("of", "ADP", 4, "case"), word("home", "NOUN", 2, "nmod")},
}, minEvidence)

func TestTheGrammarAllowsWhatWasSeenAndTheWeightsChoose(t *testing.T) {
	var g cdg.Grammar
	require.NoError(t, g.Read("learned", learnConstraints(treebank)))
	model := learnArcs(treebank)
	assert.Equal(t, model.Bytes(), learnArcs(treebank).Bytes())
	for _, tree := range treebank[:2] {
		var words []cdg.Word
		var gold []cdg.Value
		for i, w := range tree {
			words = append(words, cdg.Word{Text: w.Text, Category: w.Tag, From: i, To: i + 1})
			gold = append(gold, cdg.Value{Word: i, Role: cdg.Governor, Label: labelOf(&w), Modifiee: w.Head - 1})
		}
		network, err := g.Propagate(words, cdg.Options{Score: model.Scorer(words, g.Labels())})
		require.NoError(t, err)
		parses, _ := network.Parses(1)
		assert.Equal(t, gold, parses[0].Values)
		assert.True(t, network.Admits(gold))
		gold[3].Label, gold[3].Modifiee = "obj", 0
		assert.False(t, network.Admits(gold), "no verb had two objects")
	}
}
