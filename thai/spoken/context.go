package spoken

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/numeral"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// cues are words, with spaces between them, that tell how a form near them is
// read. Latin ones are in lower case and match either case.
type cues string

// start returns the first of c that s starts with.
func (c cues) start(s string) (cue string, ok bool) {
	if s == "" {
		return "", false
	}
	// Only the cues that share the last byte of its first character are tried.
	_, size := utf8.DecodeRuneInString(s)
	for at := c.find(s[size-1], size-1); at >= 0; at = c.find(s[size-1], at+1) {
		if first := at + 1 - size; first == 0 || c[first-1] == ' ' {
			cue, _, _ := strings.Cut(string(c[first:]), " ")
			if cue != "" && len(s) >= len(cue) && matches(s[:len(cue)], cue) && !splitsWord(s, len(cue)) {
				return cue, true
			}
		}
	}
	return "", false
}

// find returns the first place in c, from an offset on, that may match a byte of text, or -1.
func (c cues) find(b byte, from int) int {
	if isASCIILetter(b) {
		b |= 0x20
	}
	if at := strings.IndexByte(string(c[min(from, len(c)):]), b); at >= 0 {
		return from + at
	}
	return -1
}

// cut returns what follows the first of c that s starts with, or else s.
func (c cues) cut(s string) (rest string, ok bool) {
	cue, ok := c.start(s)
	return s[len(cue):], ok
}

// follow reports whether one of c starts s, after any spaces.
func (c cues) follow(s string) bool {
	_, ok := c.start(skipSpaces(s))
	return ok
}

// end reports whether s ends with one of c.
func (c cues) end(s string) bool {
	_, ok := c.last(s)
	return ok
}

// last returns the first of c that s ends with.
func (c cues) last(s string) (cue string, ok bool) {
	if s == "" {
		return "", false
	}
	for end := c.find(s[len(s)-1], 0) + 1; end > 0; end = c.find(s[len(s)-1], end) + 1 {
		if end == len(c) || c[end] == ' ' {
			cue := string(c[strings.LastIndexByte(string(c[:end]), ' ')+1 : end])
			if at := len(s) - len(cue); cue != "" && at >= 0 && matches(s[at:], cue) && !splitsWord(s, at) {
				return cue, true
			}
		}
	}
	return "", false
}

// within reports whether s holds one of c.
func (c cues) within(s string) bool {
	var present [256]bool // most cues end in a byte that s lacks
	for i := range len(s) {
		present[s[i]] = true
	}
	for cue := range strings.SplitSeq(string(c), " ") {
		switch last := cue[len(cue)-1]; {
		case !isASCIILetter(cue[0]):
			if present[last] && strings.Contains(s, cue) {
				return true
			}
		case present[last] || present[last&^0x20]:
			for at := 0; at+len(cue) <= len(s); at++ {
				if s[at]|0x20 == cue[0] && matches(s[at:at+len(cue)], cue) && !splitsWord(s, at) && !splitsWord(s, at+len(cue)) {
					return true
				}
			}
		}
	}
	return false
}

func matches(text, cue string) bool {
	return text == cue || isASCIILetter(cue[0]) && strings.EqualFold(text, cue)
}

// splitsWord reports whether offset at of s plainly lies inside a word: between
// Latin letters, or between a Thai consonant and its vowel sign or tone mark.
func splitsWord(s string, at int) bool {
	if at == 0 || at == len(s) {
		return false
	}
	return isASCIILetter(s[at-1]) && isASCIILetter(s[at]) || firstLetter(s[at:]).IsDependent() ||
		thai.LetterOf(lastRune(s[:at])).IsLeadingVowel()
}

// reach is how far, in bytes, a cue may stand from its form: about 40 letters.
// It also keeps the time for a line in proportion to its length.
const reach = 40 * thaiSize

// behind returns the text within reach before the cursor.
func (e *Expander) behind() string {
	at := len(e.line) - len(e.rest)
	return e.line[max(0, at-reach):at]
}

// left returns the text behind, without the spaces at its end.
func (e *Expander) left() string { return strings.TrimRight(e.behind(), " ") }

// leadIn returns the text behind, without what may stand between a cue and its form.
func (e *Expander) leadIn() string { return strings.TrimRight(e.behind(), " :.(=\"") }

// follows reports whether only one of the links parts the cursor from a form of that sort.
func (e *Expander) follows(f form, links cues) bool {
	between := e.line[e.ends[f] : len(e.line)-len(e.rest)]
	if e.ends[f] == 0 || len(between) >= reach/4 {
		return false
	}
	rest, linked := links.cut(strings.TrimSpace(between))
	return linked && rest == ""
}

// lastSaid returns the latest word, if at most a bracket has come since.
func (e *Expander) lastSaid() string {
	for _, t := range slices.Backward(e.tokens[max(e.first, len(e.tokens)-2):]) {
		if t.Kind != utterance.Punctuation {
			return t.Text
		} else if t.Text != ")" && t.Text != "]" {
			break
		}
	}
	return ""
}

// skipSpaces passes over the few spaces that may stand inside a form.
func skipSpaces(s string) string {
	for i := 0; i < 3 && strings.HasPrefix(s, " "); i++ {
		s = s[1:]
	}
	return s
}

// near returns the start of s that is within reach.
func near(s string) string { return s[:min(len(s), reach)] }

// skipAny passes over the signs that start s, as far as they are within reach.
func skipAny(s, signs string) string { return s[len(near(s))-len(strings.TrimLeft(near(s), signs)):] }

func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

func lastRune(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

func endsWithDigit(s string) bool {
	_, size := utf8.DecodeLastRuneInString(s)
	return startsWithDigit(s[len(s)-size:])
}

func isASCIILetter(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }

const (
	scaleWords cues = "ล้าน แสน หมื่น พัน ร้อย"

	// measures are what a rate is counted in or by.
	measures cues = "บาท สตางค์ ดอลลาร์ เหรียญ ยูโร เยน หยวน ปอนด์ วินาที นาที ชั่วโมง วัน คืน สัปดาห์ อาทิตย์ เดือน ไตรมาส ปี " +
		"เมตร กิโล เซนติ มิลลิ ไมโคร เมกะ กรัม ตัน ลิตร ซีซี ไร่ ตาราง ลูกบาศก์ บาร์เรล นิ้ว ฟุต ไมล์ วัตต์ หน่วย " +
		"คน ท่าน ราย ครัวเรือน ครอบครัว ครั้ง รอบ เที่ยว งวด มื้อ ชิ้น ตัว อัน คัน ห้อง ชุด คู่ ใบ เล่ม ขวด แก้ว จาน กล่อง ถุง " +
		"ซอง เม็ด ฟอง ลูก ต้น เครื่อง หุ้น หัว แผ่น โต๊ะ สิทธิ"

	// classifiers are the other words that show a number before them to be a count.
	classifiers cues = "เปอร์เซ็นต์ องศา เท่า จุด กว่า ขวบ แห่ง เรื่อง ข้อ หน้า ชั้น หลัง ลำ ฉบับ โครงการ รายการ คดี ประเทศ จังหวัด " +
		"อำเภอ ตำบล หมู่บ้าน ชุมชน โรง สาขา ร้าน แปลง ที่นั่ง เตียง โดส นาย รูป ทีม กลุ่ม ชนิด แบบ ประเภท อัตรา ตำแหน่ง รางวัล " +
		"ถ้วย ช้อน กระป๋อง มวน ก้อน เส้น คำ ก้าว แคล แรงม้า ไบต์ โวลต์ วอน คะแนน แต้ม เสียง ประตู เซต เกม หลัก วิว ไลก์"

	thaiMonths cues = "มกรา กุมภา มีนา เมษา พฤษภา มิถุนา กรกฎา สิงหา กันยา ตุลา พฤศจิกา ธันวา " +
		"ม.ค ก.พ มี.ค เม.ย พ.ค มิ.ย ก.ค ส.ค ก.ย ต.ค พ.ย ธ.ค"
	undottedMonths cues = "มค กพ มีค เมย พค มิย กค สค กย ตค พย ธค"
	months         cues = thaiMonths + " " + undottedMonths

	// periodEnds end the name of a month or of a weekday.
	periodEnds cues = "ราคม พันธ์ นาคม ษายน ภาคม นายน ฎาคม หาคม ยายน ลาคม กายน วาคม " + weekdays + " " + months
	weekdays   cues = numeral.Weekdays + " พฤหัส"

	yearCues   cues = "ปี พ.ศ ค.ศ ศักราช งบประมาณ การศึกษา " + periodEnds
	amountCues cues = "ราคา ราคาเต็ม ราคาปกติ ขาย จำนวน ทั้งหมด ทั้งสิ้น รวม ยอด เงิน มูลค่า ประมาณ กว่า เกือบ เหลือ เพียง ละ จ่าย อายุ ขนาด"
)

// counts reports whether s starts with what is counted by a number before it.
func (e *Expander) counts(s string) bool {
	s = skipSpaces(s)
	if thaiRun(s) == 0 {
		_, _, isUnit := cutUnit(s)
		return isUnit || strings.HasPrefix(s, ".-")
	}
	return measures.follow(s) || scaleWords.follow(s) || classifiers.follow(s) || e.startsWithThaiUnit(s)
}

// surelyCounts is counts without the words that as often start the next phrase.
func (e *Expander) surelyCounts(s string) bool {
	const ambiguous cues = "หลัง หน้า เรื่อง ชั้น อำเภอ จังหวัด ตำบล ประเทศ เที่ยว ทีม นาย"
	return e.counts(s) && !ambiguous.follow(s)
}
