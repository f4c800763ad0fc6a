package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// An outcome is all that a run of the program shows.
type outcome struct {
	stdout, stderr string
	status         int
}

// runSiang runs the program in this process.
func runSiang(t *testing.T, stdin string, args ...string) outcome {
	t.Helper()
	var stdout, stderr strings.Builder
	status := run(t.Context(), args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{stdout.String(), stderr.String(), status}
}

// outputOf returns the standard output of a run that must succeed.
func outputOf(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	got := runSiang(t, stdin, args...)
	require.Equal(t, exitSuccess, got.status, got.stderr)
	return got.stdout
}

// tempFile returns the path of a new file with that name and content.
func tempFile(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, []byte(content), 0o666))
	return path
}

func contentOf(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(content)
}
