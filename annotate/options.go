package annotate

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/annotate/internal/voice"
)

// Options tune an Annotator. The zero value of each field is its default.
type Options struct {
	// Rate is the speed of speech, from 0.25 to 4: at 2 everything takes half
	// as long as at the default, 1.
	Rate float64
	// PitchLowHz and PitchHighHz bound every pitch target. Each lies between
	// 30 and 1000; the defaults are the profile's.
	PitchLowHz, PitchHighHz float64
	Style                   Style
	Breaks                  Algorithm
	// Pauses, from -5 to 5, asks for fewer or more pauses than the profile makes.
	// It is added to the log-odds of each. Those at punctuation always stay.
	Pauses  float64
	Profile *Profile
	// SkipRhythm leaves the Rhythm of syllables unset, which saves time where only
	// strengths, breaks and pauses are wanted. The Connected style ignores it,
	// since its tones depend on stress.
	SkipRhythm bool
}

// The pitch range of the built-in profiles.
const (
	DefaultPitchLowHz  = 100
	DefaultPitchHighHz = 180
)

const (
	minRate, maxRate       = 0.25, 4
	minPitchHz, maxPitchHz = voice.MinHz, voice.MaxHz
	mostPauses             = 5
)

func (o Options) withDefaults() Options {
	o.Rate = cmp.Or(o.Rate, 1)
	pitch := o.Profile.voice()[voice.Range]
	o.PitchLowHz = cmp.Or(o.PitchLowHz, float64(pitch[voice.LowHz]))
	o.PitchHighHz = cmp.Or(o.PitchHighHz, float64(pitch[voice.HighHz]))
	return o
}

// Validate reports the first option that is out of its range.
func (o Options) Validate() error {
	// The comparisons are negated so that NaN fails them.
	switch o = o.withDefaults(); {
	case !(o.Rate >= minRate && o.Rate <= maxRate):
		return fmt.Errorf("the rate is %g: it must be from %g to %d", o.Rate, minRate, maxRate)
	case !(o.PitchLowHz >= minPitchHz && o.PitchLowHz < o.PitchHighHz && o.PitchHighHz <= maxPitchHz):
		return fmt.Errorf("the pitch range is %g-%g Hz: it must rise, and lie within %d-%d",
			o.PitchLowHz, o.PitchHighHz, minPitchHz, maxPitchHz)
	case !(o.Pauses >= -mostPauses && o.Pauses <= mostPauses):
		return fmt.Errorf("the amount of pauses is %g: it must be from -%d to %d", o.Pauses, mostPauses, mostPauses)
	case int(o.Style) >= len(styleNames):
		return fmt.Errorf("there is no style %d", o.Style)
	case int(o.Breaks) >= len(algorithmNames):
		return fmt.Errorf("there is no break algorithm %d", o.Breaks)
	}
	return nil
}

// A Style tells how carefully weak syllables are spoken.
type Style uint8

// The styles.
const (
	Citation  Style = iota // every syllable keeps its dictionary tone
	Connected              // weak syllables take the mid tone
)

var styleNames = []string{Citation: "citation", Connected: "connected"}

func (s Style) String() string { return nameOf(styleNames, s) }

// ParseStyle returns the style whose String is name.
func ParseStyle(name string) (Style, error) { return parseName[Style](styleNames, name, "style") }

// An Algorithm builds the prosodic tree that break indices are read from.
type Algorithm uint8

// The algorithms, as Wightman, Veilleux and Ostendorf (1991) describe them.
const (
	Wightman            Algorithm = iota // Bachenko and Fitzpatrick's, with that paper's three changes
	GeeGrosjean                          // the Phi algorithm
	BachenkoFitzpatrick                  // lengths in phonological words; verbs balance across clauses
)

var algorithms = [...]phrasing.Rules{
	GeeGrosjean:         {},
	BachenkoFitzpatrick: {CountsPhonologicalWords: true, ReachesFar: true},
	Wightman:            phrasing.Wightman,
}

var algorithmNames = []string{Wightman: "wightman", GeeGrosjean: "gee-grosjean", BachenkoFitzpatrick: "bachenko-fitzpatrick"}

func (a Algorithm) String() string { return nameOf(algorithmNames, a) }

// ParseAlgorithm returns the algorithm whose String is name.
func ParseAlgorithm(name string) (Algorithm, error) {
	return parseName[Algorithm](algorithmNames, name, "break algorithm")
}

func nameOf[T ~uint8](names []string, value T) string {
	if int(value) >= len(names) {
		return fmt.Sprint(uint8(value))
	}
	return names[value]
}

func parseName[T ~uint8](names []string, name, what string) (T, error) {
	i := slices.Index(names, name)
	if i < 0 {
		return 0, fmt.Errorf("there is no %s %q: choose from %s", what, name, strings.Join(names, ", "))
	}
	return T(i), nil
}
