package lexitron

import (
	"slices"
	"strings"
	"unicode"
)

// A row is the trimmed cells of a table's row, the last of them not empty.
type row struct {
	line  int
	cells []string
}

func (r row) cell(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return r.cells[column]
}

// mostLinesInRow bounds a quoted cell, so that a stray quotation mark cannot
// swallow the rest of the file, as it would in encoding/csv.
const mostLinesInRow = 20

// splitRows cuts lines into cells, and drops comments and empty rows.
func splitRows(lines []string) []row {
	var rows []row
	for i := 0; i < len(lines); i++ {
		text := trim(lines[i])
		// Excel writes sep=, and a table pasted from Markdown keeps its fences.
		if strings.HasPrefix(text, "#") || strings.HasPrefix(text, "sep=") || strings.HasPrefix(text, "```") {
			continue
		}
		cells, closed := splitCells(lines[i])
		r := row{line: i + 1, cells: cells}
		for last := i + 1; !closed && last < min(len(lines), i+mostLinesInRow); last++ {
			if !strings.Contains(lines[last], `"`) {
				continue
			}
			if cells, closed = splitCells(strings.Join(lines[i:last+1], "\n")); closed {
				r.cells, i = cells, last
			} else if strings.Count(lines[last], `"`)%2 == 0 && !strings.Contains(lines[last], `""`) {
				break
			}
		}
		r.cells = dropComment(r.cells)
		if len(r.cells) == 1 {
			r.cells = splitAtSpace(r.cells[0])
		}
		if len(r.cells) > 0 {
			rows = append(rows, r)
		}
	}
	return rows
}

// separatorOf lets each row choose, as rows that people add by hand do.
func separatorOf(line string) string {
	first, quoted := "", false
	for _, r := range strings.TrimSpace(line) {
		switch {
		case r == '"':
			quoted = !quoted
		case r == '\t' && !quoted:
			return "\t"
		case first == "" && !quoted && (r == ',' || r == ';'):
			first = string(r)
		}
	}
	if i := strings.IndexAny(line, "\t,;"); first == "" && quoted && i >= 0 {
		return line[i : i+1]
	} else if first == "" {
		return "\t"
	}
	return first
}

// splitCells cuts text at each separator outside quotation marks, and reports
// whether all of those were closed. One that is not is taken as a letter.
func splitCells(text string) (cells []string, closed bool) {
	separator, closed := separatorOf(text), true
	for more := true; more; {
		var cell string
		if inside, quoted := strings.CutPrefix(strings.TrimLeft(text, " "), `"`); quoted && closed {
			if cell, inside, closed = unquote(inside, separator); closed {
				text = inside
			}
		}
		var tail string
		tail, text, more = strings.Cut(text, separator)
		cells = append(cells, trim(cell+tail))
	}
	return cells, closed
}

// unquote reads a cell from after its opening mark, and returns what follows
// the closing one.
func unquote(text, separator string) (cell, rest string, closed bool) {
	for i := 0; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if rest = text[i+1:]; strings.HasPrefix(rest, `"`) {
			i++
		} else if after := strings.TrimLeft(rest, " \u00a0"); after == "" || strings.HasPrefix(after, separator) {
			return strings.ReplaceAll(text[:i], `""`, `"`), rest, true
		} else {
			break
		}
	}
	return "", "", false
}

// dropComment removes everything from a # that starts a cell or follows a
// space, and then the empty cells at the end.
func dropComment(cells []string) []string {
	for i, cell := range cells {
		if before, _, found := strings.Cut(" "+cell, " #"); found {
			cells = append(cells[:i], trim(before))
			break
		}
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// splitAtSpace parts a word from a reading that only spaces set off. A phrase
// in a word list stays whole.
func splitAtSpace(cell string) []string {
	if i := strings.IndexFunc(cell, unicode.IsSpace); i > 0 {
		reading := trim(cell[i:])
		if _, err := ParseReading(reading); err == nil && (looksLikeReading(reading) || !hasThai(cell[:i])) {
			return []string{cell[:i], reading}
		}
	}
	return []string{cell}
}

// looksLikeReading reports whether text shows the marks of a notation, even
// if it is not well-formed.
func looksLikeReading(text string) bool {
	return strings.ContainsAny(text, "^|ːʰʔŋ") || strings.ContainsFunc(text, isToneLetter) ||
		slices.ContainsFunc(strings.Fields(text), func(field string) bool {
			return hasThai(field) && strings.Contains(strings.Trim(field, "-"), "-")
		})
}
