package main

import (
	"flag"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var update = flag.Bool("update", false, "rewrite the golden file, and the output that the manual shows")

const updateHint = "if the change is intended, run `make golden` and read the difference"

func TestGoldenAnnotation(t *testing.T) {
	const path = "testdata/golden.json"
	got := spreadJSON(outputOf(t, "", "annotate", "--format", "json", "testdata/golden.txt"))
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(got), 0o666))
	}
	wantLines, gotLines := strings.SplitAfter(contentOf(t, path), "]}\n\n"), strings.SplitAfter(got, "]}\n\n")
	require.Len(t, gotLines, len(wantLines), updateHint)
	for i, want := range wantLines {
		if gotLines[i] != want {
			assert.Fail(t, updateHint, "golden.txt:%d:\n%s", i+1, firstDifference(want, gotLines[i]))
		}
	}
}

var (
	wordStart     = regexp.MustCompile(`([\[,])(\{"text":)`)
	syllableStart = regexp.MustCompile(`([\[,])(\{"phones":)`)
)

// spreadJSON gives each word and syllable a row, so that a diff points at the
// one that changed. It adds only white space.
func spreadJSON(lines string) string {
	lines = strings.ReplaceAll(lines, "\n", "\n\n")
	return syllableStart.ReplaceAllString(wordStart.ReplaceAllString(lines, "$1\n  $2"), "$1\n    $2")
}

func firstDifference(want, got string) string {
	wantRows, gotRows := strings.Split(want, "\n"), strings.Split(got, "\n")
	i := 0
	for i < min(len(wantRows), len(gotRows))-1 && wantRows[i] == gotRows[i] {
		i++
	}
	return "want " + strings.TrimSpace(wantRows[i]) + "\n got " + strings.TrimSpace(gotRows[i])
}
