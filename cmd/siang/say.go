package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/synth"
)

func newSayCommand() *cobra.Command {
	var input inputFlags
	var flags annotateFlags
	var files outputFlags
	cmd := &cobra.Command{
		Use:   "say [FILE...] -o FILE.wav",
		Short: "Speak text into a WAV file, through espeak-ng",
		Long: "Speak text into a WAV file, with siang's phones, tones, durations and pauses.\n" +
			"The voice is espeak-ng's, which must be installed.",
		Example: `  siang say --text "สวัสดีครับ" -o hello.wav
  siang say --rate 0.9 --pitch 85-150 news.txt -o news.wav
  siang say --text "สวัสดีครับ" | aplay`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := checkSoundOutput(cmd, files); err != nil {
				return err
			}
			if _, err := flags.newFrontend(cmd); err != nil {
				return err
			}
			return files.writeWhole(cmd, args, &input, wavExtension, func(w io.Writer, args []string) error {
				lines, err := flags.utterances(cmd, args, &input)
				if err != nil {
					return err
				}
				return synth.WriteWAV(cmd.Context(), w, lines)
			})
		},
	}
	input.addTo(cmd)
	input.kinds.addTo(cmd, true)
	flags.addTo(cmd)
	files.addTo(cmd)
	return cmd
}

func checkSoundOutput(cmd *cobra.Command, files outputFlags) error {
	if files.outDir == "" && isStandardOutput(files.output) && isTerminal(cmd.OutOrStdout()) {
		return usageErrorf("sound cannot be written to a terminal: give -o FILE.wav, or pipe it to a player")
	}
	if isMedia(files.output) && !hasExtension(files.output, wavExtension) {
		warnf(cmd, "%[1]s gets WAV data, the only format that say writes; to convert it: siang say … | ffmpeg -i - %[1]s", files.output)
	}
	return nil
}
