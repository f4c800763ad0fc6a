package train

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/thai"
)

// A tokenizer cuts raw text as the treebank does, with numbers as written.
type tokenizer struct {
	text    corpus
	cutter  syntax.Cutter
	letters []thai.Letter
	cuts    []syntax.Cut
}

func (t *tokenizer) addFile(file Text) error {
	lines, err := textio.Open(file.Path, textio.Auto)
	if err != nil {
		return err
	}
	defer lines.Close()
	for lines.Scan() {
		for phrase := range strings.FieldsSeq(lines.Text()) {
			t.addPhrase(phrase)
		}
		t.text.endLine(lines.Line()%max(file.SampleEvery, 1) == 0)
	}
	return lines.Err()
}

func (t *tokenizer) addPhrase(phrase string) {
	const letterBytes, longestAbbreviation = len("ก"), len("กทม")
	for space := true; phrase != ""; space = false {
		n := prefixLength(phrase, spells)
		switch {
		case n > 0 && n <= longestAbbreviation && strings.HasPrefix(phrase[n:], "."):
			n = strings.LastIndex(phrase[:prefixLength(phrase, func(r rune) bool { return r == '.' || thai.LetterOf(r).IsConsonant() })], ".") + 1
		case n > 0:
			t.letters = thai.AppendLetters(t.letters[:0], phrase[:n])
			t.cuts = t.cutter.Cut(t.cuts[:0], t.letters)
			start := 0
			for _, cut := range t.cuts {
				t.text.add(phrase[start*letterBytes:cut.End*letterBytes], space && start == 0)
				start = cut.End
			}
			phrase = phrase[n:]
			continue
		case prefixLength(phrase, unicode.IsDigit) > 0:
			n = prefixLength(phrase, func(r rune) bool { return unicode.IsDigit(r) || r == '.' || r == ',' })
		default:
			n = prefixLength(phrase, func(r rune) bool { return unicode.Is(unicode.Latin, r) })
		}
		if n == 0 {
			_, n = utf8.DecodeRuneInString(phrase)
		}
		t.text.add(phrase[:n], space)
		phrase = phrase[n:]
	}
}

func spells(r rune) bool { return thai.LetterOf(r).Spells() }

func prefixLength(s string, belongs func(rune) bool) int {
	return len(s) - len(strings.TrimLeftFunc(s, belongs))
}
