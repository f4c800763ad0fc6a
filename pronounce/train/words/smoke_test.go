package words

import (
	"bytes"
	"compress/gzip"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/utterance"
)

// tinyData writes a data folder of a few words.
func tinyData(t *testing.T) Data {
	var text bytes.Buffer
	zip := gzip.NewWriter(&text)
	zip.Write([]byte(strings.Repeat("เด็กว่ายน้ำในสระ นายวรภัทร ศิริพงษ์ กินน้ำแข็ง\n", 5)))
	require.NoError(t, zip.Close())
	contents := map[string]string{
		"words/tnc-frequencies.tsv":     "เด็ก\t90\nน้ำ\t90\nกิน\t90\nใน\t90\nสระ\t50\nว่าย\t50\nนาย\t50\nแข็ง\t50\n",
		"words/wisesight-segmented.txt": "เด็ก|กิน|น้ำแข็ง\n",
		"words/talpco-segmented.txt":    "เด็ก\nว่าย\nน้ำ\n",
	}
	for _, name := range wordLists {
		contents[name] = "สระ\ts-a-z^-1\nสระ\ts-a-z^-1|r-a-z^-1\nน้ำแข็ง\tn-a-m^-3|kh-x-ng^-4\nสระน้ำ\ts-a-z^-1|n-aa-m^-3\n"
	}
	for _, source := range webTexts {
		contents[source.name] = text.String()
	}
	d := Data{Folder: t.TempDir(), Treebank: [][]utterance.Word{{{Text: "กิน"}, {Text: "ขนมฝรั่งกุฎีจีน"}}}}
	for name, content := range contents {
		path := filepath.Join(d.Folder, name)
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o777))
		require.NoError(t, os.WriteFile(path, []byte(content), 0o666))
	}
	return d
}

func TestEachTrainerMakesItsModelFromTinyData(t *testing.T) {
	d := tinyData(t)
	for name, train := range map[string]func(Data) ([]byte, error){
		"vocabulary": Vocabulary, "words": Cutter, "collocations": Collocations, "homographs": Homographs,
	} {
		t.Run(name, func(t *testing.T) {
			model, err := train(d)
			require.NoError(t, err)
			require.Contains(t, string(model[:64]), name)
		})
	}
}
