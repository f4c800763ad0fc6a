package spoken

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/blevesearch/segment"
	"golang.org/x/text/unicode/norm"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken/internal/latin"
	"github.com/siang-tts/siang/utterance"
)

//go:embed latin.tsv
var latinTable string

var latinWords = sync.OnceValue(func() map[string][]Token {
	all := make(map[string][]Token, strings.Count(latinTable, "\n"))
	for row := range rows(latinTable) {
		reading := appendWords(nil, row[1])
		if row[2] != "" {
			sounds, err := thai.ParseNECTEC(row[2])
			if err != nil {
				panic("spoken: latin.tsv: " + err.Error())
			}
			reading = []Token{{Text: row[1], Sounds: &sounds}}
		}
		for written := range strings.FieldsSeq(row[0]) {
			all[written] = reading
		}
	}
	return all
})

var latinLetterNames = [26]string{
	"เอ", "บี", "ซี", "ดี", "อี", "เอฟ", "จี", "เอช", "ไอ", "เจ", "เค", "แอล", "เอ็ม",
	"เอ็น", "โอ", "พี", "คิว", "อาร์", "เอส", "ที", "ยู", "วี", "ดับเบิลยู", "เอ็กซ์", "วาย", "แซด",
}

// isLatin reports whether r is a Latin letter: plain, accented, full-width or ornamental.
func isLatin(r rune) bool {
	if r < utf8.RuneSelf {
		return isASCIILetter(byte(r))
	}
	const mathBoldA, mathMonospaceZ = 0x1D400, 0x1D6A3
	return unicode.Is(unicode.Latin, r) && unicode.IsLetter(r) && r != 'º' || r >= mathBoldA && r <= mathMonospaceZ
}

// cutLatin cuts a word, and returns it in ASCII letters and apostrophes.
func cutLatin(s string) (word, rest string) {
	size := 0
	for size < len(s) && isASCIILetter(s[size]) {
		size++
	}
	// Nearly always the word plainly ends here, and needs no segmenter.
	if next := firstRune(s[size:]); size == len(s) || next < utf8.RuneSelf && next != '\'' || isThai(next) {
		return s[:size], s[size:]
	}
	if !isLatin(firstRune(s)) {
		return "", s
	}
	size = max(size, wordSize(s))
	return fold(s[:size]), s[size:]
}

// wordSize returns the size of the word that starts s, by Unicode's rules
// (UAX #29): it keeps its accents, inner apostrophes and invisible joiners.
func wordSize(s string) int {
	const longest = 8 * latin.MaxLetters
	// The segmenter parts Thai marks from their letters and stops at invalid
	// bytes. It would also join digits, dots and other alphabets, which are
	// forms of their own here. So it is shown none of them.
	s = s[:min(len(s), longest)]
	if end := strings.IndexFunc(s, func(r rune) bool {
		return r == utf8.RuneError || isThai(r) || !isLatin(r) && (unicode.IsLetter(r) || unicode.IsNumber(r) || strings.ContainsRune("._:．＿：․", r))
	}); end >= 0 {
		s = s[:end]
	}
	size, _, _, _ := segment.SegmentWords([]byte(s), true)
	_, first := utf8.DecodeRuneInString(s) // it does not know the newest letters
	return max(size, first)
}

// plainLetters stand for the letters that do not decompose into one and an accent.
var plainLetters = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer(strings.Fields(
		"’ ' ‘ ' ß ss æ ae Æ Ae œ oe Œ Oe ø o Ø O đ d Đ D ð th Ð Th þ th Þ Th ł l Ł L ı i ħ h ŋ ng ñ ny ç s " +
			"ə e ɛ e ɔ o ɑ a ɐ a ɒ o ʌ a ɪ i ɨ i ʊ u ɯ u ɹ r ɾ r ʃ sh ʒ zh ɡ g ɕ ch")...)
})

func fold(word string) string {
	folded := strings.Map(func(r rune) rune {
		if r == '\'' || r < utf8.RuneSelf && isASCIILetter(byte(r)) {
			return r
		}
		return -1
	}, norm.NFKD.String(plainLetters().Replace(word)))
	if folded = strings.Trim(folded, "'"); folded == "" {
		return "a" // a rare phonetic letter still gets a sound
	}
	return folded
}

func (e *Expander) readLatin() {
	if e.readAddress() || e.readPrice() {
		return
	}
	word, rest := cutLatin(e.rest)
	if e.readOperator(word, rest) || e.readRoman(word, rest) {
		return
	}
	// The table has words with a dot or a hyphen: Mr., Wi-Fi.
	if mark := firstRune(rest); mark == '.' || mark == '-' {
		second, after := cutLatin(rest[1:min(len(rest), reach)])
		after = rest[min(len(rest), reach)-len(after):]
		if reading, ok := e.lookUp(word, rest[:1], second); ok && (word != "No" && word != "no" || startsWithDigit(skipSpaces(after))) {
			e.tokens = append(e.tokens, reading...)
			e.finish(after, utterance.Latin, latinForm)
			return
		}
	}
	e.sayLatin(word, e.isShouted(word, rest))
	// The dots of U.S.A. belong to it.
	for len(word) == 1 && len(rest) >= 2 && rest[0] == '.' && isASCIILetter(rest[1]) && !isLatin(firstRune(rest[2:])) {
		e.sayLetters(rest[1:2])
		if rest = rest[2:]; strings.HasPrefix(rest, ".") && !isLatin(firstRune(rest[1:])) {
			rest = rest[1:]
			break
		}
	}
	e.finish(rest, utterance.Latin, latinForm)
}

// readOperator reads the x of 3x4 and the e of 1.5e-3.
func (e *Expander) readOperator(word, rest string) bool {
	switch {
	case (word == "x" || word == "X") && (e.last == quantityForm || e.last == unitForm) && startsWithDigit(skipSpaces(rest)):
		e.say("คูณ")
	case (word == "e" || word == "E") && e.last == quantityForm && !e.space && !e.lastNumber.isInteger() && startsWithDigit(strings.TrimPrefix(rest, "-")):
		e.say("คูณ สิบ ยก กำลัง")
		if after, negative := strings.CutPrefix(rest, "-"); negative {
			e.say("ลบ")
			rest = after
		}
	default:
		return false
	}
	e.finish(rest, utterance.Symbol, otherForm)
	return true
}

// lower sets e.text to the parts, joined and in lower case.
func (e *Expander) lower(parts ...string) {
	e.text = e.text[:0]
	for _, part := range parts {
		for i := range min(len(part), latin.MaxLetters+1) {
			e.text = append(e.text, part[i]|0x20) // a dot, a hyphen and an apostrophe have this bit already
		}
	}
}

// lookUp finds the parts, joined and in lower case, in the table.
func (e *Expander) lookUp(parts ...string) (reading []Token, ok bool) {
	e.lower(parts...)
	reading, ok = latinWords()[string(e.text)]
	return reading, ok
}

func isUpper(b byte) bool { return b >= 'A' && b <= 'Z' }

func isCapitals(word string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool { return r < 'A' || r > 'Z' })
}

var contractions = []string{"t", "m", "d", "re", "ve", "ll"}

// sayLatin says a word from cutLatin, part by part if its case changes inside it.
func (e *Expander) sayLatin(word string, shouted bool) {
	if e.sayListed(word, shouted) {
		return
	}
	if stem, ending, found := strings.Cut(word, "'"); found {
		switch ending = strings.ToLower(ending); {
		case ending == "s": // a Thai accent drops it
			e.sayLatin(stem, shouted)
		case slices.Contains(contractions, ending) && len(word) <= latin.MaxLetters:
			e.sayUnlisted(word)
		default:
			e.sayLatin(strings.ReplaceAll(word, "'", ""), shouted)
		}
		return
	}
	if stem := strings.TrimSuffix(word, "s"); len(stem) > 1 && isCapitals(stem) {
		word = stem // SMEs
	}
	for word != "" {
		part := word[:partSize(word)]
		switch word = word[len(part):]; {
		case e.sayListed(part, shouted):
		case e.isAcronym(part, shouted):
			e.sayLetters(part)
		default:
			e.sayUnlisted(part)
		}
	}
}

// partSize returns the size of the first part of a word such as GHBank or myPhone.
func partSize(word string) int {
	word = word[:min(len(word), latin.MaxLetters)]
	for i := 1; i < len(word); i++ {
		if isUpper(word[i]) && word[:i] != "Mc" && (!isUpper(word[i-1]) || i+2 < len(word) && !isUpper(word[i+1])) {
			return i
		}
	}
	return len(word)
}

func (e *Expander) sayListed(word string, shouted bool) bool {
	reading, ok := latinWords()[word]
	if !ok && (len(word) > 2 || shouted || !isCapitals(word)) {
		reading, ok = e.lookUp(word)
	}
	e.tokens = append(e.tokens, reading...)
	return ok
}

func (e *Expander) sayLetters(word string) { e.tokens = appendLetters(e.tokens, word) }
