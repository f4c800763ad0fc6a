package spoken

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/utterance"
)

// ExpandAs is Expand where the writer has chosen how some spans are read. The
// overrides are in order. What does not fit its form is read as usual.
func (e *Expander) ExpandAs(dst []Token, line string, overrides []utterance.Override) []Token {
	var quotes hiddenQuotes
	// A form takes in the marks that it is read across, and so could overlap a given reading.
	if !slices.ContainsFunc(overrides, func(o utterance.Override) bool { return o.Sounds != nil }) {
		quotes = quotesInTheWay(line)
	}
	line = quotes.without(line)
	e.cursor = cursor{line: line, tokens: dst, first: len(dst), finished: len(dst)}
	e.pali, e.line = e.findPali(), ""
	for _, o := range overrides {
		e.readUpTo(line, quotes.shorten(o.Start), utterance.Override{})
		e.readUpTo(line, quotes.shorten(o.End), o)
		if o.As == utterance.Afresh {
			e.last, e.ends = otherForm, [formCount]int{}
		}
	}
	for e.line, e.rest = line, line[len(e.line):]; e.rest != ""; {
		e.readNext()
	}
	tokens := quotes.putBack(e.tokens, len(dst))
	e.cursor = cursor{}
	return tokens
}

// readUpTo reads on as if the line ended at a position.
func (e *Expander) readUpTo(line string, position int, o utterance.Override) {
	end := len(e.line)
	for n := e.position; n < position && end < len(line); n++ {
		_, size := utf8.DecodeRuneInString(line[end:])
		end += size
	}
	for i := 0; i < len(e.pali) && e.pali[i].start < end; i++ {
		if e.pali[i].end > end {
			copy(e.pali[1:], e.pali[:i]) // a word that the end divides is not read as Pali
			e.pali = e.pali[1:]
			break
		}
	}
	for e.line, e.rest = line[:end], line[len(e.line):end]; e.rest != ""; {
		if !e.readAs(o) {
			e.readNext()
		}
	}
}

// readAs reads what starts the unread text, if it fits the form of o.
func (e *Expander) readAs(o utterance.Override) bool {
	switch o.As {
	case utterance.Characters:
		return e.readEachDigit() || e.readLetterNames()
	case utterance.Digits:
		return e.readEachDigit()
	case utterance.Cardinal, utterance.Ordinal:
		return e.readValue(o.As == utterance.Ordinal)
	case utterance.Fraction:
		return e.readAnyFraction()
	case utterance.Date:
		return e.readDateAs(o.Fields)
	case utterance.Time, utterance.Duration:
		return e.readClockAs(o)
	}
	return false
}

// readEachDigit leaves the dashes between groups silent.
func (e *Expander) readEachDigit() bool {
	switch r, size := utf8.DecodeRuneInString(e.rest); {
	case startsWithDigit(e.rest):
		n, rest := numeral.CutInteger(e.rest)
		e.sayDigits(n)
		e.finish(rest, utterance.Number, otherForm)
	case strings.ContainsRune(dashes, r):
		e.keep(e.rest[size:], utterance.Punctuation)
	case r == '.' && !e.space && endsWithDigit(e.behind()) && startsWithDigit(e.rest[size:]):
		e.say("จุด")
		e.finish(e.rest[size:], utterance.Symbol, otherForm)
	default:
		return false
	}
	return true
}

func (e *Expander) readLetterNames() bool {
	r, size := utf8.DecodeRuneInString(e.rest)
	switch letter := e.rest[:size]; {
	case isASCIILetter(letter[0]):
		e.sayLetters(letter)
	case r >= 'ก' && r <= 'ฮ':
		e.sayLetterNames(letter)
	case markNames[r] != "":
		e.say(markNames[r])
	default:
		return false
	}
	e.finish(e.rest[size:], utterance.Abbreviation, otherForm)
	return true
}

// readValue reads a number as an amount or as a rank, even a Roman one.
func (e *Expander) readValue(isRank bool) bool {
	n, rest := cutNumber(e.rest)
	roman := strings.TrimRightFunc(near(e.rest), unicode.IsSpace)
	value := romanValue(strings.ToUpper(roman))
	if n.Count == 0 && (value == 0 || isLatin(lastRune(e.behind()))) {
		return false
	}
	if isRank && !strings.HasSuffix(e.leadIn(), "ที่") {
		e.say("ที่")
	}
	if n.Count == 0 {
		e.sayValue(value)
		rest = e.rest[len(roman):]
	} else {
		e.sayNumber(n)
	}
	if after, ok := cues("st nd rd th").cut(rest); ok {
		rest = after
	}
	e.finishQuantity(rest, n)
	return true
}

func (e *Expander) readAnyFraction() bool {
	above, below, rest, _ := cutFraction(e.rest)
	if above.Count == 0 || below.Count == 0 {
		return false
	}
	e.sayFraction(above, below)
	e.finishQuantity(rest, number{})
	return true
}

// readDateAs reads the day, the month and the year in that order, whichever
// order of the letters d, m and y they are written in.
func (e *Expander) readDateAs(order string) bool {
	if !startsWithDigit(e.rest) {
		return false
	}
	fields, rest := cutFields(e.rest, "/-.")
	if order = squeeze(order, "dmy"); order == "" {
		if order = "dmy"[:min(len(fields), 3)]; fields[0].Count == 4 {
			order = "ymd"[:len(order)]
		} else if len(fields) == 2 && fields[1].Count == 4 {
			order = "my"
		}
	}
	if len(fields) == 1 && len(order) > 1 {
		fields = splitDate(fields[0].Text, order)
	}
	field := func(letter string) (n numeral.Integer) {
		if i := strings.Index(order, letter); i >= 0 && len(fields) == len(order) {
			n = fields[i]
		}
		return n
	}
	day, month, year := field("d"), field("m"), field("y")
	if len(fields) != len(order) || day.Count > 0 && (day.Value < 1 || day.Value > 31) || month.Count > 0 && (month.Value < 1 || month.Value > 12) {
		return false
	}
	if day.Count > 0 {
		e.sayValue(day.Value)
	}
	if month.Count > 0 {
		e.say(numeral.Months[month.Value-1])
	}
	if year.HasLeadingZero() {
		e.sayDigits(year)
	} else if year.Count > 0 {
		e.sayInteger(year)
	}
	e.finish(rest, utterance.Number, dateForm)
	return true
}

// cutFields cuts up to three integers with any of the separators between them.
func cutFields(s, separators string) (fields []numeral.Integer, rest string) {
	n, rest := numeral.CutInteger(s)
	for fields = append(fields, n); len(fields) < 3 && rest != "" && strings.Contains(separators, rest[:1]) && startsWithDigit(rest[1:]); {
		n, rest = numeral.CutInteger(rest[1:])
		fields = append(fields, n)
	}
	return fields, rest
}

// splitDate parts a date with no separators, in which the year has what the others leave.
func splitDate(digits, order string) (fields []numeral.Integer) {
	yearSize := len(digits) - 2*(len(order)-1)
	if yearSize != 2 && (yearSize != 4 || !strings.Contains(order, "y")) || digits[0] >= utf8.RuneSelf {
		return nil
	}
	for _, letter := range order {
		size := 2
		if letter == 'y' {
			size = yearSize
		}
		n, _ := numeral.CutInteger(digits[:size])
		fields, digits = append(fields, n), digits[size:]
	}
	return fields
}

// squeeze returns those of the letters that format holds, once each: "dd/mm/yyyy" is "dmy".
func squeeze(format, letters string) (order string) {
	for _, r := range format {
		if strings.ContainsRune(letters, r) && !strings.ContainsRune(order, r) {
			order += string(r)
		}
	}
	return order
}

// readClockAs reads a time of day, or a length of time whose first field is given by the format.
func (e *Expander) readClockAs(o utterance.Override) bool {
	c, rest, ok := cutClock(e.rest)
	if !ok || cues("a.m. p.m. am pm โมง ทุ่ม").follow(rest) {
		return false
	}
	names := timeOfDay
	if o.As == utterance.Duration {
		if names = [3]string{"ชั่วโมง", "นาที", "วินาที"}; strings.HasPrefix(o.Fields, "m") && c.fields[2].Count == 0 {
			names = [3]string{"นาที", "วินาที"}
		}
	} else {
		rest, _ = cutOClock(rest)
	}
	e.sayClock(c, names)
	e.finish(rest, utterance.Number, clockForm)
	return true
}
