package spoken

import (
	"strings"

	"github.com/siang-tts/siang/utterance"
)

// Particles end a remark, and number cues come before a true number.
const (
	particles  cues = "นะ อะ อ่ะ ละ ล่ะ ว่ะ ไง เลย จัง มาก ครับ ค่ะ จ้า"
	numberCues cues = "เลขที่ เลข ห้อง สาย มาตรา หน้า โทร เบอร์ รหัส ปี"
)

// readLaughter reads 555, which in chat stands for the sound of ห้า ห้า ห้า.
func (e *Expander) readLaughter(n number, rest string) bool {
	const longest = 5
	if n.count < 2 || !n.isInteger() || strings.Trim(n.text, "5") != "" {
		return false
	}
	lead, next := e.leadIn(), skipSpaces(rest)
	_, afterRange := cutRangeEnd(rest)
	switch alone := lead == "" && next == ""; {
	case n.count == 2 && (next != "" || !particles.end(lead)), n.count == 3 && alone:
		return false
	case cues("บาท").follow(rest), n.count <= longest && e.counts(afterRange), len(afterRange) < len(rest), isSum(rest) && next != "":
		return false
	case strings.HasPrefix(rest, "/"), endsWithDigit(strings.TrimRight(lead, " -/+")) && n.count == 3:
		return false
	case (amountCues.end(lead) || numberCues.end(lead) || strings.HasSuffix(strings.TrimRight(e.behind(), " "), "=")) && !(n.count > 3 && particles.end(lead)):
		return false
	}
	for range min(n.count, longest) {
		e.say("ฮ่า")
	}
	e.finish(strings.TrimLeft(rest, "+"), utterance.Number, otherForm)
	return true
}

// readSevenEleven reads the name of the shop, where it is not a range.
func (e *Expander) readSevenEleven() bool {
	const rangeCues cues = "อายุ ข้อ เวลา ช่วง ระหว่าง ร้อยละ ชั้น ตอนที่ ครั้งที่ มาตรา ชนะ แพ้ " + amountCues + " " + dayCues
	rest, ok := strings.CutPrefix(e.rest, "7")
	if !ok {
		return false
	}
	if name, named := cues("eleven").start(strings.TrimLeft(rest[:min(len(rest), reach)], "- ")); named {
		rest = strings.TrimLeft(rest, "- ")[len(name):]
	} else if name, _ := cues("-11 /11").start(rest); name != "" {
		rest = rest[len(name):]
		continues := startsWithDigit(strings.TrimLeft(rest[:min(len(rest), reach)], "-/.,:"))
		if continues || months.follow(rest) || e.surelyCounts(rest) || cues("โมง น.").follow(rest) || rangeCues.end(e.leadIn()) {
			return false
		}
	} else {
		return false
	}
	e.say("เซเว่น อีเลฟเว่น")
	e.finish(rest, utterance.Latin, otherForm)
	return true
}
