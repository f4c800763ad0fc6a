package metadata

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/siang-tts/siang/thai"
)

// A table is the layout of a file of columns.
type table struct {
	column     Column
	separator  string
	header     []string
	headerLine int // or 0
	textAt     int // or -1 for the last column
	width      int // of the header or the first row, without empty columns at the end
	fullWidth  int // with them
	sawThai    bool
	isBare     bool // its first row has no separator
}

// isCSV reports whether the separator is one that text holds too, so that quotes must be right.
func (t *table) isCSV() bool { return t.separator == "," || t.separator == ";" }

// A cell is a column's value, and where it is written in the row.
type cell struct {
	text       string
	start, end int
}

// split reports false if a cell opens a quotation that the row does not close.
func split(row, separator string) (cells []cell, closed bool) {
	closed = true
	for start := 0; start <= len(row); {
		text, length, ok := firstCell(row[start:], separator)
		cells, closed = append(cells, cell{text, start, start + length}), closed && ok
		start += length + len(separator)
	}
	return cells, closed
}

// firstCell takes quotes for a CSV writer's only if they wrap the whole cell,
// since LJSpeech's own rows have bare quotes that need not pair.
func firstCell(row, separator string) (text string, length int, closed bool) {
	bare, _, _ := strings.Cut(row, separator)
	inside, quoted := strings.CutPrefix(strings.TrimLeft(row, " "), `"`)
	for i := 0; quoted && i < len(inside); i++ {
		if inside[i] != '"' {
			continue
		}
		switch after := strings.TrimLeft(inside[i+1:], " "); {
		case strings.HasPrefix(inside[i+1:], `"`):
			i++
		case after == "" || strings.HasPrefix(after, separator):
			return strings.ReplaceAll(inside[:i], `""`, `"`), len(row) - len(after), true
		default:
			return bare, len(bare), true
		}
	}
	return bare, len(bare), !quoted
}

func textsOf(cells []cell) []string {
	texts := make([]string, len(cells))
	for i, c := range cells {
		texts[i] = c.text
	}
	return texts
}

// filled counts the columns up to the last that is not empty.
func filled(texts []string) int {
	for len(texts) > 0 && strings.TrimSpace(texts[len(texts)-1]) == "" {
		texts = texts[:len(texts)-1]
	}
	return len(texts)
}

func hasThai(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return thai.LetterOf(r).Spells() })
}

// guessSeparator prefers a bar or a tab, which text seldom holds, to a comma or a semicolon.
func guessSeparator(row string) string {
	outside := ""
	for i, part := range strings.Split(row, `"`) {
		if i%2 == 0 {
			outside += part
		}
	}
	for _, text := range []string{outside, row} {
		for _, signs := range []string{"|\t", ",;"} {
			if i := strings.IndexAny(text, signs); i >= 0 {
				return text[i : i+1]
			}
		}
	}
	return "|"
}

// isTitle reports whether a row may stand above a header: it has one column at most, or is a comment.
func isTitle(row string) bool {
	cells, _ := split(row, guessSeparator(row))
	return filled(textsOf(cells)) <= 1 || strings.HasPrefix(row, "#") || strings.HasPrefix(row, "sep=")
}

// headedTable returns the table of which line is the header, or nil.
func (c Column) headedTable(line heldLine) *table {
	separator := guessSeparator(line.text)
	cells, _ := split(line.text, separator)
	names := textsOf(cells)
	t := &table{column: c, separator: separator, header: names, headerLine: line.number, textAt: c.find(names), width: filled(names), fullWidth: len(names)}
	hasDigit := strings.ContainsFunc(line.text, unicode.IsDigit)
	// Thai names are also things that people say. Other names are told by a lack of text and ids.
	named := t.textAt >= 0 && (c.Name != "" || !hasThai(line.text) || !hasDigit && hasThai(names[t.textAt]))
	unknownNames := separator != "|" && t.width > 1 && !hasDigit && !hasThai(line.text) && !strings.Contains(line.text, ".")
	if !named && !unknownNames {
		return nil
	}
	if c.Number > 0 {
		t.textAt = c.Number - 1
	}
	if len(names) == 1 {
		t.separator = "\t"
	}
	return t
}

// cut fills row from its cells.
func (t *table) cut(row *Row, cells []cell) error {
	texts := textsOf(cells)
	row.separator = t.separator
	switch {
	case t.column.Name != "" && t.textAt < 0:
		return fmt.Errorf("no header names a column %q", t.column.Name)
	case filled(texts) == 0:
		return nil
	case slices.Equal(texts, t.header): // it comes again where files were joined
		row.Kind = Header
		return nil
	case len(cells) == 1 && t.fullWidth != 1:
		return fmt.Errorf("the row has no %q: it should be id%stext", t.separator, t.separator)
	}
	if t.width == 0 {
		t.width, t.fullWidth = max(filled(texts), 2), len(texts)
	}
	if err := t.checkWidth(texts); err != nil {
		return err
	}
	if t.header != nil && t.textAt < 0 && slices.ContainsFunc(texts[slices.IndexFunc(texts, hasThai)+1:], hasThai) {
		return fmt.Errorf("several columns hold Thai, and none is named text (%.80s): name one with --column", strings.Join(t.header, ", "))
	}
	at := t.textIn(texts)
	if at >= len(cells) {
		return fmt.Errorf("the row has %d columns, so there is no column %d", len(cells), at+1)
	}
	row.Kind, row.names, row.fields, row.textAt = Data, t.header, texts, at
	row.Before, row.Text, row.After = row.Source[:cells[at].start], cells[at].text, row.Source[cells[at].end:]
	return nil
}

// checkWidth refuses a row in which a separator may have cut the text.
func (t *table) checkWidth(texts []string) error {
	wider := filled(texts) > t.fullWidth && (t.header != nil || t.isCSV() || t.separator == "\t")
	narrower := len(texts) < t.width && t.header == nil && t.isCSV()
	if !wider && !narrower {
		return nil
	}
	return fmt.Errorf("the row has %d columns, and the first has %d: put quotation marks around a text that holds %q", len(texts), t.fullWidth, t.separator)
}

// textIn returns the index of the text. Where no name or number gives it, that
// is the last column, unless the first row with Thai has only ids or figures there.
func (t *table) textIn(texts []string) int {
	last := min(len(texts), max(filled(texts), t.width)) - 1
	if t.textAt < 0 && !t.sawThai && slices.ContainsFunc(texts, hasThai) {
		t.sawThai = true
		at := last
		for !hasThai(texts[at]) {
			at--
		}
		if at < last && !strings.Contains(strings.TrimSpace(texts[last]), " ") {
			t.textAt = at
		}
	}
	if t.textAt >= 0 {
		return t.textAt
	}
	return last
}
