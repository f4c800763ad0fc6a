// Package value turns the words of a concept into a number, or into a date, a
// time or a duration in ISO 8601.
package value

import (
	"strings"
	"sync"

	"github.com/armon/go-radix"

	"github.com/siang-tts/siang/internal/numeral"
)

// A Kind tells what sort of value a concept has.
type Kind string

// The kinds of value.
const (
	NumberKind   Kind = "number"
	DateTimeKind Kind = "datetime"
	PlainKind    Kind = "plain" // none but those that the training file gave
)

// A Keyword is a word as the rules see it. Other words have only a Text.
type Keyword struct {
	Text  string
	Class Class
	// n is the number, the month, the hour or whatever else tells the members
	// of a class apart. A clock has a minute too, and a date a month and a year.
	n                   float64
	minute, month, year int
}

// A Class is a set of keywords that the rules treat alike.
type Class string

// The classes whose members differ only in their value.
const (
	Number  Class = "NUMBER"
	Clock   Class = "CLOCK"
	Date    Class = "DATE"
	Month   Class = "MONTH"
	Weekday Class = "WEEKDAY"
)

// A unit measures time.
type unit int

const (
	second unit = iota + 1
	minute
	hour
	day
	week
	month
	year
)

// A part is a part of the day.
type part int

const (
	dawn part = iota + 1
	morning
	lateMorning
	daytime
	afternoon
	evening
	night
	lateNight
)

// partHours gives the hours at which each part starts and ends.
var partHours = [...][2]int{
	dawn: {4, 6}, morning: {6, 12}, lateMorning: {9, 11}, daytime: {6, 18},
	afternoon: {13, 16}, evening: {16, 19}, night: {18, 24}, lateNight: {22, 24},
}

// A direction is how a day or a period lies from now.
type direction int

const (
	this   direction = iota + 1
	next             // in the next week, month or year
	coming           // the first after today
	last
	later // than the moment that is named
)

// lexicon lists the keywords that package numeral lacks. The
// rules name a SPELLED word by its spelling. A FILLER is listed only so that a
// compound such as ตอนเย็น comes apart.
var lexicon = []struct {
	class     Class
	n         int
	spellings string
}{
	{Weekday, 3, "พฤหัส พฤหัสฯ วันพฤหัส วันพฤหัสฯ"},
	{"DAY", -2, "วานซืน เมื่อวานซืน"},
	{"DAY", -1, "เมื่อวาน วานนี้ เมื่อวานนี้"},
	{"DAY", 0, "วันนี้"},
	{"DAY", 1, "พรุ่งนี้ วันพรุ่งนี้ วันพรุ่ง"},
	{"DAY", 2, "มะรืน มะรืนนี้ วันมะรืน วันมะรืนนี้"},
	{"NOW", 0, "ตอนนี้ ขณะนี้ เดี๋ยวนี้ บัดนี้ เวลานี้ ปัจจุบัน ทันที"},
	{"WEEKEND", 0, "สุดสัปดาห์ วันสุดสัปดาห์ วันหยุดสุดสัปดาห์ เสาร์อาทิตย์ วันเสาร์อาทิตย์"},
	{"WORKDAYS", 0, "วันธรรมดา วันทำงาน วันทำการ"},

	{"UNIT", int(second), "วินาที"},
	{"UNIT", int(minute), "นาที"},
	{"UNIT", int(hour), "ชั่วโมง ชม. ช.ม."},
	{"UNIT", int(day), "วัน"},
	{"UNIT", int(week), "สัปดาห์ อาทิตย์"},
	{"UNIT", int(month), "เดือน"},
	{"UNIT", int(year), "ปี"},

	{"PART", int(dawn), "เช้ามืด เช้าตรู่ รุ่งเช้า"},
	{"PART", int(morning), "เช้า"},
	{"PART", int(lateMorning), "สาย"},
	{"PART", int(daytime), "กลางวัน"},
	{"PART", int(afternoon), "บ่าย"},
	{"PART", int(evening), "เย็น"},
	{"PART", int(night), "ค่ำ คืน กลางคืน"},
	{"PART", int(lateNight), "ดึก"},
	{"NOON", 12, "เที่ยง"},
	{"NOON", 24, "เที่ยงคืน"},
	{"HOURS", 0, "นาฬิกา น. น"},
	{"AMPM", int(dawn), "am a.m."},
	{"AMPM", int(afternoon), "pm p.m."},

	{"WHICH", int(this), "นี้"},
	{"WHICH", int(next), "หน้า"},
	{"WHICH", int(coming), "ถัดไป ต่อไป ข้างหน้า ที่จะถึง ที่จะถึงนี้"},
	{"WHICH", int(last), "ที่แล้ว ก่อน ก่อนหน้า ก่อนหน้านี้ ที่ผ่านมา"},
	{"HENCE", 0, "อีก ภายใน จากนี้ หลังจากนี้ จากตอนนี้"},
	{"AFTER", 0, "หลัง หลังจาก"},
	{"FROM", 0, "ตั้งแต่ เริ่ม"},
	{"EVERY", 0, "ทุก ทุกๆ ประจำ ราย"},
	{"ALL", 0, "ทั้ง ตลอด"},
	{"TO", 0, "ถึง จนถึง - –"},
	{"AND", 0, "และ กับ"},
	{"ERA", 0, "พ.ศ. ค.ศ. พ.ศ ค.ศ"},
	{"ONE", 1, "นึง เดียว"},
	{"FILLER", 0, "ตอน ช่วง เวลา ยาม ภาค รอบ ใน ของ สำหรับ ประมาณ ราว ตรง"},
	{"SPELLED", 0, "ตี โมง ทุ่ม ครึ่ง ที่ วันที่ เมื่อ สิ้น จุด ลบ ติดลบ"},
}

var fixedDates = []Keyword{
	{Text: "วันปีใหม่ วันขึ้นปีใหม่", n: 1, month: 1},
	{Text: "วันวาเลนไทน์", n: 14, month: 2},
	{Text: "วันสงกรานต์", n: 13, month: 4},
	{Text: "วันคริสต์มาส", n: 25, month: 12},
	{Text: "วันสิ้นปี สิ้นปี", n: 31, month: 12},
}

var keywords = sync.OnceValue(func() *radix.Tree {
	tree := radix.New()
	add := func(spellings string, k Keyword) {
		for k.Text = range strings.FieldsSeq(spellings) {
			tree.Insert(k.Text, k)
		}
	}
	for _, names := range [][]string{numeral.Months[:], strings.Fields(numeral.ShortMonths), strings.Fields(numeral.AbbreviatedMonths)} {
		for i, name := range names {
			if strings.Contains(name, ".") {
				name += " " + name + "."
			}
			add(name, Keyword{Class: Month, n: float64(i + 1)})
		}
	}
	// The lexicon then makes อาทิตย์ without วัน a week.
	for i, name := range strings.Fields(numeral.Weekdays) {
		add(name+" วัน"+name, Keyword{Class: Weekday, n: float64(i)})
	}
	for _, date := range fixedDates {
		date.Class = Date
		add(date.Text, date)
	}
	for _, entry := range lexicon {
		add(entry.spellings, Keyword{Class: entry.class, n: float64(entry.n)})
	}
	return tree
})

// AppendKeywords appends each keyword that s starts with. s is clean, in lower
// case, and has ASCII digits.
func AppendKeywords(dst []Keyword, s string) []Keyword {
	keywords().WalkPath(s, func(_ string, k any) bool {
		dst = append(dst, k.(Keyword))
		return false
	})
	if k, ok := cutNumber(s); ok {
		dst = append(dst, k)
	}
	return dst
}
