package spoken

import (
	"strings"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/utterance"
)

// An integer is a string of digits, perhaps with separators of thousands.
type integer struct {
	text  string
	count int // of digits
	value int // at most huge
}

const huge = 100_000_000

// A number is an integer with any decimals.
type number struct {
	integer
	decimals integer
}

func (n number) isInteger() bool { return n.decimals.count == 0 }

func (n integer) hasLeadingZero() bool {
	first, _ := numeral.DigitAt(n.text)
	return n.count > 1 && first == 0
}

func (n integer) isGrouped() bool { return strings.ContainsAny(n.text, ",. ") }

// cutInteger cuts the digits that start s, of which there may be none.
func cutInteger(s string) (n integer, rest string) {
	for rest = s; ; n.count++ {
		digit, size := numeral.DigitAt(rest)
		if size == 0 {
			n.text = s[:len(s)-len(rest)]
			return n, rest
		}
		n.value, rest = min(huge, 10*n.value+int(digit)), rest[size:]
	}
}

// cutAfter cuts a separator and the digits after it. If s does not start so,
// n is empty and rest is s.
func cutAfter(s, separator string) (n integer, rest string) {
	if after, ok := strings.CutPrefix(s, separator); ok && startsWithDigit(after) {
		return cutInteger(after)
	}
	return integer{}, s
}

// cutGrouped cuts an integer whose thousands may be set off by separator.
func cutGrouped(s, separator string) (n integer, rest string) {
	n, rest = cutInteger(s)
	if n.count > 3 || n.value == 0 || n.hasLeadingZero() {
		return n, rest
	}
	for group, after := cutAfter(rest, separator); group.count == 3; group, after = cutAfter(rest, separator) {
		n.count, n.value, rest = n.count+3, int(min(huge, 1000*int64(n.value)+int64(group.value))), after
	}
	n.text = s[:len(s)-len(rest)]
	return n, rest
}

func cutNumber(s string) (n number, rest string) {
	if n.integer, rest = cutGrouped(s, ","); n.count > 0 {
		n.decimals, rest = cutAfter(rest, ".")
	}
	return n, rest
}

const dashes = "-–—‐‑‒−~～"

// cutDash cuts a dash and the spaces around it.
func cutDash(s string) (rest string, ok bool) {
	s = skipSpaces(s)
	if r := firstRune(s); strings.ContainsRune(dashes, r) {
		return skipSpaces(s[len(string(r)):]), true
	}
	return s, false
}

// cutRangeEnd cuts the second half of a range. If there is none, rest is s.
func cutRangeEnd(s string) (n number, rest string) {
	after, ok := cutDash(s)
	if !ok {
		after, ok = strings.CutPrefix(skipSpaces(s), "ถึง")
	}
	if after = skipSpaces(after); !ok || !startsWithDigit(after) {
		return number{}, s
	}
	return cutNumber(after)
}

// readDigits reads a form that starts with a digit. The narrower forms go first.
func (e *Expander) readDigits() {
	n, rest := cutNumber(e.rest)
	// Spaces set off thousands only if a group could not stand alone: 1 000 000.
	if spaced, _ := cutGrouped(near(e.rest), " "); strings.Contains(spaced.text, " 000") && !strings.HasSuffix(e.behind(), "+") {
		n = number{}
		n.integer, rest = cutGrouped(e.rest, " ")
	}
	switch {
	case e.readKeycaps(), e.readLand(), e.readSevenEleven(), e.readDate(), e.readMonthAndYear(), e.readEnglishDate(), e.readClock(), e.readLaughter(n, rest),
		!n.isGrouped() && e.readCode(), e.readDottedNumber(), e.readFraction(n, rest), e.readBaht(n, rest), e.readOrdinal(n, rest),
		e.readRoughAmount(n, rest), e.readHeight(n, rest):
		return
	case n.isInteger() && n.hasLeadingZero() && !(n.count == 2 && (startsWithMonth(skipAny(rest, "-/")) || dayCues.end(e.leadIn()))):
		e.sayDigits(n.integer)
	case !n.isInteger() && !n.decimals.hasLeadingZero() && sectionCues.end(e.leadIn()):
		e.sayInteger(n.integer)
		e.say("จุด")
		e.sayInteger(n.decimals)
	case n.decimals.count == 2 && n.decimals.value == 0 && startsPriceRange(rest):
		n.decimals = integer{}
		e.sayNumber(n)
	default:
		e.sayNumber(n)
	}
	e.finishQuantity(rest, n)
}

func (e *Expander) finishQuantity(rest string, n number) {
	e.lastNumber = n
	e.finish(rest, utterance.Number, quantityForm)
}

// readKeycaps reads a number whose digits are drawn as keys: 1️⃣0️⃣.
func (e *Expander) readKeycaps() bool {
	digits, rest := "", e.rest
	for startsWithDigit(rest) && len(digits) < reach {
		after, framed := strings.CutPrefix(strings.TrimPrefix(rest[1:], "\uFE0F"), string(keycap))
		if !framed {
			break
		}
		digits, rest = digits+rest[:1], after
	}
	n, _ := cutNumber(digits)
	switch {
	case n.count == 0:
		return false
	case n.count > 4 && !e.counts(rest): // a telephone's
		e.sayDigits(n.integer)
	default:
		e.sayPlain(digits)
	}
	e.finishQuantity(rest, n)
	return true
}

// sayPlain says digits as a number, or one by one after a zero.
func (e *Expander) sayPlain(digits string) {
	if n, _ := cutInteger(digits); n.hasLeadingZero() {
		e.sayDigits(n)
	} else {
		e.sayInteger(n)
	}
}

// sectionCues come before numbers whose part after the point is a number too.
const sectionCues cues = "ข้อ ข้อที่ มาตรา หมวด บทที่ ตารางที่ รูปที่ ภาพที่ วาระที่ เวอร์ชัน เวอร์ชั่น version ios python"

// readDottedNumber reads 4.1.2, 192.168.0.1 and 1.000.000.
func (e *Expander) readDottedNumber() bool {
	first, rest := cutInteger(e.rest)
	parts, longest, last := 1, first.count, first
	for part, after := cutAfter(rest, "."); part.count > 0; part, after = cutAfter(rest, ".") {
		parts, longest, last, rest = parts+1, max(longest, part.count), part, after
	}
	if parts < 3 {
		return false
	}
	if n, after := cutGrouped(e.rest, "."); len(after) == len(rest) && (parts != 4 || last.value == 0) {
		e.sayInteger(n)
		e.finishQuantity(rest, number{integer: n})
		return true
	}
	isNetworkAddress := parts == 4 && longest == 3
	for text := range strings.SplitSeq(e.rest[:len(e.rest)-len(rest)], ".") {
		if len(e.tokens) > e.finished {
			e.say("จุด")
		}
		if part, _ := cutInteger(text); isNetworkAddress {
			e.sayDigits(part)
		} else {
			e.sayPlain(text)
		}
	}
	e.finishQuantity(rest, number{integer: first})
	return true
}

// A slash is ทับ, not a fraction bar, after a label or before an address.
const (
	labelCues    cues = "ที่ บ้าน อยู่ มาตรา ข้อ ห้อง ชั้น ซอย ซ. ม. ป. ปี ไตรมาส เทอม ภาคเรียน ฉบับ รุ่น หน้า แยก หมู่ กอง เขต soi q"
	portions     cues = "ถ้วย ช้อน ของ นิ้ว"
	addressWords cues = "หมู่ ม. ถนน ถ. ซอย ซ. ตรอก ตำบล ต. แขวง อาคาร แยก"
	// laneCues come before the name of a street, and numberedRoads have so many lanes that ซอย is left out.
	laneCues      cues = "ซอย ซ. ถนน ถ. ตรอก หมู่บ้าน soi"
	numberedRoads cues = "สุขุมวิท พหลโยธิน ลาดพร้าว รามคำแหง เพชรเกษม รามอินทรา จรัญสนิทวงศ์ วิภาวดี รัชดา รัชดาภิเษก เจริญกรุง อ่อนนุช สาทร สีลม แจ้งวัฒนะ งามวงศ์วาน พัฒนาการ"
)

// cutFraction cuts a simple fraction such as 3/4.
func cutFraction(s string) (above, below integer, rest string, ok bool) {
	above, rest = cutInteger(s)
	if below, rest = cutAfter(rest, "/"); below.count == 0 {
		below, rest = cutAfter(rest, "⁄")
	}
	more, _ := cutAfter(rest, "/")
	decimals, _ := cutAfter(rest, ".")
	usualDenominator := below.value <= 32 || below.value == 100 || below.value == 1000 || below.value%100 == 0 && above.value == 1
	plausible := below.value > 1 && (above.value < below.value && usualDenominator || above.count == 1 && below.count == 1)
	padded, continues := above.hasLeadingZero() || below.hasLeadingZero(), more.count+decimals.count > 0
	return above, below, rest, plausible && !padded && !continues
}

func (e *Expander) readFraction(n number, afterNumber string) bool {
	above, below, rest, ok := cutFraction(e.rest)
	if !ok || !n.isInteger() || strings.HasSuffix(e.behind(), "/") || addressWords.follow(rest) || e.isMark(n, afterNumber) {
		return false
	}
	if labelCues.end(e.left()) && !portions.follow(rest) || e.followsStreet() && !portions.follow(rest) && !e.surelyCounts(rest) || above.value > below.value && isSum(rest) {
		return false
	}
	e.sayFraction(above, below)
	e.finishQuantity(rest, number{})
	return true
}

// followsStreet reports whether the name of a street, of up to three words, comes before the cursor.
func (e *Expander) followsStreet() bool {
	const verbEnds cues = "แล้ว ไป ได้ ถึง ราว แค่ อีก เสร็จ " + amountCues
	left, words := e.left(), 0
	for at := len(left); at > 0 && words <= 3 && !verbEnds.end(left); at-- {
		if laneCues.end(left[:at]) {
			return true
		} else if left[at-1] == ' ' && (at == 1 || left[at-2] != ' ') {
			words++
		}
	}
	return numberedRoads.end(left)
}

// isMark reports whether n and the slash that starts rest are a mark out of a total.
func (e *Expander) isMark(n number, rest string) bool {
	const markCues cues = "คะแนน ให้ รีวิว ความอร่อย รสชาติ"
	total, rest := cutAfter(rest, "/")
	return total.value > 0 && total.value%5 == 0 && n.value <= total.value &&
		(markCues.end(strings.TrimRight(e.behind(), " :/.0123456789")) || cues("คะแนน ดาว").follow(rest))
}

const ordinalEndings cues = "st nd rd th"

// readOrdinal reads English ordinals such as 21st.
func (e *Expander) readOrdinal(n number, rest string) bool {
	rest, ok := ordinalEndings.cut(rest)
	if !ok || !n.isInteger() {
		return false
	}
	if !strings.HasSuffix(e.leadIn(), "ที่") {
		e.say("ที่")
	}
	e.sayNumber(n)
	e.finish(rest, utterance.Number, otherForm)
	return true
}

// values returns the digits of n, valid until the next call.
func (e *Expander) values(n integer) []byte {
	e.digits = e.digits[:0]
	for text := n.text; text != ""; {
		digit, size := numeral.DigitAt(text)
		if size > 0 {
			e.digits = append(e.digits, digit)
		}
		text = text[max(1, size):]
	}
	return e.digits
}

func (e *Expander) sayDigits(n integer) {
	for _, digit := range e.values(n) {
		e.say(numeral.Digits[digit])
	}
}

func (e *Expander) sayInteger(n integer) { e.sayValues(e.values(n)) }

// sayValue says a number below 10,000.
func (e *Expander) sayValue(value int) {
	e.sayValues([]byte{byte(value / 1000), byte(value / 100 % 10), byte(value / 10 % 10), byte(value % 10)})
}

func (e *Expander) sayValues(digits []byte) {
	e.words = numeral.Append(e.words[:0], digits, e.options.NuengAfterHundreds)
	for _, word := range e.words {
		e.say(word)
	}
}

func (e *Expander) sayNumber(n number) {
	e.sayInteger(n.integer)
	if !n.isInteger() {
		e.say("จุด")
		e.sayDigits(n.decimals)
	}
}

// sayFraction says เศษ only where it must part the fraction from a whole number.
func (e *Expander) sayFraction(above, below integer) {
	if e.last == quantityForm && e.lastNumber.count > 0 && e.lastNumber.isInteger() && above.value < below.value {
		e.say("เศษ")
	}
	e.sayInteger(above)
	e.say("ส่วน")
	e.sayInteger(below)
}
