package stress

import (
	_ "embed"
	"fmt"
	"strconv"
	"strings"
	"sync"
)

const heading = "siang heard stress 1"

// A row is a named number of a table. Its comment may introduce several rows.
type row struct {
	comment, name string
	value         *float64
	least         float64
}

// No number of a sound table comes near these.
const leastPositive, limit = 0.001, 10000

func (m *Model) rows() (rows []row) {
	add := func(comment, prefix string, names []string, values []float64, least float64) {
		for i, name := range names {
			rows, comment = append(rows, row{comment, prefix + name, &values[i], least}), ""
		}
	}
	add("The usual length of a syllable inside a phrase, by its vowel and final.", "ms.", shapeNames[:], m.UsualMs[:], leastPositive)
	add("What its onset multiplies that by.", "onset.", onsetNames[:], m.OnsetFactor[:], leastPositive)
	rows = append(rows, row{"The deviation of a syllable's log length from the usual.", "spread", &m.Spread, 0})
	add("The log odds of stress at the usual length.", "odds.", shapeNames[:], m.Weights[:], -limit)
	add("What each unit adds of the log length, and of the log of the rhyme's share.", "odds.", []string{"length", "rhyme-share"}, m.Weights[lengthCue:], -limit)
	return rows
}

// Table returns m as named numbers, one to a line.
func (m *Model) Table() string {
	var text strings.Builder
	text.WriteString(heading + "\n")
	for _, r := range m.rows() {
		if r.comment != "" {
			fmt.Fprintf(&text, "\n# %s\n", r.comment)
		}
		fmt.Fprintf(&text, "%-20s %8.3f\n", r.name, *r.value)
	}
	return text.String()
}

// Parse reads what Table wrote, with any comments.
func Parse(table string) (*Model, error) {
	var lines []string
	for line := range strings.Lines(table) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			lines = append(lines, line)
		}
	}
	m := &Model{}
	rows := m.rows()
	if len(lines) != 1+len(rows) || lines[0] != heading {
		return nil, fmt.Errorf("want %q and %d numbers", heading, len(rows))
	}
	for i, r := range rows {
		number, isNamed := strings.CutPrefix(lines[1+i], r.name)
		value, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
		if !isNamed || err != nil || !(r.least <= value && value <= limit) {
			return nil, fmt.Errorf("want %s and a number from %g to %d, not %q", r.name, r.least, limit, lines[1+i])
		}
		*r.value = value
	}
	return m, nil
}

//go:embed stress.txt
var embedded string

// Default returns the model that was measured on a Thai speaker.
var Default = sync.OnceValue(func() *Model {
	m, err := Parse(embedded)
	if err != nil {
		panic("stress: the embedded table: " + err.Error())
	}
	return m
})
