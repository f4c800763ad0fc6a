package spoken

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// signNames are the words for the signs that are read wherever they stand.
var signNames = map[rune]string{
	'%': "เปอร์เซ็นต์", '％': "เปอร์เซ็นต์", '฿': "บาท", '€': "ยูโร", '£': "ปอนด์", '¥': "เยน",
	'°': "องศา", '℃': "องศา เซลเซียส", '℉': "องศา ฟาเรนไฮต์",
	'×': "คูณ", '÷': "หาร", '±': "บวก ลบ", '√': "ราก ที่ สอง ของ", '∞': "อนันต์",
	'≠': "ไม่ เท่ากับ", '≈': "ประมาณ", '≤': "น้อย กว่า หรือ เท่ากับ", '≥': "มาก กว่า หรือ เท่ากับ",
	'№': "หมายเลข", '§': "มาตรา",
}

var comparisons = map[rune]string{'<': "น้อย กว่า", '>': "มาก กว่า"}

// greekNames are said for a Greek letter that stands alone, from α to ω.
var greekNames = [...]string{
	"แอลฟา", "เบต้า", "แกมมา", "เดลต้า", "เอปไซลอน", "ซีตา", "อีตา", "ทีตา", "ไอโอตา", "แคปปา", "แลมดา", "มิว", "นิว",
	"ไซ", "โอไมครอน", "พาย", "โร", "ซิกมา", "ซิกมา", "เทา", "อิปไซลอน", "ฟาย", "ไค", "ไซ", "โอเมก้า",
}

// readSign reads r, which is no letter or digit of ours. rest is the text after it.
func (e *Expander) readSign(r rune, rest string) {
	switch {
	case r == 'ๆ':
		// However many marks there are, the word is said once more.
		for strings.HasPrefix(skipSpaces(rest), "ๆ") {
			rest = skipSpaces(rest)[thaiSize:]
		}
		e.keep(rest, utterance.Repeat)
	case r == 'ฯ' && e.readPaiyan():
	case r == '.' && startsWithDigit(rest) && (e.space || e.position == 0 || cues("ขนาด ปืน กระสุน").end(e.behind())) && e.last == otherForm:
		decimals, rest := numeral.CutInteger(rest)
		e.say("จุด")
		e.sayDigits(decimals)
		e.finishQuantity(rest, number{decimals: decimals})
	case r == '<' && e.last == otherForm && (rest == "3" || strings.HasPrefix(rest, "3 ") && !e.counts(rest[1:])):
		e.keep(rest[1:], utterance.Unspoken) // a heart
	case unicode.Is(unicode.Sc, r) && e.readPrice():
	case r == '[' && e.readCitation():
	case (r >= utf8.RuneSelf && unicode.IsNumber(r) || r == '🔟' || r == '⁻') && e.readNumberSign(r, rest):
	default:
		words, f := e.signWords(r, rest)
		if words != "" {
			e.say(words)
			e.finish(rest, utterance.Symbol, f)
			return
		}
		if isPunctuation(r) {
			e.quoted = e.quoted || r == '"' || r == '“'
			e.keep(strings.TrimLeft(rest, string(r)), utterance.Punctuation)
			return
		}
		e.keep(e.skipUnspoken(rest), utterance.Unspoken)
	}
}

func isPunctuation(r rune) bool {
	return unicode.IsPunct(r) || r < utf8.RuneSelf && unicode.IsSymbol(r) || strings.ContainsRune("ฯ©®™´−～｜→←⇒", r)
}

// isUnspoken reports whether r continues a stretch of text that has no reading.
func isUnspoken(r rune) bool {
	return !unicode.IsSpace(r) && !isPunctuation(r) && !isLatin(r) && !unicode.IsNumber(r) && r != '🔟' && signNames[r] == "" && r != 'ๆ' && !isThai(r)
}

// paiyanForms are the forms with ฯ that are read out. Any other ฯ is silent,
// and the name before it is said in short, as it is written.
var paiyanForms = []struct {
	after            cues
	written, reading string
}{
	{"", "ฯลฯ", "และ อื่น อื่น"},
	{"", "ฯพณฯ", "พะนะท่าน"},
	{"โปรดเกล้า", "ฯ", "โปรด กระหม่อม"},
	{"ทูลเกล้า", "ฯ", "ทูล กระหม่อม"},
	{"น้อมเกล้า", "ฯ", "น้อม กระหม่อม"},
}

func (e *Expander) readPaiyan() bool {
	for _, form := range paiyanForms {
		if rest, ok := strings.CutPrefix(e.rest, form.written); ok && (form.after == "" || form.after.end(e.leadIn())) {
			e.say(form.reading)
			e.finish(rest, utterance.Abbreviation, otherForm)
			return true
		}
	}
	return false
}

// readCitation passes over a reference to a note, such as the [12] of an encyclopedia.
// The forms on its two sides are read as if it were not there.
func (e *Expander) readCitation() bool {
	n, rest := numeral.CutAfter(e.rest, "[")
	rest, closed := strings.CutPrefix(rest, "]")
	index := e.last == latinForm && len(e.tokens[len(e.tokens)-1].Written) == 1 // a[1]
	chained := strings.HasPrefix(rest, "[") || strings.HasSuffix(e.left(), "]")
	if !closed || n.Count == 0 || n.Count > 3 || index || e.position == 0 || (e.space || cues("กด ข้อ").end(e.behind())) && !chained {
		return false
	}
	last := e.last
	e.keep(rest, utterance.Unspoken)
	e.last = last
	return true
}

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"

// enclosedSeries are the numbers in circles that Unicode gives no plain form.
var enclosedSeries = []struct {
	first, last rune
	from        int
}{
	{'❶', '❿', 1}, {'➀', '➉', 1}, {'➊', '➓', 1}, {'⓫', '⓴', 11}, {'⓵', '⓾', 1}, {'⓿', '⓿', 0}, {'🄋', '🄋', 0}, {'🄌', '🄌', 0}, {'🔟', '🔟', 10},
}

// plainNumber returns a number that has a character of its own in ordinary ones.
func plainNumber(r rune) string {
	for _, series := range enclosedSeries {
		if r >= series.first && r <= series.last {
			return strconv.Itoa(series.from + int(r-series.first))
		}
	}
	return strings.Trim(norm.NFKC.String(string(r)), "().,")
}

// readNumberSign reads a number that has a character of its own: ½, ², ₂, ①, Ⅳ.
func (e *Expander) readNumberSign(r rune, rest string) bool {
	plain, negative := plainNumber(r), r == '⁻'
	isPower := negative || strings.ContainsRune(superscripts, r)
	if negative {
		plain = ""
	}
	// Single digits in a row make one number: ²³, ❾❾.
	for single := negative || len(plain) == 1 && startsWithDigit(plain); single && len(plain) < reach; {
		next, size := utf8.DecodeRuneInString(rest)
		digit := plainNumber(next)
		single = unicode.Is(unicode.No, next) && len(digit) == 1 && startsWithDigit(digit) && strings.ContainsRune(superscripts, next) == isPower
		if single {
			plain, rest = plain+digit, rest[size:]
		}
	}
	n, _ := numeral.CutInteger(plain)
	if above, below, _, ok := cutFraction(plain); ok {
		e.sayFraction(above, below)
	} else if value := romanValue(strings.ToUpper(plain)); value > 0 {
		e.sayValue(value)
	} else if n.Count > 0 {
		if isPower && (e.last == quantityForm || e.last == latinForm) {
			e.say("ยก กำลัง")
		}
		if negative {
			e.say("ลบ")
		}
		e.sayPlain(n.Text)
	} else {
		return false
	}
	e.finishQuantity(rest, number{Integer: n})
	return true
}

// signWords returns what r says here, if anything.
func (e *Expander) signWords(r rune, rest string) (words string, f form) {
	behind, left, next := e.behind(), e.left(), skipSpaces(rest)
	numberBefore := e.last == quantityForm || e.last == unitForm
	numberAfter := startsWithDigit(skipAny(next, "(-−$฿√"))
	wordsAround := isWordRune(lastRune(left)) && isWordRune(firstRune(next))
	operands := numberAfter && (numberBefore || strings.HasSuffix(left, ")"))
	switch r {
	case '/':
		return e.slashWords(rest)
	case '+', '＋':
		switch {
		case e.last == latinForm && !e.space && (!isWordRune(firstRune(rest)) || strings.HasSuffix(behind, "+")):
			return "พลัส", latinForm
		case numberBefore || startsWithDigit(skipAny(rest, "$฿")) || wordsAround || !e.space && e.lastSaid() == "บวก":
			words = "บวก"
		}
	case '=', '＝':
		if wordsAround || numberAfter && !strings.HasSuffix(left, "=") || numberBefore && !strings.HasPrefix(rest, "=") {
			words = "เท่ากับ"
			if strings.HasSuffix(behind, "<") || strings.HasSuffix(behind, ">") {
				words = "หรือ เท่ากับ"
			}
		}
	case '<', '>':
		compares := numberAfter || strings.HasPrefix(rest, "=") && startsWithDigit(skipSpaces(rest[1:]))
		if compares && !strings.ContainsRune("-=<>", lastRune(behind)) {
			words = comparisons[r]
		}
	case '*':
		if operands {
			words = "คูณ"
		} else if n, after := numeral.CutInteger(rest); n.Count >= 3 && startsWithKey(after) {
			words = "ดอกจัน"
		}
	case '^':
		if startsWithDigit(rest) && (numberBefore || e.last == latinForm) {
			words = "ยก กำลัง"
		}
	case ':':
		if operands && e.last == quantityForm && e.space == (len(next) < len(rest)) {
			words = "ต่อ"
		}
	case '&', '＆':
		words = "และ"
		if e.last == latinForm && isLatin(firstRune(next)) {
			words = "แอนด์"
		}
	case '@':
		if isWordRune(firstRune(next)) {
			words = "แอท"
		}
	case '#':
		switch {
		case e.last == codeForm && !e.space, numberBefore && !e.space && !isWordRune(firstRune(rest)):
			words = "สี่เหลี่ยม"
		case startsWithDigit(rest):
			if _, after := numeral.CutInteger(rest); isWordRune(firstRune(after)) {
				words = "แฮชแท็ก"
			} else if !cues("อันดับ หมายเลข เบอร์ ที่").end(left) {
				words = "หมายเลข"
			}
		case isWordRune(firstRune(rest)):
			words = "แฮชแท็ก"
		}
	case '→':
		if operands {
			words = "เป็น"
		}
	case '"', '”', '″':
		if e.last == quantityForm && !e.space && strings.HasSuffix(strings.TrimRight(left, " .0123456789"), "′") {
			return "พิลิปดา", unitForm
		}
		if e.last == quantityForm && !e.space && !e.quoted && e.lastNumber.Value < 100 {
			return "นิ้ว", unitForm
		}
	default:
		if strings.ContainsRune(dashes, r) {
			return e.dashWords(r, rest), otherForm
		}
		inGreekWord := unicode.Is(unicode.Greek, firstRune(rest)) || unicode.Is(unicode.Greek, lastRune(behind))
		if greek := unicode.ToLower(r) - 'α'; greek >= 0 && int(greek) < len(greekNames) && !inGreekWord {
			return greekNames[greek], latinForm
		}
		words = signNames[r]
	}
	return words, otherForm
}

func isThai(r rune) bool { return thai.LetterOf(r).Spells() }

func isWordRune(r rune) bool { return isLatin(r) || isThai(r) || startsWithDigit(string(r)) }
