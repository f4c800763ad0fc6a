package spoken

import (
	"strings"

	"github.com/siang-tts/siang/internal/numeral"
)

var romanDigits = [...]struct {
	letters string
	value   int
}{
	{"M", 1000}, {"CM", 900}, {"D", 500}, {"CD", 400}, {"C", 100}, {"XC", 90},
	{"L", 50}, {"XL", 40}, {"X", 10}, {"IX", 9}, {"V", 5}, {"IV", 4}, {"I", 1},
}

// romanValue returns the value of a well-formed Roman numeral, or else 0.
func romanValue(s string) (value int) {
	const largest = 3999
	rest, canonical := s, ""
	for _, digit := range romanDigits {
		for value <= largest && strings.HasPrefix(rest, digit.letters) {
			value, rest = value+digit.value, rest[len(digit.letters):]
		}
	}
	remaining := value
	for _, digit := range romanDigits {
		canonical += strings.Repeat(digit.letters, remaining/digit.value)
		remaining %= digit.value
	}
	if s != canonical || value > largest {
		return 0
	}
	return value
}

// romanCues come before a number, so that even one letter after them is a numeral.
const romanCues cues = "ครั้งที่ บทที่ ตอนที่ รัชกาลที่ ศตวรรษที่ ระยะที่ ส่วนที่ เล่มที่ ฉบับที่ รุ่นที่ ชั้นที่ ภาคที่ ชนิดที่ ขั้นที่ ระดับที่ หลุยส์ที่ " +
	"ภาค ระยะ เฟส เล่ม บท หมวด ค.ศ พ.ศ สงครามโลก โรมัน part phase chapter war type class rama"

// readRoman reads a Roman numeral. Many are also acronyms or sizes (CD, XL, MIX),
// so without a cue only those of I, V and X count, and long ones.
func (e *Expander) readRoman(word, rest string) bool {
	value := romanValue(word)
	prefix := len(word) == 1 && strings.HasPrefix(rest, "-") && isWordRune(firstRune(rest[1:])) // X-ray
	if value == 0 || prefix || startsWithDigit(rest) {
		return false
	}
	small := strings.Trim(word, "IVX") == ""
	unmistakable := len(word) >= 4 || small && len(word) > 1 && word != "XX" && word != "XXX"
	if !unmistakable && !((small || len(word) > 1) && romanCues.end(e.leadIn())) {
		return false
	}
	e.sayValue(value)
	e.finishQuantity(rest, number{Integer: numeral.Integer{Count: 1, Value: value}})
	return true
}
