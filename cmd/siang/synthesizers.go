package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/synth"
	"github.com/siang-tts/siang/utterance"
)

type appendFunc = func(dst []byte, u *utterance.Utterance) []byte

func init() {
	w3c, piper := synth.SSML{}, new(piperFlags)
	for _, f := range []annotateFormat{
		{name: "ssml", summary: "W3C SSML 1.1", extension: ".ssml",
			header: w3c.Header(), append: endingLine(w3c.Append), footer: w3c.Footer()},
		azureFormat(new(string)),
		{name: "piper", summary: "phonemes for Piper's Thai voices", append: endingLine(synth.AppendPiper)},
		{name: "piper-ids", summary: "their ids in the voice that --voice-config describes",
			flags: piper.addTo, prepare: piper.load,
			append: func(dst []byte, u *utterance.Utterance) ([]byte, error) {
				dst, err := piper.voice.AppendIDs(dst, u)
				return append(dst, '\n'), err
			}},
		{name: "kokoro", summary: "phonemes for Kokoro, cut by tabs to fit its limit", append: endingLine(synth.AppendKokoro)},
		{name: "espeak", summary: "input for espeak-ng -m -v shn", append: endingLine(synth.AppendEspeak)},
		{name: "pho", summary: "MBROLA's phones, durations and pitch", extension: ".pho", append: endingLine(synth.AppendPho)},
		{name: "hts", summary: "HTS-style full-context labels", extension: ".lab", append: endingLine(synth.AppendHTS)},
		{name: "textgrid", summary: "a Praat TextGrid that fits the sound of siang say", extension: ".TextGrid",
			document: synth.WriteTextGrid},
	} {
		registerFormat(f)
	}
}

// azureFormat is registered anew once the flags have named the voice.
func azureFormat(voice *string) annotateFormat {
	ssml := synth.SSML{AzureVoice: *voice}
	return annotateFormat{name: "azure", summary: "SSML for Azure's th-TH voices", extension: ".ssml",
		header: ssml.Header(), append: endingLine(ssml.Append), footer: ssml.Footer(),
		flags: func(cmd *cobra.Command) {
			cmd.Flags().StringVar(voice, "voice", "th-TH-PremwadeeNeural", "for azure, the voice's `name`")
		},
		prepare: func() error {
			if *voice == "" {
				return usageErrorf("--voice needs a name, such as th-TH-NiwatNeural")
			}
			registerFormat(azureFormat(voice))
			return nil
		}}
}

func endingLine(appendLine appendFunc) func([]byte, *utterance.Utterance) ([]byte, error) {
	return func(dst []byte, u *utterance.Utterance) ([]byte, error) {
		return append(appendLine(dst, u), '\n'), nil
	}
}

// piperFlags choose the voice whose ids are written.
type piperFlags struct {
	path  string
	voice *synth.PiperVoice
}

func (f *piperFlags) addTo(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.path, "voice-config", "", "for piper-ids, the voice's .onnx.json `file`")
}

func (f *piperFlags) load() error {
	if f.path == "" {
		return usageErrorf("the format piper-ids needs --voice-config, the voice's .onnx.json file")
	}
	config, err := os.ReadFile(f.path)
	if err != nil {
		return err
	}
	if f.voice, err = synth.ParsePiperVoice(config); err != nil {
		return fmt.Errorf("%s: %w", f.path, err)
	}
	return nil
}
