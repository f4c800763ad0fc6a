package main

import (
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/cmd/siang/internal/metadata"
	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/internal/textio"
)

// inputFlags choose the text that a command reads: the files and folders that its
// arguments name, --text, or standard input.
type inputFlags struct {
	text     string
	encoding textio.Encoding
	strict   bool
	kinds    kindFlags // only some commands add them
}

func (f *inputFlags) addTo(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.text, "text", "", "read this `text` instead of files or standard input")
	cmd.Flags().BoolVar(&f.strict, "strict", false, "fail on text that cannot be spoken, such as emoji")
	addEncodingFlag(cmd, &f.encoding)
}

func addEncodingFlag(cmd *cobra.Command, encoding *textio.Encoding) {
	cmd.Flags().Var(encoding, "encoding", "encoding of the input: utf-8, utf-16le, utf-16be, tis-620 or windows-874")
}

// A line is one line of input, or one block of lines.
type line struct {
	text   string
	file   string
	number int // in its file, from 1; of a block, that of its first line
	index  int // how many lines or blocks come before it in the same output

	document      *document.Line // nil in plain text
	row           *metadata.Row  // nil but in a table
	isTree, isCue bool
	// A window of a long line comes converted, in place of text. They count from 1.
	window       *siang.Utterance
	windowNumber int

	unspoken *unspokenTally
}

// id names the sentences of a line in CoNLL-U.
func (in *line) id() string {
	if in.window != nil {
		return fmt.Sprintf("%d-%d", in.index+1, in.windowNumber)
	}
	return strconv.Itoa(in.index + 1)
}

// eachLine calls visit on every line or block in order, then prints the summary
// of unspoken text. It serves commands that make one thing of all their input.
// Unless windows is nil, each window of a long line is visited as a line.
func (f *inputFlags) eachLine(cmd *cobra.Command, args []string, windows *piecewise, visit func(*line) error) error {
	sources, err := f.sources(cmd, args)
	if err != nil {
		return err
	}
	bar := newInputProgress(cmd, sources)
	defer bar.finish()
	p := pipeline{jobs: 1, strict: f.strict, conversion: conversion{piecewise: windows, newConverter: func() converter {
		return func(dst []byte, in *line) ([]byte, error) { return dst, visit(in) }
	}}}
	if err := p.run(cmd.Context(), io.Discard, sources, bar); err != nil {
		return err
	}
	bar.finish()
	p.summarize(cmd)
	return nil
}

// A source is one input that has yet to be opened.
type source struct {
	name     string
	folder   string    // where its output goes, below --out-dir
	stream   io.Reader // nil for the file with that name
	encoding textio.Encoding
	kind     kind
}

func (f *inputFlags) sources(cmd *cobra.Command, args []string) ([]source, error) {
	sources, err := f.findSources(cmd, args)
	for i := range sources {
		sources[i].kind = f.kinds.of(sources[i])
	}
	return sources, err
}

func (f *inputFlags) findSources(cmd *cobra.Command, args []string) ([]source, error) {
	if !cmd.Flags().Changed("text") {
		return textSources(cmd, args, f.encoding)
	}
	if len(args) > 0 {
		return nil, usageErrorf("give --text or files, not both; put quotes around a text with spaces")
	}
	// The mark in front keeps a text such as "%PDF-" from being taken for a file.
	text := "\uFEFF" + strings.TrimSuffix(f.text, "\n") + "\n"
	return []source{{name: "--text", stream: strings.NewReader(text), encoding: textio.UTF8}}, nil
}

// fileSources returns the named files. No name, or "-", means standard input.
func fileSources(cmd *cobra.Command, paths []string, encoding textio.Encoding) []source {
	if len(paths) == 0 {
		paths = []string{"-"}
	}
	sources := make([]source, len(paths))
	for i, path := range paths {
		sources[i] = source{name: path, encoding: encoding}
		if path == "-" {
			sources[i].name, sources[i].stream = "standard input", cmd.InOrStdin()
		}
	}
	return sources
}

// scan lends read a scanner of s, whose bytes advance bar.
func (s source) scan(bar *progress, read func(*textio.Scanner) error) error {
	return s.open(bar, func(r io.Reader) error { return read(textio.NewScanner(r, s.name, s.encoding)) })
}

func (s source) open(bar *progress, read func(io.Reader) error) error {
	stream := s.stream
	if stream == nil {
		file, err := textio.OpenFile(s.name)
		if err != nil {
			return err
		}
		defer file.Close()
		stream = file
	}
	if bar != nil {
		stream = io.TeeReader(stream, bar)
	}
	return read(stream)
}

// stat describes the file behind s, or returns nil.
func (s source) stat() os.FileInfo {
	if s.stream != nil {
		return statStream(s.stream)
	}
	return stat(s.name)
}

// scanFiles calls visit at each line of the named files, or of standard
// input, with a progress bar. It stops at an error or an interrupt.
func scanFiles(cmd *cobra.Command, paths []string, encoding textio.Encoding, visit func(*textio.Scanner) error) error {
	sources, err := textSources(cmd, paths, encoding)
	if err != nil {
		return err
	}
	bar := newInputProgress(cmd, sources)
	defer bar.finish()
	for _, s := range sources {
		err := s.scan(bar, func(lines *textio.Scanner) error {
			for lines.Scan() {
				if err := cmd.Context().Err(); err != nil {
					return err
				}
				if err := visit(lines); err != nil {
					return err
				}
			}
			return lines.Err()
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// newInputProgress returns a bar of the bytes in sources, unless a person is
// typing them.
func newInputProgress(cmd *cobra.Command, sources []source) *progress {
	total, known := int64(0), true
	for _, s := range sources {
		if isTerminal(s.stream) {
			return nil
		}
		if info := s.stat(); info != nil {
			total, known = total+info.Size(), known && info.Mode().IsRegular()
		}
	}
	if !known {
		total = 0
	}
	return newProgress(cmd, cmd.Name(), total, progressbar.OptionShowBytes(true))
}
