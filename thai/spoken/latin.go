package spoken

import (
	_ "embed"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/siang-tts/siang/thai/spoken/internal/transliterate"
	"github.com/siang-tts/siang/utterance"
)

//go:embed latin.tsv
var latinTable string

var latinWords = sync.OnceValue(func() map[string]string {
	all := make(map[string]string, strings.Count(latinTable, "\n"))
	for row := range rows(latinTable) {
		for written := range strings.FieldsSeq(row[0]) {
			all[written] = row[1]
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

// cutLatin cuts a word, and returns it in plain ASCII letters.
func cutLatin(s string) (word, rest string) {
	size, plain := 0, true
	for i, r := range s {
		isAccent := r >= 0x300 && r <= 0x36F
		isApostrophe := (r == '\'' || r == '’') && isLatin(firstRune(s[i+utf8.RuneLen(r):]))
		if !isLatin(r) && (i == 0 || !isAccent && !isApostrophe) {
			break
		}
		size, plain = i+utf8.RuneLen(r), plain && r < utf8.RuneSelf && !isApostrophe
	}
	if plain {
		return s[:size], s[size:]
	}
	return fold(s[:size]), s[size:]
}

// plainLetters stand for the letters that do not decompose into one and an accent.
var plainLetters = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer(strings.Fields(
		"ß ss æ ae Æ Ae œ oe Œ Oe ø o Ø O đ d Đ D ð th Ð Th þ th Þ Th ł l Ł L ı i ħ h ŋ ng ñ ny ç s " +
			"ə e ɛ e ɔ o ɑ a ɐ a ɒ o ʌ a ɪ i ɨ i ʊ u ɯ u ɹ r ɾ r ʃ sh ʒ zh ɡ g ɕ ch")...)
})

func fold(word string) string {
	folded := strings.Map(func(r rune) rune {
		if r < utf8.RuneSelf && isASCIILetter(byte(r)) {
			return r
		}
		return -1
	}, norm.NFKD.String(plainLetters().Replace(word)))
	if folded == "" {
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
			e.say(reading)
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
		for i := range min(len(part), transliterate.MaxLetters+1) {
			e.text = append(e.text, part[i]|0x20) // a dot and a hyphen have this bit already
		}
	}
}

// lookUp finds the parts, joined and in lower case, in the table.
func (e *Expander) lookUp(parts ...string) (reading string, ok bool) {
	e.lower(parts...)
	reading, ok = latinWords()[string(e.text)]
	return reading, ok
}

func isUpper(b byte) bool { return b >= 'A' && b <= 'Z' }

func isCapitals(word string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool { return r < 'A' || r > 'Z' })
}

// isShouted reports whether word is in capitals only because its phrase is: MADE IN THAILAND.
func (e *Expander) isShouted(word, rest string) bool {
	if !isCapitals(word) {
		return false
	}
	next, _ := cutLatin(skipSpaces(rest[:min(len(rest), reach)]))
	behind := strings.TrimRight(e.behind(), " ")
	previous := behind[len(strings.TrimRightFunc(behind, isLatin)):]
	for _, neighbour := range [...]string{previous, next} {
		if len(neighbour) >= 3 && isCapitals(neighbour) {
			if _, known := e.lookUp(neighbour); known {
				return true
			}
		}
	}
	return false
}

// sayLatin says a word of ASCII letters, part by part if its case changes inside it.
func (e *Expander) sayLatin(word string, shouted bool) {
	if e.sayListed(word, shouted) {
		return
	}
	if stem := strings.TrimSuffix(word, "s"); len(stem) > 1 && isCapitals(stem) {
		word = stem // SMEs
	}
	for word != "" {
		part := word[:partSize(word)]
		switch word = word[len(part):]; {
		case e.sayListed(part, shouted):
		case isAcronym(part, shouted):
			e.sayLetters(part)
		default:
			e.sayUnlisted(part)
		}
	}
}

// partSize returns the size of the first part of a word such as GHBank or myPhone.
func partSize(word string) int {
	word = word[:min(len(word), transliterate.MaxLetters)]
	for i := 1; i < len(word); i++ {
		if isUpper(word[i]) && (!isUpper(word[i-1]) || i+2 < len(word) && !isUpper(word[i+1])) {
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
	if ok {
		e.say(reading)
	}
	return ok
}

// The consonants that may start and end an English syllable, besides single ones.
const (
	onsets = " bh bl br ch chr cl cr dh dr dw fl fr gh gl gn gr kh khl khr khw kl kn kr kw mc ng ph phl phr pl pn pr ps qu rh sc sch schl schm schn schr schw scr sh shr sk sl sm sn sp spl spr sq sr st str sw th thr tr ts tw vl wh wr zh "
	codas  = " ch ck ct ff ft ght ld lf lk ll lm lp lt mb mp nc nch nd ng nk nt nx pt rb rc rch rd rg rk rl rm rn rp rst rt rth sh sk sp ss st tch th tt wn xt zz "
)

const vowels = "aeiouyAEIOUY"

func fits(clusters, cluster string) bool {
	return len(cluster) <= 1 || strings.Contains(clusters, " "+strings.ToLower(cluster)+" ")
}

// isAcronym reports whether a word that the table lacks is said letter by letter.
func isAcronym(word string, shouted bool) bool {
	first, last := strings.IndexAny(word, vowels), strings.LastIndexAny(word, vowels)
	capitals := isCapitals(word)
	if first < 0 || len(word) <= 2 && capitals || len(word) == 1 || capitals && len(word) == 3 && !shouted {
		return true
	}
	if !capitals && len(word) > 4 {
		return false
	}
	onset, coda := word[:first], word[last+1:]
	if !fits(onsets, onset) || !fits(codas, coda) && !fits(codas, strings.TrimRight(coda, "sS")) {
		return true
	}
	// Four capitals are a word if consonants and vowels take turns, as in NATO.
	if capitals && len(word) == 4 && !shouted {
		for i := range 3 {
			if strings.Contains(vowels, word[i:i+1]) == strings.Contains(vowels, word[i+1:i+2]) {
				return true
			}
		}
	}
	return false
}

func (e *Expander) sayLetters(word string) {
	for i := range len(word) {
		e.say(latinLetterNames[word[i]|0x20-'a'])
	}
}
