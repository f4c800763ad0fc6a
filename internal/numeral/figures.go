package numeral

import (
	"strings"
	"unicode/utf8"
)

// An Integer is a string of digits, perhaps with separators of thousands.
type Integer struct {
	Text  string
	Count int // of digits
	Value int // at most huge
}

const huge = 100_000_000

// HasLeadingZero reports whether n has a zero that its value does not need.
func (n Integer) HasLeadingZero() bool {
	first, _ := DigitAt(n.Text)
	return n.Count > 1 && first == 0
}

// IsGrouped reports whether n has separators.
func (n Integer) IsGrouped() bool { return strings.ContainsAny(n.Text, ",. ") }

// DigitAt returns the value and the size in bytes of the Arabic, Thai or
// full-width digit that starts s. The size is zero if there is none.
func DigitAt(s string) (value byte, size int) {
	if s == "" {
		return 0, 0
	}
	if s[0] < utf8.RuneSelf {
		if s[0]-'0' > 9 {
			return 0, 0
		}
		return s[0] - '0', 1
	}
	// ๐ is E0 B9 90 and ０ is EF BC 90.
	if len(s) >= 3 && (s[:2] == "\xE0\xB9" || s[:2] == "\xEF\xBC") && s[2]-0x90 <= 9 {
		return s[2] - 0x90, 3
	}
	return 0, 0
}

// CutInteger cuts the digits that start s, of which there may be none.
func CutInteger(s string) (n Integer, rest string) {
	for rest = s; ; n.Count++ {
		digit, size := DigitAt(rest)
		if size == 0 {
			n.Text = s[:len(s)-len(rest)]
			return n, rest
		}
		n.Value, rest = min(huge, 10*n.Value+int(digit)), rest[size:]
	}
}

// CutAfter cuts a separator and the digits after it. If s does not start so,
// n is empty and rest is s.
func CutAfter(s, separator string) (n Integer, rest string) {
	if after, ok := strings.CutPrefix(s, separator); ok {
		if n, rest = CutInteger(after); n.Count > 0 {
			return n, rest
		}
	}
	return Integer{}, s
}

// CutGrouped cuts an integer whose thousands may be set off by separator.
func CutGrouped(s, separator string) (n Integer, rest string) {
	if n, rest = CutInteger(s); n.Count == 0 || n.Count > 3 {
		return n, rest
	}
	for group, after := CutAfter(rest, separator); group.Count == 3; group, after = CutAfter(rest, separator) {
		n.Count, n.Value, rest = n.Count+3, int(min(huge, 1000*int64(n.Value)+int64(group.Value))), after
	}
	n.Text = s[:len(s)-len(rest)]
	return n, rest
}
