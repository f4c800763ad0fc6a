package main

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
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
	// keepsTables means that a table comes out in its own form, and so keeps its extension.
	keepsTables bool
	// blocks makes the unit a run of lines up to an empty one, as in CoNLL-U.
	// The lines are joined by line feeds.
	blocks bool
	cues   cuePolicy
	// parts, if not nil, says that empty lines cut the output. There is then one job.
	parts *partition
	// piecewise is nil if a line can only be converted whole.
	piecewise *piecewise
}

func (c conversion) extensionFor(s source) string {
	if c.cues == keepSubtitles && s.kind.isSubtitles() {
		return "." + s.kind.Format.String()
	}
	if own := tableExtension(s.name); c.keepsTables && own != "" {
		return own
	}
	return c.extension
}

// filterFlags are the flags of a command that converts line by line.
type filterFlags struct {
	inputFlags
	outputFlags
	jobs      int
	stream    streamMode // only some commands add its flag
	warnEarly bool
}

func (f *filterFlags) addTo(cmd *cobra.Command) {
	f.inputFlags.addTo(cmd)
	f.outputFlags.addTo(cmd)
	cmd.Flags().IntVar(&f.jobs, "jobs", 0, "convert on `N` cores (default: all)")
	cmd.Flags().BoolVar(&f.warnEarly, "warn-early", false, "report unspoken text before its lines are answered, not at the end")
	allowInPlace(cmd, "")
}

func addOutputFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVarP(path, "output", "o", "", "write to this `file`, which a failed run leaves as it was")
	markOutput(cmd, "output")
}

// writeOutput lends write the file at path, or standard output if path is
// empty or "-". The writer is not buffered. An old file is replaced only if
// write succeeds.
func writeOutput(cmd *cobra.Command, path string, write func(io.Writer) error) error {
	if isStandardOutput(path) {
		return write(textio.NamedWriter(cmd.OutOrStdout(), standardOutput))
	}
	return textio.WriteFile(cmd.Context(), path, func(w io.Writer) error {
		err := write(w)
		// Ctrl-C also stops whatever feeds a pipe, and the end of input that this
		// causes can outrun the signal. It must not pass for the end of the text.
		if info := statStream(cmd.InOrStdin()); err == nil && info != nil && info.Mode()&os.ModeNamedPipe != 0 {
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

const standardOutput = "standard output"

const signalDelay = 50 * time.Millisecond

func isStandardOutput(path string) bool { return path == "" || path == "-" || path == "/dev/stdout" }

// run converts the input that the flags and args choose.
func (f *filterFlags) run(cmd *cobra.Command, args []string, c conversion) error {
	if f.jobs < 0 {
		return usageErrorf("--jobs cannot be negative")
	}
	if f.stream != streamOff && (c.piecewise == nil || c.piecewise.append == nil) {
		return errCannotStream
	}
	sources, err := f.sources(cmd, args)
	if err != nil {
		return err
	}
	// More goroutines than cores would only hold more memory.
	p := &pipeline{conversion: c, strict: f.strict, mode: f.stream, jobs: runtime.GOMAXPROCS(0)}
	if f.warnEarly {
		p.warn = func(t *unspokenTally) { t.summarize(cmd) }
	}
	if f.jobs > 0 {
		p.jobs = min(f.jobs, p.jobs)
	}
	if c.parts != nil {
		if p.jobs = 1; f.outDir != "" {
			return convertIntoParts(cmd, p, sources, f.outDir)
		}
	}
	if f.outDir != "" {
		return convertEach(cmd, p, sources, f.outDir)
	}
	var bar *progress
	parts := partCounter{partition: c.parts}
	if !isStandardOutput(f.output) {
		bar = newInputProgress(cmd, sources)
	} else if info := statStream(cmd.OutOrStdout()); info != nil && info.Mode().IsRegular() {
		if i := slices.IndexFunc(sources, func(s source) bool { return os.SameFile(s.stat(), info) }); i >= 0 {
			return fmt.Errorf("%s is also standard output; use -o to convert a file in place", sources[i].name)
		}
		bar = newInputProgress(cmd, sources) // but not for a pipe, whose reader may draw on the terminal too
	}
	err = writeOutput(cmd, f.output, func(w io.Writer) error { return p.run(cmd.Context(), parts.watch(w), sources, bar) })
	bar.finish()
	if err == nil {
		p.summarize(cmd)
		parts.advise(cmd)
	}
	return err
}

// convertEach writes one file into dir for each source.
func convertEach(cmd *cobra.Command, p *pipeline, sources []source, dir string) error {
	defer p.summarize(cmd)
	ctx, bar := cmd.Context(), newInputProgress(cmd, sources)
	return writeEach(cmd, sources, dir, p.extensionFor, bar, func(path string, s source) error {
		return textio.WriteFile(ctx, path, func(w io.Writer) error { return p.run(ctx, w, []source{s}, bar) })
	})
}
