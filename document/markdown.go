package document

import "strings"

// A MarkdownReader reads Markdown a line at a time, and never looks ahead, so
// each line can be answered before the next arrives. The zero value is at the
// start of a document, and a copy goes on from where the original was.
type MarkdownReader struct {
	lines       int
	inParagraph bool
	inList      bool
	within      enclosure
	closer      string // what ends the enclosure
	isQuoted    bool   // the enclosure began in a quotation, and ends with it
}

// An enclosure is a block of lines that are not prose.
type enclosure uint8

const (
	prose       enclosure = iota
	afterRule             // the first line was ---
	frontMatter           // and the second a key
	fencedCode
	htmlCode
	comment
	insideTag
	formula
)

var (
	quoteMarks = pattern(`^(?:\s*>)+`)
	// What leads a line: the mark of a quotation, a bullet, a check box, or the
	// label of a footnote or of an alert. The number of an item is seen, so it is said.
	leader      = pattern(`^\s*(?:>|[-*+•](?:\s+|$)|\[[ xX]\](?:\s+|$)|\[\^[^\]\s]+\]:|\[![A-Z]+\])`)
	itemNumber  = pattern(`^\s*[0-9๐-๙]{1,9}[.)](?:\s+|$)`)
	headingMark = pattern(`^\s*#{1,6}(?:\s+|$)`)
	fenceStart  = pattern("^\\s*(?:(```+)[^`]*$|(~~~+))")
	// A rule, the line under a heading or under a table's head, or the target of a link.
	silentLine = pattern(`^\s*(?:(?:[-*_]\s*){3,}|=+|--|[|:\s-]*-\s*:?\s*\|[|:\s-]*|\|[\s:]*-[|:\s-]*|\[[^\]^][^\]]*\]:\s*[!-~]\S*(?:\s+["'(].*["')])?)\s*$`)
	yamlKey    = pattern(`^[A-Za-z_][\w-]*:(?:\s|$)`)
)

// Line reads the next line, which has no line end.
func (m *MarkdownReader) Line(source string) *Line {
	var b builder
	m.lines++
	m.read(&b, source)
	l := b.line(source)
	l.Number = m.lines
	return l
}

func (m *MarkdownReader) read(b *builder, line string) {
	if m.within == afterRule {
		if m.within = prose; yamlKey().MatchString(near(line)) {
			m.within = frontMatter
		}
	}
	if m.within != prose && m.isQuoted {
		marks := quoteMarks().FindString(near(line))
		b.drop(marks)
		if line = line[len(marks):]; marks == "" {
			m.within = prose
		}
	}
	switch trimmed := strings.TrimSpace(line); {
	case m.within == fencedCode && strings.HasPrefix(trimmed, m.closer) && strings.Trim(trimmed, m.closer[:1]) == "",
		m.within == frontMatter && (trimmed == "---" || trimmed == "..."):
		m.within = prose
	case m.within == fencedCode, m.within == frontMatter:
		b.skip(line)
	case (m.within == formula || m.within == insideTag) && trimmed == "":
		m.within = prose
	case m.within != prose:
		m.readInline(b, line)
	case trimmed == "":
		m.inParagraph = false
	case m.lines == 1 && trimmed == "---":
		m.within = afterRule
	// Thai writers indent their paragraphs.
	case indentOf(line) >= 4 && !m.inParagraph && !m.inList && !startsAsProse(trimmed):
		b.skip(line)
	default:
		m.inList = m.inList && (m.inParagraph || indentOf(line) > 0)
		m.readBlock(b, line)
	}
}

func startsAsProse(line string) bool {
	line = line[len(leader().FindString(near(line))):]
	return isThai(firstRune(strings.TrimLeft(line, ` *_"“(.)0123456789`))) || fenceStart().MatchString(near(line))
}

// mayBeMarked reports whether a line can start with the mark of a block.
func mayBeMarked(line string) bool { return !isThai(firstRune(strings.TrimSpace(line))) }

// readBlock reads the marks that lead a line, and then the rest.
func (m *MarkdownReader) readBlock(b *builder, line string) {
	m.inParagraph, m.isQuoted = false, false
	for isNumbered := false; mayBeMarked(line); {
		if len(line) < 4000 && silentLine().MatchString(line) {
			return
		}
		if fence := fenceStart().FindStringSubmatch(near(line)); fence != nil {
			m.within, m.closer = fencedCode, fence[1]+fence[2]
			return
		}
		if mark := headingMark().FindString(near(line)); mark != "" {
			b.drop(mark)
			heading := strings.TrimSpace(line[len(mark):])
			if bare := strings.TrimRight(heading, "#"); bare == "" || strings.HasSuffix(bare, " ") {
				line = line[:strings.Index(line[len(mark):], heading)+len(mark)+len(bare)]
			}
			m.readInline(b, line[len(mark):])
			return
		}
		if mark := leader().FindString(near(line)); mark != "" {
			b.drop(mark)
			quotes := strings.HasSuffix(mark, ">")
			line, m.isQuoted, m.inList = line[len(mark):], m.isQuoted || quotes, m.inList || !quotes
		} else if number := itemNumber().FindString(near(line)); number != "" && !isNumbered {
			b.keep(number)
			b.divide("")
			line, m.inList, isNumbered = line[len(number):], true, true
		} else {
			break
		}
	}
	m.inParagraph = true
	m.readInline(b, line)
}

// isParagraphText reports whether a line is text with no mark of a block.
func isParagraphText(line string) bool {
	if !mayBeMarked(line) {
		return !strings.Contains(line, "|")
	}
	start := near(strings.TrimSpace(line))
	return start != "" && !strings.Contains(line, "|") && !strings.HasPrefix(start, "$$") && !leader().MatchString(start) &&
		!itemNumber().MatchString(start) && !headingMark().MatchString(start) && !fenceStart().MatchString(start) && !silentLine().MatchString(start)
}

func markdownLines(in *input, unwrap bool) func() (*Line, error) {
	var m MarkdownReader
	return func() (*Line, error) {
		for {
			source, err := in.take()
			if err != nil {
				return nil, err
			}
			number, before := in.number, m
			l := m.Line(source)
			if !unwrap {
				return l, nil
			}
			if m.inParagraph && m.within == prose && before.within == prose && !strings.Contains(source, "|") {
				if source, err = in.paragraph(source, func(_, next string) bool { return isParagraphText(next) }); err != nil {
					return nil, err
				}
				m = before
				l = m.Line(source)
			}
			if !isBlank(l.Text) || len(l.markup.Skipped) > 0 {
				return l.placedAt(number, 1), nil
			}
		}
	}
}
