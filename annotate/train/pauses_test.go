package train

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/internal/learn"
)

func readAll(t *testing.T, lines []string, visit visitor) {
	t.Helper()
	frontend, err := siang.New()
	require.NoError(t, err)
	reader := newPassageReader(func(ctx context.Context, u *siang.Utterance, line string) error {
		return frontend.Fill(ctx, u, line, siang.SyntaxLayer)
	})
	require.NoError(t, reader.readAll(t.Context(), lines, visit))
}

func TestHiddenSpacesAreLearnedTheSameEachTime(t *testing.T) {
	train := func() *phrasing.Model {
		l := newLearner()
		for range 10 {
			readAll(t, []string{"แม่ซื้อปลา และพ่อซื้อข้าว", "น้องอ่านหนังสือ และพี่เขียนจดหมาย"}, l.learn)
		}
		return l.finish()
	}
	score := newScorer(train())
	assert.True(t, string(score.model.Bytes()) == string(train().Bytes()))

	readAll(t, []string{"ครูกินขนม และหมอดื่มน้ำ"}, func(s *phrasing.Sentence, labels []phrasing.Label) {
		for i := 1; i < len(s.Nodes); i++ {
			assert.Equal(t, phrasing.NoPause, s.Label(i), "the space is hidden")
		}
		score.add(s, labels)
	})
	require.Len(t, score.spaces, 1)
	assert.Equal(t, 1.0, learn.AUC(score.spaces, score.others))
}
