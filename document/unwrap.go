package document

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/thai"
)

func textLines(in *input, unwrap bool) func() (*Line, error) {
	return func() (*Line, error) {
		source, err := in.take()
		for unwrap && err == nil && isBlank(source) {
			source, err = in.take()
		}
		if err != nil {
			return nil, err
		}
		number := in.number
		if !unwrap {
			l := Plain(source)
			l.Number = number
			return &l, nil
		}
		if source, err = in.paragraph(source, continuesParagraph); err != nil {
			return nil, err
		}
		b, joiner := builder{}, newJoiner(source)
		joiner.keep(&b, 0, len(source))
		return b.line(source).placedAt(number, 1), nil
	}
}

// placedAt tells where a line starts that is not one line of its file.
func (l *Line) placedAt(number, column int) *Line {
	l.Number, l.markup.Line, l.markup.Column = number, number, column
	return l
}

// paragraph returns first with the lines that continue it.
func (in *input) paragraph(first string, continues func(last, next string) bool) (string, error) {
	lines, size := []string{first}, len(first)
	for next, ok := in.peek(); ok && continues(lines[len(lines)-1], next); next, ok = in.peek() {
		if size += 1 + len(next); size > textio.MaxLine {
			return "", in.errorAt(in.number, errLongBlock)
		}
		lines = append(lines, next)
		in.take()
	}
	return strings.Join(lines, "\n"), nil
}

var itemStart = pattern(`^(?:[•●▪◦‣]|(?:[-*]|\(?[0-9๐-๙]{1,2}[.)]|\([ก-ฮ]\))\s)`)

// continuesParagraph is false at an empty line, a deeper indent and an item of a list.
func continuesParagraph(last, next string) bool {
	indent := func(line string) int { return indentOf(strings.TrimPrefix(line, "\f")) }
	return !isBlank(next) && indent(next) < indent(last)+2 && !itemStart().MatchString(near(strings.TrimSpace(next)))
}

func isBlank(line string) bool { return strings.TrimSpace(line) == "" }

// indentOf counts the columns of space that start a line.
func indentOf(line string) (columns int) {
	for _, r := range line {
		switch r {
		case ' ':
			columns++
		case '\t':
			columns += 4 - columns%4
		default:
			return columns
		}
	}
	return columns
}

// A joiner undoes the line ends of a paragraph.
type joiner struct {
	source string
	// isBlind tells that lines were cut at a column, with no regard for words,
	// and so have kept their spaces.
	isBlind bool
	// isPadded tells that every line ends in spaces, which then part no words.
	isPadded bool
}

const padding = " \t"

func newJoiner(source string) joiner {
	if !strings.Contains(source, "\n") {
		return joiner{source: source}
	}
	lines := strings.Split(source, "\n")
	full := lines[:len(lines)-1]
	isTrim := func(line string) bool { return strings.TrimRight(line, padding) == line }
	j := joiner{source: source, isPadded: !slices.ContainsFunc(lines, isTrim)}
	for i := 0; j.isPadded && i < len(lines); i++ {
		lines[i] = strings.TrimRight(lines[i], padding)
	}
	ragged := slices.ContainsFunc(full, func(l string) bool { return utf8.RuneCountInString(l) != utf8.RuneCountInString(full[0]) })
	j.isBlind = len(full) > 1 && !ragged
	for i, line := range full {
		j.isBlind = j.isBlind || splitsSyllable(line, lines[i+1])
	}
	return j
}

// splitsSyllable reports whether no Thai word can end between two texts.
func splitsSyllable(left, right string) bool {
	last, first := lastRune(left), firstRune(right)
	return isThai(last) && isThai(first) && (thai.LetterOf(last).IsLeadingVowel() || thai.LetterOf(first).IsDependent())
}

// keep gives b a part of the source, with a space or nothing for each line end.
func (j joiner) keep(b *builder, start, end int) {
	for {
		size := strings.IndexByte(j.source[start:end], '\n')
		if size < 0 {
			b.keep(j.source[start:end])
			return
		}
		from := start + size
		to := end - len(strings.TrimLeft(j.source[from+1:end], "\f \t"))
		indented := to > from+1
		if j.isPadded {
			from = start + len(strings.TrimRight(j.source[start:from], padding))
		}
		left, right, joint := j.source[:from], j.source[to:], ""
		switch {
		case splitsSyllable(left, right):
		case strings.Contains(j.source[from:to], "\f"), j.isBlind && indented: // a new page may start with its header
			joint = " "
		case j.isBlind:
		case from > start && hyphenated().MatchString(tail(left)) && unicode.IsLower(firstRune(right)):
			from--
		case wasSpace(left, right):
			joint = " "
		}
		b.keep(j.source[start:from])
		b.replace(j.source[from:to], joint)
		start = to
	}
}

func tail(s string) string { return s[max(0, len(s)-12):] }

var (
	hyphenated = pattern(`[a-z]{2}-$`)
	// A year, or a number with its last group or its satang complete.
	wholeNumber = pattern(`(?:\b(?:19|20|24|25)\d\d|\d,\d{3}|\d\.\d\d)$`)
)

// wasSpace reports whether a line end between words took the place of a space.
// Thai is wrapped where there is none, other scripts where there is one.
func wasSpace(left, right string) bool {
	last, first := lastRune(left), firstRune(right)
	switch {
	case strings.HasSuffix(left, " -"), strings.HasSuffix(left, " –"), strings.HasPrefix(right, "- "):
		return true // a dash has a space on both sides or on neither
	case isThai(last) && isThai(first), strings.ContainsRune("-–/(“@ ", last), strings.ContainsRune(".,:/-)”%@", first):
		return false
	case unicode.IsDigit(last) && unicode.IsDigit(first):
		return wholeNumber().MatchString(tail(left))
	case strings.ContainsRune(".,:", last): // inside 1,250, พ.ศ. or go.th
		before := lastRune(left[:len(left)-1])
		return !(unicode.IsDigit(before) && unicode.IsDigit(first) ||
			last == '.' && (isThai(before) && isThai(first) || isLatin(before) && unicode.IsLower(first)))
	}
	return true
}

// A WrapDetector tells from the first lines of a text whether it is
// hard-wrapped. The zero value is ready to use.
type WrapDetector struct {
	lines  int
	last   string
	widths []int // of the lines that hold text
	broken []int // of those after which Thai goes straight on
	splits int   // line ends inside a syllable
}

// Add shows d the next line. Beyond the first 200 it does nothing.
func (d *WrapDetector) Add(line string) {
	if d.lines++; d.lines > 200 {
		return
	}
	if isThai(lastRune(strings.TrimRight(d.last, " "))) && isThai(firstRune(line)) {
		d.broken = append(d.broken, d.widths[len(d.widths)-1])
	}
	if splitsSyllable(strings.TrimRight(d.last, padding), line) && !thai.LetterOf(firstRune(d.last)).IsDependent() {
		d.splits++
	}
	if d.last = line; !isBlank(line) {
		width := 0
		for _, r := range line[:min(len(line), 1000)] {
			if !unicode.Is(unicode.Mn, r) {
				width++
			}
		}
		d.widths = append(d.widths, width)
	}
}

// Wrapped reports whether lines end inside syllables, or most of them run on
// from near one right margin.
func (d *WrapDetector) Wrapped() bool {
	const narrowest, widest, fewest = 25, 130, 4
	if len(d.widths) == 0 {
		return false
	}
	margin := slices.Sorted(slices.Values(d.widths))[len(d.widths)*19/20]
	full := 0
	for _, width := range d.broken {
		if 100*width >= 82*margin {
			full++
		}
	}
	return margin <= widest && (d.splits > 0 && 50*d.splits > len(d.widths) || margin >= narrowest && full >= fewest && 2*full > len(d.widths))
}
