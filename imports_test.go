package siang_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "github.com/siang-tts/siang"

// stages are the folders in the order of the pipeline, after the foundations
// that any stage may use. Each may import those before it. "." is the root package.
var stages = []string{
	"thai", "utterance", "internal", "tone", "lexitron",
	"document", "thai/spoken", "induce", "lattice", "bigram", "pronounce", "syntax", "annotate", "synth", "listen",
	".", "stream", "eval", "cmd", "bench",
}

// stageOf returns the place in stages of the deepest that holds the package in dir, or -1.
func stageOf(dir string) int {
	for ; ; dir = dir[:strings.LastIndex(dir, "/")] {
		if i := slices.Index(stages, dir); i >= 0 || !strings.Contains(dir, "/") {
			return i
		}
	}
}

func isUnder(name, dir string) bool { return slices.Contains(strings.Split(dir, "/"), name) }

// isOffLine reports whether a package trains, or measures, which takes training folds.
func isOffLine(dir string) bool {
	return isUnder("train", dir) || isUnder("measure", dir) || stageOf(dir) >= stageOf("eval")
}

// importFault returns the rule that an import breaks, if any.
func importFault(from, to string) string {
	switch {
	case stageOf(from) < 0:
		return "its folder has no place in the order of stages"
	case stageOf(to) > stageOf(from):
		return "no stage imports a later one"
	case isOffLine(to) && !isOffLine(from):
		return "no run-time package imports a trainer"
	}
	return ""
}

func TestImportRules(t *testing.T) {
	checked := 0
	require.NoError(t, filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && path != "." && (entry.Name()[0] == '.' || entry.Name() == "testdata") {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		require.NoError(t, err)
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			if rest, ours := strings.CutPrefix(imported, module); ours {
				checked++
				if fault := importFault(filepath.ToSlash(filepath.Dir(path)), filepath.ToSlash(filepath.Join(".", rest))); fault != "" {
					t.Errorf("%s imports %s: %s", path, imported, fault)
				}
			}
		}
		return nil
	}))
	assert.Positive(t, checked)
}

func TestImportRulesRefuse(t *testing.T) {
	for _, edge := range [][2]string{
		{"syntax", "annotate"}, {"thai", "thai/spoken"}, {"syntax/train", "."}, {"internal/learn", "pronounce"},
		{".", "pronounce/train"}, {"annotate", "syntax/train/internal/cluster"}, {"listen", "listen/measure"}, {"elsewhere", "thai"},
	} {
		assert.NotEmpty(t, importFault(edge[0], edge[1]), "%s imports %s", edge[0], edge[1])
	}
}
