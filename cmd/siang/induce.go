package main

import (
	"cmp"
	"os"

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
			paths, err := corpusOf(cmd, args, output)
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

// corpusOf lists the files to read. It passes over the old output in a folder,
// whose counts would be merged again, but only if that is a pattern file.
func corpusOf(cmd *cobra.Command, paths []string, output string) ([]string, error) {
	if !isPatternFile(output) {
		output = ""
	}
	files, err := filesUnder(paths, output)
	return files, cmp.Or(err, protect(cmd, "an input", files...))
}

func isPatternFile(path string) bool {
	if info := stat(path); info == nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	return new(induce.Inventory).Read(file, path) == nil
}
