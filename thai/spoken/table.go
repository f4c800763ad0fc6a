package spoken

import (
	"iter"
	"strings"
)

// rows yields the columns of each row of a table, but for blank rows and comments.
func rows(table string) iter.Seq[[3]string] {
	return func(yield func([3]string) bool) {
		for line := range strings.Lines(table) {
			line = strings.TrimRight(line, "\r\n")
			if line == "" || strings.HasPrefix(line, "# ") {
				continue
			}
			var row [3]string
			for i := range row {
				row[i], line, _ = strings.Cut(line, "\t")
			}
			if !yield(row) {
				return
			}
		}
	}
}
