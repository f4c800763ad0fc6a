package value

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/siang-tts/siang/internal/numeral"
)

// maxExact bounds the numbers that have a value, since a float64 and most
// readers of JSON would round a larger one.
const maxExact = 1 << 53

var figures = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:` +
		`(?P<year>\d{4})-(?P<month>\d\d)-(?P<day>\d\d)|` +
		`(?P<day>\d\d?)[/.-](?P<month>\d\d?)[/.-](?P<year>\d{4})|` +
		`(?P<day>\d\d?)/(?P<month>\d\d?)(?:/(?P<year>\d\d))?|` +
		`(?P<hour>\d\d?)[:.](?P<minute>[0-5]\d)(?::00)?|` +
		`\d{1,3}(?:,\d{3})+(?:\.\d+)?` +
		`)(?P<after>\D|$)|^\d+(?:\.\d+)?`)
})

// cutNumber reads the number, clock or date that s starts with.
func cutNumber(s string) (Keyword, bool) {
	if _, size := numeral.DigitAt(s); size != 1 {
		digits, rest := numeral.Cut(s)
		return Keyword{Text: s[:len(s)-len(rest)], Class: Number, n: parseFloat(digits)}, digits != ""
	}
	match := figures().FindStringSubmatch(s)
	k := Keyword{Text: match[0], Class: Number}
	for i, text := range match {
		if text == "" {
			continue
		}
		n, _ := strconv.Atoi(text)
		switch figures().SubexpNames()[i] {
		case "day":
			k.Class, k.n = Date, float64(n)
		case "month":
			k.month = n
		case "year":
			k.year = n
		case "hour":
			k.Class, k.n = Clock, float64(n)
		case "minute":
			k.minute = n
		case "after":
			k.Text = strings.TrimSuffix(k.Text, text)
		}
	}
	if k.Class == Number {
		k.n = parseFloat(k.Text)
	}
	return k, true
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
