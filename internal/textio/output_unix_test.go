//go:build unix

package textio

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestWriteFileKeepsLinkAndMode(t *testing.T) {
	path, link := oldFile(t), filepath.Join(t.TempDir(), "link")
	require.NoError(t, os.Symlink(path, link))
	require.NoError(t, WriteFile(t.Context(), link, writing("new")))
	assertAlone(t, path, "new")
	info, err := os.Stat(path)
	require.NoError(t, err)
	assert.Equal(t, os.FileMode(0o600), info.Mode())
}

func TestWriteFileFeedsANamedPipe(t *testing.T) {
	path := filepath.Join(t.TempDir(), "fifo")
	require.NoError(t, syscall.Mkfifo(path, 0o600))
	go func() { assert.NoError(t, WriteFile(t.Context(), path, writing("new"))) }()
	assertAlone(t, path, "new")
}

func TestWriteFileAppendsToADescriptor(t *testing.T) {
	path := oldFile(t)
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	require.NoError(t, err)
	defer file.Close()
	require.NoError(t, WriteFile(t.Context(), fmt.Sprint("/dev/fd/", file.Fd()), writing(" new")))
	assertAlone(t, path, "old new")
}

func TestAClosedPipeIsRecognised(t *testing.T) {
	r, w, err := os.Pipe()
	require.NoError(t, err)
	defer w.Close()
	r.Close()
	_, err = io.WriteString(NamedWriter(w, "out"), "text")
	assert.ErrorIs(t, err, ErrClosedPipe)
}
