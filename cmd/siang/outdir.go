package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/textio"
)

// outputFlags send the output to one place, or to a file for each input.
type outputFlags struct{ output, outDir string }

func (f *outputFlags) addTo(cmd *cobra.Command) {
	addOutputFlag(cmd, &f.output)
	cmd.Flags().StringVar(&f.outDir, "out-dir", "", "write one file for each input file into this `directory`, in the tree of an input folder")
	cmd.MarkFlagsMutuallyExclusive("output", "out-dir")
}

// writeWhole serves a format that makes one thing, such as a sound, of the files
// that it is given: of all of them, or with --out-dir of each in turn.
func (f *outputFlags) writeWhole(cmd *cobra.Command, args []string, input *inputFlags, extension string, write func(w io.Writer, args []string) error) error {
	if f.outDir == "" {
		return writeOutput(cmd, f.output, func(w io.Writer) error { return write(w, args) })
	}
	sources, err := input.sources(cmd, args)
	if err != nil {
		return err
	}
	bar := newProgress(cmd, cmd.Name(), int64(len(sources)))
	return writeEach(cmd, sources, f.outDir, func(source) string { return extension }, bar, func(path string, s source) error {
		defer bar.add(1)
		return textio.WriteFile(cmd.Context(), path, func(w io.Writer) error { return write(w, []string{s.name}) })
	})
}

// writeEach has write make the output of each source at its path in dir, and
// goes on past those that fail.
func writeEach(cmd *cobra.Command, sources []source, dir string, extension func(source) string, bar *progress, write func(path string, s source) error) error {
	defer bar.finish()
	paths, err := outputPaths(cmd, sources, dir, extension)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	failures := 0
	for i, path := range paths {
		err := os.MkdirAll(filepath.Dir(path), 0o777)
		if err == nil {
			err = write(path, sources[i])
		}
		if cmd.Context().Err() != nil {
			return cmd.Context().Err()
		}
		if err != nil {
			failures++
			bar.finish()
			warnf(cmd, "%v", err)
		}
	}
	if failures > 0 {
		return fmt.Errorf("%d of %d files could not be converted", failures, len(paths))
	}
	return nil
}

// outputPaths names the output of each source, and refuses names that would
// lose a file that the run reads, or another output.
func outputPaths(cmd *cobra.Command, sources []source, dir string, extension func(source) string) ([]string, error) {
	if i := slices.IndexFunc(sources, func(s source) bool { return s.stream != nil }); i >= 0 {
		return nil, usageErrorf("--out-dir needs named files or folders; use -o for %s", sources[i].name)
	}
	read := filesOfRun(cmd, sources)
	paths := make([]string, len(sources))
	owners := map[string]string{}
	for i, s := range sources {
		name := strings.TrimSuffix(filepath.Base(s.name), ".gz")
		paths[i] = filepath.Join(dir, s.folder, strings.TrimSuffix(name, filepath.Ext(name))+cmp.Or(extension(s), ".txt"))
		key := strings.ToLower(paths[i]) // macOS and Windows ignore case
		if owner, taken := owners[key]; taken {
			return nil, usageErrorf("%s and %s would both be written to %s", owner, s.name, paths[i])
		}
		owners[key] = s.name
		if err := read.refuse(paths[i]); err != nil {
			return nil, err
		}
	}
	return paths, nil
}
