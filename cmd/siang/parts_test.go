package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func filesOf(t *testing.T, dir string) (names []string) {
	t.Helper()
	entries, err := os.ReadDir(dir)
	require.NoError(t, err)
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

func TestHTSWritesAFileForEachUtterance(t *testing.T) {
	labels := func(text string) string { return outputOf(t, text, "annotate", "--format", "hts") }
	assert.NotContains(t, labels("ไป"), "\n\n")
	both := runSiang(t, "ไป\nมา", "annotate", "--format", "hts")
	assert.Equal(t, labels("ไป")+"\n"+labels("มา"), both.stdout)
	assert.Contains(t, both.stderr, "holds 2 utterances")

	dir := t.TempDir()
	got := runSiang(t, "", "annotate", "--format", "hts", "--out-dir", dir,
		tempFile(t, "book.txt", "\nไป\n!\nมา\nตา"), tempFile(t, "clip.txt", "กา\n\n"), tempFile(t, "mute.txt", "?"))
	require.Equal(t, exitSuccess, got.status, got.stderr)
	assert.Contains(t, got.stderr, "mute.txt has nothing to speak")
	assert.Equal(t, []string{"book-0002.lab", "book-0004.lab", "book-0005.lab", "clip.lab", "questions.hed"}, filesOf(t, dir))
	assert.Equal(t, labels("มา"), contentOf(t, filepath.Join(dir, "book-0004.lab")))
	assert.Equal(t, labels("กา"), contentOf(t, filepath.Join(dir, "clip.lab")))
}

func TestPartsNeverReplaceEachOther(t *testing.T) {
	dir := t.TempDir()
	got := runSiang(t, "", "annotate", "--format", "hts", "--out-dir", dir, tempFile(t, "a.txt", "ไป\nมา"), tempFile(t, "a-0001.txt", "กา"))
	assert.Equal(t, exitFailure, got.status)
	assert.Contains(t, got.stderr, "would both be written")
	assert.Contains(t, contentOf(t, filepath.Join(dir, "a-0001.lab")), "-p+a")
}

func TestAzureDocumentsGoInFilesThatFit(t *testing.T) {
	text, dir := strings.Repeat("ถ้าฝนตก เราจะกลับบ้าน\n", 250), t.TempDir()
	got := runSiang(t, text, "annotate", "--format", "azure")
	assert.Contains(t, got.stderr, "documents, since Azure takes 64 KB")
	outputOf(t, text, "annotate", "--format", "azure", "--out-dir", dir)
	var documents []string
	for _, name := range filesOf(t, dir) {
		document := contentOf(t, filepath.Join(dir, name))
		assert.Less(t, len(document), 64_000)
		assert.Regexp(t, `(?s)^<\?xml.*</speak>\n$`, document)
		documents = append(documents, document)
	}
	assert.Equal(t, got.stdout, strings.Join(documents, "\n"))
	assert.Equal(t, 250, strings.Count(got.stdout, "<p>"))
}
