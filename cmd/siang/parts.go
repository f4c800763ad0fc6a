package main

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/textio"
)

// A partition describes a format whose reader takes only so much in one file.
// In one output an empty line stands between the parts, and in --out-dir each
// has a file.
type partition struct {
	reason string // completes "the output holds 3 "
	// newAppend returns the append of one output, which gets its lines in order.
	newAppend func() appender
	// isBlank, if not nil, finds the parts that deserve no file.
	isBlank func(part []byte) bool
	// companion, if not empty, is a file in --out-dir that describes the parts.
	companion string
	describe  func() string
}

// A partCounter counts the empty lines that pass through it. A write holds whole lines.
type partCounter struct {
	*partition // nil for a format that has no parts
	w          io.Writer
	cuts       int
}

func (c *partCounter) watch(w io.Writer) io.Writer {
	if c.w = w; c.partition == nil {
		return w
	}
	return c
}

func (c *partCounter) Write(lines []byte) (int, error) {
	for line := range bytes.Lines(lines) {
		if len(line) == 1 {
			c.cuts++
		}
	}
	return c.w.Write(lines)
}

func (c *partCounter) advise(cmd *cobra.Command) {
	if c.cuts > 0 {
		warnf(cmd, "the output holds %d %s: an empty line parts them, and --out-dir would write a file for each", c.cuts+1, c.reason)
	}
}

// convertIntoParts writes the parts of each source into dir.
func convertIntoParts(cmd *cobra.Command, p *pipeline, sources []source, dir string) error {
	defer p.summarize(cmd)
	ctx, bar, owners := cmd.Context(), newInputProgress(cmd, sources), map[string]string{}
	named, read := sources, filesOfRun(cmd, sources)
	if len(sources) == 1 && sources[0].stream != nil {
		named = []source{{name: "text"}}
	}
	if err := read.refuse(filepath.Join(dir, p.parts.companion)); err != nil {
		return err
	}
	err := writeEach(cmd, named, dir, func(source) string { return p.extension }, bar, func(path string, s source) error {
		if len(sources) == 1 {
			s = sources[0]
		}
		files := partFiles{partition: p.parts, ctx: ctx, path: path, source: s.name, owners: owners, read: read}
		if err := p.run(ctx, &files, []source{s}, bar); err != nil {
			return err
		}
		err := files.finish()
		if err == nil && files.firstNumber == 0 {
			warnf(cmd, "%s has nothing to speak, and gets no file", s.name)
		}
		return err
	})
	if p.parts.companion == "" || len(owners) == 0 {
		return err
	}
	return cmp.Or(err, writeBytes(ctx, filepath.Join(dir, p.parts.companion), []byte(p.parts.describe())))
}

// partFiles saves the parts of one input. An only part is saved at path, and
// each of several with its number before the extension.
type partFiles struct {
	*partition
	ctx          context.Context
	path, source string
	owners       map[string]string // the source of each file that the run has written
	read         readSet

	open   []byte
	number int // of the last part that ended
	// The first part is held until it is known whether it is the only one.
	first       []byte
	firstNumber int
}

// Write takes whole lines.
func (f *partFiles) Write(lines []byte) (int, error) {
	for line := range bytes.Lines(lines) {
		if len(line) > 1 {
			f.open = append(f.open, line...)
		} else if err := f.endPart(); err != nil {
			return 0, err
		}
	}
	return len(lines), nil
}

func (f *partFiles) endPart() error {
	part := f.open
	f.open, f.number = nil, f.number+1
	switch {
	case len(part) == 0 || f.isBlank != nil && f.isBlank(part):
		return nil
	case f.firstNumber == 0:
		f.first, f.firstNumber = part, f.number
		return nil
	case f.first != nil:
		if err := f.save(f.numbered(f.firstNumber), f.first); err != nil {
			return err
		}
		f.first = nil
	}
	return f.save(f.numbered(f.number), part)
}

func (f *partFiles) finish() error {
	if err := f.endPart(); err != nil || f.first == nil {
		return err
	}
	return f.save(f.path, f.first)
}

func (f *partFiles) numbered(n int) string {
	extension := filepath.Ext(f.path)
	return fmt.Sprintf("%s-%04d%s", strings.TrimSuffix(f.path, extension), n, extension)
}

func (f *partFiles) save(path string, part []byte) error {
	key := strings.ToLower(path) // macOS and Windows ignore case
	if owner, taken := f.owners[key]; taken {
		return fmt.Errorf("%s and %s would both be written to %s", owner, f.source, path)
	}
	if err := f.read.refuse(path); err != nil {
		return err
	}
	f.owners[key] = f.source
	return writeBytes(f.ctx, path, part)
}

func writeBytes(ctx context.Context, path string, content []byte) error {
	return textio.WriteFile(ctx, path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}
