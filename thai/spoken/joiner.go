package spoken

import (
	"strings"
	"unicode"

	"github.com/siang-tts/siang/internal/numeral"
)

// slashWords tells a rate, a division and a numbering from a silent slash.
func (e *Expander) slashWords(rest string) (words string, f form) {
	next := skipSpaces(rest)
	if !startsWithDigit(next) {
		if e.isRate(skipAny(next, "([")) {
			return "ต่อ", perForm
		}
		return "", otherForm
	}
	n, after := cutNumber(next)
	from, tight := e.lastNumber, !e.space && len(next) == len(rest)
	// 50/50 and 24/7 are said as two numbers, where they are no address.
	pair := from.Value+n.Value == 100 && n.Value%5 == 0 || from.Value == 24 && n.Value == 7
	switch {
	case e.last == quantityForm && isSum(rest):
		return "หาร", otherForm
	case e.last == quantityForm && e.isMark(from, e.rest):
		return "เต็ม", otherForm
	case e.last == quantityForm && (n.IsGrouped() || from.IsGrouped() || !n.isInteger()):
		return "", otherForm // a list of prices or times
	case e.last == quantityForm && pair && !addressWords.follow(after) && !labelCues.end(strings.TrimRight(e.behind(), " 0123456789")):
		return "", otherForm
	case e.last == quantityForm && (tight || isYear(n.Value) && from.Count < 4), tight && e.last == codeForm && n.Count <= 2:
		return "ทับ", otherForm
	case measures.end(e.lastSaid()) && (n.Value == 1 || tight && cues("บาท").end(e.lastSaid())) && e.counts(after) && !cues("บาท").follow(after):
		return "ต่อ", otherForm // 270 บาท/1 ขวด
	}
	return "", otherForm
}

// isRate reports whether the slash at the cursor means "per". next follows it.
func (e *Expander) isRate(next string) bool {
	const (
		rateUnits cues = "บาท เมตร กรัม ลิตร ดอลลาร์ เปอร์เซ็นต์ ตัน"
		rateNouns cues = "ราคา ค่า รายได้ รายจ่าย อัตรา เงิน ยอด ต้นทุน ผลผลิต ดอกเบี้ย จำนวน ปริมาณ"
		timeUnits cues = "วินาที นาที ชั่วโมง ชม. วัน คืน สัปดาห์ เดือน ไตรมาส ปี"
	)
	_, _, isUnit := cutUnit(next)
	if !isUnit && !e.counts(next) {
		return false
	}
	said, left := e.lastSaid(), e.left()
	afterCount := measures.end(said) && strings.ContainsFunc(left[max(0, len(left)-reach/2):], unicode.IsDigit)
	inHeading := measures.end(said) && (cues(") ]").end(left) || timeUnits.follow(next)) && !timeUnits.end(said) // (คน)/วัน, but not วัน/เดือน/ปี
	_, afterUnit, bracketed := cutUnit(left[strings.LastIndexAny(left, "([")+1:])
	inHeading = inHeading || bracketed && (afterUnit == ")" || afterUnit == "]")
	denominator, _ := (timeUnits + " " + measures).cut(next)
	ofNoun := rateNouns.follow(said) && thaiRun(denominator) == 0 // ราคา/คน
	return e.last == unitForm || e.last == quantityForm || afterCount || inHeading || ofNoun || rateUnits.end(said)
}

// isSum reports whether s is the rest of a sum, up to its equals sign.
func isSum(s string) bool {
	s, _, _ = strings.Cut(near(s), ", ")
	s = strings.TrimLeft(s, "0123456789๐๑๒๓๔๕๖๗๘๙., +-−*/x×÷()^")
	return strings.HasPrefix(s, "=") || strings.HasPrefix(s, "เท่ากับ")
}

const (
	scoreCues  cues = "ชนะ แพ้ พ่าย เสมอ เจ๊า สกอร์ ถล่ม เฉือน อัด ทุบ เชือด ขึ้นนำ ตามหลัง ครึ่งแรก จบเกม ผลบอล ผลการแข่งขัน ด้วยคะแนน มติ"
	scoreUnits cues = "ประตู เซต เซ็ต เกม คะแนน แต้ม เสียง เฟรม ยก"
	spanCues   cues = "ที่ ปี อายุ ช่วง ระหว่าง"
	// signedCues may touch a minus sign, where any other word would take it as a hyphen.
	signedCues cues = "อุณหภูมิ ร้อยละ ถึง เท่ากับ เหลือ คือ ที่ ค่า mlr mrr mor gmt utc"
)

// dashWords tells a range, a score and a minus sign from a silent dash.
func (e *Expander) dashWords(dash rune, rest string) string {
	next, behind := skipSpaces(rest), e.behind()
	left := strings.TrimRight(behind, " .")
	end, after := cutNumber(strings.TrimLeft(near(next), "$฿"))
	spaceAfter := len(next) < len(rest)
	switch {
	case end.Count == 0 && e.joinsPeriods(left, next):
		return "ถึง"
	case end.Count == 0:
		inAlgebra := e.last == latinForm && e.space && isSum(strings.TrimLeft(near(next), "abcxyz"))
		if dash == '−' || inAlgebra {
			return "ลบ"
		}
	case e.last == quantityForm:
		return e.dashBetween(e.lastNumber, end, after, rest)
	case e.opensRange(left, end, after, spaceAfter):
		return "ถึง"
	case dash == '~' || dash == '～':
		return "ประมาณ"
	case spaceAfter && dash != '−', cues("โควิด covid ลบ").end(left), strings.HasPrefix(after, ". "):
		return ""
	case dash == '−', behind == "", signedCues.end(behind), strings.ContainsRune(" ([=:+*/×÷<>", lastRune(behind)) && e.last != latinForm:
		return "ลบ"
	}
	return ""
}

// opensRange reports whether left, which ends in no bare number, is the first half of a range up to end.
func (e *Expander) opensRange(left string, end number, after string, spaceAfter bool) bool {
	rises := end.Value > e.lastNumber.Value
	ofForms := e.last == clockForm || e.last == periodForm && startsWithMonth(after) || e.last == dateForm && end.Count <= 4 || e.last == codeForm && end.Count <= 2 && !e.space
	ofDays := (periodEnds + " วันนี้ บัดนี้").end(left) && startsWithMonth(after)
	beforeWords := strings.TrimRightFunc(left, func(r rune) bool { return r == ' ' || isThai(r) })
	ofCounts := measures.end(left) && endsWithDigit(beforeWords) && e.counts(after) && spaceAfter == e.space // 5 วัน - 7 วัน
	return ofForms || ofDays || rises && (e.last == unitForm || ofCounts)
}

// dashBetween reads the dash between two numbers. rest follows the dash, and after follows the second.
func (e *Expander) dashBetween(from, to number, after, rest string) string {
	behind := e.behind()
	lead := strings.TrimRight(behind, " 0123456789")
	more, _ := numeral.CutAfter(after, "-")
	chained := more.Count > 0 || strings.HasSuffix(strings.TrimSuffix(behind, from.Text), "-") && endsWithDigit(strings.TrimSuffix(behind, "-"+from.Text))
	bareDifference := strings.TrimSpace(behind) == from.Text && after == "" && from.Value > to.Value
	operatorAfter := strings.HasPrefix(after, " ") && cues("+ × ÷ *").follow(after)
	small := from.isInteger() && to.isInteger() && from.Count <= 3 && to.Count <= 3
	mayBeScore := small && (!e.surelyCounts(after) || scoreUnits.follow(after)) && !strings.HasPrefix(after, "/")
	switch {
	case isSum(rest) && !spanCues.end(lead), e.space && (bareDifference || operatorAfter || strings.HasPrefix(e.rest, "−")):
		return "ลบ"
	case chained:
		return ""
	case startsWithMonth(after), dayCues.end(lead):
		return "ถึง"
	case to.HasLeadingZero() && from.Value >= to.Value && from.Count < 4:
		return ""
	case mayBeScore && (scoreCues.within(behind) || from.Value >= to.Value && from.Count <= 2):
		return "ต่อ"
	case from.Value <= to.Value, from.Count == 4 && to.Count == 2, e.counts(after), strings.HasPrefix(after, "+"):
		return "ถึง"
	}
	return ""
}

// joinsPeriods reports whether a dash lies between two months, weekdays, years or grades.
func (e *Expander) joinsPeriods(left, next string) bool {
	const periods cues = "วัน เดือน พ.ศ ค.ศ ปัจจุบัน " + months + " " + weekdays
	if e.last == clockForm {
		return cues("เที่ยง ตี").follow(next)
	}
	if e.last == periodForm || e.last == dateForm {
		return startsWithPeriod(next) || cues("ปัจจุบัน").follow(next)
	}
	if e.last == quantityForm {
		return cues("ม. ป. ค.ศ พ.ศ ปัจจุบัน").follow(next) || periods.follow(next) && yearCues.within(left)
	}
	shortWeekdays := cues("จ ส").end(left) && strings.HasSuffix(e.behind(), ".") && cues("พฤ. ศ. ส. อา.").follow(next)
	letters := cues("ก").end(left) && cues("ฮ").follow(next) && thaiRun(next) == thaiSize || cues("a").end(left) && cues("z").follow(next)
	return shortWeekdays || letters || periodEnds.end(left) && periods.follow(next)
}
