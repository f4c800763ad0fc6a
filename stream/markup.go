package stream

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// Package document reads whole lines. This file finds the markup that the end of
// a piece leaves open, which a whole line would have closed.

// Until these end, there is no telling what of them is spoken.
const (
	openTag     = `</?(?:[a-zA-Z](?:[^<>"'\p{Thai}]|"[^"]*"?|'[^']*'?)*|![^>]*)?`
	openMarks   = "[*_~`]+"
	linkText    = `!?\[(?:[^\[\]]|\[[^\[\]]*\])*`
	openLink    = linkText + `(?:\]|\]\[[^\]]*|\]\((?:[^()]|\([^()]*\)?)*)?`
	openFormula = `(?:\$|\\)[^\p{Thai}]*`
)

var (
	openInText     = pattern(`(?:` + openTag + `|` + openMarks + `)$`)
	openInMarkdown = pattern(`(?:` + openTag + `|` + openMarks + `|` + openLink + `|` + openFormula + `)$`)
)

// pattern is compiled on first use, so that other commands start no slower.
func pattern(source string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(source) })
}

// closedPart returns text up to the markup that open finds at its end. An opener
// that is too far back is taken to mean itself.
func closedPart(text []byte, open *regexp.Regexp) []byte {
	from := max(0, len(text)-mostHeld/2)
	if !bytes.ContainsAny(text[from:], "<*_~`[$\\") {
		return text
	}
	if at := open.FindIndex(text[from:]); at != nil {
		return text[:from+at[0]]
	}
	return text
}

// An emphasis is a run of marks that awaits its like.
type emphasis struct {
	at    int
	marks string
}

var emphasisMarks = pattern("\\*{1,3}|_{1,3}|~~|`+")

// openEmphases returns those of text, outermost first. The text inside them is
// not held back: it is read as if they closed.
func openEmphases(text []byte) (open []emphasis) {
	if !bytes.ContainsAny(text, "*_~`") {
		return nil
	}
	for _, run := range emphasisMarks().FindAllIndex(text, -1) {
		marks := string(text[run[0]:run[1]])
		before, _ := utf8.DecodeLastRune(text[:run[0]])
		after, _ := utf8.DecodeRune(text[run[1]:])
		if i := slices.IndexFunc(open, func(e emphasis) bool { return e.marks == marks }); i >= 0 {
			open = open[:i]
		} else if after != ' ' && !isAlphanumeric(before) { // not a bullet, nor 2*3
			open = append(open, emphasis{run[0], marks})
		}
	}
	return open
}

// closed returns text with the marks that would close its emphases.
func closed(text string) string {
	open := openEmphases([]byte(text))
	if len(open) > 0 {
		text = strings.TrimRight(text, " ") // or they would not close
	}
	for _, e := range slices.Backward(open) {
		text += e.marks
	}
	return text
}

// markupBoundary returns the last place in text, at or before limit, where a
// line could start and leave the rest to be read as it was: at a Thai letter,
// which opens no block, and outside all markup.
func markupBoundary(text []byte, limit int, open *regexp.Regexp) int {
	limit = len(closedPart(text[:limit], open))
	if emphases := openEmphases(text[:limit]); len(emphases) > 0 {
		limit = emphases[0].at
	}
	return max(0, bytes.LastIndexFunc(text[:limit], isThaiLetter))
}

func isThaiLetter(r rune) bool { return r >= 'ก' && r <= 'ฮ' }

func isAlphanumeric(r rune) bool { return r >= '0' && r <= '9' || r|0x20 >= 'a' && r|0x20 <= 'z' }
