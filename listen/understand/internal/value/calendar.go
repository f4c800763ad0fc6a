package value

import (
	"cmp"
	"slices"
	"time"
)

// buddhistEra is how far the Thai year runs ahead of the common one.
const buddhistEra = 543

// A stretch is a time from one instant to another, or from one day to another
// with both included.
type stretch struct {
	from, to time.Time
	grain    unit // second for instants, else day, month or year
}

func instant(t time.Time) stretch { return stretch{t, t, second} }

func midnight(t time.Time) time.Time { return dateIn(t, t.Year(), int(t.Month()), t.Day()) }

func dateIn(zone time.Time, year, month, day int) time.Time {
	return time.Date(year, time.Month(month), day, 0, 0, 0, 0, zone.Location())
}

func atHour(date time.Time, hour, minute int) time.Time {
	return time.Date(date.Year(), date.Month(), date.Day(), hour, minute, 0, 0, date.Location())
}

func weekdayOf(t time.Time) int { return (int(t.Weekday()) + 6) % 7 }

// settle decides what a lone number and a lone นี้ mean, once all of m is read.
func (m *moment) settle() bool {
	switch {
	case m.unknownDay && !m.hasDate():
		return false
	case m.bare == 0:
	case m.dial == 0 && m.part != 0 && m.bare <= 24:
		m.dial, m.hour = fullDial, m.bare
	case m.day == 0 && m.bare <= 31 && (len(m.weekdays) == 1 || m.month != 0 || m.period == month):
		m.day = m.bare
	default:
		return false
	}
	if m.bare = 0; m.which == this && !m.hasDate() {
		m.period = day
	}
	return true
}

// hourOfDay returns the hour on the 24-hour clock, counting on past 24 for the
// small hours of a night.
func (m *moment) hourOfDay() (hour int, ok bool) {
	h, atNight := m.hour, m.part >= night
	switch {
	case m.dial == fixedDial:
		return h, true
	case m.dial == thumDial && h <= 6:
		return h + 18, h > 0
	case m.dial == thumDial: // the hour of the twelve-hour clock, as learners say
		return h%12 + 12, h < 12 || h >= 19 && h < 24
	case m.dial == tiDial && atNight:
		return h + 24, h > 0 && h <= 6
	case m.dial == tiDial:
		return h, h > 0 && h <= 6
	case h > 12:
		return h, m.part == 0 || m.part >= daytime
	case atNight && (h == 12 || h <= 4 && m.dial == fullDial):
		return h%12 + 24, true
	case m.part >= afternoon:
		return h%12 + 12, true
	case m.part == dawn:
		return h % 12, true
	case m.dial == mongDial && h >= 1 && h <= 5 && (m.part == morning || m.part == lateMorning):
		return h + 6, true // the morning's โมง are counted from six
	case h >= 1 && h <= 5 && (m.dial == mongDial || m.part == daytime):
		return h + 12, true
	}
	return h, true
}

// resolve returns the times that m names. Where the words leave a choice, it
// takes the first that is not over at now.
func (m *moment) resolve(now time.Time) []stretch {
	if m.now && !m.hasDate() && m.dial == 0 && m.part == 0 {
		return []stretch{instant(now)}
	}
	if m.period != 0 && m.period < day {
		return m.resolveShortPeriod(now)
	}
	times := m.resolveFrom(now, midnight(now))
	if m.dial == 0 && m.part == 0 || len(m.weekdays) > 1 && m.dial == 0 {
		return times
	}
	if i := slices.IndexFunc(times, func(s stretch) bool { return s.grain == second && !s.to.After(now) }); i >= 0 && m.which != this && m.which != last {
		return m.resolveFrom(now, midnight(now).AddDate(0, 0, 1))
	}
	return times
}

func (m *moment) resolveShortPeriod(now time.Time) []stretch {
	length := [...]time.Duration{second: time.Second, minute: time.Minute, hour: time.Hour}[m.period]
	from := midnight(now).Add(now.Sub(midnight(now)).Truncate(length) + time.Duration(m.shift)*length)
	return []stretch{{from, from.Add(length), second}}
}

// resolveFrom is resolve with the earliest day that may be chosen.
func (m *moment) resolveFrom(now, earliest time.Time) []stretch {
	dates := m.dates(midnight(now), earliest)
	if m.dial == 0 && m.part == 0 {
		return joinDays(dates)
	}
	hour, ok := m.hourOfDay()
	if m.period == day && m.shift == 0 && hour > 24 && now.Hour() < hour-24 {
		hour -= 24 // said after midnight, "tonight" is the night that is going on
	}
	var times []stretch
	for _, date := range dates {
		if date.grain != day || m.dial != 0 && !ok {
			return nil
		}
		for d := date.from; !d.After(date.to); d = d.AddDate(0, 0, 1) {
			if m.dial != 0 {
				times = append(times, instant(atHour(d, hour, m.minute)))
			} else {
				times = append(times, stretch{atHour(d, partHours[m.part][0], 0), atHour(d, partHours[m.part][1], 0), second})
			}
		}
	}
	return times
}

// joinDays makes one stretch of days that follow one another.
func joinDays(dates []stretch) []stretch {
	var joined []stretch
	for _, date := range dates {
		if n := len(joined) - 1; n >= 0 && joined[n].to.AddDate(0, 0, 1).Equal(date.from) {
			joined[n].to = date.to
		} else {
			joined = append(joined, date)
		}
	}
	return joined
}

func (m *moment) dates(today, earliest time.Time) []stretch {
	switch {
	case m.day != 0 || m.month != 0 || m.year != 0 || m.endOfMonth || m.period >= month:
		return m.calendarDate(today, earliest)
	case m.period == day:
		date := today.AddDate(0, 0, m.shift)
		return []stretch{{date, date, day}}
	case len(m.weekdays) > 0:
		return m.weekdayDates(today, earliest)
	case m.period == week:
		monday := today.AddDate(0, 0, 7*m.shift-weekdayOf(today))
		return []stretch{{monday, monday.AddDate(0, 0, 6), day}}
	}
	return []stretch{{earliest, earliest, day}}
}

// weekdayDates keeps the weekdays in the order said, within one run of days.
func (m *moment) weekdayDates(today, earliest time.Time) []stretch {
	first := m.weekdays[0]
	offset := func(weekday int) int { return (weekday - first + 7) % 7 }
	span := offset(slices.MaxFunc(m.weekdays, func(a, b int) int { return offset(a) - offset(b) }))
	start := today.AddDate(0, 0, first-weekdayOf(today))
	switch {
	case m.period == week:
		start = start.AddDate(0, 0, 7*m.shift)
	case m.which == next:
		start = start.AddDate(0, 0, 7)
	case m.which == last:
		for !start.AddDate(0, 0, span).Before(today) {
			start = start.AddDate(0, 0, -7)
		}
	case m.which == coming && !start.After(today):
		start = start.AddDate(0, 0, 7)
	case m.run == saidRun && m.dial == 0 && start.Before(earliest), m.run == namedRun && start.AddDate(0, 0, span).Before(earliest):
		start = start.AddDate(0, 0, 7)
	}
	var dates []stretch
	for _, weekday := range m.weekdays {
		date := start.AddDate(0, 0, offset(weekday))
		if (m.dial != 0 || m.run == 0) && m.period != week && m.which <= this {
			date = earliest.AddDate(0, 0, (weekday-weekdayOf(earliest)+7)%7)
		}
		dates = append(dates, stretch{date, date, day})
	}
	slices.SortFunc(dates, func(a, b stretch) int { return a.from.Compare(b.from) })
	return slices.Compact(dates)
}

// calendarDate returns the day, month or year that m names by number or name.
func (m *moment) calendarDate(today, earliest time.Time) []stretch {
	y, mo := commonYear(m.year, today.Year()), m.month
	switch {
	case m.period == year && y == 0:
		y = today.Year() + m.shift
	case m.period == month && mo == 0:
		first := dateIn(today, today.Year(), int(today.Month())+m.shift, 1)
		y, mo = first.Year(), int(first.Month())
	}
	hasDay := m.day != 0 || m.endOfMonth
	switch {
	case !hasDay && len(m.weekdays) > 0, hasDay && y != 0 && mo == 0:
		return nil
	case !hasDay && mo == 0:
		return []stretch{{dateIn(today, y, 1, 1), dateIn(today, y, 12, 31), year}}
	}
	// Eight years hold a 29 February.
	const monthsSearched = 8 * 12
	step := 1
	if m.which == last {
		step = -1
	}
	for i := range monthsSearched {
		first := dateIn(today, cmp.Or(y, today.Year()), int(today.Month())+i*step, 1)
		if y != 0 {
			first = dateIn(today, y, mo, 1)
		}
		s := stretch{first, first.AddDate(0, 1, -1), month}
		if hasDay {
			date := dateIn(today, first.Year(), int(first.Month()), cmp.Or(m.day, s.to.Day()))
			s = stretch{date, date, day}
		}
		inTime := y != 0 || step > 0 && !s.to.Before(earliest) || step < 0 && s.to.Before(today)
		if inTime && s.from.Month() == first.Month() && (mo == 0 || int(first.Month()) == mo) {
			return []stretch{s}
		}
	}
	return nil
}

// commonYear reads a year of either era, in full or by its last two digits,
// as the one nearer to the present.
func commonYear(said, present int) int {
	if said == 0 {
		return 0
	}
	years := []int{said, said - buddhistEra}
	if said < 100 {
		years = []int{2000 + said, 2500 + said - buddhistEra}
	}
	return slices.MinFunc(years, func(a, b int) int { return max(a-present, present-a) - max(b-present, present-b) })
}
