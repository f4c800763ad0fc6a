package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/synth"
	"github.com/siang-tts/siang/utterance"
)

type appendFunc = func(dst []byte, u *utterance.Utterance) []byte

// An appender is an appendFunc that may fail.
type appender = func(dst []byte, u *utterance.Utterance) ([]byte, error)

func infallible(f appendFunc) appender {
	return func(dst []byte, u *utterance.Utterance) ([]byte, error) { return f(dst, u), nil }
}

func endingLine(f appendFunc) appender { return thenEndingLine(infallible(f)) }

func thenEndingLine(f appender) appender {
	return func(dst []byte, u *utterance.Utterance) ([]byte, error) {
		dst, err := f(dst, u)
		return append(dst, '\n'), err
	}
}

// A phonemeFormat gives a synthesizer one line for each line. It is a notation
// to phones and metadata, and a format to annotate.
type phonemeFormat struct {
	name, summary string
	choose        func(*piperFlags) (appender, error)
}

var phonemeFormats = []phonemeFormat{
	{"piper", "phonemes for Piper's Thai voices", (*piperFlags).phonemes},
	{"piper-ids", "their ids, by default or in the voice that --voice-config describes", (*piperFlags).ids},
	{"kokoro", "phonemes for Kokoro, cut by tabs to fit it", always(synth.AppendKokoro)},
	{"vachana", "IPA with accents, for F5-TTS-TH v2 and its relatives", always(synth.AppendVachana)},
	{"espeak", "input for espeak-ng -m -v shn", always(synth.AppendEspeak)},
}

func always(f appendFunc) func(*piperFlags) (appender, error) {
	return func(*piperFlags) (appender, error) { return infallible(f), nil }
}

func findPhonemeFormat(name string) (phonemeFormat, bool) {
	for _, f := range phonemeFormats {
		if f.name == name {
			return f, true
		}
	}
	return phonemeFormat{}, false
}

func init() {
	w3c := synth.SSML{}
	for _, f := range phonemeFormats {
		registerFormat(f.forAnnotate())
	}
	for _, f := range []annotateFormat{
		{name: "ssml", summary: "W3C SSML 1.1", extension: ".ssml",
			header: w3c.Header(), append: endingLine(w3c.Append), footer: w3c.Footer()},
		azureFormat(""),
		{name: "pho", summary: "MBROLA's phones, durations and pitch", extension: ".pho", append: endingLine(synth.AppendPho)},
		{name: "hts", summary: "HTS-style full-context labels; --out-dir adds their questions", extension: ".lab",
			append: infallible(synth.AppendHTS), parts: &htsParts},
		{name: "textgrid", summary: "a Praat TextGrid that fits the sound of siang say", extension: ".TextGrid",
			document: synth.WriteTextGrid},
	} {
		registerFormat(f)
	}
}

func (f phonemeFormat) forAnnotate() annotateFormat {
	return annotateFormat{name: f.name, summary: f.summary, prepare: func(flags *formatFlags) (annotateFormat, error) {
		chosen, err := f.choose(&flags.piper)
		return annotateFormat{name: f.name, append: thenEndingLine(chosen)}, err
	}}
}

var htsParts = partition{
	reason: "utterances, and a label file takes one",
	newAppend: func() appender {
		separator := ""
		return func(dst []byte, u *utterance.Utterance) ([]byte, error) {
			dst, separator = append(dst, separator...), "\n"
			return synth.AppendHTS(dst, u), nil
		}
	},
	isBlank:   func(labels []byte) bool { return bytes.Count(labels, []byte("\n")) == 1 }, // only the first silence
	companion: "questions.hed",
	describe:  synth.HTSQuestions,
}

func azureFormat(voice string) annotateFormat {
	ssml := synth.SSML{AzureVoice: voice}
	return annotateFormat{name: "azure", summary: "SSML for Azure's th-TH voices, cut to its limits", extension: ".ssml",
		header: ssml.Header(), append: endingLine(ssml.Append), footer: ssml.Footer(),
		parts: &partition{
			reason:    "documents, since Azure takes 64 KB and ten minutes in one",
			newAppend: func() appender { return infallible((&synth.AzureDocuments{SSML: ssml}).Append) },
		},
		prepare: func(flags *formatFlags) (annotateFormat, error) {
			if flags.voice == "" {
				return annotateFormat{}, usageErrorf("--voice needs a name, such as th-TH-NiwatNeural")
			}
			return azureFormat(flags.voice), nil
		}}
}

// piperFlags describe the Piper voice that is written for.
type piperFlags struct {
	path   string
	spaces piperSpaces
}

func (f *piperFlags) addTo(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.path, "voice-config", "", "for piper-ids, the voice's .onnx.json `file` (default: Piper's own ids)")
	cmd.Flags().Var(&f.spaces, "piper-spaces", "for piper and piper-ids, a space at pauses, or after words for a voice trained on siang 0.1's output")
}

func (f *piperFlags) phonemes() (appender, error) {
	return infallible(synth.Piper(f.spaces).Append), nil
}

func (f *piperFlags) ids() (appender, error) {
	voice := synth.DefaultPiperVoice()
	if f.path != "" {
		config, err := os.ReadFile(f.path)
		if err != nil {
			return nil, err
		}
		if voice, err = synth.ParsePiperVoice(config); err != nil {
			return nil, fmt.Errorf("%s: %w", f.path, err)
		}
	}
	voice.Form = synth.Piper(f.spaces)
	return voice.AppendIDs, nil
}

// piperSpaces is the value of a flag.
type piperSpaces synth.Piper

func (s *piperSpaces) Set(name string) error {
	if name != "pauses" && name != "words" {
		return errors.New("choose pauses or words")
	}
	s.WordSpaces = name == "words"
	return nil
}

func (s *piperSpaces) String() string {
	if s.WordSpaces {
		return "words"
	}
	return "pauses"
}

func (*piperSpaces) Type() string { return "pauses|words" }
