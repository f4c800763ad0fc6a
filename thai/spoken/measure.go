package spoken

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/utterance"
)

// A currency has a name, and perhaps a name for its hundredth.
type currency struct {
	written    cues
	name, cent string
}

var baht = currency{"฿ thb", "บาท", "สตางค์"}

// currencies are written before the amount. After it they are units.
var currencies = []currency{
	baht,
	{"us$ $ ＄ usd", "ดอลลาร์", "เซนต์"},
	{"€ eur", "ยูโร", "เซนต์"},
	{"£ gbp", "ปอนด์", "เพนนี"},
	{"¥ ￥ jpy", "เยน", ""},
	{"₩ krw", "วอน", ""},
	{"₹ inr", "รูปี", ""},
	{"₫ vnd", "ดอง", ""},
	{"₭", "กีบ", ""},
	{"₱", "เปโซ", ""},
	{"₽", "รูเบิล", ""},
	{"₿", "บิตคอยน์", ""},
	{"cny rmb", "หยวน", ""},
	{"s$ sgd", "ดอลลาร์ สิงคโปร์", ""},
	{"hk$ hkd", "ดอลลาร์ ฮ่องกง", ""},
}

// scales are written between an amount and its currency.
var scales = []struct {
	written cues
	name    string
}{
	{"ล้านล้าน trillion", "ล้าน ล้าน"}, {"แสนล้าน", "แสน ล้าน"}, {"หมื่นล้าน", "หมื่น ล้าน"}, {"พันล้าน billion bn b", "พัน ล้าน"},
	{"ล้าน million mn m", "ล้าน"}, {"แสน", "แสน"}, {"หมื่น", "หมื่น"}, {"พัน k", "พัน"},
}

// readPrice reads an amount whose currency is written first.
func (e *Expander) readPrice() bool {
	for _, c := range currencies {
		amount, ok := c.written.cut(e.rest)
		if !ok {
			continue
		}
		amount, negative := cues("- −").cut(skipSpaces(amount))
		if startsWithDigit(amount) && !(negative && e.last == quantityForm) {
			if negative {
				e.say("ลบ")
			}
			e.finish(e.sayPrice(c, amount), utterance.Number, unitForm)
			return true
		}
	}
	return false
}

func (e *Expander) sayPrice(c currency, s string) (rest string) {
	n, rest := cutNumber(s)
	if end, after := cutRangeEnd(rest); end.Value > n.Value {
		e.sayNumber(n)
		e.say("ถึง")
		n, rest = end, after
	}
	if scale, after := cutScale(rest); scale == "" {
		e.sayAmount(n, c)
	} else {
		e.sayNumber(n)
		e.say(scale + " " + c.name)
		rest = after
	}
	// The currency may be written twice: ฿99 บาท.
	if after, ok := cues(c.name + " .-").cut(skipSpaces(rest)); ok {
		return after
	}
	return rest
}

func cutScale(s string) (name, rest string) {
	for _, scale := range scales {
		if rest, ok := scale.written.cut(skipSpaces(s)); ok {
			return scale.name, rest
		}
	}
	return "", s
}

// readBaht reads 1.50 บาท as baht and satang, and 99.- as baht.
func (e *Expander) readBaht(n number, rest string) bool {
	afterWord, named := cues("บาท บ. ฿ baht thb").cut(skipSpaces(rest))
	switch after, dashed := strings.CutPrefix(rest, ".-"); {
	case dashed && strings.HasPrefix(skipSpaces(after), baht.name):
		rest = skipSpaces(after)[len(baht.name):]
	case dashed && !startsWithDigit(after):
		rest = after
	case named && !n.isInteger():
		rest = afterWord
	default:
		return false
	}
	// Both ends of a range are said alike, and the first had no satang.
	if start := e.rangeStart(); start != "" && start != baht.cent && start != baht.name && !e.lastNumber.isInteger() {
		e.sayNumber(n)
		e.say(baht.name)
	} else {
		e.sayAmount(n, baht)
	}
	e.finish(rest, utterance.Number, unitForm)
	return true
}

// startsPriceRange reports whether s is the second half of a range in baht.
func startsPriceRange(s string) bool {
	end, rest := cutRangeEnd(s)
	return end.Count > 0 && cues("บาท บ. ฿").follow(rest)
}

// readRoughAmount reads 2x,xxx as สองหมื่นกว่า, and 15k or 1.2M where they count something.
func (e *Expander) readRoughAmount(n number, rest string) bool {
	const counted cues = "บาท ฿ ดอลลาร์ คน ครั้ง วิว ไลก์ ไลค์ ซับ แชร์ ผู้ติดตาม usd thb views likes followers subs"
	const moneyCues cues = "ราคา งบ ยอด ยอดวิว ยอดขาย เงิน เงินเดือน รายได้ ผู้ติดตาม ละ"
	mask := strings.TrimRight(rest[:len(rest)-len(skipAny(rest, "xX,"))], ",")
	zeros := len(mask) - strings.Count(mask, ",")
	letter, _ := cues("k m").start(rest)
	isAmount := func(after string) bool { return counted.follow(after) || moneyCues.end(e.leadIn()) }
	switch {
	case zeros >= 2 && n.isInteger() && !n.HasLeadingZero() && (zeros < len(mask) || n.IsGrouped() || isAmount(rest[len(mask):])):
		e.sayValues(append(e.values(n.Integer), make([]byte, zeros)...))
		e.say("กว่า")
		rest = rest[len(mask):]
	case letter == "k" && n.decimals.Count <= 3 && isAmount(rest[1:]):
		digits := slices.Clone(e.values(n.Integer))
		e.sayValues(append(append(digits, e.values(n.decimals)...), make([]byte, 3-n.decimals.Count)...))
		rest = rest[1:]
	case letter == "m" && isAmount(rest[1:]) && (rest[0] == 'M' || counted.follow(rest[1:])):
		e.sayNumber(n)
		e.say("ล้าน")
		rest = rest[1:]
	default:
		return false
	}
	e.finishQuantity(rest, n)
	return true
}

// readHeight reads 5'7" as feet and inches.
func (e *Expander) readHeight(feet number, rest string) bool {
	rest, marked := cues("' ’ ′").cut(rest)
	inches, rest := cutNumber(skipSpaces(rest))
	rest, closed := cues(`" ” ″ ''`).cut(rest)
	if !marked || !closed || feet.Count > 1 || inches.Count == 0 || inches.Value >= 12 || strings.HasSuffix(e.left(), "°") {
		return false
	}
	e.sayNumber(feet)
	e.say("ฟุต")
	e.sayNumber(inches)
	e.say("นิ้ว")
	e.finish(rest, utterance.Number, unitForm)
	return true
}

func (e *Expander) sayAmount(n number, c currency) {
	if c.cent == "" || n.decimals.Count > 2 {
		e.sayNumber(n)
		e.say(c.name)
		return
	}
	cents := n.decimals.Value
	if n.decimals.Count == 1 {
		cents *= 10
	}
	if n.Value > 0 || cents == 0 {
		e.sayInteger(n.Integer)
		e.say(c.name)
	}
	if cents > 0 {
		e.sayValue(cents)
		e.say(c.cent)
	}
}

//go:embed units.tsv
var unitTable string

// A unit is a measure written with Latin letters or signs. Those in Thai letters are abbreviations.
type unit struct {
	name string
	// apart marks a letter that is no unit when it touches the number: 6s, 2A.
	apart bool
}

var units = sync.OnceValue(func() map[string]unit {
	all := map[string]unit{}
	for row := range rows(unitTable) {
		for written := range strings.FieldsSeq(row[0]) {
			all[written] = unit{row[1], row[2] == "apart"}
		}
	}
	return all
})

// cutUnit cuts the longest unit that starts s.
func cutUnit(s string) (u unit, rest string, ok bool) {
	const longest = 8
	for size := min(longest, len(s)); size > 0; size-- {
		if u, ok := units()[s[:size]]; ok && !continuesUnit(s[:size], s[size:]) {
			return u, s[size:], true
		}
	}
	return u, s, false
}

// continuesUnit reports whether rest makes what looks like a unit part of a longer word or number.
func continuesUnit(written, rest string) bool {
	endsInLetter := isASCIILetter(written[len(written)-1])
	return endsInLetter && isLatin(firstRune(rest)) || (endsInLetter || endsWithDigit(written)) && startsWithDigit(rest)
}

// readUnit reads a unit after a number or in a rate.
func (e *Expander) readUnit() bool {
	afterWord := isLatin(firstRune(e.rest)) && cues("ล้าน ต่อ ละ").end(e.leadIn())
	if e.last != quantityForm && e.last != perForm && !afterWord {
		return false
	}
	u, rest, ok := cutUnit(e.rest)
	oneLetter := len(e.rest)-len(rest) == 1 && isASCIILetter(e.rest[0])
	hyphenated := strings.HasPrefix(rest, "-") && !startsWithDigit(rest[1:])
	switch {
	case !ok, oneLetter && (e.last == otherForm || hyphenated),
		u.apart && !e.space && e.last == quantityForm,
		u.apart && strings.HasPrefix(rest, " ") && isLatin(firstRune(rest[1:])), // 3 A GOOD
		e.space && startsWithDigit(rest):                                        // 2 $5
		return false
	case u.name == "เปอร์เซ็นต์" && strings.HasSuffix(strings.TrimRight(e.behind(), " .,0123456789"), "ร้อยละ"):
		e.keep(rest, utterance.Punctuation)
	default:
		e.say(u.name)
		e.finish(rest, utterance.Number, unitForm)
	}
	return true
}

// readLand reads an area such as 12-3-85 ไร่, which is in rai, ngan and square wa.
func (e *Expander) readLand() bool {
	rai, rest := cutGrouped(e.rest, ",")
	ngan, rest := numeral.CutAfter(rest, "-")
	if ngan.Count != 1 || ngan.Value > 3 || !strings.HasPrefix(rest, "-") {
		return false
	}
	wa, rest := cutNumber(rest[1:])
	rest, ok := strings.CutPrefix(skipSpaces(rest), "ไร่")
	if !ok || wa.Count == 0 {
		return false
	}
	for i, part := range [...]number{{Integer: rai}, {Integer: ngan}, wa} {
		if part.Value+part.decimals.Value > 0 || i == 0 && ngan.Value+wa.Value == 0 {
			e.sayNumber(part)
			e.say([...]string{"ไร่", "งาน", "ตาราง วา"}[i])
		}
	}
	e.finish(rest, utterance.Number, unitForm)
	return true
}
