package spoken

import (
	"strings"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/utterance"
)

const (
	schemes cues = "https:// http:// ftp:// www."
	// domains end the name of a site that is written without a scheme.
	domains cues = ".com .net .org .th .co .io .info .biz .edu .gov .me .ly .gl .ai .app .dev .tv .asia .ee .be .uk .jp"
)

// addressSigns are what the signs say in a web or e-mail address.
var addressSigns = [256]string{'.': "ดอท", '@': "แอท", '/': "ทับ", '-': "ขีด", '_': "ขีด ล่าง", '=': "เท่ากับ", '+': "บวก"}

func isAddressRune(r rune) bool {
	return r < 0x80 && (isASCIILetter(byte(r)) || r >= '0' && r <= '9' || addressSigns[r] != "" || strings.ContainsRune(":?&%#~", r))
}

// isAddress reports whether s starts with a web or e-mail address.
func isAddress(s string) bool {
	const longestHost = 64
	afterAt := false
	for i := 0; i < min(len(s), longestHost) && isAddressRune(rune(s[i])); i++ {
		switch s[i] {
		case '.':
			mailHost := afterAt && i+1 < len(s) && isASCIILetter(s[i+1])
			if mailHost || domains.follow(s[i:]) || strings.EqualFold(s[:i], "www") {
				return true
			}
		case '@':
			afterAt = true
		case ':', '/':
			return schemes.follow(s)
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
			n, rest := numeral.CutInteger(e.rest)
			e.sayDigits(n)
			e.finish(rest, utterance.Number, otherForm)
		case strings.HasPrefix(e.rest, "://"):
			e.keep(e.rest[len("://"):], utterance.Punctuation)
		case addressSigns[e.rest[0]] != "":
			e.say(addressSigns[e.rest[0]])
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
	if len(word) <= 2 && !cues("co go me in my").follow(word) {
		e.sayLetters(word)
	} else {
		e.sayLatin(word, false)
	}
}
