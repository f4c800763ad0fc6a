package spoken

import (
	"strings"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/utterance"
)

// A number is an integer with any decimals.
type number struct {
	numeral.Integer
	decimals numeral.Integer
}

func (n number) isInteger() bool { return n.decimals.Count == 0 }

// cutGrouped cuts an integer whose thousands may be set off by separator. After
// a zero the separator means something else.
func cutGrouped(s, separator string) (n numeral.Integer, rest string) {
	if n, rest = numeral.CutInteger(s); n.Value == 0 || n.HasLeadingZero() {
		return n, rest
	}
	return numeral.CutGrouped(s, separator)
}

func cutNumber(s string) (n number, rest string) {
	if n.Integer, rest = cutGrouped(s, ","); n.Count > 0 {
		n.decimals, rest = numeral.CutAfter(rest, ".")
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
	if spaced, _ := cutGrouped(near(e.rest), " "); strings.Contains(spaced.Text, " 000") && !strings.HasSuffix(e.behind(), "+") {
		n = number{}
		n.Integer, rest = cutGrouped(e.rest, " ")
	}
	switch {
	case e.readKeycaps(), e.readLand(), e.readSevenEleven(), e.readDate(), e.readMonthAndYear(), e.readEnglishDate(), e.readClock(), e.readLaughter(n, rest),
		!n.IsGrouped() && e.readCode(), e.readDottedNumber(), e.readFraction(n, rest), e.readBaht(n, rest), e.readOrdinal(n, rest),
		e.readRoughAmount(n, rest), e.readHeight(n, rest):
		return
	case n.isInteger() && n.HasLeadingZero() && !(n.Count == 2 && (startsWithMonth(skipAny(rest, "-/")) || dayCues.end(e.leadIn()))):
		e.sayDigits(n.Integer)
	case !n.isInteger() && !n.decimals.HasLeadingZero() && sectionCues.end(e.leadIn()):
		e.sayInteger(n.Integer)
		e.say("จุด")
		e.sayInteger(n.decimals)
	case n.decimals.Count == 2 && n.decimals.Value == 0 && startsPriceRange(rest):
		n.decimals = numeral.Integer{}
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
	case n.Count == 0:
		return false
	case n.Count > 4 && !e.counts(rest): // a telephone's
		e.sayDigits(n.Integer)
	default:
		e.sayPlain(digits)
	}
	e.finishQuantity(rest, n)
	return true
}

// sayPlain says digits as a number, or one by one after a zero.
func (e *Expander) sayPlain(digits string) {
	if n, _ := numeral.CutInteger(digits); n.HasLeadingZero() {
		e.sayDigits(n)
	} else {
		e.sayInteger(n)
	}
}

// sectionCues come before numbers whose part after the point is a number too.
const sectionCues cues = "ข้อ ข้อที่ มาตรา หมวด บทที่ ตารางที่ รูปที่ ภาพที่ วาระที่ เวอร์ชัน เวอร์ชั่น version ios python"

// readDottedNumber reads 4.1.2, 192.168.0.1 and 1.000.000.
func (e *Expander) readDottedNumber() bool {
	first, rest := numeral.CutInteger(e.rest)
	parts, longest, last := 1, first.Count, first
	for part, after := numeral.CutAfter(rest, "."); part.Count > 0; part, after = numeral.CutAfter(rest, ".") {
		parts, longest, last, rest = parts+1, max(longest, part.Count), part, after
	}
	if parts < 3 {
		return false
	}
	if n, after := cutGrouped(e.rest, "."); len(after) == len(rest) && (parts != 4 || last.Value == 0) {
		e.sayInteger(n)
		e.finishQuantity(rest, number{Integer: n})
		return true
	}
	isNetworkAddress := parts == 4 && longest == 3
	for text := range strings.SplitSeq(e.rest[:len(e.rest)-len(rest)], ".") {
		if len(e.tokens) > e.finished {
			e.say("จุด")
		}
		if part, _ := numeral.CutInteger(text); isNetworkAddress {
			e.sayDigits(part)
		} else {
			e.sayPlain(text)
		}
	}
	e.finishQuantity(rest, number{Integer: first})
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
func cutFraction(s string) (above, below numeral.Integer, rest string, ok bool) {
	above, rest = numeral.CutInteger(s)
	if below, rest = numeral.CutAfter(rest, "/"); below.Count == 0 {
		below, rest = numeral.CutAfter(rest, "⁄")
	}
	more, _ := numeral.CutAfter(rest, "/")
	decimals, _ := numeral.CutAfter(rest, ".")
	usualDenominator := below.Value <= 32 || below.Value == 100 || below.Value == 1000 || below.Value%100 == 0 && above.Value == 1
	plausible := below.Value > 1 && (above.Value < below.Value && usualDenominator || above.Count == 1 && below.Count == 1)
	padded, continues := above.HasLeadingZero() || below.HasLeadingZero(), more.Count+decimals.Count > 0
	return above, below, rest, plausible && !padded && !continues
}

func (e *Expander) readFraction(n number, afterNumber string) bool {
	above, below, rest, ok := cutFraction(e.rest)
	if !ok || !n.isInteger() || strings.HasSuffix(e.behind(), "/") || addressWords.follow(rest) || e.isMark(n, afterNumber) {
		return false
	}
	if labelCues.end(e.left()) && !portions.follow(rest) || e.followsStreet() && !portions.follow(rest) && !e.surelyCounts(rest) || above.Value > below.Value && isSum(rest) {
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
	total, rest := numeral.CutAfter(rest, "/")
	return total.Value > 0 && total.Value%5 == 0 && n.Value <= total.Value &&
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
func (e *Expander) values(n numeral.Integer) []byte {
	e.digits = e.digits[:0]
	for text := n.Text; text != ""; {
		digit, size := numeral.DigitAt(text)
		if size > 0 {
			e.digits = append(e.digits, digit)
		}
		text = text[max(1, size):]
	}
	return e.digits
}

func (e *Expander) sayDigits(n numeral.Integer) {
	for _, digit := range e.values(n) {
		e.say(numeral.Digits[digit])
	}
}

func (e *Expander) sayInteger(n numeral.Integer) { e.sayValues(e.values(n)) }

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
	e.sayInteger(n.Integer)
	if !n.isInteger() {
		e.say("จุด")
		e.sayDigits(n.decimals)
	}
}

// sayFraction says เศษ only where it must part the fraction from a whole number.
func (e *Expander) sayFraction(above, below numeral.Integer) {
	if e.last == quantityForm && e.lastNumber.Count > 0 && e.lastNumber.isInteger() && above.Value < below.Value {
		e.say("เศษ")
	}
	e.sayInteger(above)
	e.say("ส่วน")
	e.sayInteger(below)
}
