package main

import (
	"bytes"
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/cmd/siang/internal/metadata"
	"github.com/siang-tts/siang/document"
)

// A kind says how one input is read. The zero value takes its lines as they are.
type kind struct {
	document.Options
	isTrees bool             // CoNLL-U
	isProse bool             // plain text to be spoken, which may have been hard-wrapped
	column  *metadata.Column // where the text is, in a table
}

func (k kind) isDocument() bool  { return k.Format != document.Text || k.Unwrap }
func (k kind) isSubtitles() bool { return k.Format == document.SRT || k.Format == document.WebVTT }

// kindFlags are --from, of which they are the value, and --unwrap.
type kindFlags struct {
	from            string
	unwrap          bool
	offered, conllu bool             // the command has the flags; and reads CoNLL-U too
	column          *metadata.Column // set by a command that reads tables
}

const conllu = "conllu"

func (f *kindFlags) addTo(cmd *cobra.Command, readsTrees bool) {
	f.offered, f.conllu = true, readsTrees
	cmd.Flags().Var(f, "from", "the kind of input: "+f.choices()+" (default: by the file's extension, or else text)")
	cmd.Flags().BoolVar(&f.unwrap, "unwrap", false, "join hard-wrapped lines, as from a PDF: one line out for each paragraph")
}

func (f *kindFlags) choices() string {
	if f.conllu {
		return "text, markdown, html, ssml, srt, vtt or conllu"
	}
	return "text, markdown, html, ssml, srt or vtt"
}

func (f *kindFlags) Set(name string) error {
	if _, err := document.ParseFormat(name); err != nil && !(f.conllu && name == conllu) {
		return errors.New("--from must be " + f.choices())
	}
	f.from = name
	return nil
}

func (f *kindFlags) String() string { return f.from }
func (*kindFlags) Type() string     { return "kind" }

func (f *kindFlags) of(s source) (k kind) {
	switch {
	case f.column != nil && (!f.column.Optional || tableExtension(s.name) != ""):
		return kind{column: f.column}
	case !f.offered:
		return k
	case f.from == conllu, f.from == "" && f.conllu && hasExtension(strings.TrimSuffix(s.name, ".gz"), ".conllu"):
		return kind{isTrees: true}
	case f.from != "":
		k.Format, _ = document.ParseFormat(f.from)
	default:
		k.Format = document.FormatOf(s.name)
	}
	k.Unwrap, k.Encoding = f.unwrap, s.encoding.String()
	k.isProse = !k.isDocument()
	return k
}

// A cuePolicy says what becomes of the numbers and times of subtitles.
type cuePolicy uint8

const (
	silenceCues   cuePolicy = iota // they are lines without words
	passCues                       // they stand in the output as they were
	keepSubtitles                  // and the output is a valid file of their kind
)

// parsed returns what is to be said for in.
func (in *line) parsed() *document.Line {
	if in.document == nil {
		return new(document.Plain(in.text))
	}
	return in.document
}

// fill converts in, and notes what it could not speak.
func (in *line) fill(ctx context.Context, frontend *siang.Frontend, u *siang.Utterance, layer siang.Layer) (err error) {
	if in.window != nil {
		*u = *in.window
		return nil
	}
	if in.document == nil {
		err = frontend.Fill(ctx, u, in.text, layer)
	} else {
		err = frontend.FillLine(ctx, u, in.document, layer)
	}
	if err == nil {
		in.noteUnspoken(u)
	}
	return err
}

// convert converts a line, which may be one of subtitles.
func (c cuePolicy) convert(dst []byte, in *line, convert converter) ([]byte, error) {
	if !in.isCue || c == silenceCues {
		return convert(dst, in)
	}
	if in.document.IsStructure {
		return append(append(dst, in.text...), '\n'), nil
	}
	output, err := convert(dst, in)
	if err == nil && c == keepSubtitles && len(bytes.TrimSpace(output[len(dst):])) == 0 {
		output = append(output[:len(dst)], "…\n"...) // an empty line would end the cue
	}
	return output, err
}
