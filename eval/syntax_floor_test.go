package eval

import (
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

func TestTheEmbeddedParserMeetsItsFloors(t *testing.T) {
	file, err := os.Open("../../shared/data/treebank/tud-test.conllu")
	if err != nil {
		t.Skip("needs the treebank: ", err)
	}
	defer file.Close()
	sentences, err := syntax.NewReader(file, file.Name()).ReadAll()
	require.NoError(t, err)
	var treebank []*utterance.Utterance
	for _, s := range sentences {
		treebank = append(treebank, &s.Utterance)
	}
	var p syntax.Parser
	trees, err := ScoreTrees(treebank, func(u *utterance.Utterance) error { p.ParseSentence(u.Words); return nil })
	require.NoError(t, err)
	assert.GreaterOrEqual(t, trees.F1(trees.Tags), 0.89, "UPOS")
	assert.GreaterOrEqual(t, trees.F1(trees.Heads), 0.78, "UAS")
	assert.GreaterOrEqual(t, trees.F1(trees.Relations), 0.66, "LAS")
	ends, err := ScoreSentenceEnds(treebank, 4, func(u *utterance.Utterance) error { p.Parse(u.Words); return nil })
	require.NoError(t, err)
	assert.GreaterOrEqual(t, ends.F1(), 0.68, "sentence ends")
}
