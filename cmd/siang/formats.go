package main

import (
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// An annotateFormat is a value of "siang annotate --format". It has one of
// append, appendNamed and document.
type annotateFormat struct {
	name, summary string
	// extension is that of its files in --out-dir, if not ".txt".
	extension string
	cues      cuePolicy
	// showsNoRhythm means that it needs no stress, feet, durations or pitch.
	showsNoRhythm bool
	// header and footer open and close each output.
	header, footer string
	// append appends one annotated line, line ends and all. Many goroutines
	// call it at once.
	append func(dst []byte, u *utterance.Utterance) ([]byte, error)
	// appendNamed is append for a format that keeps a sentence's id and comments.
	appendNamed func(dst []byte, u *utterance.Utterance, id string, comments []string) []byte
	// document writes a format that must see all its lines before it can begin.
	document func(w io.Writer, lines []*utterance.Utterance) error
	// parts, if not nil, takes over from append in a command's output, which it cuts.
	parts *partition

	// prepare, if not nil, returns the format as its own flags make it.
	prepare func(*formatFlags) (annotateFormat, error)
}

// annotateFormats does not change after init, since the service runs many commands at once.
var annotateFormats = map[string]annotateFormat{}

func registerFormat(f annotateFormat) { annotateFormats[f.name] = f }

func annotateFormatNames() []string { return slices.Sorted(maps.Keys(annotateFormats)) }

// formatFlags are those that only some formats read.
type formatFlags struct {
	piper piperFlags
	voice string
}

func (f *formatFlags) addTo(cmd *cobra.Command) {
	f.piper.addTo(cmd)
	cmd.Flags().StringVar(&f.voice, "voice", "th-TH-PremwadeeNeural", "for azure, the voice's `name`")
}

// prepareFormat returns a format that is ready to write.
func prepareFormat(name string, flags *formatFlags) (annotateFormat, error) {
	f, found := annotateFormats[name]
	if !found {
		return f, usageErrorf("there is no format %q: choose from %s", name, strings.Join(annotateFormatNames(), ", "))
	}
	if f.prepare == nil {
		return f, nil
	}
	return f.prepare(flags)
}

func init() {
	registerFormat(annotateFormat{name: "text", summary: "phones with strengths and final marks", cues: passCues,
		showsNoRhythm: true, append: endingLine(appendMarkedPhones)})
	registerFormat(annotateFormat{name: "json", summary: "everything, as one object a line", extension: ".jsonl",
		append: endingLine(func(dst []byte, u *utterance.Utterance) []byte { return u.AppendJSON(dst, true) })})
	registerFormat(annotateFormat{name: "conllu", summary: "trees, with phones and prosody in MISC", extension: ".conllu",
		appendNamed: appendProsodicTrees})
}

// appendMarkedPhones writes the dictionary words as Potisuk's examples do, each
// after its strength.
func appendMarkedPhones(dst []byte, u *utterance.Utterance) []byte {
	start := len(dst)
	for w := range utterance.DictionaryWords(u.Words) {
		if !w[0].IsSpoken() {
			continue
		}
		if len(dst) > start {
			dst = append(dst, ' ')
		}
		dst = w.AppendPhones(append(append(dst, w[0].Strength.String()...), ' '), thai.IPA)
		if w[len(w)-1].Final {
			dst = append(dst, " (final)"...)
		}
	}
	return dst
}

func appendIPA(dst []byte, w *utterance.Word) []byte {
	var sounds [16]thai.Syllable
	return thai.IPA.Append(dst, w.AppendSounds(sounds[:0]))
}

func appendProsodicTrees(dst []byte, u *utterance.Utterance, id string, comments []string) []byte {
	misc := func(dst []byte, i int) []byte { return appendProsodyAttributes(dst, &u.Words[i]) }
	return syntax.Format{Multiword: true, Misc: misc}.Append(dst, u, id, comments...)
}

// syllableAttributes have a value for each syllable, with commas between.
var syllableAttributes = []struct {
	name  string
	value func(*utterance.Syllable) float64
}{
	{"Stressed", func(s *utterance.Syllable) float64 {
		if s.Stressed {
			return 1
		}
		return 0
	}},
	{"Foot", func(s *utterance.Syllable) float64 { return float64(s.Foot) }},
	{"Units", func(s *utterance.Syllable) float64 { return math.Round(float64(s.Units)*1000) / 1000 }},
	{"Ms", func(s *utterance.Syllable) float64 { return float64(s.Ms()) }},
}

func appendProsodyAttributes(dst []byte, w *utterance.Word) []byte {
	dst = append(append(dst, "Strength="...), w.Strength.String()...)
	dst = strconv.AppendInt(append(dst, "|Break="...), int64(w.Break), 10)
	dst = strconv.AppendFloat(append(dst, "|BreakProb="...), float64(w.BreakProb), 'f', 3, 32)
	if w.Final {
		dst = append(dst, "|Final=Yes"...)
	}
	if w.PauseMs > 0 {
		dst = strconv.AppendInt(append(dst, "|PauseMs="...), int64(w.PauseMs), 10)
	}
	if !w.IsSpoken() {
		return dst
	}
	dst = appendIPA(append(dst, "|Phones="...), w)
	for _, attribute := range syllableAttributes {
		dst = append(append(dst, '|'), attribute.name...)
		separator := byte('=')
		for i := range w.Syllables {
			dst = strconv.AppendFloat(append(dst, separator), attribute.value(&w.Syllables[i]), 'f', -1, 64)
			separator = ','
		}
	}
	return dst
}
