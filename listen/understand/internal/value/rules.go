package value

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// A moment is what the words say of one point or period, before now is known.
// A zero field was not said.
type moment struct {
	year, month, day int
	endOfMonth       bool
	weekdays         []int // from 0 for Monday
	run              run
	which            direction
	// period and shift name a day, week, month or year by its distance from
	// the present one.
	period unit
	shift  int
	now    bool
	// unknownDay is set by a day that no rule reads, such as วันพระ, so that
	// the hour is not put on another.
	unknownDay bool

	dial         dial
	hour, minute int
	part         part

	bare int // a number that only the other end of a range can explain

	monthBorrowed, yearBorrowed bool // from the other end of a range
}

// A run tells how several weekdays belong together.
type run int

const (
	saidRun  run = iota + 1 // จันทร์ถึงศุกร์, which starts on a day to come
	namedRun                // สุดสัปดาห์, which may have begun
)

// A dial is a way of counting hours.
type dial int

const (
	fullDial  dial = iota + 1 // 18.00 น.
	tiDial                    // ตีห้า
	mongDial                  // ห้าโมง
	thumDial                  // สองทุ่ม
	fixedDial                 // เที่ยง, which no part of the day moves
)

// An amount is a length of time: how many of each unit.
type amount [year + 1]float64

// A phrase is what the words of a concept say.
type phrase struct {
	moments []moment // more than one in a range or a list
	isRange bool
	length  amount
	lies    direction // how length lies from now
	hence   bool      // length ends at the time that is meant
	starts  bool      // length starts at the moment that is named
	repeats bool
	every   amount // zero if the moments tell how often
	wrong   bool
}

// A rule reads the keywords that match its pattern. Each item of a pattern is a
// class or a spelling, or several with | between them; ? is a word that is no
// keyword. The first rule that matches wins.
type rule struct {
	pattern string
	apply   func(p *phrase, m *moment, k []Keyword)
}

var rules = []rule{
	// Repetition.
	{"EVERY NUMBER UNIT", func(p *phrase, _ *moment, k []Keyword) { p.repeat(k[1].n, k[2]) }},
	{"EVERY ครึ่ง UNIT", func(p *phrase, _ *moment, k []Keyword) { p.repeat(0.5, k[2]) }},
	{"EVERY UNIT", func(p *phrase, _ *moment, k []Keyword) { p.repeat(1, k[1]) }},
	{"EVERY", func(p *phrase, _ *moment, _ []Keyword) { p.repeats = true }},

	// The hour.
	{"ตี NUMBER|ONE|CLOCK", func(p *phrase, m *moment, k []Keyword) { p.setHour(tiDial, k[1]) }},
	{"NUMBER|CLOCK โมง", func(p *phrase, m *moment, k []Keyword) { p.setHour(mongDial, k[0]) }},
	{"NUMBER|CLOCK ทุ่ม", func(p *phrase, m *moment, k []Keyword) { p.setHour(thumDial, k[0]) }},
	{"ทุ่ม ONE|หนึ่ง", func(p *phrase, m *moment, k []Keyword) { p.setHour(thumDial, k[1]) }},
	{"ทุ่ม", func(p *phrase, m *moment, _ []Keyword) { p.setHour(thumDial, Keyword{n: 1}) }},
	{"บ่าย โมง", func(p *phrase, m *moment, _ []Keyword) { m.part = afternoon; p.setHour(mongDial, Keyword{n: 1}) }},
	{"โมง เช้า", func(p *phrase, m *moment, _ []Keyword) { m.part = morning; p.setHour(mongDial, Keyword{n: 1}) }},
	{"NUMBER|CLOCK AMPM", func(p *phrase, m *moment, k []Keyword) { m.part = part(k[1].n); p.setHour(fullDial, k[0]) }},
	{"NUMBER|CLOCK HOURS", func(p *phrase, m *moment, k []Keyword) { p.setHour(fullDial, k[0]) }},
	{"CLOCK", func(p *phrase, m *moment, k []Keyword) { p.setHour(fullDial, k[0]) }},
	{"NOON", func(p *phrase, m *moment, k []Keyword) { p.setHour(fixedDial, k[0]) }},
	{"NUMBER คืน นี้", func(p *phrase, m *moment, k []Keyword) { m.setPart(night); m.which = this; p.addNumber(k[0]) }},

	// The date.
	{"DATE", func(p *phrase, m *moment, k []Keyword) {
		p.set(&m.day, k[0].n, 31)
		p.set(&m.month, float64(k[0].month), 12)
		m.year = k[0].year
	}},
	{"วันที่ NUMBER", func(p *phrase, m *moment, k []Keyword) { p.set(&m.day, k[1].n, 31) }},
	{"NUMBER MONTH", func(p *phrase, m *moment, k []Keyword) { p.set(&m.day, k[0].n, 31); p.set(&m.month, k[1].n, 12) }},
	{"NUMBER เดือน MONTH", func(p *phrase, m *moment, k []Keyword) { p.set(&m.day, k[0].n, 31); p.set(&m.month, k[2].n, 12) }},
	{"MONTH", func(p *phrase, m *moment, k []Keyword) { p.set(&m.month, k[0].n, 12) }},
	{"ปี|ERA NUMBER", func(p *phrase, m *moment, k []Keyword) { p.set(&m.year, k[1].n, 9999) }},
	{"WEEKDAY TO WEEKDAY|อาทิตย์", func(_ *phrase, m *moment, k []Keyword) { m.addRun(saidRun, int(k[0].n), k[2].weekday()) }},
	{"WEEKDAY AND WEEKDAY|อาทิตย์", func(_ *phrase, m *moment, k []Keyword) {
		m.weekdays = append(m.weekdays, int(k[0].n), k[2].weekday())
	}},
	{"WEEKDAY", func(_ *phrase, m *moment, k []Keyword) { m.weekdays = append(m.weekdays, int(k[0].n)) }},
	{"WEEKEND", func(_ *phrase, m *moment, _ []Keyword) { m.addRun(namedRun, 5, 6) }},
	{"WORKDAYS", func(_ *phrase, m *moment, _ []Keyword) { m.addRun(namedRun, 0, 4) }},
	{"DAY", func(p *phrase, m *moment, k []Keyword) {
		p.wrong = p.wrong || m.period == day && m.shift != int(k[0].n)
		m.period, m.shift = day, int(k[0].n)
	}},
	{"เมื่อ คืน", func(_ *phrase, m *moment, _ []Keyword) { m.setPart(night); m.period, m.shift = day, -1 }},
	{"เมื่อ PART", func(_ *phrase, m *moment, k []Keyword) { m.setPart(part(k[1].n)); m.period = day }},
	{"สิ้น เดือน WHICH", func(_ *phrase, m *moment, k []Keyword) { m.endOfMonth = true; m.setPeriod(k[1], k[2]) }},
	{"สิ้น เดือน|MONTH", func(_ *phrase, m *moment, k []Keyword) {
		if m.endOfMonth = true; k[1].Class == Month {
			m.month = int(k[1].n)
		}
	}},
	{"วัน ?", func(_ *phrase, m *moment, _ []Keyword) { m.unknownDay = true }},
	{"NOW", func(_ *phrase, m *moment, _ []Keyword) { m.now = true }},

	// Lengths of time.
	{"NUMBER UNIT|คืน ครึ่ง", func(p *phrase, _ *moment, k []Keyword) { p.addLength(k[0].n+0.5, k[1]) }},
	{"NUMBER UNIT|คืน", func(p *phrase, _ *moment, k []Keyword) { p.addLength(k[0].n, k[1]) }},
	{"ครึ่ง UNIT", func(p *phrase, _ *moment, k []Keyword) { p.addLength(0.5, k[1]) }},
	{"UNIT ครึ่ง", func(p *phrase, _ *moment, k []Keyword) { p.addLength(1.5, k[0]) }},
	{"UNIT|คืน ONE", func(p *phrase, _ *moment, k []Keyword) { p.addLength(1, k[0]) }},
	{"HENCE", func(p *phrase, _ *moment, _ []Keyword) { p.hence = true }},
	{"FROM", func(p *phrase, _ *moment, _ []Keyword) { p.starts = true }},
	{"AFTER", func(p *phrase, _ *moment, _ []Keyword) { p.lies = later }},

	// Periods, parts of the day, and the words that join moments.
	{"UNIT WHICH", func(_ *phrase, m *moment, k []Keyword) { m.setPeriod(k[0], k[1]) }},
	{"ALL UNIT WHICH", func(_ *phrase, m *moment, k []Keyword) { m.setPeriod(k[1], k[2]) }},
	{"ALL UNIT", func(_ *phrase, m *moment, k []Keyword) { m.period = max(m.period, unit(k[1].n)) }},
	{"สัปดาห์", func(_ *phrase, m *moment, _ []Keyword) { m.period = max(m.period, week) }},
	{"PART นี้", func(_ *phrase, m *moment, k []Keyword) { m.setPart(part(k[0].n)); m.which = this }},
	{"PART", func(_ *phrase, m *moment, k []Keyword) { m.setPart(part(k[0].n)) }},
	{"WHICH", func(p *phrase, m *moment, k []Keyword) { p.setDirection(direction(k[0].n)) }},
	{"TO", func(p *phrase, _ *moment, _ []Keyword) { p.isRange, p.moments = true, append(p.moments, moment{}) }},
	{"AND", func(p *phrase, m *moment, _ []Keyword) {
		if !m.isEmpty() {
			p.moments = append(p.moments, moment{})
		}
	}},
	{"ครึ่ง", func(p *phrase, m *moment, _ []Keyword) { p.addNumber(Keyword{n: 30}) }},
	{"NUMBER", func(p *phrase, _ *moment, k []Keyword) { p.addNumber(k[0]) }},
}

// match returns how many of words the pattern of r takes, or zero.
func (r *rule) match(words []Keyword) (n int) {
	for item := range strings.SplitSeq(r.pattern, " ") {
		if n == len(words) || !words[n].matches(item) {
			return 0
		}
		n++
	}
	return n
}

func (k Keyword) matches(item string) bool {
	for choice := range strings.SplitSeq(item, "|") {
		// Text is in lower case, so it never reads as a class.
		if choice == cmp.Or(string(k.Class), "?") || choice == k.Text {
			return true
		}
	}
	return false
}

// readPhrase applies the rules from left to right, passing over other words.
func readPhrase(words []Keyword) *phrase {
	p := &phrase{moments: []moment{{}}}
	words = slices.DeleteFunc(joinNumbers(words), func(k Keyword) bool { return k.Text == "ๆ" })
	for len(words) > 0 {
		if n, ok := words[0].quantity(); ok && len(words) > 1 && words[1].Class == "UNIT" && unit(words[1].n) != minute {
			words[0].Class, words[0].n = Number, n // 1.50 ชั่วโมง
		}
		taken := 1
		for _, r := range rules {
			if n := r.match(words); n > 0 {
				r.apply(p, p.last(), words[:n])
				taken = n
				break
			}
		}
		words = words[taken:]
	}
	return p
}

func (p *phrase) last() *moment { return &p.moments[len(p.moments)-1] }

// set fills a field that is still empty with a whole number from 1 to most.
func (p *phrase) set(field *int, n float64, most int) {
	if *field != 0 || !isWhole(n, 1, most) {
		p.wrong = true
		return
	}
	*field = int(n)
}

func isWhole(n float64, least, most int) bool {
	return n == math.Trunc(n) && float64(least) <= n && n <= float64(most)
}

func (p *phrase) setHour(d dial, k Keyword) {
	m := p.last()
	if d != fullDial && d != fixedDial && !k.inFigures() && isWhole(k.n, 25, 69) {
		// ตีห้าสิบห้า is ห้า and สิบห้า, not ห้าสิบห้า.
		k.n, k.minute = math.Trunc(k.n/10), 10+int(k.n)%10
	}
	if m.dial != 0 || !isWhole(k.n, 0, 24) || k.n == 24 && k.minute > 0 {
		p.wrong = true
		return
	}
	m.dial, m.hour, m.minute = d, int(k.n), k.minute
}

// addNumber gives a number with no word of its own to the field that lacks one.
func (p *phrase) addNumber(k Keyword) {
	switch m := p.last(); {
	case m.month != 0 && m.year == 0 && (k.n >= 1000 || k.n > 31 && m.dial == 0):
		p.set(&m.year, k.n, 9999)
	case m.dial != 0:
		p.set(&m.minute, k.n, 59)
	case m.part != 0 && m.bare == 0:
		p.setHour(fullDial, k)
	default:
		p.set(&m.bare, k.n, 9999)
	}
}

// isCount reports whether n units are a length that a time.Duration can hold.
func isCount(n float64) bool { return n >= 0.01 && n <= 100_000 }

func (p *phrase) addLength(n float64, of Keyword) {
	u := day // a night at a hotel
	if of.Class == "UNIT" {
		u = unit(of.n)
	}
	if m := p.last(); u == minute && m.dial != 0 && m.minute == 0 && !p.repeats && !p.hence && n < 60 {
		p.set(&m.minute, n, 59)
		return
	}
	p.wrong = p.wrong || p.length[u] != 0 || !isCount(n)
	p.length[u] = n
}

func (p *phrase) repeat(n float64, of Keyword) {
	if !isCount(n) || p.every != (amount{}) {
		p.wrong = true
	}
	p.repeats, p.every[unit(of.n)] = true, n
}

func (p *phrase) setDirection(d direction) {
	if m := p.last(); p.length != (amount{}) && len(m.weekdays) == 0 {
		p.lies = d
	} else {
		m.which = d
	}
}

func (k Keyword) weekday() int {
	if k.Class != Weekday {
		return 6 // อาทิตย์
	}
	return int(k.n)
}

func (m *moment) addRun(r run, from, to int) {
	m.run = r
	for d := from; ; d = (d + 1) % 7 {
		if !slices.Contains(m.weekdays, d) {
			m.weekdays = append(m.weekdays, d)
		}
		if d == to {
			return
		}
	}
}

// setPart keeps the narrower part: เย็น in ห้าโมงเย็นคืนนี้.
func (m *moment) setPart(p part) {
	if m.part == 0 || m.part == daytime {
		m.part = p
	}
}

func (m *moment) setPeriod(of, which Keyword) {
	m.period = unit(of.n)
	m.shift = [...]int{this: 0, next: 1, coming: 1, last: -1}[direction(which.n)]
}

func (m *moment) hasDate() bool {
	return m.year != 0 || m.month != 0 || m.day != 0 || m.endOfMonth || len(m.weekdays) > 0 || m.period != 0
}

func (m *moment) isEmpty() bool {
	return !m.hasDate() && !m.now && m.dial == 0 && m.part == 0 && m.bare == 0
}
