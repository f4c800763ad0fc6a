package synth

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/utterance"
)

var azureSSML = SSML{AzureVoice: "th-TH-NiwatNeural"}

func azureDocuments(lines ...*utterance.Utterance) []string {
	d := AzureDocuments{SSML: azureSSML}
	all := []byte(azureSSML.Header())
	for _, u := range lines {
		all = d.Append(all, u)
	}
	return strings.Split(string(all)+azureSSML.Footer(), "\n\n")
}

func TestAzureDocumentsFitAndLoseNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	address := line(t, slices.Repeat([]string{polite}, 3000)...)
	for i := range address.Words {
		w := &address.Words[i]
		w.Kind, w.Written, w.Span = utterance.Symbol, strings.Repeat("&", 20_000), utterance.Span{End: 20_000}
	}
	lines := []*utterance.Utterance{line(t), randomLine(random, 2500, 3), line(t, will, strings.Repeat("😀<", 30_000), will), address}
	for range 60 {
		lines = append(lines, randomLine(random, random.IntN(60), 3))
	}
	uncut := []byte(azureSSML.Header())
	for _, u := range lines {
		uncut = azureSSML.Append(uncut, u)
	}
	text, phonemes := "", 0
	for _, document := range azureDocuments(lines...) {
		require.Less(t, len(document), 64_000)
		assert.NotContains(t, document, "<s></s>")
		text += strings.ReplaceAll(xmlText(t, document), "\n", "")
		phonemes += strings.Count(document, "<phoneme ")
	}
	assert.Equal(t, xmlText(t, string(uncut)+azureSSML.Footer()), text)
	assert.Equal(t, strings.Count(string(uncut), "<phoneme "), phonemes)
}

func TestAzureCutsBetweenLinesAndThenSentences(t *testing.T) {
	sentence := append(slices.Repeat([]string{polite}, 300), "SI") // 21 kB
	var counts []int
	for _, document := range azureDocuments(line(t, will), line(t, slices.Repeat(sentence, 5)...), line(t, will)) {
		counts = append(counts, strings.Count(document, "<phoneme "))
	}
	assert.Equal(t, []int{1, 900, 601}, counts)
}

func TestAzureDocumentsLastTenMinutesAtMost(t *testing.T) {
	u := line(t, will)
	u.Words[0].PauseMs = 10_000
	documents := azureDocuments(slices.Repeat([]*utterance.Utterance{u}, 70)...)
	require.Len(t, documents, 2)
	assert.Equal(t, 58, strings.Count(documents[0], "<p>"))
}
