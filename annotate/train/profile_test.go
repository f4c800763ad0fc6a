package train

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/thai"
)

// The reader stresses and lengthens the falling tone alone, and pauses at no space.
func TestProfileLearnsAnOddReader(t *testing.T) {
	frontend, err := siang.New()
	require.NoError(t, err)
	texts, rows := "utterance\ttext\n", "utterance\tsyllable\tthen\trhyme_ms\tstart_ms\tend_ms\tstress3\n"
	for i := range 40 {
		line := []string{"แม่ซื้อข้าวมาให้น้อง แล้วพ่อก็ไปทำงาน", "ถ้าฝนตกหนักมาก เราจะอยู่บ้านกับพี่"}[i%2]
		u, err := frontend.Phones(line)
		require.NoError(t, err)
		texts += fmt.Sprintf("%d\t%s\n", i, line)
		for _, w := range u.Words {
			for _, s := range w.Syllables {
				falls := oneIf(s.Sound.Tone == thai.Falling)
				rows += fmt.Sprintf("%d\t%v\t\t%g\t\t\t%g\n", i, s.Sound, 100+100*falls, falls)
			}
		}
	}
	folder := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(folder, "utterances.tsv"), []byte(texts), 0o666))
	require.NoError(t, os.WriteFile(filepath.Join(folder, "syllables.tsv"), []byte(rows), 0o666))
	sources, err := corpus.Find(folder)
	require.NoError(t, err)
	var utterances []*corpus.Utterance
	for _, source := range sources {
		u, err := source.Read(t.Context(), func(ctx context.Context, u *siang.Utterance, line string) error {
			return frontend.Fill(ctx, u, line, siang.SyntaxLayer)
		})
		require.NoError(t, err)
		utterances = append(utterances, u)
	}

	profile, err := Profile(t.Context(), utterances, ProfileOptions{Note: "an odd reader"})
	require.NoError(t, err)
	again, err := Profile(t.Context(), utterances, ProfileOptions{Note: "an odd reader"})
	require.NoError(t, err)
	assert.Equal(t, profile.String(), again.String())
	assert.Regexp(t, `(?s)# an odd reader\n.*low_hz +100 `, profile.String(), "with no sound, the pitch stays")

	words := utterances[0].Written.Words
	annotate.New(annotate.Options{Profile: profile}).Annotate(words)
	for i, w := range words[:len(words)-1] {
		s := w.Syllables[0]
		if words[i+1].StartsSentence {
			continue
		}
		assert.Zero(t, w.PauseMs, w.Text)
		assert.Equal(t, s.Sound.Tone == thai.Falling, s.Stressed, w.Text)
		assert.InDelta(t, 100+100*oneIf(s.Stressed), s.PhoneMs[2]+s.PhoneMs[3], 30, w.Text)
	}
}
