package thai

import (
	"html"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Cleaner mends the faults of typed and pasted text: look-alike letters,
// marks that are doubled or out of order, stretched letters, invisible
// characters, the private glyphs of PDFs, and HTML entities. The zero value is
// ready to use; one serves one goroutine.
type Cleaner struct {
	aligned bool   // the result has the offsets of the line
	cells   []cell // or else, the result
	text    []byte
}

// A cell is one code point of the result, and the span of the line that it
// stands for. An invalid byte b is kept as -b.
type cell struct {
	r          rune
	start, end int32
	role       role
}

func newCell(r rune, start, end int32) cell { return cell{r, start, end, roles[LetterOf(r)]} }

// Clean returns line with its typing faults mended. It allocates nothing for
// a line that has none. Invalid bytes are kept, and each counts as one code
// point.
func (c *Cleaner) Clean(line string) string {
	c.aligned = !mayNeedMending(line)
	if c.aligned {
		// Web pages are full of these, and they move no offset.
		return strings.ReplaceAll(line, string(noBreakSpace), " ")
	}
	return c.mend(line)
}

func (c *Cleaner) mend(line string) string {
	cells := appendCells(c.cells[:0], line)
	cells = joinMarks(cells)
	cells = orderMarks(cells)
	cells = mendVowels(cells)
	c.cells = shortenStretches(cells)

	c.text = c.text[:0]
	for _, cell := range c.cells {
		if cell.r < 0 {
			c.text = append(c.text, byte(-cell.r))
		} else {
			c.text = utf8.AppendRune(c.text, cell.r)
		}
	}
	if string(c.text) == line {
		return line
	}
	return string(c.text)
}

// Origin maps a span of code points in the last result of Clean to the span
// of the line that it came from. Spans that are in order stay in order.
func (c *Cleaner) Origin(start, end int) (int, int) {
	switch {
	case c.aligned || len(c.cells) == 0:
		return start, end
	case start >= len(c.cells):
		last := int(c.cells[len(c.cells)-1].end)
		return last, last
	case end <= start:
		return int(c.cells[start].start), int(c.cells[start].start)
	}
	return int(c.cells[start].start), int(c.cells[min(end, len(c.cells))-1].end)
}

const noBreakSpace = '\u00A0'

// mayNeedMending is true of every line that mend would change beyond its
// no-break spaces, and of few others.
func mayNeedMending(line string) bool {
	var last, second, third Letter // going back
	for i := 0; i < len(line); {
		var l Letter
		// U+0E00 to U+0E7F are E0 B8 80 to E0 B9 BF.
		if b := line[i]; b == 0xE0 && i+2 < len(line) && line[i+1]&0xFE == 0xB8 && line[i+2]&0xC0 == 0x80 {
			l = Letter(line[i+1]&1<<6 | line[i+2]&0x3F)
			i += 3
		} else if b < utf8.RuneSelf {
			if b == '&' {
				return true
			}
			i++
		} else {
			r, size := utf8.DecodeRuneInString(line[i:])
			if r != noBreakSpace && plainFormOf(r) != r || isJoiner(r) || size == 1 || isWideSeparator(r) {
				return true
			}
			i += size
		}
		if roles[last]&mayFollow[l] == 0 || last == second && mayBeStretched(third, last, l) {
			return true
		}
		last, second, third = l, last, second
	}
	return last == second && mayBeStretched(third, last, 0)
}

// appendCells decodes line, with each character in its plain form.
func appendCells(cells []cell, line string) []cell {
	cells = slices.Grow(cells, utf8.RuneCountInString(line))
	var position int32
	for i := 0; i < len(line); {
		r, size := utf8.DecodeRuneInString(line[i:])
		width := int32(1)
		if r == '&' {
			r, size = entityAt(line[i:])
			width = int32(size)
		} else if r == utf8.RuneError && size == 1 {
			r = -rune(line[i])
		}
		r, i = plainFormOf(r), i+size
		if isWideSeparator(r) && unicode.IsDigit(runeAt(cells, len(cells)-1)) {
			r += '.' - '．'
		}
		if isJoiner(r) && (len(cells) == 0 || !usesJoiners(cells[len(cells)-1].r, r)) {
			r = invisible
		}
		// Two invalid bytes could make a character if what parts them went.
		if r == invisible && len(cells) > 0 && cells[len(cells)-1].r < 0 {
			r = ' '
		}
		if r != invisible {
			cells = append(cells, newCell(r, position, position+width))
		}
		position += width
	}
	return cells
}

// isWideSeparator reports whether r is the full-width form of a sign that stands inside numbers.
func isWideSeparator(r rune) bool { return r >= '，' && r <= '／' || r == '：' }

// invisible is the plain form of a character that is dropped.
const invisible = unicode.MaxRune + 1

// privateGlyphs are the letters of U+F700 to U+F71A, where old Windows fonts
// keep their shifted and trimmed shapes.
var privateGlyphs = [...]rune{
	'ฐ', 'ิ', 'ี', 'ึ', 'ื', '่', '้', '๊', '๋', '์', '่', '้', '๊', '๋', '์',
	'ญ', 'ั', 'ํ', '็', '่', '้', '๊', '๋', '์', 'ุ', 'ู', 'ฺ',
}

func plainFormOf(r rune) rune {
	switch {
	case r < noBreakSpace || r >= Block && r < '\u2000':
		return r
	case r >= '\uF700' && r <= '\uF71A':
		return privateGlyphs[r-'\uF700']
	case r >= '𝟎' && r <= '𝟿': // bold and other styles, ten of each
		return '0' + (r-'𝟎')%10
	case r == '\u2011': // the no-break hyphen
		return '-'
	case r == '\u00AD', r == '\u200B', r == '\uFEFF', r >= '\u2060' && r <= '\u2064', unicode.Is(unicode.Bidi_Control, r):
		return invisible
	case unicode.IsSpace(r):
		return ' '
	}
	return r
}

// isJoiner reports whether r only changes the shape of its neighbours.
func isJoiner(r rune) bool { return r == '\u200C' || r == '\u200D' || r == '\uFE0E' || r == '\uFE0F' }

// usesJoiners reports whether a joiner means something after r, as it does in
// emoji and in other scripts.
func usesJoiners(r, joiner rune) bool {
	isKeycap := joiner == '\uFE0F' && r < 'A' && r > ' '
	return isKeycap || r >= utf8.RuneSelf && LetterOf(r) == 0
}

// entityAt decodes the HTML entity at the start of text, even if it was
// escaped twice. Without one, it returns the ampersand.
func entityAt(text string) (r rune, size int) {
	const longest = len("&CounterClockwiseContourIntegral;")
	r, size = '&', 1
	for range 2 {
		name, _, closed := strings.Cut(text[size:min(len(text), size+longest)], ";")
		if !closed || r != '&' || strings.ContainsFunc(name, func(r rune) bool { return r > 'z' || r <= ' ' }) {
			break
		}
		decoded := html.UnescapeString("&" + name + ";")
		if utf8.RuneCountInString(decoded) != 1 {
			break
		}
		r, _ = utf8.DecodeRuneInString(decoded)
		size += len(name) + 1
	}
	if unicode.IsSpace(r) {
		r = ' ' // a line must stay one line
	}
	return r, size
}
