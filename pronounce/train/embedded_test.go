package train

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
)

func TestEverySourceTeachesTheEmbeddedModel(t *testing.T) {
	folder := t.TempDir()
	contents := map[string]string{
		"lexicon/wiktionary.tsv":   "มา\tมา\nตลอด\tตะ-หลอด\n",
		"lexicon/thaieng.tsv":      "มาตลอด\tมาด-ลอด\n",
		"lexicon/volubilis.tsv":    "จักรี\tจัก-กรี\tok\nกรอบ\tกะ-รอบ\tlong\n",
		"lexicon/places-rtgs.tsv":  "โสน\tSano\tsubdistrict\n",
		"lexicon/person-names.tsv": "วรภัทร\tmale\n",
	}
	for name := range strings.FieldsSeq("law news-a news-b sentences social wikipedia") {
		contents["webtext/"+name+".txt.gz"] = "มาตลอดทาง\n"
	}
	for name, content := range contents {
		require.NoError(t, os.MkdirAll(filepath.Dir(filepath.Join(folder, name)), 0o777))
		require.NoError(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o666))
	}
	s, err := readSources(t.Context(), folder)
	require.NoError(t, err)
	require.Len(t, s.volubilis, 1)
	s.labelled = s.labelled[:20]
	result, err := s.train(t.Context())
	require.NoError(t, err)
	for word, want := range map[string]string{"จักรี": "chakkri", "โสน": "sano", "วรภัทร": "woraphat", "มาตลอด": "matalot"} {
		require.Equal(t, want, thai.RTGS.Format(result.Model.Readings(word, 1)[0].Sounds))
	}

	_, err = Embedded(t.Context(), t.TempDir())
	require.ErrorContains(t, err, "wiktionary.tsv")
}
