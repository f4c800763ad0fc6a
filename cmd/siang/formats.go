package main

import (
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/utterance"
)

// An annotateFormat is a value of "siang annotate --format". It has one of
// append and document.
type annotateFormat struct {
	name, summary string
	// extension is that of its files in --out-dir, if not ".txt".
	extension string
	// header and footer open and close each output.
	header, footer string
	// append appends one annotated line, line ends and all. Many goroutines
	// call it at once.
	append func(dst []byte, u *utterance.Utterance) ([]byte, error)
	// document writes a format that must see all its lines before it can begin.
	document func(w io.Writer, lines []*utterance.Utterance) error

	// flags, if not nil, adds the format's own flags.
	flags func(*cobra.Command)
	// prepare, if not nil, runs after the flags are parsed and before any input.
	prepare func() error
}

var annotateFormats = map[string]annotateFormat{}

func registerFormat(f annotateFormat) { annotateFormats[f.name] = f }

func annotateFormatNames() []string { return slices.Sorted(maps.Keys(annotateFormats)) }

func findAnnotateFormat(name string) (annotateFormat, error) {
	f, found := annotateFormats[name]
	if !found {
		return f, usageErrorf("there is no format %q: choose from %s", name, strings.Join(annotateFormatNames(), ", "))
	}
	return f, nil
}
