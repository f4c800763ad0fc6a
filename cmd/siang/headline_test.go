package main

import (
	"encoding/json"
	"hash/crc32"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/eval"
)

// TestWiktionaryFold guards the README's first figure with a fifth of the work:
// it trains on four fifths of the spellings, and reads the rest.
func TestWiktionaryFold(t *testing.T) {
	// The fold scores 91.0; the rest is the noise of training.
	const floor = 90.5
	dir := os.Getenv("SIANG_DATA")
	if dir == "" {
		t.Skip("needs the data folder: run make test-accuracy DATA=path/to/data")
	}
	var training, heldOut strings.Builder
	for row := range strings.Lines(contentOf(t, filepath.Join(dir, "lexicon", "wiktionary.tsv"))) {
		if spelling, _, _ := strings.Cut(row, "\t"); crc32.ChecksumIEEE([]byte(spelling))%5 == 0 {
			heldOut.WriteString(row)
		} else {
			training.WriteString(row)
		}
	}
	model := filepath.Join(t.TempDir(), "fold.model")
	outputOf(t, "", "train", "--lexicon", tempFile(t, "training.tsv", training.String()), "-o", model)
	report := outputOf(t, "", "eval", "lexicon", tempFile(t, "held-out.tsv", heldOut.String()), "--model", model, "--json")
	var score eval.WordScore
	require.NoError(t, json.Unmarshal([]byte(report), &score))
	t.Logf("ExactV %.2f on %d unseen words", score.ExactV[0], score.Words)
	assert.GreaterOrEqual(t, score.ExactV[0], floor)
}
