package document

import (
	"strings"
	"unicode"

	"golang.org/x/net/html/atom"
)

// A span reads what stands inside a block of Markdown. Emphasis is left to the
// step for stray markup, which every line takes.
type span struct {
	*MarkdownReader
	b *builder
	joiner
	at       int
	partners map[int]int    // where each bracket is closed
	found    map[string]int // where each text was found last
	links    []link         // whose text is being read
}

// A link has its target from the end of its text to its own end.
type link struct{ textEnd, end int }

func (m *MarkdownReader) readInline(b *builder, line string) {
	s := span{MarkdownReader: m, b: b, joiner: newJoiner(line)}
	for s.at < len(line) {
		if m.within != prose {
			s.readEnclosed()
			continue
		}
		size := strings.IndexAny(line[s.at:], "\\`$![]<|")
		if size < 0 {
			size = len(line) - s.at
		}
		s.keepText(size)
		if s.at < len(line) && !s.readMarkup() {
			s.keepText(1)
		}
	}
}

func (s *span) rest() string { return s.source[s.at:] }

// take moves on by size bytes, and returns them.
func (s *span) take(size int) string {
	s.at += size
	return s.source[s.at-size : s.at]
}

func (s *span) keepText(size int) {
	s.keep(s.b, s.at, s.at+size)
	s.at += size
}

// find returns where text next stands from a place on, or the end of the line.
// It remembers, so that openers without a closer do not each search the whole line.
func (s *span) find(text string, from int) int {
	if at, known := s.found[text]; known && at >= from {
		return at
	}
	if s.found == nil {
		s.found = map[string]int{}
	}
	before, _, _ := strings.Cut(s.source[from:], text)
	s.found[text] = from + len(before)
	return from + len(before)
}

// readMarkup reads the markup at the cursor, if it is any.
func (s *span) readMarkup() bool {
	switch rest := s.rest(); rest[0] {
	case '|':
		s.b.divide(s.take(1))
		return true
	case '`':
		return s.readCode()
	case '$':
		return s.readDollars()
	case '\\':
		return s.readBackslash()
	case '<':
		return s.readAngleBracket()
	case ']':
		return s.closeLink()
	case '!':
		return strings.HasPrefix(rest, "![") && s.openLink(2)
	}
	return s.openLink(1)
}

func (s *span) readCode() bool {
	const longestFence = 8
	size := len(s.rest()) - len(strings.TrimLeft(s.rest(), "`"))
	fence := s.take(size)
	s.b.drop(fence)
	if size <= longestFence {
		if end := s.find(fence, s.at); end < len(s.source) {
			s.keepText(end - s.at)
			s.b.drop(s.take(size))
		}
	}
	return true
}

// readDollars tells a formula from prices as Pandoc does: no space inside
// either sign, and no digit outside.
func (s *span) readDollars() bool {
	if strings.HasPrefix(s.rest(), "$$") {
		return s.openFormula("$$", true)
	}
	end := s.find("$", s.at+1)
	if end == len(s.source) {
		return false
	}
	body := s.source[s.at+1 : end]
	isPrice := unicode.IsDigit(lastRune(s.source[:s.at])) || unicode.IsDigit(firstRune(s.source[end+1:])) ||
		strings.TrimSpace(body) != body || strings.ContainsFunc(body, isThai) && !strings.Contains(body, `\`)
	return !isPrice && s.openFormula("$", false)
}

// openFormula takes the opener, which is as long as the closer. A formula that
// is displayed may go on in the next line, if it starts this one.
func (s *span) openFormula(closer string, isDisplayed bool) bool {
	if s.find(closer, s.at+len(closer)) == len(s.source) && !(isDisplayed && len(s.b.text) == s.at && isBlank(near(s.source[:s.at]))) {
		return false
	}
	s.b.drop(s.take(len(closer)))
	s.within, s.closer = formula, closer
	return true
}

func (s *span) readBackslash() bool {
	switch next := firstRune(s.rest()[1:]); {
	case next == '(' && s.openFormula(`\)`, false):
	case next == '[' && !isThai(firstRune(s.rest()[2:])) && s.openFormula(`\]`, true):
	case len(s.rest()) == 1 || next == '\n':
		s.b.drop(s.take(1))
	case next < unicode.MaxASCII && (unicode.IsPunct(next) || unicode.IsSymbol(next)):
		s.b.drop(s.take(1))
		s.keepText(1)
	default:
		return false
	}
	return true
}

// readEnclosed reads on to the closer of a formula or of HTML, or to the end of the line.
func (s *span) readEnclosed() {
	switch body := s.take(s.find(s.closer, s.at) - s.at); s.within {
	case formula:
		readFormula(s.b, body)
	case htmlCode:
		s.b.skip(body)
	default:
		s.b.drop(body)
	}
	if s.at < len(s.source) {
		s.b.drop(s.take(len(s.closer)))
		s.within = prose
	}
}

var (
	autolink      = pattern(`^<(?:[A-Za-z][\w+.-]+:[^\s<>]*|[\w.+-]+@[\w.-]+)>`)
	unfinishedTag = pattern(`^<(?:[a-z]+(?:\s+[\w-]+="[^"]*")+|img|div|iframe|video)\s*$`)
)

func (s *span) readAngleBracket() bool {
	if strings.HasPrefix(s.rest(), "<!--") {
		s.b.drop(s.take(len("<!")))
		// A comment that may never be closed could swallow the document, so it is reported.
		if s.within, s.closer = comment, "-->"; s.find(s.closer, s.at) == len(s.source) {
			s.within = htmlCode
		}
		return true
	}
	if address := autolink().FindString(s.source[s.at:s.find("<", s.at+1)]); address != "" {
		s.b.drop(s.take(1))
		s.keepText(len(address) - 2)
		s.b.drop(s.take(1))
		return true
	}
	t, ok := cutTag(s.rest())
	if !ok && s.find("<", s.at+1) == len(s.source) && unfinishedTag().MatchString(s.rest()) {
		s.within, s.closer = insideTag, ">"
		return true
	}
	if !ok || t.element == 0 {
		return false
	}
	if text := t.standsFor(s.source[:s.at], s.rest()[len(t.source):]); text == " " {
		s.b.divide(s.take(len(t.source)))
	} else {
		s.b.replace(s.take(len(t.source)), text)
	}
	if !t.closes() && (t.element == atom.Pre || t.element == atom.Script || t.element == atom.Style) {
		s.within, s.closer = htmlCode, "</"+t.source[1:1+len(t.element.String())]+">"
	}
	return true
}

// openLink reads the start of a link or an image, which has size bytes, or a
// footnote's mark.
func (s *span) openLink(size int) bool {
	start := s.at + size
	textEnd, closed := s.partner(start - 1)
	if !closed {
		return false
	}
	if size == 1 && s.source[start] == '^' && s.find(" ", start) > textEnd {
		s.b.drop(s.take(textEnd + 1 - s.at))
		return true
	}
	end, closed := s.partner(textEnd + 1)
	if !closed {
		return false
	}
	if s.source[end] == ']' && strings.Trim(near(s.source[start:textEnd]), "0123456789") == "" || // citations: [1][2]
		s.source[end] == ']' && s.source[textEnd+2] == '^' || s.source[end] == ')' && !s.isTarget(textEnd+2, end) {
		return false
	}
	s.b.drop(s.take(size))
	s.links = append(s.links, link{textEnd, end + 1})
	return true
}

var linkTarget = pattern(`^\s*(?:<[^>]*>|\S*)\s*(?:["'(]|$)`)

// isTarget tells a link's target, with any title, from a remark in brackets.
func (s *span) isTarget(start, end int) bool {
	return linkTarget().MatchString(near(s.source[start:end]))
}

func (s *span) closeLink() bool {
	for len(s.links) > 0 && s.links[len(s.links)-1].textEnd <= s.at {
		l := s.links[len(s.links)-1]
		if s.links = s.links[:len(s.links)-1]; l.textEnd == s.at {
			s.b.drop(s.take(l.end - s.at))
			return true
		}
	}
	return false
}

// partner returns where the round or square bracket at a place is closed.
func (s *span) partner(bracket int) (end int, closed bool) {
	if s.partners == nil {
		s.partners = map[int]int{}
		var open [2][]int
		for i := 0; i < len(s.source); i++ {
			switch kind := strings.IndexByte(`[(])\`, s.source[i]); {
			case kind == 4:
				i++
			case kind >= 2 && len(open[kind-2]) > 0:
				last := len(open[kind-2]) - 1
				s.partners[open[kind-2][last]], open[kind-2] = i, open[kind-2][:last]
			case kind == 0 || kind == 1:
				open[kind] = append(open[kind], i)
			}
		}
	}
	end, closed = s.partners[bracket]
	return end, closed
}
