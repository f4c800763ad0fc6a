package train

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/listen/understand/internal/corpus"
	"github.com/siang-tts/siang/listen/understand/internal/goal"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/value"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

func corpusOf(t *testing.T, content string) *corpus.Corpus {
	t.Helper()
	var c corpus.Corpus
	require.NoError(t, c.Read(textio.NewScanner(strings.NewReader(content), "in", textio.UTF8), "in"))
	return &c
}

const small = `@plain room
book: พัก[สองคืน](nights)[พรุ่งนี้](date)ห้อง [402](room)
book: [สามคน](people)ที่[ตาก](city)
snooze: เลื่อน[สิบนาที](delay)
`

func TestKindsAreGuessedUnlessDeclared(t *testing.T) {
	m, err := learnModel(t.Context(), corpusOf(t, small))
	require.NoError(t, err)
	kinds := map[string]value.Kind{}
	for _, c := range m.Concepts {
		kinds[c.Name] = c.Kind
	}
	assert.Equal(t, map[string]value.Kind{
		"nights": "number", "people": "number", "date": "datetime", "delay": "datetime", "city": "plain", "room": "plain",
	}, kinds)
}

func TestTheSameCorpusGivesTheSameFile(t *testing.T) {
	first, err := learnModel(t.Context(), corpusOf(t, small))
	require.NoError(t, err)
	second, err := learnModel(t.Context(), corpusOf(t, small))
	require.NoError(t, err)
	assert.Equal(t, first.Bytes(), second.Bytes())
}

func TestAWordIsSplitWhereAConceptEnds(t *testing.T) {
	assert.Equal(t, words.Splits{words.Key("สามารถ"): 4}, learnSplits(corpusOf(t, "a: [สามา](x)รถ").Examples))
}

func TestTheNetworkLearnsWhatNoLineSeparates(t *testing.T) {
	a, b := label.Occurrence{Concept: 0}, label.Occurrence{Concept: 1}
	exclusiveOr := []sample{{goal: 0}, {concepts: []label.Occurrence{a}, goal: 1}, {concepts: []label.Occurrence{b}, goal: 1}, {concepts: []label.Occurrence{a, b}, goal: 0}}
	network, err := learnGoals(t.Context(), conceptLessons(exclusiveOr), 2)
	require.NoError(t, err)
	for _, s := range exclusiveOr {
		assert.Greater(t, network.Chances(goal.Inputs(s.concepts, nil))[s.goal], float32(0.9))
	}
}

func TestRefusals(t *testing.T) {
	_, err := learnModel(t.Context(), corpusOf(t, "none: แมว"))
	assert.ErrorContains(t, err, "no utterance has a goal")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = learnModel(ctx, corpusOf(t, small))
	assert.ErrorIs(t, err, context.Canceled)
}
