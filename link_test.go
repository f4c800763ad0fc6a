package siang_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAProgramOfPhonesLinksNoLaterStage(t *testing.T) {
	program := filepath.Join(t.TempDir(), "phones")
	output, err := exec.Command("go", "build", "-o", program, "./testdata/phones").CombinedOutput()
	require.NoError(t, err, string(output))
	linked, err := os.ReadFile(program)
	require.NoError(t, err)

	for path, isNeeded := range map[string]bool{
		"pronounce/internal/cutting/words.bin":  true,
		"syntax/syntax.bin":                     false,
		"annotate/internal/phrasing/pauses.bin": false,
	} {
		model, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.Equal(t, isNeeded, bytes.Contains(linked, model), path)
	}
	for function, isNeeded := range map[string]bool{"cutting.(*Cutter).Cut": true, "parser.(*Search)": false, "phrasing.(*Sentence).Weigh": false} {
		assert.Equal(t, isNeeded, bytes.Contains(linked, []byte("internal/"+function)), function)
	}
}
