package document

import (
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// A page reads HTML. It uses the tokenizer and not the tree, which has no offsets.
type page struct {
	blocks
	tokens *html.Tokenizer
	open   []element
	unread string // of preformatted text
}

// An element is one that is open, with what holds for the text inside it.
type element struct {
	name           string
	atom           atom.Atom
	unseen         bool
	isPreformatted bool
	isCode         bool
	isRaised       bool
	isCitation     bool // it is raised, and its text began with a square bracket
}

// deepest is the most elements that are open at once, as in browsers. Further ones lie side by side.
const deepest = 512

func newPage(in *input, unwrap bool) *page {
	in.lines.HeedDeclaration()
	p := &page{blocks: blocks{input: in, unwrap: unwrap}, open: []element{{}}}
	p.tokens = html.NewTokenizer(&p.blocks)
	return p
}

func (p *page) inner() *element { return &p.open[len(p.open)-1] }

func (p *page) next() (*Line, error) {
	for {
		endsBlock := true
		if p.unread != "" {
			endsBlock = p.readPreformatted()
		} else if kind := p.tokens.Next(); kind != html.ErrorToken {
			endsBlock = p.readToken(kind, p.upTo(p.base+p.done+len(p.tokens.Raw())))
		} else if err := p.tokens.Err(); err != io.EOF || !p.isOpen {
			return nil, err
		}
		if !endsBlock {
			continue
		}
		if l := p.finish(); l != nil {
			return l, nil
		}
	}
}

func (p *page) readToken(kind html.TokenType, source string) (endsBlock bool) {
	var e element
	switch kind {
	case html.TextToken:
		p.readText(source)
		return false
	case html.StartTagToken, html.SelfClosingTagToken:
		e = p.openElement(kind == html.SelfClosingTagToken)
	case html.EndTagToken:
		e = p.closeElement()
	}
	role := roleOf(e.atom)
	if !e.unseen && p.isOpen && (role == cell || e.atom == atom.Br) {
		p.b.divide("")
	}
	p.drop(source)
	return !e.unseen && role == block
}

func (p *page) readText(source string) {
	switch e := p.inner(); {
	case e.unseen, e.isCitation:
		p.drop(source)
	case e.isCode && !isBlank(source):
		p.add(source, p.b.skip)
	case e.isPreformatted:
		p.unread = source
	case e.isRaised && source[0] == '[':
		for i := len(p.open) - 1; p.open[i].isRaised; i-- {
			p.open[i].isCitation = true
		}
		p.drop(source)
	case e.isRaised && strings.Trim(source, "0123456789") == "" && p.followsBase():
		p.replace(source, strings.Map(func(digit rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit-'0'] }, source))
	default:
		p.say(source, true)
	}
}

// followsBase reports whether a raised number would be a power here.
func (p *page) followsBase() bool {
	last, _ := utf8.DecodeLastRune(p.b.text)
	return isLatin(last) || unicode.IsDigit(last)
}

// readPreformatted reads one line, and reports whether it ended.
func (p *page) readPreformatted() (ended bool) {
	var line string
	line, p.unread, ended = strings.Cut(p.unread, "\n")
	if p.say(line, true); ended {
		p.drop("\n")
	}
	return ended
}

var hidingStyle = pattern(`(?i)display\s*:\s*none|visibility\s*:\s*hidden`)

func (p *page) openElement(closesItself bool) element {
	name, hasAttributes := p.tokens.TagName()
	a := atom.Lookup(name)
	p.closeImplied(a)
	e := *p.inner()
	e.name, e.atom = string(name), a
	e.isCode = e.isCode || e.isPreformatted && a == atom.Code
	e.isPreformatted, e.isRaised = e.isPreformatted || a == atom.Pre, e.isRaised || a == atom.Sup
	hidden, isShut := roleOf(a) == unseen, a == atom.Dialog
	for hasAttributes {
		var key, value []byte
		key, value, hasAttributes = p.tokens.TagAttr()
		hidden = hidden || string(key) == "hidden" || string(key) == "style" && hidingStyle().Match(value)
		isShut = isShut && string(key) != "open"
	}
	// A page that hides all of itself shows it again by a script.
	e.unseen = e.unseen || (hidden || isShut) && a != atom.Body && a != atom.Html
	switch {
	case closesItself:
		p.tokens.NextIsNotRawText()
	case slices.Contains(voidElements, a):
	case len(p.open) == deepest:
		*p.inner() = e
	default:
		p.open = append(p.open, e)
	}
	return e
}

var voidElements = []atom.Atom{atom.Area, atom.Base, atom.Br, atom.Col, atom.Embed, atom.Hr, atom.Img, atom.Input,
	atom.Link, atom.Meta, atom.Param, atom.Source, atom.Track, atom.Wbr}

// closeImplied closes the elements whose end tag may be left out before another starts.
func (p *page) closeImplied(starting atom.Atom) {
	if roleOf(starting) == inline {
		return
	}
	for i := len(p.open) - 1; i > 0; i-- {
		if open := p.open[i].atom; endsBefore(open, starting) {
			p.open = p.open[:i]
		} else if roleOf(open) != inline {
			return
		}
	}
}

func endsBefore(open, starting atom.Atom) bool {
	switch open {
	case atom.P:
		return roleOf(starting) == block || starting == atom.Td || starting == atom.Th
	case atom.Li, atom.Tr, atom.Option:
		return starting == open
	case atom.Dd, atom.Dt:
		return starting == atom.Dd || starting == atom.Dt
	case atom.Rp, atom.Rt:
		return starting == atom.Rp || starting == atom.Rt
	case atom.Td, atom.Th:
		return starting == atom.Td || starting == atom.Th || starting == atom.Tr
	}
	return false
}

// closeElement closes an element and all that is open inside it.
func (p *page) closeElement() element {
	name, _ := p.tokens.TagName()
	for i := len(p.open) - 1; i > 0; i-- {
		if e := p.open[i]; e.name == string(name) {
			p.open = p.open[:i]
			return e
		}
	}
	return element{atom: atom.Lookup(name), unseen: p.inner().unseen}
}
