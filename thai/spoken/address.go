package spoken

import (
	"strings"

	"github.com/siang-tts/siang/utterance"
)

const (
	schemes cues = "https:// http:// ftp:// www."
	// domains end the name of a site that is written without a scheme.
	domains cues = ".com .net .org .th .co .io .info .biz .edu .gov .me .ly .gl .ai .app .dev .tv .asia .ee .be .uk .jp"
)

// addressSign returns what a sign says in a web or e-mail address.
func addressSign(b byte) string {
	switch b {
	case '.':
		return "ดอท"
	case '@':
		return "แอท"
	case '/':
		return "ทับ"
	case '-':
		return "ขีด"
	case '_':
		return "ขีด ล่าง"
	case '=':
		return "เท่ากับ"
	case '+':
		return "บวก"
	}
	return ""
}

func isAddressRune(r rune) bool {
	return r < 0x80 && (isASCIILetter(byte(r)) || r >= '0' && r <= '9' || addressSign(byte(r)) != "" || strings.ContainsRune(":?&%#~", r))
}

// isAddress reports whether s starts with a web or e-mail address.
func isAddress(s string) bool {
	const longestHost = 64
	dotted := false
	for i := 0; i < min(len(s), longestHost) && isAddressRune(rune(s[i])); i++ {
		switch s[i] {
		case '.':
			if _, ok := domains.start(s[i:]); ok || dotted && i+1 < len(s) && isASCIILetter(s[i+1]) || strings.EqualFold(s[:i], "www") {
				return true
			}
		case '@':
			dotted = true
		case ':', '/':
			_, ok := schemes.start(s)
			return ok
		}
	}
	return false
}

// readAddress reads a web or e-mail address, piece by piece.
func (e *Expander) readAddress() bool {
	if !isAddress(e.rest) {
		return false
	}
	address := e.rest[:len(e.rest)-len(strings.TrimLeftFunc(e.rest, isAddressRune))]
	after := len(e.rest) - len(strings.TrimRight(address, ".:?/-#&"))
	for len(e.rest) > after {
		switch rest := e.rest[1:]; {
		case isASCIILetter(e.rest[0]):
			size := 1
			for size < len(e.rest) && isASCIILetter(e.rest[size]) {
				size++
			}
			e.sayAddressWord(e.rest[:size])
			e.finish(e.rest[size:], utterance.Latin, otherForm)
		case startsWithDigit(e.rest):
			n, rest := cutInteger(e.rest)
			e.sayDigits(n)
			e.finish(rest, utterance.Number, otherForm)
		case strings.HasPrefix(e.rest, "://"):
			e.keep(e.rest[len("://"):], utterance.Punctuation)
		case addressSign(e.rest[0]) != "":
			e.say(addressSign(e.rest[0]))
			e.finish(rest, utterance.Symbol, otherForm)
		default:
			e.keep(rest, utterance.Punctuation)
		}
	}
	return true
}

// sayAddressWord spells out the pieces of two letters, such as or and ac, but
// for those that are said as words.
func (e *Expander) sayAddressWord(word string) {
	if _, isWord := cues("co go me in my").start(word); len(word) <= 2 && !isWord {
		e.sayLetters(word)
	} else {
		e.sayLatin(word, false)
	}
}
