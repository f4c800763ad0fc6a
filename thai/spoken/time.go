package spoken

import (
	"strings"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/utterance"
)

// A date has an empty year if none is written.
type date struct {
	day, month int
	year       numeral.Integer
	separator  string
}

const dayCues cues = "วันที่ วันนี้ ลงวันที่ เมื่อ วันเกิด หมดอายุ หมดเขต date exp " + weekdays +
	" จันทร์ที่ อังคารที่ พุธที่ พฤหัสบดีที่ ศุกร์ที่ เสาร์ที่ อาทิตย์ที่"

// cutDate cuts day/month/year or year-month-day, and month/day/year where the
// day cannot be a month.
func cutDate(s string) (d date, rest string, ok bool) {
	first, rest := numeral.CutInteger(s)
	if rest == "" || !strings.Contains("/-.", rest[:1]) {
		return d, s, false
	}
	d.separator = rest[:1]
	second, rest := numeral.CutAfter(rest, d.separator)
	third, rest := numeral.CutAfter(rest, d.separator)
	day, month, year := first, second, third
	switch {
	case first.Count == 4:
		day, year = third, first
	case second.Value > 12 && third.Count == 4:
		day, month = second, first
	}
	d.day, d.month, d.year = day.Value, month.Value, year
	more, _ := numeral.CutAfter(rest, d.separator)
	isYear := year.Count == 0 || year.Count == 2 || year.Count == 4 && year.Value >= 1000 && year.Value < 3000
	isDay := day.Count <= 2 && d.day >= 1 && d.day <= 31
	isMonth := month.Count <= 2 && d.month >= 1 && d.month <= 12
	ends := more.Count == 0 || d.separator == "-" && year.Count == 4
	return d, rest, isDay && isMonth && isYear && ends
}

func (e *Expander) readDate() bool {
	d, rest, ok := cutDate(e.rest)
	if !ok {
		return false
	}
	lead := e.leadIn()
	switch slashed := d.separator == "/"; {
	case d.year.Count == 4, d.year.Count == 2 && slashed:
		ok = !cues("เลขที่ ครั้งที่ มาตรา").end(lead)
	case d.year.Count == 2 || slashed:
		ok = dayCues.end(lead) && !e.counts(rest) || d.year.Value >= 50 && !sectionCues.end(lead)
	default:
		ok = false
	}
	if !ok {
		return false
	}
	e.sayDate(dayRange{first: d.day}, numeral.Months[d.month-1], d.year)
	if after, timed := strings.CutPrefix(rest, "T"); timed && startsWithDigit(after) { // 2024-12-05T14:30
		e.say("เวลา")
		rest = after
	}
	e.finish(rest, utterance.Number, dateForm)
	return true
}

// readMonthAndYear reads 10/2019 where it is a date, as on a label or a card.
func (e *Expander) readMonthAndYear() bool {
	const labels cues = "เดือน หมดอายุ หมดอายุปี ผลิต exp mfg"
	month, rest := numeral.CutInteger(e.rest)
	year, rest := numeral.CutAfter(rest, "/")
	ok := month.Count <= 2 && month.Value >= 1 && month.Value <= 12 && isYear(year.Value) && labels.end(e.leadIn())
	if ok {
		e.sayDate(dayRange{}, numeral.Months[month.Value-1], year)
		e.finish(rest, utterance.Number, dateForm)
	}
	return ok
}

// A clock is a time of day or a length of time: up to three fields, largest first.
type clock struct {
	fields    [3]numeral.Integer
	separator string // empty for a bare hour
}

func cutClock(s string) (c clock, rest string, ok bool) {
	c.fields[0], rest = numeral.CutInteger(s)
	if after := rest; after != "" && (after[0] == ':' || after[0] == '.') && startsWithDigit(after[1:]) {
		c.separator = after[:1]
		c.fields[1], rest = numeral.CutAfter(rest, c.separator)
		c.fields[2], rest = numeral.CutAfter(rest, c.separator)
	}
	for i, field := range c.fields[1:] {
		if (field.Count != 2 || field.Value >= 60) && (field.Count > 0 || i == 0 && c.separator != "") {
			return c, s, false
		}
	}
	thousands, _ := numeral.CutAfter(rest, ",")
	more, _ := numeral.CutAfter(rest, c.separator)
	return c, rest, c.fields[0].Count >= 1 && c.fields[0].Count <= 2 && thousands.Count != 3 && more.Count == 0
}

// cutOClock cuts the น. or นาฬิกา after a time.
func cutOClock(s string) (rest string, ok bool) {
	after := skipSpaces(s)
	if rest, ok := strings.CutPrefix(after, "นาฬิกา"); ok {
		return rest, true
	}
	if rest, ok := strings.CutPrefix(after, "น"); ok && thaiRun(rest) == 0 {
		rest = strings.TrimPrefix(rest, ".")
		if !cues("ส. พ. ศ.").follow(rest) {
			return rest, true
		}
	}
	return s, false
}

const (
	clockCues cues = "เวลา ตอน เริ่ม เปิด ปิด ตั้งแต่ ก่อน หลัง รอบ ช่วง คืนนี้ พรุ่งนี้ วันนี้ ทุกวัน ทำการ นัด เจอกัน พบกัน ตื่น ออกเดินทาง รถออก เลิกงาน เข้างาน มาถึง ไปถึง รอ นาฬิกา เช้านี้ บ่ายนี้ เย็นนี้ ออกอากาศ เตะ เช้า เที่ยง เที่ยงคืน บ่าย เย็น ค่ำ time " + weekdays
	// clockTails follow a time.
	clockTails cues = "เป็นต้นไป พบกับ การแสดง ตรงเวลา เจอกัน"
	clockLinks cues = "- – ~ , / ถึง และ หรือ กับ"
	ratioCues  cues = "อัตราส่วน สัดส่วน มาตราส่วน สเกล อัตรา ratio"
)

// The names of a clock's fields, and of the forms of a length of time.
var (
	timeOfDay = [3]string{"นาฬิกา", "นาที", "วินาที"}
	lengths   = []struct {
		written cues
		names   [3]string
	}{
		{"ชั่วโมง ชม. ช.ม. hrs hr", [3]string{"ชั่วโมง", "นาที", "วินาที"}},
		{"นาที mins min", [3]string{"นาที", "วินาที"}},
	}
)

func (e *Expander) readClock() bool {
	c, rest, ok := cutClock(e.rest)
	if !ok {
		return false
	}
	if e.readSixHourClock(c, rest) || c.separator != "" && e.readLength(c, rest) {
		return true
	}
	hour := &c.fields[0].Value
	after, marked := cutOClock(rest)
	if half, ok := cues("a.m. p.m. am pm").start(skipSpaces(rest)); ok && *hour >= 1 && *hour <= 12 {
		// PM before a number is dust: PM2.5.
		if next := skipSpaces(rest)[len(half):]; !startsWithDigit(skipSpaces(next)) {
			after, marked, *hour = next, true, *hour%12
			if half[0] == 'p' {
				*hour += 12
			}
		}
	}
	endsLength := c.separator == "" && cues("ชั่วโมง โมง ทุ่ม").end(e.lastSaid()) // 2 ชม. 15 น.
	if *hour > 24 || endsLength || !marked && !e.isClock(c, rest) {
		return false
	}
	e.sayClock(c, timeOfDay)
	e.finish(after, utterance.Number, clockForm)
	return true
}

// isClock reports whether c, which no น. follows, is a time of day.
func (e *Expander) isClock(c clock, rest string) bool {
	switch {
	case c.separator == ":":
		return !ratioCues.within(e.behind()) || clockCues.end(e.leadIn())
	case c.separator == "" || c.fields[2].Count > 0:
		return false
	}
	lead := e.leadIn()
	_, afterRange := cutRangeEnd(rest)
	if _, marked := cutOClock(afterRange); marked || c.fields[0].HasLeadingZero() {
		return true
	}
	if e.counts(afterRange) && e.rangeStart() != timeOfDay[0] && e.rangeStart() != timeOfDay[1] {
		return false
	}
	if e.follows(clockForm, clockLinks) || startsListOfTimes(near(rest)) {
		return true
	}
	if second, isRange := cutDash(rest); isRange && !amountCues.end(lead) {
		end, _, ok := cutClock(second)
		onQuarters := c.fields[1].Value%15 == 0 && end.fields[1].Value%15 == 0
		if ok && end.separator != "" && onQuarters && c.fields[0].Value >= 6 && end.fields[0].Value <= 24 {
			return true
		}
	}
	return clockCues.end(lead) || clockTails.follow(rest) && c.fields[1].Value%15 == 0 && !amountCues.end(lead)
}

// startsListOfTimes reports whether s goes on with times, the last of which has its น.
func startsListOfTimes(s string) bool {
	for {
		next, linked := clockLinks.cut(skipSpaces(s))
		c, rest, ok := cutClock(skipSpaces(next))
		if _, marked := cutOClock(rest); marked || !linked || !ok || c.separator == "" {
			return marked && linked && ok
		}
		s = rest
	}
}

// rangeStart returns the last word of a number, if that and ถึง come just before the cursor.
func (e *Expander) rangeStart() string {
	if n := len(e.tokens); n >= 2 && e.tokens[n-1].Text == "ถึง" && e.tokens[n-2].Kind == utterance.Number {
		return e.tokens[n-2].Text
	}
	return ""
}

// readLength reads 1:30 ชั่วโมง. With a point it may be a decimal, so only the quarters count.
func (e *Expander) readLength(c clock, rest string) bool {
	rest = skipSpaces(rest)
	if c.separator == "." && (c.fields[1].Value == 0 || c.fields[1].Value%15 != 0) {
		return false
	}
	for _, length := range lengths {
		if after, ok := length.written.cut(rest); ok && (c.fields[2].Count == 0 || length.names[2] != "") {
			e.sayClock(c, length.names)
			e.finish(after, utterance.Number, clockForm)
			return true
		}
	}
	return false
}

func (e *Expander) sayClock(c clock, names [3]string) {
	for i, field := range c.fields {
		if i == 0 || field.Value > 0 {
			e.sayValue(field.Value)
			e.say(names[i])
		}
	}
}
