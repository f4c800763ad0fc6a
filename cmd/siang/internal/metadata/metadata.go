// Package metadata finds the text in a row of a speech corpus's metadata.csv,
// whose columns are parted by bars, as in LJSpeech.
package metadata

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Row is a line cut around its text column.
type Row struct {
	Before, After string // as they were, with their bars
	Text          string // without the quotes of a CSV writer
}

// Last stands for the last column.
const Last = 0

// Split cuts a line around a column, which counts from 1.
func Split(line string, column int) (Row, error) {
	for start, number := 0, 1; ; number++ {
		text, length := firstField(line[start:])
		end := start + length
		switch isLast := end == len(line); {
		case isLast && number == 1:
			return Row{}, errors.New(`the row has no "|": it should be id|text`)
		case number == column, isLast && column == Last:
			return Row{Before: line[:start], Text: text, After: line[end:]}, nil
		case isLast:
			return Row{}, fmt.Errorf("the row has %d columns, so there is no column %d", number, column)
		}
		start = end + 1
	}
}

// Fields returns all the columns of the row, and the index of its text.
func (r Row) Fields() (fields []string, textAt int) {
	split := func(rest string) {
		for more := true; more; {
			text, length := firstField(rest)
			fields = append(fields, text)
			rest, more = strings.CutPrefix(rest[length:], "|")
		}
	}
	if before, found := strings.CutSuffix(r.Before, "|"); found {
		split(before)
	}
	fields, textAt = append(fields, r.Text), len(fields)
	if after, found := strings.CutPrefix(r.After, "|"); found {
		split(after)
	}
	return fields, textAt
}

// firstField takes quotes for a CSV writer's only if they wrap the whole field,
// since LJSpeech's own rows have bare quotes that need not pair.
func firstField(line string) (text string, length int) {
	for i := 1; i < len(line) && line[0] == '"'; i++ {
		if line[i] != '"' {
			continue
		}
		if i++; i == len(line) || line[i] == '|' {
			return strings.ReplaceAll(line[1:i-1], `""`, `"`), i
		}
		if line[i] != '"' {
			break
		}
	}
	text, _, _ = strings.Cut(line, "|")
	return text, len(text)
}

var headings = []string{"text", "transcript", "transcription", "sentence", "normalized_text", "normalized_transcription"}

// IsHeader reports whether the row, if it is the first of its file, names the columns.
func (r Row) IsHeader() bool {
	return slices.Contains(headings, strings.ReplaceAll(strings.ToLower(strings.TrimSpace(r.Text)), " ", "_"))
}
