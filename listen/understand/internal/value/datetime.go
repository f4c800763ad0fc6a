package value

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"time"
)

// ParseDateTime returns what words say in ISO 8601, or nothing if they name no
// time or an impossible one. Several strings are a list, such as each Monday
// and each Friday.
func ParseDateTime(words []Keyword, now time.Time) []string {
	p := readPhrase(words)
	if p.wrong {
		return nil
	}
	now = now.Truncate(time.Second)
	if p.length != (amount{}) && !p.repeats {
		return p.withLength(now)
	}
	if p.isRange && len(p.moments) == 2 && p.moments[0].isEmpty() && !p.repeats {
		until := p.moments[1].times(now)
		if len(until) != 1 {
			return nil
		}
		return []string{"../" + until[0].format(until[0].to)}
	}
	if p.repeats {
		return p.repeated(now)
	}
	return formatEach(p.times(now), stretch.String)
}

func (m *moment) times(now time.Time) []stretch {
	if m.isEmpty() || !m.settle() {
		return nil
	}
	return m.resolve(now)
}

func (p *phrase) times(now time.Time) []stretch {
	moments := slices.DeleteFunc(slices.Clone(p.moments), func(m moment) bool { return m.isEmpty() })
	for i := len(moments) - 2; i >= 0; i-- {
		moments[i].borrow(&moments[i+1])
	}
	for i := 1; i < len(moments); i++ {
		moments[i].borrow(&moments[i-1])
	}
	if p.isRange && len(moments) > 1 {
		return between(moments, now)
	}
	var all []stretch
	for _, m := range moments {
		times := m.times(now)
		if len(times) == 0 {
			return nil
		}
		all = append(all, times...)
	}
	return all
}

// borrow takes what m leaves unsaid from its neighbour in a range or a list:
// the month in 6 ถึง 8 กรกฎาคม, the day in พรุ่งนี้ 9 ถึง 11 โมง.
func (m *moment) borrow(from *moment) {
	switch {
	case m.bare == 0 || m.part != 0:
	case from.dial != 0 && m.dial == 0 && (from.day == 0 || m.day != 0) && m.bare <= 24:
		m.dial, m.hour, m.part, m.bare = from.dial, m.bare, from.part, 0
	case m.day == 0 && m.bare <= 31 && (from.day != 0 || from.bare != 0):
		m.day, m.bare = m.bare, 0
	}
	switch {
	case m.now:
	case !m.hasDate():
		m.year, m.month, m.day, m.weekdays = from.year, from.month, from.day, from.weekdays
		m.period, m.shift, m.which = from.period, from.shift, cmp.Or(m.which, from.which)
	case m.day != 0 && m.month == 0 && m.period == 0:
		m.year, m.month = from.year, from.month
		if from.period >= month {
			m.period, m.shift = from.period, from.shift
		}
		m.monthBorrowed = m.month != 0 || m.period != 0
	case m.month != 0 && m.year == 0 && from.year != 0:
		m.year, m.yearBorrowed = from.year, true
	}
}

// between returns the range from one moment to another.
func between(ends []moment, now time.Time) []stretch {
	if len(ends) != 2 {
		return nil
	}
	first, second := &ends[0], &ends[1]
	if first.day > second.day && first.month == second.month && (first.monthBorrowed || second.monthBorrowed) {
		// 30 ถึง 2 มกราคม starts in December.
		if first.monthBorrowed {
			first.moveMonth(-1)
		} else {
			second.moveMonth(1)
		}
	}
	if first.month > second.month && first.yearBorrowed {
		first.year--
	} else if first.month > second.month && second.yearBorrowed {
		second.year++
	}
	starts := first.times(now)
	var ranges []stretch
	for i, start := range starts {
		// An end that names no week, month or year is the first after its start.
		after := start.from
		if second.period != 0 || second.which != 0 || second.now {
			after = now
		}
		stops := second.times(after)
		if len(stops) == 0 || len(second.weekdays) > 1 && first.dial != 0 && second.dial == 0 {
			return nil
		}
		stop := stops[0]
		if after == now && len(stops) == len(starts) {
			stop = stops[i]
		}
		if len(second.weekdays) > 1 && second.dial != 0 || stop.isInstant() && !stop.to.After(start.from) && first.dial != 0 {
			// The same hours on several days, or hours that pass midnight.
			stop.to = atHour(start.from, stop.to.Hour(), stop.to.Minute())
			if !stop.to.After(start.from) {
				stop.to = stop.to.AddDate(0, 0, 1)
			}
		}
		r := stretch{start.from, stop.to, min(start.grain, stop.grain)}
		if r.grain < stop.grain && r.grain < day {
			r.to = r.to.AddDate(0, 0, 1)
		}
		if r.to.Before(r.from) {
			return nil
		}
		ranges = append(ranges, r)
	}
	return ranges
}

func (m *moment) moveMonth(by int) {
	if m.month == 0 {
		m.shift += by
		return
	}
	moved := time.Date(m.year, time.Month(m.month+by), 1, 0, 0, 0, 0, time.UTC)
	if m.month = int(moved.Month()); m.year != 0 {
		m.year = moved.Year()
	}
}

// withLength resolves a phrase that holds a length of time.
func (p *phrase) withLength(now time.Time) []string {
	m := p.last()
	if len(p.moments) > 1 || !m.settle() {
		return nil
	}
	fromToday := !p.starts && (m.now || m.period == day && m.shift == 0 && m.dial == 0 && m.part == 0)
	hence, sign := p.hence || fromToday || p.lies == later, 1
	if p.lies == last {
		sign = -1
	}
	switch moved := p.length.addTo(now, sign); {
	case m.dial != 0 && !p.length.isWholeDays() && (hence || sign < 0),
		m.hasDate() && !fromToday && p.length.isWholeDays() && p.lies >= last:
		if p.lies != later {
			sign = -1 // อีกสิบนาทีเที่ยง is 11:50, like สิบนาทีก่อนเที่ยง
		}
		times := m.times(now)
		for i, s := range times {
			times[i].from, times[i].to = p.length.addTo(s.from, sign), p.length.addTo(s.to, sign)
		}
		return formatEach(times, stretch.String)
	case m.hasDate() && !fromToday || (m.dial != 0 || m.now) && !hence && sign > 0:
		return formatEach(m.times(now), func(s stretch) string { return s.format(s.from) + "/" + p.length.String() })
	case (hence || sign < 0) && p.length.isWholeDays():
		m.now, m.period, m.shift = false, day, 0
		return formatEach(m.times(moved), stretch.String)
	case hence || sign < 0:
		return formatEach([]stretch{instant(moved)}, stretch.String)
	case p.lies != 0 && p.length.isWholeDays():
		return formatEach([]stretch{{midnight(now), midnight(moved), day}}, stretch.String)
	case p.lies != 0:
		return formatEach([]stretch{{now, moved, second}}, stretch.String)
	}
	return []string{p.length.String()}
}

// repeated resolves a phrase with ทุก, as R[count]/[start/]period.
func (p *phrase) repeated(now time.Time) []string {
	m, every := p.last(), p.every
	switch {
	case len(m.weekdays) > 0 && (every == amount{} || every == amount{day: 1}):
		every = amount{week: 1}
	case every != (amount{}):
	case m.month != 0:
		every = amount{year: 1}
	case m.day != 0 || m.endOfMonth:
		every = amount{month: 1}
	default:
		every = amount{day: 1}
	}
	count := func(length float64) string { return strconv.Itoa(max(1, int(length/every.seconds()))) }
	prefix := "R"
	if p.length != (amount{}) {
		prefix += count(p.length.seconds())
	}
	if len(p.moments) == 1 && m.isEmpty() {
		if p.every == (amount{}) {
			return nil
		}
		return []string{prefix + "/" + every.String()}
	}
	if m.bare == 0 && m.dial == 0 && m.part != 0 && every.isWholeDays() {
		m.dial, m.hour = fixedDial, partHours[m.part][0]
	}
	times := p.times(now)
	if len(m.weekdays) > 0 && m.dial == 0 && m.part == 0 && len(times) > 0 && len(p.moments) == 1 {
		m.run = 0 // each weekday repeats by itself
		times = m.dates(midnight(now), midnight(now))
	} else if m.period == week && len(m.weekdays) == 0 && len(times) > 1 && every == (amount{day: 1}) {
		// Each day of a week is one repetition, of the days that are left.
		times = slices.DeleteFunc(times, func(s stretch) bool { return m.shift == 0 && s.to.Before(now) })
		prefix, times = "R"+strconv.Itoa(len(times)), times[:min(1, len(times))]
	}
	return formatEach(times, func(s stretch) string {
		prefix, end := prefix, s.to
		if s.grain >= day {
			end = end.AddDate(0, 0, 1)
		}
		if length := end.Sub(s.from).Seconds(); prefix == "R" && length > every.seconds() {
			prefix += count(length)
		}
		if !every.isWholeDays() {
			s.grain = second
		}
		return prefix + "/" + s.format(s.from) + "/" + every.String()
	})
}

func formatEach(times []stretch, format func(stretch) string) []string {
	var values []string
	for _, s := range times {
		if s.from.Year() < 1 || s.to.Year() > 9999 {
			return nil
		}
		values = append(values, format(s))
	}
	return values
}

func (s stretch) isInstant() bool { return s.grain == second && s.from.Equal(s.to) }

func (s stretch) format(t time.Time) string {
	return t.Format([...]string{second: time.RFC3339, day: time.DateOnly, month: "2006-01", year: "2006"}[s.grain])
}

func (s stretch) String() string {
	from, to := s.format(s.from), s.format(s.to)
	if from == to {
		return from
	}
	return from + "/" + to
}

// unitSeconds gives months and years their mean length.
var unitSeconds = amount{second: 1, minute: 60, hour: 3600, day: 86400, week: 604800, month: 2629746, year: 31556952}

func (a amount) seconds() (sum float64) {
	for u, n := range a {
		sum += n * unitSeconds[u]
	}
	return sum
}

// whole passes fractions down to the next smaller unit, and weeks to days
// unless they stand alone, as ISO 8601 asks.
func (a amount) whole() amount {
	if a[week] == math.Trunc(a[week]) && a == (amount{week: a[week]}) {
		return a
	}
	a[day], a[week] = a[day]+7*a[week], 0
	for _, step := range []struct {
		from, to unit
		times    float64
	}{{year, month, 12}, {month, day, 30}, {day, hour, 24}, {hour, minute, 60}, {minute, second, 60}} {
		n, fraction := math.Modf(a[step.from])
		a[step.from], a[step.to] = n, a[step.to]+math.Round(fraction*step.times*1e6)/1e6
	}
	return a
}

func (a amount) isWholeDays() bool {
	a = a.whole()
	return a[hour] == 0 && a[minute] == 0 && a[second] == 0
}

// addTo stays within the month that it reaches: a month from 31 January is
// the end of February.
func (a amount) addTo(t time.Time, sign int) time.Time {
	a = a.whole()
	moved := t.AddDate(sign*int(a[year]), sign*int(a[month]), 0)
	if moved.Day() != t.Day() {
		moved = moved.AddDate(0, 0, -moved.Day())
	}
	short := amount{second: a[second], minute: a[minute], hour: a[hour]}
	return moved.AddDate(0, 0, sign*int(7*a[week]+a[day])).Add(time.Duration(float64(sign) * short.seconds() * float64(time.Second)))
}

func (a amount) String() string {
	a = a.whole()
	text := []byte{'P'}
	for u := year; u >= second; u-- {
		if u == hour && !a.isWholeDays() {
			text = append(text, 'T')
		}
		if a[u] != 0 {
			text = append(strconv.AppendFloat(text, a[u], 'f', -1, 64), " SMHDWMY"[u])
		}
	}
	return string(text)
}
