package document

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// Plain returns a line of plain text. Marks of emphasis and well-formed tags,
// which arrive on pipes unannounced, are not in its Text.
func Plain(text string) Line {
	l := Line{Source: text, Text: text}
	if mayHaveMarkup(text) {
		l.dropStrayMarkup(nil)
	}
	return l
}

const emphasisMarks = "*_~`"

func mayHaveMarkup(text string) bool {
	for _, b := range []byte(emphasisMarks + "<") {
		if strings.IndexByte(text, b) >= 0 {
			return true
		}
	}
	return false
}

// dropStrayMarkup takes the second step to Text. The first skipped these spans of Source.
func (l *Line) dropStrayMarkup(skipped []utterance.Span) {
	if strays := findStrays(l.Text); len(strays) > 0 {
		var b builder
		done := 0
		for _, s := range strays {
			b.keep(l.Text[done:s.start])
			if done = s.end; s.kind != tagStray {
				b.drop(l.Text[s.start:s.end])
				continue
			}
			b.replace("", s.standsFor)
			b.skip(l.Text[s.start:s.end])
		}
		b.keep(l.Text[done:])
		for _, s := range b.skipped {
			skipped = append(skipped, l.format.back(s))
		}
		slices.SortFunc(skipped, func(a, b utterance.Span) int { return a.Start - b.Start })
		if l.Text, l.stray = string(b.text), b.pieces; l.Text == "" {
			l.Overrides = nil
		}
		for i := range l.Overrides {
			o := &l.Overrides[i]
			o.Start, o.End = l.stray.forward(o.Start), l.stray.forward(o.End)
		}
	}
	l.markup.Skipped = quote(l.Source, skipped)
}

// A stray is a tag, or a run of one mark, by its bytes.
type stray struct {
	start, end int
	kind       strayKind
	standsFor  string // what a tag leaves behind
}

type strayKind uint8

const (
	literalRun strayKind = iota
	unpairedRun
	emphasisRun
	tagStray
)

// findStrays returns the markup of a text, in order.
//
// CommonMark tells what opens emphasis from what closes it by the spaces and
// punctuation around it, which fails in a script without spaces: ลด**50%**แล้ว.
// Here any two like runs make a pair, unless they can be read as something else.
func findStrays(text string) (strays []stray) {
	if !mayHaveMarkup(text) {
		return nil
	}
	var open [len(emphasisMarks)][]opener
	for i := 0; i < len(text); i++ {
		if text[i] == '<' {
			if t, ok := cutTag(text[i:]); ok {
				strays = append(strays, stray{i, i + len(t.source), tagStray, t.standsFor(text[:i], text[i+len(t.source):])})
				i += len(t.source) - 1
			}
			continue
		}
		mark := strings.IndexByte(emphasisMarks, text[i])
		if mark < 0 {
			continue
		}
		rest := strings.TrimLeft(text[i:], text[i:i+1])
		r := run{text[:i], text[i : len(text)-len(rest)], rest}
		strays = append(strays, stray{start: i, end: i + len(r.marks)})
		if !r.isLiteral() {
			open[mark] = r.pair(strays, open[mark])
		}
		i += len(r.marks) - 1
	}
	// In a line with emphasis a run that is left over is emphasis too: it was nested, or goes on in the next line.
	least := emphasisRun
	if slices.ContainsFunc(strays, func(s stray) bool { return s.kind == emphasisRun }) {
		least = unpairedRun
	}
	return slices.DeleteFunc(strays, func(s stray) bool { return s.kind < least })
}

// A run is one mark, repeated, with the text on its two sides.
type run struct{ before, marks, after string }

// An opener is a run that has marks left to be closed.
type opener struct {
	stray, marks int
	multiplies   bool
}

// pair closes the open runs that r, the last of strays, can close, and opens
// what is left of it. It returns the runs that are then open.
func (r run) pair(strays []stray, open []opener) []opener {
	own, marks := len(strays)-1, len(r.marks)
	for marks > 0 && len(open) > 0 && !unicode.IsSpace(lastRune(r.before)) {
		o := &open[len(open)-1]
		if o.multiplies && r.multiplies() {
			break // 3ม.*4ม.*5ม.
		}
		strays[own].kind, strays[o.stray].kind = emphasisRun, emphasisRun
		closed := min(marks, o.marks)
		if marks, o.marks = marks-closed, o.marks-closed; o.marks == 0 {
			open = open[:len(open)-1]
		}
	}
	if r.hidesNeighbour() {
		strays[own].kind = emphasisRun
	} else if strays[own].kind == literalRun && r.touchesWord() && !r.multiplies() {
		strays[own].kind = unpairedRun
	}
	if marks > 0 && r.canOpen() {
		open = append(open, opener{own, marks, r.multiplies()})
	}
	return open
}

func (r run) canOpen() bool {
	left, right := lastRune(r.before), firstRune(r.after)
	insideName := len(r.marks) == 1 && isAlphanumeric(left) && isAlphanumeric(right) && !r.multiplies()
	endsOperand := unicode.IsDigit(left) || left == ')' && isAlphanumeric(lastRune(r.before[:len(r.before)-1]))
	return r.after != "" && !unicode.IsSpace(right) && !insideName && !(r.multiplies() && endsOperand)
}

// multiplies reports whether r could be the sign of a product.
func (r run) multiplies() bool {
	right := firstRune(r.after)
	return r.marks == "*" && r.before != "" && !unicode.IsSpace(lastRune(r.before)) && (unicode.IsDigit(right) || right == '(')
}

func (r run) touchesWord() bool {
	left, right := lastRune(r.before), firstRune(r.after)
	return isThai(left) || isThai(right) || isAlphanumeric(left) != isAlphanumeric(right)
}

// isLiteral reports whether r means something of its own.
func (r run) isLiteral() bool {
	left, right := lastRune(r.before), firstRune(r.after)
	switch {
	case r.marks == "~", // a range
		isLatin(left) && isLatin(right),                 // snake_case, f**k
		unicode.IsDigit(left) && unicode.IsDigit(right), // 2*3, 08**45
		strings.ContainsRune(`"'“‘`, left) && strings.ContainsRune(`"'”’`, right) && len(r.marks) == 1: // the mark is talked about
		return true
	case r.marks != "*":
		return false
	}
	word, _, _ := strings.Cut(near(r.after), " ")
	return (unicode.IsDigit(left) || unicode.IsDigit(right)) && strings.Contains(word, "#") // a keypad's code: *121*หมายเลข#
}

// hidesNeighbour reports whether r, paired or not, parts a number from the
// word after it, or a word from its ๆ.
func (r run) hidesNeighbour() bool {
	left, right := lastRune(strings.TrimSuffix(r.before, " ")), firstRune(strings.TrimPrefix(r.after, " "))
	return r.marks[0] == '*' && (right == 'ๆ' || unicode.IsDigit(left) && (isThai(right) || right == '%' || isLatin(right) && len(r.marks) > 1))
}

// near returns the start of s, which keeps a search in it short.
func near(s string) string { return s[:min(len(s), 200)] }

func isLatin(r rune) bool        { return r|0x20 >= 'a' && r|0x20 <= 'z' }
func isAlphanumeric(r rune) bool { return isLatin(r) || unicode.IsDigit(r) }
func isThai(r rune) bool         { return r >= 'ก' && r <= '๎' }

func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

func lastRune(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}
