package accent

import (
	"iter"
	"strings"
)

// WithoutEachRow takes each row out of the tables in turn, and yields its cells while it is out.
func WithoutEachRow() iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		whole := rules
		defer func() { rules = whole }()
		for _, table := range []*string{&vowelTable, &consonantTable, &toneTable} {
			text := *table
			for line := range strings.Lines(text) {
				for _, row := range rowsOf(line) {
					*table = strings.Replace(text, "\n"+line, "\n", 1)
					fewer := parseTables()
					*table, rules = text, func() *tables { return fewer }
					if !yield(row) {
						return
					}
				}
			}
		}
	}
}
