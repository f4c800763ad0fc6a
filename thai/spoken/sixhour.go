package spoken

import "github.com/siang-tts/siang/utterance"

// A quarter is a part of the day on the six-hour clock of everyday speech.
type quarter struct {
	before, after cues // a word on one side of the figure names it
	first, last   int  // its hours
	hourWord      string
}

var quarters = []quarter{
	{before: "ตี", first: 1, last: 6},
	{before: "บ่าย", first: 1, last: 6, hourWord: "โมง"},
	{before: "เย็น", first: 4, last: 6, hourWord: "โมง"},
	{after: "โมง", first: 1, last: 24, hourWord: "โมง"},
	{after: "ทุ่ม", first: 1, last: 6, hourWord: "ทุ่ม"},
}

// notQuarters only end like the name of one.
const notQuarters cues = "โจมตี ซิตี ริตี ลิตี รันตี ทุบตี ตู้เย็น น้ำเย็น ความเย็น"

// quarterOf returns the part of the day that is named around the time c, or nil.
func (e *Expander) quarterOf(c clock, rest string) *quarter {
	hour, lead := c.fields[0].Value, e.leadIn()
	_, afterRange := cutRangeEnd(rest)
	if end, after, ok := cutClock(skipAny(rest, dashes+" ")); ok && end.separator != "" && len(afterRange) < len(rest) {
		afterRange = after
	}
	_, marked := cutOClock(rest)
	if c.fields[2].Count > 0 || c.separator == "" && !marked || e.surelyCounts(afterRange) && !marked {
		return nil
	}
	for i := range quarters {
		q := &quarters[i]
		named := q.before != "" && q.before.end(lead) && !notQuarters.end(lead) || q.after != "" && q.after.follow(afterRange)
		continued := q == e.quarter && e.follows(clockForm, clockLinks) && !c.fields[0].HasLeadingZero() && hour <= 12
		if (named || continued) && hour >= q.first && hour <= q.last {
			return q
		}
	}
	return nil
}

// readSixHourClock reads ตี 4.30 as ตีสี่ครึ่ง, and 2.15 ทุ่ม as สองทุ่มสิบห้านาที.
func (e *Expander) readSixHourClock(c clock, rest string) bool {
	e.quarter = e.quarterOf(c, rest)
	if e.quarter == nil {
		return false
	}
	hour, minute, word := c.fields[0].Value, c.fields[1].Value, e.quarter.hourWord
	if hour > 1 || !cues("บ่าย").end(e.leadIn()) { // one in the afternoon is บ่ายโมง
		e.sayValue(hour)
	}
	if word != "" {
		e.say(word)
		if after, written := cues(word).cut(skipSpaces(rest)); written {
			rest = after
		}
	}
	if minute == 30 {
		e.say("ครึ่ง")
	} else if minute > 0 {
		e.sayValue(minute)
		e.say("นาที")
	}
	rest, _ = cutOClock(rest)
	e.finish(rest, utterance.Number, clockForm)
	return true
}
