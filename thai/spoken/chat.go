package spoken

import (
	"strings"

	"github.com/siang-tts/siang/utterance"
)

// Particles end a remark, and number cues come before a true number.
const (
	particles  cues = "นะ อะ อ่ะ ละ ล่ะ ว่ะ ไง เลย จัง มาก ครับ ค่ะ จ้า คะ คับ จ้ะ วะ มั้ย ไหม หรอ เหรอ เนอะ ดิ สิ เถอะ ทำไม แหละ หรอก"
	numberCues cues = "เลขที่ เลข ห้อง สาย มาตรา หน้า โทร เบอร์ รหัส ปี"
)

const longestLaugh = 5

// readLaughter reads 555, which in chat stands for the sound of ห้า ห้า ห้า.
func (e *Expander) readLaughter(n number, rest string) bool {
	if n.Count < 2 || !n.isInteger() || strings.Trim(n.Text, "5") != "" || !e.mayLaugh(n, rest) || e.isTrueNumber(n, rest) {
		return false
	}
	for range min(n.Count, longestLaugh) {
		e.say("ฮ่า")
	}
	e.finish(strings.TrimLeft(rest, "+"), utterance.Number, otherForm)
	return true
}

// mayLaugh reports whether fives stand where a laugh can: 55 only at the end of
// a remark, and 555 anywhere but alone.
func (e *Expander) mayLaugh(n number, rest string) bool {
	lead, endsLine := e.leadIn(), skipSpaces(rest) == ""
	if n.Count == 2 {
		return endsLine && particles.end(lead) || strings.TrimRight(rest, " ") == "+" && isThai(lastRune(lead))
	}
	return n.Count > 3 || lead != "" || !endsLine
}

// isTrueNumber reports whether the text around n shows it to be an amount or part of a figure.
func (e *Expander) isTrueNumber(n number, rest string) bool {
	lead := e.leadIn()
	_, afterRange := cutRangeEnd(rest)
	counted := cues("บาท").follow(rest) || n.Count <= longestLaugh && e.counts(afterRange)
	operand := len(afterRange) < len(rest) || isSum(rest) && skipSpaces(rest) != "" || strings.HasPrefix(rest, "/")
	group := n.Count == 3 && endsWithDigit(strings.TrimRight(lead, " -/+"))
	announced := amountCues.end(lead) || numberCues.end(lead) || strings.HasSuffix(e.left(), "=")
	endsRemark := n.Count > 3 && particles.end(lead)
	return counted || operand || group || announced && !endsRemark
}

// readSevenEleven reads the name of the shop, where it is not a range.
func (e *Expander) readSevenEleven() bool {
	const rangeCues cues = "อายุ ข้อ เวลา ช่วง ระหว่าง ร้อยละ ชั้น ตอนที่ ครั้งที่ มาตรา ชนะ แพ้ " + amountCues + " " + dayCues
	afterSeven, ok := strings.CutPrefix(e.rest, "7")
	if !ok {
		return false
	}
	rest, named := cues("eleven").cut(skipAny(afterSeven, "- "))
	if !named {
		rest, ok = cues("-11 /11").cut(afterSeven)
		continues := startsWithDigit(skipAny(rest, "-/.,:"))
		if !ok || continues || startsWithMonth(rest) || cues("โมง น.").follow(rest) || e.surelyCounts(rest) || rangeCues.end(e.leadIn()) {
			return false
		}
	}
	e.say("เซเว่น อีเลฟเว่น")
	e.finish(rest, utterance.Latin, otherForm)
	return true
}
