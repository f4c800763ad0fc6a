package textio

import (
	"bytes"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// HeedDeclaration makes s look, near the start, for the encoding that an HTML or
// XML document names. Pages are often saved again without a change to that name,
// so it decides only what the bytes leave in doubt.
func (s *Scanner) HeedDeclaration() { s.declared.reach = 8 << 10 }

type declaration struct {
	reach int // how many more bytes may hold it
	name  string
}

var declarationPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)<(?:meta\s[^>]*charset|\?xml\s[^>]*encoding)\s*=\s*["']?([\w-]+)`)
})

// decodeDeclared decodes a line that is not in a Thai encoding or in Unicode.
func (s *Scanner) decodeDeclared(raw []byte) (line []byte, ok bool) {
	d := &s.declared
	if d.reach > 0 {
		if match := declarationPattern().FindSubmatch(raw[:min(len(raw), d.reach)]); match != nil {
			d.reach, d.name = 0, strings.ToLower(string(match[1]))
			var known Encoding
			if known.Set(strings.TrimPrefix(d.name, "x-")) == nil {
				if d.name = ""; !s.guesser.settled {
					s.guesser.settled, s.guesser.legacy = true, known == Windows874
				}
			}
		}
		d.reach -= len(raw) + 1
	}
	if d.name == "" || utf8.Valid(raw) || s.guesser.legacy || weigh(raw).isClear() && hasThaiWord(raw) {
		return nil, false
	}
	switch strings.ReplaceAll(d.name, "_", "-") {
	case "windows-1252", "cp1252", "iso-8859-1", "iso-8859-15", "latin1", "us-ascii", "ascii":
		s.decoded, _ = charmap.Windows1252.NewDecoder().Bytes(raw) // every byte has a reading
		return s.decoded, true
	}
	s.err = s.Errorf("the document is in the encoding %.30s, which siang does not read: save it as UTF-8", d.name)
	return nil, true
}

// hasThaiWord reports whether raw has four bytes in a row above ASCII, as Western text never does.
func hasThaiWord(raw []byte) bool {
	for run := range bytes.FieldsFuncSeq(raw, func(r rune) bool { return r < utf8.RuneSelf }) {
		if len(run) >= 4 {
			return true
		}
	}
	return false
}
