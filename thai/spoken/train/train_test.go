package train

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai/spoken/internal/latin"
)

func tinyFolder(t *testing.T, dictionary string) string {
	folder := t.TempDir()
	for path, text := range map[string]string{
		"lexicon/cmudict.dict":          dictionary,
		"lexicon/places-rtgs.tsv":       "มานี\tMani\tdistrict\n",
		"lexicon/wiktionary.tsv":        "มานี\tm aː ˧ n iː ˧\n",
		"words/english-frequencies.txt": "boda 900\nmola 800\n",
		"webtext/social.txt.gz":         strings.Repeat("ไป BOI กับ Boda\n", 10),
	} {
		require.NoError(t, os.MkdirAll(filepath.Join(folder, filepath.Dir(path)), 0o755))
		require.NoError(t, os.WriteFile(filepath.Join(folder, path), []byte(text), 0o644))
	}
	return folder
}

func TestTrainingGeneralisesAndRepeats(t *testing.T) {
	dictionary := "bbc B IY2 B IY0 S IY1\nnima N IY1 M AH0 # a name\nnima(2) N AY1 M AH0\n"
	for _, first := range "bdmnl" {
		for _, second := range "bdmnl" {
			if first != 'l' || second != 'n' {
				dictionary += fmt.Sprintf("%co%ca %c OW1 %c AH0\n", first, second, first-'a'+'A', second-'a'+'A')
			}
		}
	}
	d, err := Read(tinyFolder(t, dictionary))
	require.NoError(t, err)
	m := d.Train()
	assert.Equal(t, "[L OW1 N AX]", fmt.Sprint(new(latin.Reader).English(m, "lona")))
	assert.Equal(t, "มานี", latin.Spell(m.Thai("mani")))
	assert.Equal(t, []string{"boda", "mola"}, m.Words.Split(nil, "bodamola", func(string) bool { return false }))
	assert.Equal(t, latin.Initials, m.Words.Cost("bbc"))
	assert.Equal(t, latin.Initials, m.Words.Cost("boi"))
	assert.Equal(t, m.Bytes(), d.Train().Bytes())
}

func TestFaultsAreNamed(t *testing.T) {
	_, err := Read(tinyFolder(t, "boda B OW1 D AH0\nmola M OO1 L AH0\n"))
	assert.ErrorContains(t, err, `cmudict.dict:2: "OO1" is no phone`)
	_, err = Read(t.TempDir())
	assert.ErrorIs(t, err, os.ErrNotExist)
}
