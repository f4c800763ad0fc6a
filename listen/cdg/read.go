package cdg

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An expression is a symbol, a (list) or a {set}, as written in a grammar.
type expression struct {
	line    int
	bracket rune // '(' or '{'; '"' for a quoted symbol; 0 for a bare one
	text    string
	items   []expression
}

func (e expression) isSymbol() bool { return e.bracket == 0 || e.bracket == '"' }

// is reports whether e is one of the given bare symbols.
func (e expression) is(names ...string) bool {
	for _, name := range names {
		if e.bracket == 0 && e.text == name {
			return true
		}
	}
	return false
}

// startsWith reports whether e is a list whose first item is one of names.
func (e expression) startsWith(names ...string) bool {
	return e.bracket == '(' && len(e.items) > 0 && e.items[0].is(names...)
}

func (e expression) String() string {
	switch {
	case e.isSymbol():
		return fmt.Sprintf("%.40q", e.text)
	case e.bracket == '{':
		return "a set"
	case len(e.items) > 0 && e.items[0].isSymbol():
		return fmt.Sprintf("(%.40s …)", e.items[0].text)
	}
	return "a list"
}

func (e expression) errorf(format string, args ...any) error {
	return fmt.Errorf("%d: %s", e.line, fmt.Sprintf(format, args...))
}

const maxNesting = 100

var closers = map[rune]rune{'(': ')', '{': '}'}

// read returns the top-level expressions of a text. Commas are white space,
// and a semicolon starts a comment.
func read(text string) ([]expression, error) {
	open := []expression{{}}
	line := 1
	for text = strings.TrimPrefix(text, "\uFEFF"); text != ""; {
		r, size := utf8.DecodeRuneInString(text)
		e, isItem := expression{line: line}, true
		switch top := open[len(open)-1]; {
		case r == '\n':
			line++
			isItem = false
		case r == ',' || unicode.IsSpace(r):
			isItem = false
		case r == ';':
			comment, _, _ := strings.Cut(text, "\n")
			size, isItem = len(comment), false
		case r == '(' || r == '{':
			if e.bracket, isItem = r, false; len(open) > maxNesting {
				return nil, e.errorf("brackets nest more than %d deep", maxNesting)
			}
			open = append(open, e)
		case r == ')' || r == '}':
			if len(open) == 1 {
				return nil, e.errorf("%q closes nothing", r)
			} else if closers[top.bracket] != r {
				return nil, e.errorf("%q cannot close the %q of line %d", r, top.bracket, top.line)
			}
			e, open = top, open[:len(open)-1]
		case r == '"':
			end := strings.IndexAny(text[1:], "\"\n") + 1
			if end == 0 || text[end] != '"' {
				return nil, e.errorf("a quote is never closed")
			}
			e.bracket, e.text, size = r, text[1:end], end+1
		case strings.ContainsRune("=∀", r):
			e.text = text[:size]
		default:
			if size = strings.IndexFunc(text, endsSymbol); size < 0 {
				size = len(text)
			}
			e.text = text[:size]
		}
		if !utf8.ValidString(e.text) {
			return nil, e.errorf("the grammar is not in UTF-8")
		}
		if top := &open[len(open)-1]; isItem {
			top.items = append(top.items, e)
		}
		text = text[size:]
	}
	if top := open[len(open)-1]; len(open) > 1 {
		return nil, top.errorf("this line's %q is never closed", top.bracket)
	}
	return open[0].items, nil
}

func endsSymbol(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`(){},;"=`, r) }
