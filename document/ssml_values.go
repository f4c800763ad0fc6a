package document

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/siang-tts/siang/utterance"
)

// interpretations are the values of say-as. The W3C names a few, and each
// maker of voices some more.
var interpretations = map[string]utterance.Form{
	"characters": utterance.Characters, "spell-out": utterance.Characters, "verbatim": utterance.Characters, "letters": utterance.Characters,
	"digits": utterance.Digits, "number_digit": utterance.Digits, "telephone": utterance.Digits,
	"cardinal": utterance.Cardinal, "number": utterance.Cardinal, "ordinal": utterance.Ordinal, "fraction": utterance.Fraction,
	"date": utterance.Date, "time": utterance.Time, "duration": utterance.Duration,
}

// interpretation returns nil for a value that is unknown: the text is then read as usual.
func interpretation(attribute func(string) string) *utterance.Override {
	name, format := strings.ToLower(attribute("interpret-as")), strings.ToLower(attribute("format"))
	if _, known := interpretations[format]; known && name == "number" {
		name = format
	}
	as, known := interpretations[strings.TrimPrefix(name, "vxml:")]
	if !known {
		return nil
	}
	return &utterance.Override{As: as, Fields: format}
}

// azureTones turns the accents that Azure's voices take after a syllable into tone letters.
var azureTones = strings.NewReplacer("\u0301\u030B\u0300", "˥˩", "\u0300\u030F\u0301", "˩˩˦", "\u0304", "˧", "\u0300", "˨˩", "\u0301", "˦˥")

var breakStrengths = map[string]pause{
	"none":     {demand: utterance.NoPause},
	"x-weak":   {demand: utterance.NoPause, isWeak: true},
	"weak":     {demand: utterance.Pause, ms: 150},
	"":         {demand: utterance.Pause, ms: 400},
	"medium":   {demand: utterance.Pause, ms: 400},
	"strong":   {demand: utterance.Pause, ms: 750},
	"x-strong": {demand: utterance.Pause, ms: 1200},
}

const longestBreakMs = 60_000

func parseBreak(time, strength string) (pause, error) {
	p, known := breakStrengths[strength]
	if !known {
		return p, fmt.Errorf("the strength is %.20q: choose none, x-weak, weak, medium, strong or x-strong", strength)
	}
	if time == "" {
		return p, nil
	}
	q, ok := parseQuantity(time)
	if q.unit == "s" {
		q.value *= 1000
	}
	if !ok || q.value < 0 || q.value > longestBreakMs || q.unit != "s" && q.unit != "ms" && q.unit != "" {
		return p, fmt.Errorf("the time is %.20q: give one such as 500ms or 1.5s, up to the limit of 60s", time)
	}
	if p = (pause{demand: utterance.Pause, ms: int(math.Round(q.value))}); p.ms == 0 {
		p.demand = utterance.NoPause
	}
	return p, nil
}

// A quantity with a sign is a change, and one without is a value.
type quantity struct {
	value    float64
	unit     string
	isChange bool
}

var quantityPattern = pattern(`^(([+-]?)(?:\d{1,9}\.?\d*|\.\d+))\s*([a-z%]*)$`)

func parseQuantity(text string) (q quantity, ok bool) {
	match := quantityPattern().FindStringSubmatch(strings.ToLower(text))
	if match == nil {
		return q, false
	}
	value, err := strconv.ParseFloat(match[1], 64)
	return quantity{value, match[3], match[2] != ""}, err == nil
}

// The named values of prosody, as factors.
var (
	rates   = map[string]float64{"x-slow": 0.5, "slow": 0.75, "medium": 1, "default": 1, "fast": 1.3, "x-fast": 1.75}
	pitches = map[string]float64{"x-low": 0.75, "low": 0.87, "medium": 1, "default": 1, "high": 1.15, "x-high": 1.33}
	ranges  = map[string]float64{"x-low": 0.4, "low": 0.7, "medium": 1, "default": 1, "high": 1.3, "x-high": 1.6}
)

// changed returns v as a prosody element changes it.
func (v voice) changed(attribute func(string) string) (voice, error) {
	if q, ok := parseQuantity(attribute("pitch")); ok && q.unit == "hz" && q.isChange {
		v.shiftHz += q.value
	} else if ok && q.unit == "hz" && q.value > 0 {
		v.baseHz, v.pitch, v.shiftHz = q.value, 0, 0
	} else if !scale(&v.pitch, attribute("pitch"), pitches) {
		return v, fmt.Errorf("the pitch is %.20q: give one such as high, +2st, -10%% or 200Hz", attribute("pitch"))
	}
	if !scale(&v.rate, attribute("rate"), rates) {
		return v, fmt.Errorf("the rate is %.20q: give one such as slow, 80%% or +20%%", attribute("rate"))
	}
	if !scale(&v.pitchRange, attribute("range"), ranges) {
		return v, fmt.Errorf("the range is %.20q: give one such as low, 150%% or -20%%", attribute("range"))
	}
	if !v.changeVolume(attribute("volume")) {
		return v, fmt.Errorf("the volume is %.20q: give one such as soft, +6dB or -50%%", attribute("volume"))
	}
	return v, nil
}

const silentDB, loudestDB = -120, 12

var volumes = map[string]float64{"silent": silentDB, "x-soft": -12, "soft": -6, "medium": 0, "default": 0, "loud": 3, "x-loud": 6}

// changeVolume takes a plain number as SSML 1.0 does, on a scale on which 100 is usual.
func (v *voice) changeVolume(text string) bool {
	q, isQuantity := parseQuantity(text)
	switch level, isNamed := volumes[text]; {
	case isNamed:
		v.gainDB = level
	case !isQuantity || q.unit != "db" && q.unit != "%" && q.unit != "":
		return text == ""
	case q.unit == "db":
		v.gainDB += q.value
	case q.isChange:
		v.gainDB += 20 * math.Log10(max(1+q.value/100, 0))
	default:
		v.gainDB = 20 * math.Log10(q.value/100)
	}
	v.gainDB = min(max(v.gainDB, silentDB), loudestDB)
	return true
}

// scale sets the logarithm of a factor to a named value, or changes it by a
// percentage, semitones or a plain factor. It reports whether text is one of those.
func scale(logarithm *float64, text string, named map[string]float64) bool {
	const most = 3 // beyond any voice
	if factor, known := named[text]; known {
		*logarithm = math.Log(factor)
		return true
	}
	q, ok := parseQuantity(text)
	switch {
	case !ok:
		return text == ""
	case q.unit == "%" && q.isChange:
		q.value = 1 + q.value/100
	case q.unit == "%":
		q.value /= 100
	case q.unit == "st":
		q.value = math.Exp2(q.value / 12)
	case q.unit != "" || q.value < 0:
		return false
	}
	*logarithm = min(max(*logarithm+math.Log(max(q.value, 0)), -most), most)
	return true
}
