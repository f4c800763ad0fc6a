package document

import (
	"regexp"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/net/html/atom"
)

// pattern compiles an expression on first use, so that plain text never pays for it.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// Only HTML's own attributes may go without a value, or "a<b and c>d" would be a tag.
var tagPattern = pattern(`^<(?:/?([A-Za-z][\w:-]*)` +
	`(?:\s+(?:[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'>]+)|` +
	`allowfullscreen|async|autoplay|checked|controls|defer|disabled|download|hidden|loop|muted|nowrap|open|readonly|required|selected))*` +
	`\s*/?|!--.*?--|(?i:!doctype|\?xml)\s[^>]*)>`)

// A tag is one well-formed tag of HTML or XML in other text.
type tag struct {
	source  string
	element atom.Atom // 0 if HTML does not know it
}

// cutTag returns the tag that starts text.
func cutTag(text string) (t tag, ok bool) {
	end := len(text)
	if next := strings.IndexByte(text[1:], '<'); next >= 0 {
		end = 1 + next
	}
	match := tagPattern().FindStringSubmatch(text[:end])
	if match == nil {
		return t, false
	}
	name := match[1]
	t = tag{match[0], atom.Lookup([]byte(strings.ToLower(name)))}
	// Writers put angle brackets around a name, too: <Shiseido>.
	isName := t.element == 0 && t.source == "<"+name+">" && unicode.IsUpper(firstRune(name)) && !strings.Contains(near(text), "</"+name)
	return t, !isName
}

func (t tag) closes() bool { return t.source[1] == '/' }

// standsFor returns what must be left of t so that the text around it is not misread.
func (t tag) standsFor(before, after string) string {
	switch role := roleOf(t.element); {
	case role == block, role == cell, t.element == atom.Br, strings.HasPrefix(t.source, "<break"):
		return " "
	case t.element == atom.Sup && !t.closes() && isAlphanumeric(lastRune(before)) && unicode.IsDigit(firstRune(after)):
		return "^"
	}
	return ""
}

// A role is how an element of HTML is shown.
type role uint8

const (
	inline role = iota
	block
	cell
	unseen
)

func roleOf(element atom.Atom) role {
	switch element {
	case atom.Address, atom.Article, atom.Aside, atom.Blockquote, atom.Body, atom.Caption, atom.Center, atom.Dd,
		atom.Details, atom.Dialog, atom.Div, atom.Dl, atom.Dt, atom.Fieldset, atom.Figcaption, atom.Figure, atom.Footer,
		atom.Form, atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6, atom.Header, atom.Hgroup, atom.Hr, atom.Html,
		atom.Legend, atom.Li, atom.Main, atom.Menu, atom.Nav, atom.Ol, atom.P, atom.Pre, atom.Section, atom.Summary,
		atom.Table, atom.Tbody, atom.Tfoot, atom.Thead, atom.Tr, atom.Ul:
		return block
	case atom.Button, atom.Option, atom.Td, atom.Textarea, atom.Th:
		return cell
	case atom.Annotation, atom.Audio, atom.Canvas, atom.Datalist, atom.Desc, atom.Iframe, atom.Noembed, atom.Noframes,
		atom.Noscript, atom.Rp, atom.Rt, atom.Script, atom.Style, atom.Template, atom.Title, atom.Video:
		return unseen
	}
	return inline
}
