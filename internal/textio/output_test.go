package textio

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func writing(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

func oldFile(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "out")
	require.NoError(t, os.WriteFile(path, []byte("old"), 0o600))
	return path
}

// assertAlone checks the content of path, and that no temporary file is left.
func assertAlone(t *testing.T, path, want string) {
	t.Helper()
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, want, string(content))
	files, _ := os.ReadDir(filepath.Dir(path))
	assert.Len(t, files, 1)
}

func TestWriteFileReplacesOnSuccess(t *testing.T) {
	path := oldFile(t)
	require.NoError(t, WriteFile(t.Context(), path, writing("new")))
	assertAlone(t, path, "new")
}

func TestWriteFileKeepsTheOldOnFailure(t *testing.T) {
	path, fault := oldFile(t), errors.New("bad input")
	assert.Equal(t, fault, WriteFile(t.Context(), path, func(w io.Writer) error {
		io.WriteString(w, "half")
		return fault
	}))
	assertAlone(t, path, "old")
}

func TestWriteFileKeepsTheOldOnInterrupt(t *testing.T) {
	path := oldFile(t)
	ctx, interrupt := context.WithCancel(t.Context())
	assert.Equal(t, context.Canceled, WriteFile(ctx, path, func(w io.Writer) error {
		defer interrupt()
		return writing("half")(w)
	}))
	assertAlone(t, path, "old")
}

func TestWriteFileCompresses(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out.gz")
	require.NoError(t, WriteFile(t.Context(), path, writing("new")))
	assertAlone(t, path, compress("new"))
}

func TestWriteFileSaysWhatIsWrong(t *testing.T) {
	dir := t.TempDir()
	assert.ErrorContains(t, WriteFile(t.Context(), dir, writing("")), "this is a directory")
	path := filepath.Join(dir, "missing", "out")
	assert.EqualError(t, WriteFile(t.Context(), path, writing("")), path+": its directory does not exist")
}
