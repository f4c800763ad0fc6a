package lexitron

import "strings"

// LEXiTRON's telex looks like XML but is not: it has no root element and
// escapes nothing. So records are found by their tags alone.

func isTelex(lines []string) bool {
	for _, line := range lines[:min(len(lines), 10)] {
		if line = trim(line); strings.HasPrefix(line, "<") && strings.Contains(line, "<Doc>") {
			return true
		}
	}
	return false
}

func (b *builder) readTelex(lines []string) {
	records := strings.Split(strings.Join(lines, "\n"), "<Doc>")
	line := 1 + strings.Count(records[0], "\n")
	for _, record := range records[1:] {
		// tentry may add the number of a sense, which tsearch leaves out.
		word := element(record, "tsearch")
		if word == "" {
			word = element(record, "tentry")
		}
		switch {
		case word != "":
			b.add(line, word, nil)
		case strings.Contains(record, "</Doc>"):
			b.reject(line, "the record has no Thai headword in <tsearch> or <tentry>")
		default:
			b.reject(line, "the record is cut short")
		}
		line += strings.Count(record, "\n")
	}
}

func element(record, tag string) string {
	_, rest, _ := strings.Cut(record, "<"+tag+">")
	if content, _, closed := strings.Cut(rest, "</"+tag+">"); closed {
		return trim(content)
	}
	return ""
}
