package textgrid

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
)

// Read reads a TextGrid file. Its errors name the file.
func Read(path string) (*Grid, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	grid, err := Parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return grid, nil
}

// Parse reads a TextGrid in the long or the short form, in UTF-8 or UTF-16.
// As in Praat, only the values count: the long form's names for them are
// skipped, so the two forms are one.
func Parse(data []byte) (*Grid, error) {
	if bytes.HasPrefix(data, []byte("ooBinaryFile")) {
		return nil, errors.New("this is a binary TextGrid: save it from Praat as a text file")
	}
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	s := scanner{rest: text, line: 1}
	if !strings.HasPrefix(s.text("the file type"), "ooTextFile") || s.text("the object class") != "TextGrid" {
		return nil, errors.New(`not a TextGrid: it does not start with "ooTextFile" and "TextGrid"`)
	}
	g := &Grid{Start: s.number("the start time"), End: s.number("the end time")}
	if g.End < g.Start {
		s.fail("the TextGrid ends at %g s, before its start", g.End)
	}
	if s.next("<exists>") != "<absent>" {
		for left := s.count("the number of tiers"); left > 0 && s.err == nil; left-- {
			g.Tiers = append(g.Tiers, s.tier())
		}
	}
	if s.skipToValue(); s.rest != "" {
		s.fail("more follows the last tier: a size above is too small")
	}
	if s.err != nil {
		return nil, s.err
	}
	return g, nil
}

func decode(data []byte) (string, error) {
	var order unicode.Endianness
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}), len(data) > 1 && data[1] == 0:
		order = unicode.LittleEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}), len(data) > 1 && data[0] == 0:
		order = unicode.BigEndian
	default:
		for i, line := range bytes.Split(data, []byte("\n")) {
			if !utf8.Valid(line) {
				return "", fmt.Errorf("line %d: not a TextGrid in UTF-8 or UTF-16", i+1)
			}
		}
		return strings.TrimPrefix(string(data), "\uFEFF"), nil
	}
	decoded, err := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data)
	return string(decoded), err
}

// A scanner remembers its first fault, after which it returns zero values.
type scanner struct {
	rest string
	line int
	err  error
}

// rounding is how far, in seconds, an aligner's intervals may overlap.
const rounding = 1e-4

func (s *scanner) tier() Tier {
	class := s.text("a tier's class")
	if class != "IntervalTier" && class != "TextTier" {
		s.fail("a tier's class is %.40q, not IntervalTier or TextTier", class)
	}
	t := Tier{Name: s.text("a tier's name"), IsPoints: class == "TextTier"}
	s.number("a tier's start time")
	s.number("a tier's end time")
	reached := math.Inf(-1)
	for left := s.count("a tier's size"); left > 0 && s.err == nil; left-- {
		start := s.number("a time")
		if start < reached-rounding {
			s.fail("in tier %q, a label starts at %g s, before the last one ends at %g s", t.Name, start, reached)
		}
		end := start
		if !t.IsPoints {
			end = s.number("an interval's end time")
		}
		if end < start {
			s.fail("in tier %q, an interval ends at %g s, before it starts at %g s", t.Name, end, start)
		}
		start, reached = max(start, reached), max(end, reached)
		t.Intervals = append(t.Intervals, Interval{start, reached, s.text("a label")})
	}
	return t
}

func (s *scanner) fail(format string, args ...any) {
	if s.err == nil {
		s.err = fmt.Errorf("line %d: %s", s.line, fmt.Sprintf(format, args...))
	}
	s.rest = ""
}

func (s *scanner) take(n int) (taken string) {
	taken, s.rest = s.rest[:n], s.rest[n:]
	s.line += strings.Count(taken, "\n")
	return taken
}

// takeUntil takes at least one byte, and stops before any of stops.
func (s *scanner) takeUntil(stops string) string {
	if n := strings.IndexAny(s.rest[1:], stops); n >= 0 {
		return s.take(n + 1)
	}
	return s.take(len(s.rest))
}

const separators = " \t\r\n="

// skipToValue skips names, indices in brackets and comments.
func (s *scanner) skipToValue() {
	for s.rest != "" && !strings.Contains(`"<+-.0123456789`, s.rest[:1]) {
		switch first := s.rest[:1]; {
		case first == "!":
			s.takeUntil("\r\n")
		case first == "[":
			s.takeUntil("]\n")
		case strings.Contains(separators, first):
			s.take(1)
		default:
			s.takeUntil(separators)
		}
	}
}

// next returns the next value as written.
func (s *scanner) next(what string) string {
	if s.skipToValue(); s.rest == "" {
		s.fail("the TextGrid is cut off: expected %s", what)
		return ""
	}
	if s.rest[0] != '"' {
		return s.takeUntil(separators + "!")
	}
	end := 0
	for strings.HasPrefix(s.rest[end:], `"`) { // a quote inside a text is doubled
		n := strings.IndexByte(s.rest[end+1:], '"')
		if n < 0 {
			s.fail("the TextGrid is cut off: %s has no closing quote", what)
			return ""
		}
		end += n + 2
	}
	return s.take(end)
}

func (s *scanner) text(what string) string {
	value := s.next(what)
	if !strings.HasPrefix(value, `"`) {
		s.fail("expected %s in quotes, found %.40s", what, value)
		return ""
	}
	return strings.ReplaceAll(value[1:len(value)-1], `""`, `"`)
}

func (s *scanner) number(what string) float64 {
	value := s.next(what)
	x, err := strconv.ParseFloat(value, 64)
	if err != nil || math.IsInf(x, 0) {
		s.fail("expected %s, found %.40s", what, value)
	}
	return x
}

func (s *scanner) count(what string) int {
	value := s.next(what)
	n, err := strconv.Atoi(value)
	if err != nil || n < 0 {
		s.fail("expected %s, found %.40s", what, value)
	}
	return n
}
