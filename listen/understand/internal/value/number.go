package value

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/siang-tts/siang/internal/numeral"
)

// maxExact bounds the numbers that have a value, since a float64 and most
// readers of JSON would round a larger one.
const maxExact = 1 << 53

// cutNumber reads the number, clock or date that s starts with.
func cutNumber(s string) (Keyword, bool) {
	if _, size := numeral.DigitAt(s); size != 1 {
		digits, rest := numeral.Cut(s)
		return Keyword{Text: s[:len(s)-len(rest)], Class: Number, n: parseFloat(digits)}, digits != ""
	}
	k, rest := cutFigures(s)
	if k.Text = s[:len(s)-len(rest)]; k.Class == Number {
		k.n = parseFloat(k.Text)
	}
	return k, true
}

// cutFigures tells figures apart by shape alone. The tagger weighs their context,
// and the rules refuse a day or an hour that cannot be.
func cutFigures(s string) (k Keyword, rest string) {
	first, rest := numeral.CutInteger(s)
	sign, second, afterSecond := cutField(rest)
	nextSign, third, afterThird := cutField(afterSecond)
	areShort := first.Count <= 2 && (second.Count == 1 || second.Count == 2)
	switch {
	case first.Count == 4 && sign+nextSign == "--" && second.Count == 2 && third.Count == 2:
		return Keyword{Class: Date, n: float64(third.Value), month: second.Value, year: first.Value}, afterThird
	case areShort && (sign != ":" && nextSign != ":" && third.Count == 4 || sign+nextSign == "//" && third.Count == 2):
		return Keyword{Class: Date, n: float64(first.Value), month: second.Value, year: third.Value}, afterThird
	case areShort && sign == "/":
		return Keyword{Class: Date, n: float64(first.Value), month: second.Value}, afterSecond
	case areShort && sign != "-" && second.Count == 2 && second.Value < 60:
		if nextSign+third.Text == ":00" {
			afterSecond = afterThird
		}
		return Keyword{Class: Clock, n: float64(first.Value), minute: second.Value}, afterSecond
	}
	_, rest = numeral.CutGrouped(s, ",")
	_, rest = numeral.CutAfter(rest, ".")
	return Keyword{Class: Number}, rest
}

// cutField cuts a sign that parts a date or a clock, and the digits after it.
func cutField(s string) (sign string, n numeral.Integer, rest string) {
	if s == "" || !strings.Contains("/.-:", s[:1]) {
		return "", n, s
	}
	n, rest = numeral.CutAfter(s, s[:1])
	return s[:1], n, rest
}

// parseFloat returns NaN, which no rule accepts, for what is not a number.
func parseFloat(s string) float64 {
	n, err := strconv.ParseFloat(strings.ReplaceAll(s, ",", ""), 64)
	if err != nil || n >= maxExact {
		return math.NaN()
	}
	return n
}

func (k Keyword) inFigures() bool { return k.Text != "" && '0' <= k.Text[0] && k.Text[0] <= '9' }

// quantity returns k as a number, which 1.50 is as well as being a clock.
func (k Keyword) quantity() (n float64, ok bool) {
	if k.Class == Clock {
		k.n, k.Class = parseFloat(k.Text), Number
	}
	return k.n, (k.Class == Number || k.Class == "ONE") && !math.IsNaN(k.n)
}

func (k Keyword) isDigitName() bool { return slices.Contains(numeral.Digits[:], k.Text) }

// isPlace reports whether k is a bare ร้อย, พัน or higher place.
func (k Keyword) isPlace() bool {
	return k.Class == Number && !k.inFigures() && k.n >= 100 && k.n == math.Pow10(int(math.Round(math.Log10(k.n)))) &&
		!strings.HasPrefix(k.Text, numeral.Digits[1])
}

// joinNumbers makes one keyword of a number in several: a decimal in words, a
// figure before a place, or a place before นึง.
func joinNumbers(words []Keyword) []Keyword {
	var joined []Keyword
	for i := 0; i < len(words); i++ {
		k := words[i]
		n, isNumber := k.quantity()
		if isNumber && i+2 < len(words) && words[i+1].Text == "จุด" && words[i+2].Class == Number {
			text := strconv.FormatFloat(n, 'f', -1, 64) + "."
			for i++; i+1 < len(words) && words[i+1].Class == Number && !words[i+1].isPlace(); i++ {
				text += strconv.FormatFloat(words[i+1].n, 'f', -1, 64)
			}
			n = parseFloat(text)
			k = Keyword{Text: text, Class: Number, n: n}
		}
		switch {
		case !isNumber || i+1 == len(words):
		case k.inFigures() && words[i+1].isPlace():
			i++
			k.Class, k.n = Number, parseFloat(strconv.FormatFloat(n*words[i].n, 'g', 15, 64))
		case k.isPlace() && words[i+1].Class == "ONE":
			i++
		}
		joined = append(joined, k)
	}
	return joined
}

// ParseNumber returns the number among words, if there is exactly one.
func ParseNumber(words []Keyword) (n float64, ok bool) {
	words = joinNumbers(words)
	found := 0
	for i := 0; i < len(words); i++ {
		k := words[i]
		value, isNumber := k.quantity()
		switch {
		case k.Class == "ONE" && found > 0: // สองคนห้องเดียว counts people
		case k.Text == "ครึ่ง":
			n, found = n+math.Copysign(0.5, n), max(found, 1)
		case isNumber:
			n = value
			if i > 0 && slices.Contains([]string{"ลบ", "ติดลบ", "-"}, words[i-1].Text) {
				n = -n
			}
			// Three digits in a row are a code, but สองสามวัน is "a few days".
			if run := digitRun(words[i:]); len(run) >= 3 {
				n, i = parseFloat(run), i+len(run)-1
			}
			found++
		case k.Class == Number:
			return 0, false
		}
	}
	return n, found == 1 && !math.IsNaN(n)
}

func digitRun(words []Keyword) string {
	var run []byte
	for _, k := range words {
		if !k.isDigitName() {
			break
		}
		run = append(run, '0'+byte(k.n))
	}
	return string(run)
}
