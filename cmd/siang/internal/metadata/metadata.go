// Package metadata finds the text in each row of a speech corpus's table: columns
// parted by bars as in LJSpeech, by tabs, commas or semicolons, or JSON Lines.
package metadata

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/siang-tts/siang/internal/textio"
)

// A Column is the text's column as the user gave it. The zero value has it found.
type Column struct {
	Number int // from 1
	Name   string
	// Optional takes each line whole if the file does not begin as a table surely does:
	// with a header, a bar, a tab or a JSON object.
	Optional bool
}

// Set takes a number or a name.
func (c *Column) Set(value string) error {
	number, err := strconv.Atoi(value)
	*c = Column{Number: number}
	if err != nil {
		*c = Column{Name: value}
	}
	if c.Number < 0 {
		return errors.New("columns count from 1")
	}
	return nil
}

func (c *Column) String() string {
	if c.Number > 0 {
		return strconv.Itoa(c.Number)
	}
	return c.Name
}

// Type names the value in a command's help.
func (*Column) Type() string { return "column" }

// headings are the names of a text column. The second list counts only if none of the first is there.
var headings = [][]string{
	{"text", "transcript", "transcription", "sentence", "normalized_text", "normalized_transcription"},
	{"text_normalized", "normalised_text", "raw_text", "raw_transcription", "original_text", "thai_text", "text_th", "transcripts",
		"sentences", "utterance", "caption", "script", "prompt", "ข้อความ", "ประโยค", "คำพูด"},
}

// find returns the index of the last of names that names the text, or -1.
func (c Column) find(names []string) int {
	plain := func(name string) string {
		return strings.Join(strings.Fields(strings.ToLower(strings.ReplaceAll(name, "-", " "))), "_")
	}
	lists := headings
	if c.Name != "" {
		lists = [][]string{{plain(c.Name)}}
	}
	for _, list := range lists {
		for i, name := range slices.Backward(names) {
			if slices.Contains(list, plain(name)) {
				return i
			}
		}
	}
	return -1
}

// A Kind tells what a row holds.
type Kind uint8

// The kinds of row.
const (
	Other  Kind = iota // an empty row, or a title above the header
	Header             // the names of the columns
	Data
)

// A Row is a record of the table, cut around its text.
type Row struct {
	Kind          Kind
	Line          int    // where it starts, from 1
	Source        string // all of it
	Before, After string // as they were, with their separators
	Text          string // without quotes and escapes

	separator string   // empty in JSON
	names     []string // of the fields, if the table has them
	fields    []string
	textAt    int
}

// Fields returns all the columns of the row, and the index of its text.
func (r *Row) Fields() (fields []string, textAt int) { return slices.Clone(r.fields), r.textAt }

// Named returns the column that has the earliest of the names, whatever its case.
func (r *Row) Named(names ...string) (value string, found bool) {
	for _, name := range names {
		at := slices.IndexFunc(r.names, func(own string) bool { return strings.EqualFold(strings.TrimSpace(own), name) })
		if at >= 0 && at < len(r.fields) {
			return r.fields[at], true
		}
	}
	return "", false
}

// Replace returns the row with value in place of its text.
func (r *Row) Replace(value string) string { return r.Before + r.quote(value) + r.After }

// Extend returns the row with one more column, of that name and value.
func (r *Row) Extend(name, value string) string {
	switch {
	case r.Kind == Other:
		return r.Source
	case r.Kind == Header:
		return r.Source + r.separator + r.quote(name)
	case r.separator != "":
		return r.Source + r.separator + r.quote(value)
	}
	end := strings.LastIndexByte(r.Source, '}')
	return r.Source[:end] + "," + r.quote(name) + ":" + r.quote(value) + r.Source[end:]
}

func (r *Row) quote(value string) string {
	if r.separator == "" {
		return quoteJSON(value)
	}
	if strings.ContainsAny(value, r.separator+"\"\n") {
		return `"` + strings.ReplaceAll(value, `"`, `""`) + `"`
	}
	return value
}

// A Reader reads the rows of one table.
type Reader struct {
	lines  *textio.Scanner
	column Column
	table  *table // nil until a row has shown the layout
	isJSON bool
	held   []heldLine // read while looking for the layout
}

type heldLine struct {
	text   string
	number int
}

// NewReader returns a Reader of lines.
func NewReader(lines *textio.Scanner, column Column) *Reader {
	return &Reader{lines: lines, column: column}
}

// Ready reports whether the next row has begun to arrive.
func (r *Reader) Ready() bool { return len(r.held) > 0 || r.lines.Ready() }

func (r *Reader) next() (heldLine, bool) {
	if len(r.held) > 0 {
		line := r.held[0]
		r.held = r.held[1:]
		return line, true
	}
	ok := r.lines.Scan()
	return heldLine{r.lines.Text(), r.lines.Line()}, ok
}

// Read returns the next row, or io.EOF. Other errors name the file and the line.
func (r *Reader) Read() (*Row, error) {
	line, ok := r.next()
	if !ok {
		if err := r.lines.Err(); err != nil {
			return nil, err
		}
		return nil, io.EOF
	}
	row := &Row{Line: line.number, Source: line.text}
	if strings.TrimSpace(line.text) == "" {
		return row, nil
	}
	if err := r.fill(row); err != nil {
		return nil, &textio.Error{Name: r.lines.Name(), Line: row.Line, Err: err}
	}
	return row, nil
}

func (r *Reader) fill(row *Row) error {
	if r.table == nil && !r.isJSON {
		start := strings.TrimSpace(row.Source)
		if start == "[" || start == "{" || strings.HasPrefix(start, "[{") {
			return errors.New("this is one JSON document: give JSON Lines, with an object on each line, as jq -c '.[]' writes")
		}
		r.isJSON = strings.HasPrefix(strings.ReplaceAll(start, " ", ""), `{"`)
	}
	if r.isJSON {
		return r.column.cutObject(row)
	}
	if r.table == nil {
		r.table = r.findTable(row)
	}
	if r.column.Optional && r.table.header == nil && (r.table.isCSV() || r.table.isBare) {
		row.Kind, row.Text, row.fields = Data, row.Source, []string{row.Source}
		return nil
	}
	if row.Line < r.table.headerLine {
		return nil
	}
	cells, closed := split(row.Source, r.table.separator)
	for count := 1; !closed && r.table.isCSV(); count++ {
		line, ok := r.next()
		if !ok || count == mostLinesInRow {
			return fmt.Errorf("a quotation mark opens a column, and none closes it within %d lines", mostLinesInRow)
		}
		row.Source += "\n" + line.text
		cells, closed = split(row.Source, r.table.separator)
	}
	return r.table.cut(row, cells)
}

const (
	mostLinesInRow = 100
	mostTitleLines = 10
)

// findTable finds the layout from the first row, or from a header below a title.
func (r *Reader) findTable(first *Row) *table {
	line := heldLine{first.Source, first.Line}
	var unnamed *table // the first header that does not name the text
	for {
		t := r.column.headedTable(line)
		if t != nil && r.column.find(t.header) >= 0 {
			return t
		}
		unnamed = cmp.Or(unnamed, t)
		if t == nil && !isTitle(line.text) || len(r.held) == mostTitleLines || !r.lines.Scan() {
			break
		}
		line = heldLine{r.lines.Text(), r.lines.Line()}
		r.held = append(r.held, line)
	}
	separator := guessSeparator(first.Source)
	return cmp.Or(unnamed, &table{column: r.column, separator: separator, textAt: r.column.Number - 1, isBare: !strings.Contains(first.Source, separator)})
}
