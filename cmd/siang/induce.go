package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/textio"
)

func newInduceCommand() *cobra.Command {
	var (
		output   string
		minCount uint64
		encoding textio.Encoding
	)
	cmd := &cobra.Command{
		Use:   "induce [FILE|FOLDER...]",
		Short: "Find and count the syllable patterns in raw text",
		Long: `Find and count every pronounceable syllable pattern in raw, unsegmented text:
plain text or HTML, perhaps gzipped, or folders of them. Pattern files among
the inputs are merged, so shards give the same result as one run.`,
		Example: `  siang induce corpus/ --min-count 5 -o patterns.tsv
  siang induce shard1.tsv shard2.tsv -o patterns.tsv`,
		RunE: func(cmd *cobra.Command, args []string) error {
			paths, err := filesUnder(args, output)
			if err != nil {
				return err
			}
			inventory, err := induceFrom(cmd, fileSources(cmd, paths, encoding))
			if err != nil {
				return err
			}
			inventory.DropRare(minCount)
			if err := writeOutput(cmd, output, inventory.Write); err != nil {
				return err
			}
			warnf(cmd, "%d patterns, with %d distinct sounds", inventory.Len(), inventory.Sounds())
			return nil
		},
	}
	addOutputFlag(cmd, &output)
	addEncodingFlag(cmd, &encoding)
	cmd.Flags().Uint64Var(&minCount, "min-count", 1, "drop the patterns found fewer than `N` times")
	return cmd
}

func induceFrom(cmd *cobra.Command, sources []source) (*induce.Inventory, error) {
	bar := newInputProgress(cmd, sources)
	defer bar.finish()
	inducer := induce.NewInducer()
	for _, s := range sources {
		if err := s.scan(bar, func(lines *textio.Scanner) error { return inducer.Add(cmd.Context(), lines) }); err != nil {
			inducer.Finish()
			return nil, err
		}
	}
	return inducer.Finish(), nil
}

// filesUnder replaces each folder among paths with the files in it. It passes
// over hidden ones, and an old output, whose counts would be merged again.
func filesUnder(paths []string, output string) (files []string, err error) {
	oldOutput, _ := os.Stat(output)
	for _, root := range paths {
		if info, err := os.Stat(root); err != nil || !info.IsDir() {
			files = append(files, root)
			continue
		}
		before := len(files)
		err := filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
			if err != nil {
				return err
			}
			hidden := strings.HasPrefix(entry.Name(), ".") && filepath.Clean(path) != filepath.Clean(root)
			if hidden && entry.IsDir() {
				return filepath.SkipDir
			}
			if info, err := os.Stat(path); !hidden && (err != nil || info.Mode().IsRegular() && !os.SameFile(info, oldOutput)) {
				files = append(files, path)
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
		if len(files) == before {
			return nil, fmt.Errorf("%s: the folder holds no files", root)
		}
	}
	return files, nil
}
