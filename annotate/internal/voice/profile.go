package voice

import (
	_ "embed"
	"strings"
	"sync"

	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/annotate/internal/phrasing"
)

// A Profile holds the numbers of each section, in the order of its labels.
type Profile [sectionCount][]float32

// A Section is a part of a profile.
type Section int

// The sections, in the order of a file.
const (
	Pause Section = iota
	Phrase
	Readiness
	Silence
	Stress
	Onsets
	Vowels
	Finals
	Units
	Onset
	Rhyme
	Contour
	Register
	Range
	sectionCount
)

// A scale tells how a number is written, and what it may be.
type scale uint8

const (
	signed   scale = iota // as it is
	length                // as it is, and above zero
	unsigned              // as it is, and not below zero
	factor                // above zero; its logarithm is kept
)

var sections = [sectionCount]struct {
	name, about string
	labels      []linear.Label
	scale       scale
	width       int  // the numbers in a line, if more than one
	isComplete  bool // no line may be left out
}{
	Pause: {name: "pause", labels: phrasing.PauseModel.Labels,
		about: "The log-odds of a pause between two words are the sum of the lines that apply."},
	Phrase: {name: "phrase", labels: phrasing.PhraseModel.Labels,
		about: "Log-odds for or against each phrase that the pauses would make."},
	Readiness: {name: "readiness", labels: []linear.Label{{Name: "usual"}, {Name: "run_on", About: "in a sentence of over 20 syllables with no space in it or beside it"}},
		about: "A pause is worth making where the log-odds of its chance, plus one of these and --pauses, are above 0."},
	Silence: {name: "silence", labels: SilenceModel.Labels, scale: factor, isComplete: true,
		about: "The length of a pause."},
	Stress: {name: "stress", labels: StressModel.Labels,
		about: "A syllable in mid-phrase is stressed if the sum of these log-odds is above 0."},
	Onsets: {name: "onset_ms", labels: onsetLabels, scale: length, isComplete: true,
		about: "The own length of each initial, and of r, l or w after one."},
	Vowels: {name: "vowel_ms", labels: labels(shapeNames...), scale: length, isComplete: true,
		about: "The own length of a vowel, by the shape of its rhyme."},
	Finals: {name: "final_ms", labels: finalLabels, scale: length, isComplete: true,
		about: "The same for a final."},
	Units: {name: "units", labels: unitLabels, scale: unsigned, isComplete: true,
		about: "Timing by rule, from the feet and strengths. None of it is fitted."},
	Onset: {name: "onset", labels: OnsetModel.Labels, scale: factor,
		about: "The initial and medial are multiplied by each factor that applies."},
	Rhyme: {name: "rhyme", labels: RhymeModel.Labels, scale: factor,
		about: "The vowel and final are multiplied by each factor that applies."},
	Contour: {name: "contour", labels: ContourModel.Labels, width: Targets,
		about: "Semitones at the start, middle and end of the rhyme: the sum of the lines that apply."},
	Register: {name: "register", labels: RegisterModel.Labels,
		about: "Semitones that are added to all three."},
	Range: {name: "range", labels: rangeLabels, isComplete: true,
		about: "From semitones to hertz."},
}

func labels(names ...string) []linear.Label {
	all := make([]linear.Label, len(names))
	for i, name := range names {
		all[i].Name = name
	}
	return all
}

// Labels names the lines of a section.
func (s Section) Labels() []linear.Label { return sections[s].labels }

func (s Section) width() int { return max(1, sections[s].width) }

// The files of the built-in profiles.
var (
	//go:embed default.profile
	DefaultText string
	//go:embed first-release.profile
	FirstReleaseText string
)

// The built-in profiles.
var (
	Default      = sync.OnceValue(func() *Profile { return mustRead(DefaultText, "default.profile") })
	FirstRelease = sync.OnceValue(func() *Profile { return mustRead(FirstReleaseText, "first-release.profile") })
)

func mustRead(text, name string) *Profile {
	p, err := Read(strings.NewReader(text), name)
	if err != nil {
		panic(err)
	}
	return p
}
