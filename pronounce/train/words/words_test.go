package words

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
)

func TestCutterLearnsWhichCompoundsToCut(t *testing.T) {
	words := vocabulary.New(map[string]uint32{"น้ำ": 99, "ตา": 99, "น้ำตา": 99, "ไหล": 99, "ฝน": 99, "น้ำฝน": 99})
	trainer := newCutterTrainer(words, nil, unigramOf(words).usage(nil), false)
	for id := range uint64(words.Len()) {
		trainer.wordFeatures = append(trainer.wordFeatures, []learn.Key{wordItself.With(id)})
	}
	for range 30 {
		trainer.learn(phrase{words: []string{"น้ำตา", "ไหล"}})
		trainer.learn(phrase{words: []string{"น้ำ", "ฝน", "ไหล"}})
	}
	cutter := cutting.NewBareCutter(trainer.model())
	assert.Len(t, cutter.Cut(nil, thai.Letters("น้ำตาไหล")), 2)
	assert.Len(t, cutter.Cut(nil, thai.Letters("น้ำฝนไหล")), 3)
}

func TestWordsBesideStrayLettersAreNotCounted(t *testing.T) {
	words := vocabulary.New(map[string]uint32{"กิน": 5, "ข้าว": 5})
	counts := unigramOf(words).count([]line{{letters: thai.Letters("กินข้าว กินข้าวฟุ ")}})
	assert.Equal(t, []uint32{2, 1}, counts)
}

func TestFreeVariantsAreNotHomographs(t *testing.T) {
	for row, want := range map[string]bool{
		"เพลา phl-a-w^-0| ph-ee-z^-0|l-aa-z^-0|": true,
		"แหน h-xx-n^-4| n-xx-z^-4|":              true,
		"สระ s-a-z^-1| s-a-z^-1|r-a-z^-1|":       true,
		"น้ำ n-a-m^-3| n-aa-m^-3|":               false,
		"กาล k-aa-n^-0| k-aa-z^-0|l-a-z^-3|":     false,
		"ญาติ j-aa-t^-2| j-aa-z^-0|t-i-z^-1|":    false,
	} {
		fields := strings.Fields(row)
		var readings []reading
		for _, text := range fields[1:] {
			r, err := thai.ParseNECTEC(text)
			require.NoError(t, err)
			readings = append(readings, r)
		}
		_, found := differentWords(fields[0], readings)
		assert.Equal(t, want, found, row)
	}
}

func TestMissingDataIsNamed(t *testing.T) {
	_, err := Vocabulary(Data{Folder: t.TempDir()})
	assert.ErrorContains(t, err, "tnc-frequencies.tsv")
}
