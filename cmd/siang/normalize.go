package main

import (
	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
)

type normalizeFlags struct {
	filterFlags
	frontend    frontendFlags
	punctuation bool
}

func newNormalizeCommand() *cobra.Command {
	var f normalizeFlags
	cmd := &cobra.Command{
		Use:   "normalize [FILE...]",
		Short: "Write out the Thai words that are spoken",
		Long: `Write out the Thai words that are spoken: numbers, dates, abbreviations, signs
and Latin words are spelled in Thai, and typing faults are mended. One line out
for each line in.`,
		Example: `  siang normalize --text "ร้านปิด 18.30น."
  siang normalize --punctuation news.txt -o news.spoken.txt`,
		RunE: f.run,
	}
	f.filterFlags.addTo(cmd)
	f.kinds.addTo(cmd, false)
	f.stream.addTo(cmd)
	f.frontend.addTo(cmd)
	cmd.Flags().BoolVar(&f.punctuation, "punctuation", false, "keep the punctuation, which is not spoken")
	return cmd
}

func (f *normalizeFlags) run(cmd *cobra.Command, args []string) error {
	frontend, err := f.frontend.newFrontend(cmd)
	if err != nil {
		return err
	}
	appendLine := endingLine(func(dst []byte, u *siang.Utterance) []byte { return u.AppendSpoken(dst, f.punctuation) })
	pieces := &piecewise{frontend: frontend, append: appendLine, joint: asWritten}
	return f.filterFlags.run(cmd, args, conversion{extension: ".txt", cues: keepSubtitles, piecewise: pieces, newConverter: func() converter {
		var u siang.Utterance
		return func(dst []byte, in *line) ([]byte, error) {
			if err := in.fill(cmd.Context(), frontend, &u, siang.PhonesLayer); err != nil {
				return dst, err
			}
			return appendLine(dst, &u)
		}
	}})
}
