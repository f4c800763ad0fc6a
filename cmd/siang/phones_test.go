package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const sampleLexicon = "../../testdata/lexicon.tsv"

// requireFailure checks for a one-line error with the given status.
func requireFailure(t *testing.T, status int, message string, args ...string) {
	t.Helper()
	got := runSiang(t, "", args...)
	require.Equal(t, status, got.status, got.stderr)
	require.Contains(t, got.stderr, message)
	if status == exitFailure {
		require.Equal(t, 1, strings.Count(got.stderr, "\n"), got.stderr)
	}
}

func TestPhonesGivesALineForEachLine(t *testing.T) {
	require.Equal(t, "maː˧\n\npaj˧ sɔːŋ˩˩˦\n\n", outputOf(t, "มา\n\nไป 2\n!", "phones"))
	require.Equal(t, "m-aa-z^-0|*\n", outputOf(t, "มา", "phones", "--format", "nectec"))
	requireFailure(t, exitUsage, "paiboon, json", "phones", "--format", "morse")
}

func TestPhonesNBest(t *testing.T) {
	lines := strings.Split(outputOf(t, "ตากลม\n\n", "phones", "--nbest", "3"), "\n")
	require.Len(t, strings.Split(lines[0], "\t"), 3)
	require.Equal(t, []string{"", ""}, lines[1:])
	require.Regexp(t, `^0\.00\tmaː˧\t\d+\.\d\d\t[^\t]+\n$`, outputOf(t, "มา", "phones", "--nbest", "2", "--scores"))
	requireFailure(t, exitUsage, "limit of 1000", "phones", "--nbest", "1001")
}

func TestDoubtfulWordsLoadAsALexicon(t *testing.T) {
	const text = "ไปพบภคพรชนกกับภคพรชนกที่เกรนโวลซ์\n"
	listed := outputOf(t, text, "phones", "--doubtful")
	require.Regexp(t, `(?m)^\p{Thai}+\t[\p{Thai}-]+\t# count \d, confidence 0\.\d\d$`, listed)
	require.NotContains(t, listed, "ไป\t")
	lexicon := tempFile(t, "mine.tsv", listed)
	require.Equal(t, outputOf(t, text, "phones"), outputOf(t, text, "phones", "--lexicon", lexicon))
	require.Empty(t, outputOf(t, text, "phones", "--doubtful", "--lexicon", lexicon))
}

func TestLaterLexiconsWinAndBadRowsNameTheirLine(t *testing.T) {
	first, second := tempFile(t, "a.tsv", "มา\tไป\nดี\tdii\u0301x\n"), tempFile(t, "b.csv", "มา,h-aa-z^-2\n")
	requireFailure(t, exitFailure, "a.tsv:2:", "phones", "--lexicon", first)
	first = tempFile(t, "a.tsv", "มา\tไป\nดี\tปู\n")
	require.Equal(t, "haː˥˩ puː˧\n", outputOf(t, "มาดี", "phones", "--lexicon", first, "--lexicon", second))
}

func TestATrainedModelKnowsOnlyItsLexicon(t *testing.T) {
	dir := t.TempDir()
	patterns, model := filepath.Join(dir, "patterns"), filepath.Join(dir, "model")
	outputOf(t, "", "induce", filepath.Dir(tempFile(t, "text.txt", "เมืองไทยสวยงาม")), "-o", patterns)
	outputOf(t, "", "train", "--lexicon", sampleLexicon, "--patterns", patterns, "-o", model)
	require.Equal(t, "รัด-ถะ-บาน เงิน\n", outputOf(t, "รัฐบาล เงิน", "phones", "--format", "respell", "--model", model))
	require.Equal(t, "รัด-ถะ-บาน เงิ็น\n", outputOf(t, "รัฐบาล เงิน", "phones", "--format", "respell"))

	outputOf(t, "", "train", "--lexicon", sampleLexicon, "--method", "bigram", "-o", model)
	require.Equal(t, "น้ำ\n", outputOf(t, "น้ำ", "phones", "--format", "respell", "--model", model))
	requireFailure(t, exitFailure, "bigram method alone", "phones", "--model", model, "--method", "full")
}

func TestBadModels(t *testing.T) {
	whole := contentOf(t, "../../pronounce/internal/reader/testdata/model-v1.bin")
	for message, content := range map[string]string{
		"cut off":           whole[:len(whole)/2],
		"damaged":           whole[:500] + "damage" + whole[506:],
		"newer":             whole[:8] + "\x63" + whole[9:],
		"not a siang model": "มา\tมา\n",
	} {
		requireFailure(t, exitFailure, message, "phones", "--model", tempFile(t, "model", content))
	}
	requireFailure(t, exitFailure, "missing.bin", "phones", "--model", "missing.bin")
	requireFailure(t, exitFailure, "missing.txt", "phones", "missing.txt")
}

func TestCrossvalWritesItsReports(t *testing.T) {
	dir := t.TempDir()
	report, plot, errors := filepath.Join(dir, "a.json"), filepath.Join(dir, "plot.svg"), filepath.Join(dir, "errors.tsv")
	outputOf(t, "", "eval", "crossval", sampleLexicon, "--method", "bigram", "--json", "-o", report)
	var bigram struct{ Folds []struct{ ExactV []float64 } }
	require.NoError(t, json.Unmarshal([]byte(contentOf(t, report)), &bigram))
	require.Len(t, bigram.Folds, 5)
	require.Len(t, bigram.Folds[0].ExactV, 10)

	table := outputOf(t, "", "eval", "crossval", sampleLexicon, "--folds", "3", "--plot", plot, "--plot-beside", report, "--errors", errors)
	require.Contains(t, table, "54 words in 3 folds")
	require.Equal(t, 4, strings.Count(contentOf(t, plot), "<polyline"))
	require.Contains(t, contentOf(t, errors), "\tผลไม้\t")

	requireFailure(t, exitFailure, "no phones", "eval", "crossval", tempFile(t, "words.txt", "มา\nไป\nดี\nกิน\nนอน\n"))
}

func TestEvalScoresAnotherToolsAnswers(t *testing.T) {
	lexicon := tempFile(t, "lexicon.tsv", "มา\tมา\nไป\tไป\nน้ำ\tน้าม\nดี\tดี\n")
	answers := tempFile(t, "answers.tsv", "มา\tmaː˧\nน้ำ\tn-a-m^-3\nไป\t???\n")
	require.Regexp(t, `ExactV +25\.00[^\n]*\nIgnoreV +50\.00`, outputOf(t, "", "eval", "lexicon", lexicon, "--answers", answers))
	require.Regexp(t, `ExactV +100\.00`, outputOf(t, "", "eval", "lexicon", lexicon))
}

// TestFloorsOnSentences guards the embedded model's accuracy on running text.
func TestFloorsOnSentences(t *testing.T) {
	const lotus = "../../../shared/data/evaluate-only/lotus-dev.tsv"
	if _, err := os.Stat(lotus); err != nil {
		t.Skip("needs the LOTUS sentences in ../shared/data")
	}
	var scores map[string]struct {
		Accuracy float64 `json:"syllable_accuracy"`
	}
	require.NoError(t, json.Unmarshal([]byte(outputOf(t, "", "eval", "sentences", lotus, "--weak-tones", "ignore", "--json")), &scores))
	require.GreaterOrEqual(t, scores["thai_letters_only"].Accuracy, 97.0)
	require.GreaterOrEqual(t, scores["all"].Accuracy, 96.5)
}
