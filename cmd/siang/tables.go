package main

import (
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/cmd/siang/internal/metadata"
	"github.com/siang-tts/siang/internal/textio"
)

func addColumnFlag(cmd *cobra.Command, column *metadata.Column) {
	cmd.Flags().Var(column, "column", "the text's column: its name, or its number from 1 (default: found by its name, or else the last)")
}

// tableExtension returns the extension of a file, if it is that of a table.
func tableExtension(name string) string {
	extension := strings.ToLower(filepath.Ext(strings.TrimSuffix(name, ".gz")))
	if slices.Contains([]string{".csv", ".tsv", ".psv", ".jsonl", ".ndjson", ".json"}, extension) {
		return extension
	}
	return ""
}

// A tableFeed gives the rows of a corpus's table.
type tableFeed struct {
	*metadata.Reader
	stream *stream
	name   string
}

func (s *stream) convertTable(input source, lines *textio.Scanner) error {
	return s.convertAll(tableFeed{metadata.NewReader(lines, *input.kind.column), s, input.name})
}

func (f tableFeed) read(b *batch) bool {
	b.lines, b.size, b.err = b.lines[:0], 0, nil
	for wanted := int(f.stream.wanted.Load()); len(b.lines) == 0 || b.size < wanted && f.Ready(); {
		row, err := f.Read()
		if err != nil {
			if err != io.EOF {
				b.err = err
			}
			break
		}
		b.lines = append(b.lines, line{text: row.Source, file: f.name, number: row.Line, index: f.stream.count, row: row, unspoken: &b.unspoken})
		b.size += len(row.Source) + 1
		f.stream.count++
	}
	return len(b.lines) > 0 || b.err != nil
}

// fillRow is fill for the text of a row, of which a header has none.
func (in *line) fillRow(ctx context.Context, frontend *siang.Frontend, u *siang.Utterance, layer siang.Layer) error {
	if err := frontend.Fill(ctx, u, in.row.Text, layer); err != nil {
		return err
	}
	earlier := in.unspoken.characters
	in.noteUnspoken(u)
	if earlier == 0 && in.unspoken.characters > 0 {
		in.unspoken.column += utf8.RuneCountInString(in.row.Before)
	}
	return nil
}
