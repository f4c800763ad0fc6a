package spoken

import (
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/utterance"
)

// codeCues tell that a number is a code, to be read digit by digit, if it has
// enough digits. A near cue stands just before it; a far one, anywhere within reach.
var codeCues = []struct {
	digits    int
	near, far cues
}{
	{digits: 2, near: "รหัส โทร otp pin cvv " + endDigits},
	{digits: 3, near: "โทรศัพท์ โทรสาร เบอร์ หมายเลข ห้อง เที่ยวบิน เที่ยวบินที่ ไฟลท์ ไฟลต์ เลขเด็ด ทล กด โบอิ้ง boeing flight room code id ext",
		far: "สายด่วน ฮอตไลน์ hotline เลขท้าย เลขหน้า หลักสุดท้าย หลักท้าย หลักแรก ตัวท้าย digits"},
	{digits: 4, near: "แจ้ง ติดต่อ สอบถาม aoc", far: "โทร เบอร์ รหัส แฟกซ์ คอลเซ็นเตอร์ พาสเวิร์ด โค้ด ทะเบียนรถ ป้ายทะเบียน tel call center fax otp pin password code"},
	{digits: 6, far: "เลขบัญชี บัญชีเลขที่ เลขที่บัญชี หมายเลข ประจำตัว พัสดุ เลขบัตร บัตรประชาชน อ้างอิง คำสั่งซื้อ ออเดอร์ ใบเสร็จ ใบแจ้งหนี้ กรมธรรม์ เลขที่การจอง เลขสมาชิก รางวัลที่ หวย สลาก ref order"},
}

const (
	// postalCues come shortly before a postal code.
	postalCues cues = "กรุงเทพ กทม จ. จังหวัด อำเภอ อ. เขต แขวง bangkok"
	// endDigits come before the first or last digits of a card, an account or a ticket.
	endDigits cues = "ลงท้าย ลงท้ายเลข ขึ้นต้น เลขท้าย บัตรท้าย บัญชีท้าย เบอร์ท้าย หลักสุดท้าย หลักท้าย หลักหลัง หลักแรก ตัวสุดท้าย ตัวท้าย ตัวหลัง ตัวแรก ending ends"
	// codeLinks join a code to the next.
	codeLinks cues = "ต่อ หรือ และ กด , /"
)

// A code is groups of digits with a hyphen, a point or a space between them.
type code struct {
	sizes  [8]int    // the digits in each group
	rests  [8]string // the text after each group
	groups int
	dashed int // how many groups, from the first, are joined by hyphens alone
	round  bool
}

func cutCode(s string) (c code) {
	c.round = true
	for separator := "-"; c.groups < len(c.sizes) && startsWithDigit(s); c.groups++ {
		group, rest := numeral.CutInteger(s)
		c.sizes[c.groups], c.rests[c.groups] = group.Count, rest
		if separator == "-" && c.dashed == c.groups {
			c.dashed++
			c.round = c.round && group.Value%10 == 0 && !group.HasLeadingZero()
		}
		separator, _ = cues("- – . )").start(skipSpaces(rest))
		s = skipSpaces(skipSpaces(rest)[len(separator):])
		if len(rest)-len(s) > len(separator) && separator != ")" {
			separator = " "
		}
	}
	return c
}

// digits counts the digits in the first n groups.
func (c *code) digits(n int) (total int) {
	for _, size := range c.sizes[:n] {
		total += size
	}
	return total
}

// groupsOf returns how many groups make up the given number of digits, or 0.
func (c *code) groupsOf(digits int) int {
	for n := 1; n <= c.groups; n++ {
		if c.digits(n) == digits && c.sizes[n-1] > 1 {
			return n
		}
	}
	return 0
}

// readCode reads telephone, postal, account and other numbers digit by digit.
func (e *Expander) readCode() bool {
	c := cutCode(e.rest)
	groups := e.groupsByShape(&c)
	if groups == 0 && e.isCodeByContext() {
		groups = e.groupsByContext(&c)
	}
	for i, rest := range c.rests[:groups] {
		if i > 0 {
			e.skipToDigit()
		}
		group, _ := numeral.CutInteger(e.rest)
		e.sayDigits(group)
		e.finish(rest, utterance.Number, codeForm)
	}
	return groups > 0
}

// skipToDigit passes over what separates two groups of a code.
func (e *Expander) skipToDigit() {
	for !startsWithDigit(e.rest) {
		if rest, isSpace := strings.CutPrefix(e.rest, " "); isSpace {
			e.rest, e.position, e.space = rest, e.position+1, true
		} else {
			e.keep(e.rest[len(string(firstRune(e.rest))):], utterance.Punctuation)
		}
	}
}

// groupsByShape returns how many groups of c form a code that needs no cue.
func (e *Expander) groupsByShape(c *code) int {
	const landline, mobile = 9, 10
	first, _ := cutNumber(e.rest)
	trunkPrefix := first.HasLeadingZero() || first.Value == 0 && first.isInteger()
	countryCode := first.isInteger() && strings.HasSuffix(e.behind(), "+") && !endsWithDigit(strings.TrimRight(e.behind(), " +"))
	national := max(c.groupsOf(landline), c.groupsOf(mobile))
	international := max(c.groupsOf(landline+1), c.groupsOf(mobile+1), c.groupsOf(mobile+2))
	switch {
	case trunkPrefix && (national == 1 || national > 1 && !e.counts(c.rests[national-1])):
		return national
	case !trunkPrefix && countryCode && international > 0:
		return international
	case [5]int(c.sizes[:]) == [5]int{1, 4, 5, 2, 1}: // a citizen's number
		return 5
	case [4]int(c.sizes[:]) == [4]int{4, 4, 4, 4} && !yearCues.end(e.leadIn()): // a bank card's
		return 4
	case c.dashed >= 3 && c.digits(c.dashed) >= 7 && !c.round:
		return c.dashed
	}
	return 0
}

// groupsByContext returns how many groups of c belong to a code that starts with the first.
func (e *Expander) groupsByContext(c *code) int {
	for n := 1; n < c.groups; n++ {
		hyphenated := n < c.dashed && c.sizes[n] > 1
		if !hyphenated && (c.sizes[n] < 3 || e.counts(c.rests[n])) {
			return n
		}
	}
	return c.groups
}

func (e *Expander) isCodeByContext() bool {
	n, rest := cutNumber(e.rest)
	if n.Count < 2 || !n.isInteger() {
		return false
	}
	_, rest = cutRangeEnd(rest)
	lead := e.leadIn()
	if n.Count == 4 && cues("ลงท้าย หลักสุดท้าย หลักท้าย").end(withoutCopula(lead)) && !cues("บาท").follow(rest) {
		return true // whatever follows: ลงท้าย 4821 รายการล่าสุด
	}
	return e.hasCodeCue(n.Integer, lead) && !yearCues.end(lead) && !amountCues.end(lead) && !e.surelyCounts(rest)
}

func (e *Expander) hasCodeCue(n numeral.Integer, lead string) bool {
	alone := len(n.Text) == len(e.rest) && strings.TrimSpace(e.behind()) == ""
	// Nobody writes an amount of ten digits without commas, unless it is round.
	tooLong := n.Count >= 10 && !alone && !strings.HasSuffix(n.Text, "000")
	keyedIn := n.Count >= 3 && strings.HasSuffix(lead, "*") && startsWithKey(e.rest[len(n.Text):]) // *123#
	// TG641, but not A400, or a year as in Expo2020.
	model := e.last == latinForm && !e.space && n.Count >= 3 && n.Value%100 != 0 && !(n.Count == 4 && isYear(n.Value))
	postal := n.Count == 5 && (n.Value%1000 != 0 && postalCues.within(lead) || strings.Contains(lead, "ไปรษณีย์"))
	flight := n.Count >= 3 && e.last == latinForm && cues("เที่ยวบิน ไฟลท์ ไฟลต์ flight").within(lead)
	numbered := n.Count >= 5 && strings.HasSuffix(lead, "#")
	if tooLong || keyedIn || model || postal || isShortCode(n, lead) || flight || numbered || e.isMasked(n) || e.follows(codeForm, codeLinks) {
		return true
	}
	lead = withoutCopula(lead)
	if isYear(n.Value) {
		lead = lead[max(0, len(lead)-reach/2):]
	}
	for _, cue := range codeCues {
		if n.Count >= cue.digits && (cue.near != "" && cue.near.end(lead) || cue.far != "" && cue.far.within(lead)) {
			return true
		}
	}
	return false
}

// isShortCode reports whether n is a number that messages are sent to.
func isShortCode(n numeral.Integer, lead string) bool {
	const destinations cues = "มาที่ ไปที่ ได้ที่ ส่งที่ มายัง ไปยัง ส่งไป ส่งมา"
	ofMessage := cues("sms mms เอสเอ็มเอส ส่งข้อความ").within(lead) && (destinations + " ไป มา ถึง ที่ to").end(lead)
	ofVote := destinations.end(lead) && (cues("พิมพ์ โหวต").within(lead) || n.Count == 7 && n.Value%100 != 0)
	return n.Count >= 4 && !isYear(n.Value) && (ofMessage || ofVote)
}

func withoutCopula(lead string) string {
	copula, _ := cues("ด้วยตัวเลข ด้วยเลข ด้วย คือเลข คือ ได้แก่ เป็นเลข เป็น ว่า is in with").last(lead)
	return strings.TrimRight(lead[:len(lead)-len(copula)], " ")
}

// isMasked reports whether n is what a mask leaves of a number: xxx-x-x1234, ****1234.
func (e *Expander) isMasked(n numeral.Integer) bool {
	left := strings.TrimRight(e.behind(), "- ")
	mask := left[len(strings.TrimRight(left, "xX*•●-")):]
	masks := utf8.RuneCountInString(mask) >= 3 && !strings.HasPrefix(mask, "---")
	rest := e.rest[len(n.Text):]
	return n.Count >= 3 && masks && !strings.HasPrefix(rest, "*") && !(e.space && isYear(n.Value))
}

func startsWithKey(s string) bool { return strings.HasPrefix(s, "*") || strings.HasPrefix(s, "#") }

// isYear reports whether a number is a recent year in either era.
func isYear(value int) bool { return value >= 1900 && value < 2100 || value >= 2400 && value < 2650 }

// readPlate reads a vehicle's number, such as กข 1234, whose letters are the next size bytes.
func (e *Expander) readPlate(size int) bool {
	n, rest := numeral.CutInteger(skipSpaces(strings.TrimPrefix(e.rest[size:], "-")))
	if size > 3*thaiSize || n.Count == 0 || n.Count > 4 {
		return false
	}
	_, abbreviates := abbreviations()[e.rest[:size]]
	meaningless := n.Count >= 3 && !abbreviates && !isWord(e.rest[:size])
	afterSeries := n.Count == 4 && e.last == quantityForm && e.lastNumber.Count == 1 && !e.space && !startsWithMonth(e.rest) // 1กข 1234
	announced := cues("ทะเบียน ป้าย").within(e.behind()) && !cues("รถ คน").follow(e.rest) && !e.counts(rest)
	if !announced && !(size == 2*thaiSize && (meaningless || afterSeries)) {
		return false
	}
	e.sayLetterNames(e.rest[:size])
	e.finish(e.rest[size:], utterance.Abbreviation, otherForm)
	e.skipToDigit()
	e.sayDigits(n)
	e.finish(rest, utterance.Number, otherForm)
	return true
}
