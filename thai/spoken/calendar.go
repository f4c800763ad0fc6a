package spoken

import (
	"strings"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/utterance"
)

var (
	englishMonths = [12]cues{
		"january jan", "february feb", "march mar", "april apr", "may", "june jun",
		"july jul", "august aug", "september sept sep", "october oct", "november nov", "december dec",
	}
	englishWeekdays = []struct {
		written cues
		name    string
	}{
		{"monday mon", "จันทร์"}, {"tuesday tues tue", "อังคาร"}, {"wednesday wed", "พุธ"}, {"thursday thurs thur thu", "พฤหัสบดี"},
		{"friday fri", "ศุกร์"}, {"saturday sat", "เสาร์"}, {"sunday sun", "อาทิตย์"},
	}
)

const (
	// onlyCalendar are the English names that are no other word, and no name of a person or a car.
	onlyCalendar cues = "january february september october november december feb apr aug sep sept oct nov dec tue tues thur thurs fri"
	// monthCues and weekdayCues come just before the other names, when they are in the calendar.
	monthCues   cues = "เดือน ต้น กลาง ปลาย สิ้น ช่วง ภายใน ตั้งแต่"
	weekdayCues cues = "วัน ทุก หยุด เปิด ปิด เว้น เฉพาะ เช้า บ่าย เย็น คืน"
	// periodLinks stand between two months or two weekdays.
	periodLinks cues = "- – — ~ / , & ถึง และ หรือ กับ to and"
)

// cutEnglishMonth cuts a month's English name, and the dot of a short one.
func cutEnglishMonth(s string) (name, rest string) {
	for i := 0; i < len(englishMonths) && s != "" && isASCIILetter(s[0]); i++ {
		if rest, ok := englishMonths[i].cut(s); ok {
			return numeral.Months[i], cutShortDot(s, rest)
		}
	}
	return "", s
}

func cutEnglishWeekday(s string) (name, rest string) {
	for _, day := range englishWeekdays {
		if rest, ok := day.written.cut(s); ok {
			return day.name, cutShortDot(s, rest)
		}
	}
	return "", s
}

func cutShortDot(s, rest string) string {
	if len(s)-len(rest) <= len("sept") && !strings.HasPrefix(rest, "..") {
		return strings.TrimPrefix(rest, ".")
	}
	return rest
}

// startsWithMonth reports whether s names a month, after any spaces. Without its
// dots a Thai abbreviation must end there: มีค is also the start of มีคน.
func startsWithMonth(s string) bool {
	s = skipSpaces(s)
	if rest, ok := undottedMonths.cut(s); ok && (thaiRun(rest) == 0 || cues("นี้ ที่ ปี ถึง เวลา").follow(rest)) {
		return true
	}
	name, _ := cutEnglishMonth(s)
	return name != "" || thaiMonths.follow(s)
}

// A dayRange is a day of the month, and perhaps a later one.
type dayRange struct{ first, last int }

func cutDay(s string) (day int, rest string) {
	n, rest := cutNumber(s)
	if minutes, _ := numeral.CutAfter(rest, ":"); n.Count > 2 || n.Value > 31 || !n.isInteger() || minutes.Count > 0 {
		return 0, s
	}
	rest, _ = ordinalEndings.cut(rest)
	return n.Value, rest
}

func cutDays(s string) (days dayRange, rest string) {
	days.first, rest = cutDay(s)
	if after, dashed := cutDash(rest); dashed && days.first > 0 {
		if last, after := cutDay(after); last > days.first {
			days.last, rest = last, after
		}
	}
	return days, rest
}

// cutSeparator cuts what may stand between the parts of a date.
func cutSeparator(s string) (separator, rest string) {
	rest = skipSpaces(s)
	if sign, ok := cues("- / . , ' ’ of").start(rest); ok {
		rest = skipSpaces(rest[len(sign):])
	}
	return s[:len(s)-len(rest)], rest
}

// cutYear cuts a separator and a year. One of two digits must follow an
// apostrophe, or the separator that joins the other parts.
func cutYear(s, joiner string) (year numeral.Integer, rest string) {
	separator, rest := cutSeparator(s)
	n, rest := cutNumber(rest)
	short := n.Count == 2 && (separator == joiner && joiner != " " || strings.ContainsAny(separator, "'’"))
	if !n.isInteger() || !short && (n.Count != 4 || n.IsGrouped() || n.Value < 1000 || n.Value >= 2700) {
		return numeral.Integer{}, s
	}
	return n.Integer, rest
}

// readEnglishDate reads a date that starts with a digit and names its month:
// 05-Dec-2024, 5th of December, 2024-Dec-05.
func (e *Expander) readEnglishDate() bool {
	days, rest := cutDays(e.rest)
	var year numeral.Integer
	if days.first == 0 {
		year, rest = cutYear(e.rest, " ")
	}
	separator, written := cutSeparator(rest)
	month, rest := cutEnglishMonth(written)
	sign := strings.TrimSpace(separator)
	parted := sign == "," || sign != "" && sign != "of" && sign != separator // 2024 - Jan
	switch {
	case month == "", parted:
		return false
	case days.first > 0:
		year, rest = cutYear(rest, separator)
	case year.Count == 4 && separator != " ":
		days.first, rest = cutDay(strings.TrimPrefix(rest, separator))
	}
	verb := year.Count == 0 && (strings.HasPrefix(written, "may") || strings.HasPrefix(written, "march")) && isLatin(firstRune(skipSpaces(rest)))
	if days.first == 0 || verb {
		return false
	}
	e.sayDate(days, month, year)
	e.finish(rest, utterance.Number, dateForm)
	return true
}

// readCalendarWord reads an English month or weekday in Thai, where it tells a time.
func (e *Expander) readCalendarWord() bool {
	if after, ok := cues("to").cut(e.rest); ok && (e.last == periodForm || e.last == dateForm || e.last == clockForm) {
		if startsWithPeriod(skipSpaces(after)) || startsWithDigit(skipSpaces(after)) {
			e.say("ถึง")
			e.finish(after, utterance.Latin, otherForm)
			return true
		}
	}
	return e.readEnglishMonth() || e.readEnglishWeekday()
}

func startsWithPeriod(s string) bool {
	day, _ := cutEnglishWeekday(s)
	return day != "" || startsWithMonth(s) || weekdays.follow(s)
}

func (e *Expander) readEnglishMonth() bool {
	month, afterMonth := cutEnglishMonth(e.rest)
	if month == "" || isAddress(e.rest) {
		return false
	}
	separator, next := cutSeparator(afterMonth)
	days, rest := cutDays(next)
	year, rest := cutYear(rest, separator)
	bare := year.Count == 0 && days.last == 0
	switch {
	case bare && days.first > 0 && e.follows(periodForm, "- – ถึง to"): // the year of Jan-Mar 25
		days, rest = dayRange{}, afterMonth
	case days.first == 0, bare && separator == "-", strings.ContainsAny(separator, "'’,"): // and of Dec-24
		days = dayRange{}
		year, rest = cutYear(afterMonth, "-")
	case year.Count == 0 && (e.surelyCounts(rest) || thaiMonths.follow(rest)):
		days, rest = dayRange{}, afterMonth
	}
	endsName := e.last == latinForm && days.first == 0 && !onlyCalendar.follow(e.rest) // Nissan March 2018
	switch {
	case (days.first > 0 || year.Count > 0) && !endsName:
		e.sayDate(days, month, year)
		e.finish(rest, utterance.Number, dateForm)
	case e.isPeriod(afterMonth, monthCues):
		e.say(month)
		e.finish(afterMonth, utterance.Latin, periodForm)
	default:
		return false
	}
	return true
}

func (e *Expander) readEnglishWeekday() bool {
	day, rest := cutEnglishWeekday(e.rest)
	if day == "" || isAddress(e.rest) {
		return false
	}
	next := skipAny(rest, ", ")
	first, afterDay := cutDays(next)
	_, _, numeric := cutDate(next)
	clock, _, timed := cutClock(next)
	dated := numeric || startsWithMonth(next) || first.first > 0 && startsWithMonth(skipAny(afterDay, "-/ "))
	if !e.isPeriod(rest, weekdayCues) && (e.last == latinForm || !dated && !(timed && clock.separator != "")) {
		return false
	}
	if dated && !strings.HasSuffix(e.leadIn(), "วัน") && !e.follows(periodForm, periodLinks) {
		e.say("วัน")
	}
	e.say(day)
	e.finish(rest, utterance.Latin, periodForm)
	return true
}

// isPeriod reports whether the English name up to rest is one of a range or a
// list, or stands by itself in a Thai sentence about time.
func (e *Expander) isPeriod(rest string, before cues) bool {
	next, linked := periodLinks.cut(skipSpaces(rest))
	weekday, _ := cutEnglishWeekday(skipSpaces(next))
	sameKind := before == weekdayCues && weekday != "" || before == monthCues && startsWithMonth(next)
	inName := e.last == latinForm || isLatin(firstRune(skipSpaces(rest))) // Black Friday
	return linked && sameKind || e.follows(periodForm, periodLinks) || !inName && (before.end(e.leadIn()) || onlyCalendar.follow(e.rest))
}

// sayDate says the parts that there are, in the Thai order.
func (e *Expander) sayDate(days dayRange, month string, year numeral.Integer) {
	if days.first > 0 {
		e.sayValue(days.first)
	}
	if days.last > 0 {
		e.say("ถึง")
		e.sayValue(days.last)
	}
	e.say(month)
	if year.Count > 0 {
		e.sayPlain(year.Text)
	}
}
