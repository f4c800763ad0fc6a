// Package document finds the text that is spoken in Markdown, HTML, SSML,
// subtitles and hard-wrapped text, and keeps the way back to where it was typed.
//
// A [Reader] divides a document into [Line]s, which a siang.Frontend converts.
package document

import (
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/textio"
)

// A Format is a kind of document.
type Format uint8

// The formats.
const (
	Text Format = iota
	Markdown
	HTML
	SSML
	SRT
	WebVTT
)

// names has the name of each format, and then its other extensions.
var names = [...][]string{
	Text:     {"text", "txt"},
	Markdown: {"markdown", "md", "mdown", "mkd"},
	HTML:     {"html", "htm", "xhtml"},
	SSML:     {"ssml"},
	SRT:      {"srt"},
	WebVTT:   {"vtt", "webvtt"},
}

func (f Format) String() string { return names[f][0] }

// ParseFormat returns the format with a name or an extension, such as "markdown" or "md".
func ParseFormat(name string) (Format, error) {
	for f := range names {
		if slices.Contains(names[f], strings.ToLower(name)) {
			return Format(f), nil
		}
	}
	return Text, errors.New("choose text, markdown, html, ssml, srt or vtt")
}

// FormatOf returns the format that a file's extension shows, ".gz" aside, or else Text.
func FormatOf(path string) Format {
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
	f, _ := ParseFormat(strings.TrimPrefix(extension, "."))
	return f
}

// Options say how to read a document. The zero value reads plain text.
type Options struct {
	Format Format
	// Unwrap joins the lines of each paragraph, as text copied from a PDF needs.
	// Subtitles keep their lines.
	Unwrap bool
	// Encoding is "utf-8", "utf-16le", "utf-16be" or "windows-874". If it is
	// empty, the bytes and the document's own declaration decide.
	Encoding string
}

// A Reader divides a document into lines. Text, Markdown and subtitles give one
// for each of theirs, unless they are unwrapped; HTML one for each block; and
// SSML one for each paragraph or sentence.
type Reader struct {
	input *input
	next  func() (*Line, error)
	// waits, if not nil, reports that next may wait however much has arrived.
	waits func() bool
	err   error
}

// NewReader returns a Reader of r, which its errors call name. It reads gzip too.
func NewReader(r io.Reader, name string, o Options) *Reader {
	var encoding textio.Encoding
	if o.Encoding != "" {
		if err := encoding.Set(o.Encoding); err != nil {
			return &Reader{err: errors.New("the encoding is unknown: " + err.Error())}
		}
	}
	in := &input{lines: textio.NewScanner(r, name, encoding)}
	reader := &Reader{input: in}
	switch o.Format {
	case Markdown:
		reader.next = markdownLines(in, o.Unwrap)
	case HTML:
		reader.next = newPage(in, o.Unwrap).next
	case SSML:
		s := newSpeech(in, o.Unwrap)
		reader.next, reader.waits = s.next, s.isBetweenDocuments
	case SRT, WebVTT:
		reader.next = (&subtitles{input: in, isVTT: o.Format == WebVTT}).next
	default:
		reader.next = textLines(in, o.Unwrap)
	}
	return reader
}

// Read returns the next line, or io.EOF. Any other error names the file and
// the line, and ends the reading.
func (r *Reader) Read() (line *Line, err error) {
	if r.err == nil {
		line, r.err = r.next()
	}
	return line, r.err
}

// Ready reports whether more of the document has arrived. A program that
// answers through a pipe should write what it has once this is false.
func (r *Reader) Ready() bool {
	return r.err != nil || r.input.lines.Ready() && (r.waits == nil || !r.waits())
}

// An input is decoded lines, of which the next can be looked at.
type input struct {
	lines  *textio.Scanner
	number int // of the line that was taken last
	ahead  string
	peeked bool
}

func (in *input) peek() (line string, ok bool) {
	if !in.peeked && in.lines.Scan() {
		in.ahead, in.peeked = in.lines.Text(), true
	}
	return in.ahead, in.peeked
}

// take returns the next line, or io.EOF.
func (in *input) take() (string, error) {
	line, ok := in.peek()
	if !ok {
		if err := in.lines.Err(); err != nil {
			return "", err
		}
		return "", io.EOF
	}
	in.peeked = false
	in.number++
	return line, nil
}

func (in *input) errorAt(line int, err error) error {
	return &textio.Error{Name: in.lines.Name(), Line: line, Err: err}
}

var errLongBlock = errors.New("no paragraph or block has ended within the limit of 64 MiB")
