package eval

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

func smallTreebank(t *testing.T, copies int) (trees []*utterance.Utterance) {
	const tree = `1	แมว	_	NOUN	_	_	2	nsubj:pass	_	SpaceAfter=No
2	กิน	_	VERB	_	_	0	root	_	_
3	ปลา	_	NOUN	_	_	2	obj	_	SpaceAfter=No
4	ทู	_	NOUN	_	_	3	compound	_	_

`
	sentences, err := syntax.NewReader(strings.NewReader(strings.Repeat(tree, copies)), "small").ReadAll()
	require.NoError(t, err)
	for _, s := range sentences {
		trees = append(trees, &s.Utterance)
	}
	return trees
}

func TestScoreTreesCountsEachKindOfAgreement(t *testing.T) {
	score, err := ScoreTrees(smallTreebank(t, 1), func(u *utterance.Utterance) error {
		for i, s := range []utterance.Syntax{
			{Tag: "NOUN", Head: 2, Relation: "nsubj"},
			{Tag: "VERB", Head: 0, Relation: "root"},
			{Tag: "NOUN", Head: 2, Relation: "obl"},
			{Tag: "NOUN", Head: 2, Relation: "compound"},
		} {
			assert.Zero(t, u.Words[i].Syntax, "the answer must be hidden")
			u.Words[i].Syntax = s
		}
		return nil
	})
	require.NoError(t, err)
	assert.Equal(t, TreeScore{Reference: 4, Found: 4, Tokens: 4, Tags: 4, Heads: 3, Relations: 2}, score)
	assert.Equal(t, 0.75, score.F1(score.Heads))
}

func TestScoreTreesPairsTokensByPlace(t *testing.T) {
	trees := smallTreebank(t, 1)
	score, err := ScoreTrees(trees, func(u *utterance.Utterance) error {
		u.Words = u.Words[:copy(u.Words, trees[0].Words[:3])]
		u.Words[2].End = trees[0].Words[3].End
		return nil
	})
	require.NoError(t, err)
	assert.Equal(t, TreeScore{Reference: 4, Found: 3, Tokens: 2, Tags: 2, Heads: 2, Relations: 2}, score)
}

func TestScoreSentenceEndsCountsOnlySpacesInsideLines(t *testing.T) {
	score, err := ScoreSentenceEnds(smallTreebank(t, 6), 3, func(u *utterance.Utterance) error {
		assert.Equal(t, "แมวกิน ปลาทู แมวกิน ปลาทู แมวกิน ปลาทู", u.Text)
		for _, i := range []int{0, 1, 2, 4, 6} {
			u.Words[i].StartsSentence = true
		}
		return nil
	})
	require.NoError(t, err)
	assert.Equal(t, SentenceEndScore{Spaces: 10, Reference: 4, Found: 6, Right: 2}, score)
	assert.InDelta(t, 1.0/3, score.Precision(), 1e-9)
	assert.Equal(t, 0.5, score.Recall())
	assert.Equal(t, 0.4, score.F1())
}

func TestSyntaxScoresPassOnAFailure(t *testing.T) {
	failure := errors.New("interrupted")
	fail := func(*utterance.Utterance) error { return failure }
	_, err := ScoreTrees(smallTreebank(t, 1), fail)
	assert.ErrorIs(t, err, failure)
	_, err = ScoreSentenceEnds(smallTreebank(t, 1), 4, fail)
	assert.ErrorIs(t, err, failure)
}
