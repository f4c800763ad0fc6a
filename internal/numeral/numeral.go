// Package numeral scans figures, holds the Thai words for numbers and dates, and
// converts between digits and those words in both directions.
package numeral

import "strings"

// Digits are the names of the digits.
var Digits = [10]string{"ศูนย์", "หนึ่ง", "สอง", "สาม", "สี่", "ห้า", "หก", "เจ็ด", "แปด", "เก้า"}

// Months are the names of the months, from January.
var Months = [12]string{
	"มกราคม", "กุมภาพันธ์", "มีนาคม", "เมษายน", "พฤษภาคม", "มิถุนายน",
	"กรกฎาคม", "สิงหาคม", "กันยายน", "ตุลาคม", "พฤศจิกายน", "ธันวาคม",
}

// The other names in dates, with spaces between them.
const (
	ShortMonths       = "มกรา กุมภา มีนา เมษา พฤษภา มิถุนา กรกฎา สิงหา กันยา ตุลา พฤศจิกา ธันวา"
	AbbreviatedMonths = "ม.ค ก.พ มี.ค เม.ย พ.ค มิ.ย ก.ค ส.ค ก.ย ต.ค พ.ย ธ.ค" // without the last dot
	Weekdays          = "จันทร์ อังคาร พุธ พฤหัสบดี ศุกร์ เสาร์ อาทิตย์"
)

// places name the digits within a million. Larger numbers count millions.
var places = [...]string{"", "สิบ", "ร้อย", "พัน", "หมื่น", "แสน"}

const (
	million = "ล้าน"
	twenty  = "ยี่สิบ"
	lastOne = "เอ็ด"
)

// Append appends the words for an integer of any size, given as the values of
// its digits. A last 1 is เอ็ด, but with nueng it is หนึ่ง unless it follows a
// tens word.
func Append(dst []string, digits []byte, nueng bool) []string {
	for len(digits) > 0 && digits[0] == 0 {
		digits = digits[1:]
	}
	if len(digits) == 0 {
		return append(dst, Digits[0])
	}
	for i, digit := range digits {
		after := len(digits) - 1 - i
		switch place := after % len(places); {
		case digit == 0:
		case place == 0 && digit == 1 && i > 0 && (digits[i-1] != 0 || !nueng):
			dst = append(dst, lastOne)
		case place == 0:
			dst = append(dst, Digits[digit])
		case place == 1 && digit == 1:
			dst = append(dst, places[1])
		case place == 1 && digit == 2:
			dst = append(dst, twenty)
		default:
			dst = append(dst, Digits[digit], places[place])
		}
		if after > 0 && after%len(places) == 0 {
			dst = append(dst, million)
		}
	}
	return dst
}

// Cut reads the longest integer in words at the start of s, which has no
// spaces between them. It returns the integer in ASCII digits, which are empty
// if there is none. As in speech, หนึ่ง may be left out before a place: ร้อยห้าสิบ.
// Cut knows no other words, so it finds สาม in สามารถ.
func Cut(s string) (digits, rest string) {
	if rest, ok := strings.CutPrefix(s, Digits[0]); ok {
		return "0", rest
	}
	var all []byte
	for rest = s; ; rest = rest[len(million):] {
		var group [len(places)]byte
		group, rest = cutGroup(rest, all != nil)
		more := strings.HasPrefix(rest, million)
		if more && len(rest) == len(s) {
			group[len(group)-1] = 1
		}
		for _, digit := range group {
			all = append(all, '0'+digit)
		}
		if !more {
			return strings.TrimLeft(string(all), "0"), rest
		}
	}
}

// cutGroup reads a number below a million, which may follow a larger part.
func cutGroup(s string, follows bool) (group [len(places)]byte, rest string) {
	for limit := len(places); limit > 0; follows = true {
		digit, place, size := term(s)
		if size == 0 || place >= limit || !follows && strings.HasPrefix(s, lastOne) {
			break
		}
		group[len(group)-1-place], limit, s = digit, place, s[size:]
	}
	return group, s
}

// term reads a digit and its place.
func term(s string) (digit byte, place, size int) {
	switch {
	case strings.HasPrefix(s, twenty):
		return 2, 1, len(twenty)
	case strings.HasPrefix(s, lastOne):
		return 1, 0, len(lastOne)
	}
	digit = 1
	for value := byte(1); value <= 9; value++ {
		if strings.HasPrefix(s, Digits[value]) {
			digit, size = value, len(Digits[value])
		}
	}
	for place := 1; place < len(places); place++ {
		if strings.HasPrefix(s[size:], places[place]) {
			return digit, place, size + len(places[place])
		}
	}
	return digit, 0, size
}
