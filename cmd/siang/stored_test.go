package main

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

// The models in testdata are never rebuilt: they stand for those that users have.

func TestVersion1UnderstandingModelsOpen(t *testing.T) {
	got := outputOf(t, "ขอจองห้องสองคืน", "understand", "--model", "testdata/understand-v1.bin")
	require.Contains(t, got, `"goal":"book_room"`)
	require.Contains(t, got, `{"name":"numnight","text":"สองคืน","start":9,"end":15,"value":2}`)
}

func TestVersion1LabellersOpen(t *testing.T) {
	wav, grid := hum(t, filepath.Join(t.TempDir(), "a"), driverTrees(t)[0])
	require.Contains(t, outputOf(t, "", "listen", "label", wav, grid, "--model", "testdata/labeller-v1.bin"), `"break":6`)
}
