package voice

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/internal/textio"
)

const formatName, formatVersion = "siang-profile", "1"

// The bounds of a range of pitch.
const MinHz, MaxHz = 30, 1000

// largest bounds every number, which keeps any sum of them finite.
const largest = 10_000

// A reader fills a profile from the lines of a file.
type reader struct {
	profile   Profile
	isGiven   [sectionCount][]bool // nil until the section's heading
	section   Section
	isStarted bool
}

// Read reads a profile. Its errors give name and the line.
func Read(file io.Reader, name string) (*Profile, error) {
	r := reader{section: -1}
	lines := textio.NewScanner(file, name, textio.Auto)
	for lines.Scan() {
		text, _, _ := strings.Cut(lines.Text(), "#")
		if fields := strings.Fields(text); len(fields) > 0 {
			if err := r.readLine(fields); err != nil {
				return nil, lines.Errorf("%w", err)
			}
		}
	}
	if err := lines.Err(); err != nil {
		return nil, err
	}
	if err := r.finish(); err != nil {
		return nil, &textio.Error{Name: name, Err: err}
	}
	return &r.profile, nil
}

var errNoProfile = errors.New("this is not a voice profile, which starts with the line " + formatName + " " + formatVersion)

func (r *reader) readLine(fields []string) error {
	switch {
	case r.isStarted && strings.HasPrefix(fields[0], "["):
		return r.open(strings.Join(fields, " "))
	case r.isStarted && r.section < 0:
		return fmt.Errorf("%s comes before any [section]", fields[0])
	case r.isStarted:
		return r.set(fields[0], fields[1:])
	case fields[0] != formatName || len(fields) != 2:
		return errNoProfile
	case fields[1] != formatVersion:
		return fmt.Errorf("the profile has version %s, and this siang reads version %s", fields[1], formatVersion)
	}
	r.isStarted = true
	return nil
}

func (r *reader) open(heading string) error {
	for s := range sectionCount {
		if heading != "["+sections[s].name+"]" {
			continue
		}
		if r.section = s; r.isGiven[s] == nil {
			r.isGiven[s], r.profile[s] = make([]bool, len(s.Labels())), make([]float32, len(s.Labels())*s.width())
		}
		return nil
	}
	return fmt.Errorf("there is no section %s", heading)
}

func (r *reader) set(name string, numbers []string) error {
	s := r.section
	line := slices.IndexFunc(s.Labels(), func(l linear.Label) bool { return l.Name == name })
	switch {
	case line < 0:
		return fmt.Errorf("[%s] has no line named %s", sections[s].name, name)
	case r.isGiven[s][line]:
		return fmt.Errorf("%s is given twice", name)
	case len(numbers) != s.width():
		return fmt.Errorf("%s has %d numbers, and needs %d", name, len(numbers), s.width())
	}
	r.isGiven[s][line] = true
	for i, text := range numbers {
		x, err := sections[s].scale.parse(text)
		if err != nil {
			return fmt.Errorf("%s is %s: %w", name, text, err)
		}
		r.profile[s][line*s.width()+i] = x
	}
	return nil
}

func (s scale) parse(text string) (float32, error) {
	x, err := strconv.ParseFloat(text, 32)
	switch {
	case err != nil || !(math.Abs(x) <= largest):
		return 0, fmt.Errorf("it must be a number between -%d and %d", largest, largest)
	case x <= 0 && (s == length || s == factor):
		return 0, errors.New("it must be above 0")
	case x < 0 && s == unsigned:
		return 0, errors.New("it must not be below 0")
	case s == factor:
		x = math.Log(x)
	}
	return float32(x), nil
}

func (r *reader) finish() error {
	if !r.isStarted {
		return errNoProfile
	}
	for s, section := range sections {
		if r.isGiven[s] == nil {
			return fmt.Errorf("the section [%s] is missing", section.name)
		}
		if line := slices.Index(r.isGiven[s], false); line >= 0 && section.isComplete {
			return fmt.Errorf("[%s] lacks the line %s", section.name, section.labels[line].Name)
		}
	}
	switch pitch := r.profile[Range]; {
	case pitch[Highest]-pitch[Lowest] < 0.01:
		return errors.New("[range]: lowest must be below highest")
	case pitch[LowHz] < MinHz || pitch[LowHz] >= pitch[HighHz] || pitch[HighHz] > MaxHz:
		return fmt.Errorf("[range]: low_hz must be below high_hz, and both within %d-%d", MinHz, MaxHz)
	}
	return nil
}

// Text returns the file of p, with a note at its top.
func (p *Profile) Text(note string) string {
	var b strings.Builder
	fmt.Fprintln(&b, formatName, formatVersion)
	for line := range strings.Lines(note) {
		fmt.Fprintln(&b, "#", strings.TrimSpace(line))
	}
	for s := range sectionCount {
		fmt.Fprintf(&b, "\n[%s]\n# %s\n", sections[s].name, sections[s].about)
		for line, label := range s.Labels() {
			fmt.Fprintf(&b, "%-28s", label.Name)
			for _, x := range p[s][line*s.width():][:s.width()] {
				fmt.Fprintf(&b, " %7s", sections[s].scale.format(x))
			}
			if label.About != "" {
				fmt.Fprint(&b, "  # ", label.About)
			}
			b.WriteByte('\n')
		}
	}
	return b.String()
}

// format keeps as many places as can matter.
func (s scale) format(number float32) string {
	x, places := float64(number), 2
	if s == factor {
		x, places = math.Exp(x), 3
	}
	if math.Abs(x) >= 20 {
		places = 0
	}
	unit := math.Pow10(places)
	if x = math.Round(x*unit) / unit; s == length || s == factor {
		x = max(x, 1/unit)
	}
	return strconv.FormatFloat(max(-largest, min(x, largest))+0, 'f', places, 64)
}
