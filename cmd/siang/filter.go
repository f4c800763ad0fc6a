package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/textio"
)

// A converter appends the output for one line to dst, line end and all. It
// passes what it could not speak to in.noteUnspoken. Its errors are given the
// file and line, unless they are *textio.Errors already.
type converter func(dst []byte, in *line) ([]byte, error)

// A conversion is what a text command does to its input.
type conversion struct {
	// newConverter is called once for each goroutine.
	newConverter func() converter
	// header and footer open and close each output, in a document format.
	header, footer string
	// extension replaces that of an input in --out-dir. The default is ".txt".
	extension string
	// blocks makes the unit a run of lines up to an empty one, as in CoNLL-U.
	// The lines are joined by line feeds.
	blocks bool
}

// filterFlags are the flags of a command that converts line by line.
type filterFlags struct {
	inputFlags
	output, outDir string
	jobs           int
}

func (f *filterFlags) addTo(cmd *cobra.Command) {
	f.inputFlags.addTo(cmd)
	addOutputFlag(cmd, &f.output)
	cmd.Flags().StringVar(&f.outDir, "out-dir", "", "write one file for each input file into this `directory`")
	cmd.Flags().IntVar(&f.jobs, "jobs", 0, "convert on `N` cores (default: all)")
	cmd.MarkFlagsMutuallyExclusive("output", "out-dir")
}

func addOutputFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVarP(path, "output", "o", "", "write to this `file`, which a failed run leaves as it was")
}

// writeOutput lends write the file at path, or standard output if path is
// empty or "-". The writer is not buffered. An old file is replaced only if
// write succeeds.
func writeOutput(cmd *cobra.Command, path string, write func(io.Writer) error) error {
	if isStandardOutput(path) {
		return write(textio.NamedWriter(cmd.OutOrStdout(), "standard output"))
	}
	return textio.WriteFile(cmd.Context(), path, func(w io.Writer) error {
		err := write(w)
		// Ctrl-C also stops whatever feeds a pipe, and the end of input that this
		// causes can outrun the signal. It must not pass for the end of the text.
		if info := (source{stream: cmd.InOrStdin()}).stat(); err == nil && info != nil && info.Mode()&os.ModeNamedPipe != 0 {
			time.Sleep(signalDelay)
		}
		return err
	})
}

// writeText is writeOutput for a text that is ready.
func writeText(cmd *cobra.Command, path, text string) error {
	return writeOutput(cmd, path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

const signalDelay = 50 * time.Millisecond

func isStandardOutput(path string) bool { return path == "" || path == "-" || path == "/dev/stdout" }

// run converts the input that the flags and args choose.
func (f *filterFlags) run(cmd *cobra.Command, args []string, c conversion) error {
	if f.jobs < 0 {
		return usageErrorf("--jobs cannot be negative")
	}
	sources, err := f.sources(cmd, args)
	if err != nil {
		return err
	}
	// More goroutines than cores would only hold more memory.
	p := &pipeline{conversion: c, strict: f.strict, jobs: runtime.GOMAXPROCS(0)}
	if f.jobs > 0 {
		p.jobs = min(f.jobs, p.jobs)
	}
	if f.outDir != "" {
		return convertEach(cmd, p, sources, f.outDir)
	}
	var bar *progress
	if !isStandardOutput(f.output) {
		bar = newInputProgress(cmd, sources)
	} else if file, ok := cmd.OutOrStdout().(*os.File); ok {
		// Whatever reads a pipe may draw on the terminal too.
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			if i := indexOfFile(sources, info); i >= 0 {
				return fmt.Errorf("%s is also standard output; use -o to convert a file in place", sources[i].name)
			}
			bar = newInputProgress(cmd, sources)
		}
	}
	err = writeOutput(cmd, f.output, func(w io.Writer) error { return p.run(cmd.Context(), w, sources, bar) })
	bar.finish()
	if err == nil {
		p.unspoken.summarize(cmd)
	}
	return err
}

func indexOfFile(sources []source, file os.FileInfo) int {
	for i, s := range sources {
		if info := s.stat(); info != nil && os.SameFile(info, file) {
			return i
		}
	}
	return -1
}

// convertEach writes one file into dir for each source, and goes on past
// those that fail.
func convertEach(cmd *cobra.Command, p *pipeline, sources []source, dir string) error {
	paths, err := outputPaths(sources, dir, p.extension)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	ctx, failures := cmd.Context(), 0
	bar := newInputProgress(cmd, sources)
	defer bar.finish()
	for i, path := range paths {
		err := textio.WriteFile(ctx, path, func(w io.Writer) error { return p.run(ctx, w, sources[i:i+1], bar) })
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if err != nil {
			failures++
			bar.finish()
			warnf(cmd, "%v", err)
		}
	}
	bar.finish()
	p.unspoken.summarize(cmd)
	if failures > 0 {
		return fmt.Errorf("%d of %d files could not be converted", failures, len(paths))
	}
	return nil
}

// outputPaths names the output of each source, and refuses names that would
// lose an input or another output.
func outputPaths(sources []source, dir, extension string) ([]string, error) {
	if extension == "" {
		extension = ".txt"
	}
	inputsBySize := map[int64][]source{}
	for _, s := range sources {
		if s.stream != nil {
			return nil, usageErrorf("--out-dir needs named files; use -o for %s", s.name)
		}
		if info := s.stat(); info != nil {
			inputsBySize[info.Size()] = append(inputsBySize[info.Size()], s)
		}
	}
	paths := make([]string, len(sources))
	owners := map[string]string{}
	for i, s := range sources {
		name := strings.TrimSuffix(filepath.Base(s.name), ".gz")
		paths[i] = filepath.Join(dir, strings.TrimSuffix(name, filepath.Ext(name))+extension)
		key := strings.ToLower(paths[i]) // macOS and Windows ignore case
		if owner, taken := owners[key]; taken {
			return nil, usageErrorf("%s and %s would both be written to %s", owner, s.name, paths[i])
		}
		owners[key] = s.name
		if old, err := os.Stat(paths[i]); err == nil && indexOfFile(inputsBySize[old.Size()], old) >= 0 {
			return nil, usageErrorf("the output %s would replace an input; choose another --out-dir", paths[i])
		}
	}
	return paths, nil
}
