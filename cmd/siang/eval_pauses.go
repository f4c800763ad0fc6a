package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/eval/prosody"
	"github.com/siang-tts/siang/internal/textio"
)

func newEvalPausesCommand() *cobra.Command {
	var pauses prosody.Pauses
	var u siang.Utterance
	cmd := &cobra.Command{
		Use:   "pauses [FILE...]",
		Short: "Measure break_prob and strengths against a speaker's pauses",
		Long: "Measure break_prob and strengths against a speaker's pauses. A row is an id, a tab, and words\n" +
			"with bars between them; the word [sp] is a pause. The words are run together before they are read.",
		Example: "  siang eval pauses tsync2-pauses-dev.tsv",
	}
	return measuringLines(cmd, pauses.Report, func(frontend *siang.Frontend, rows *textio.Scanner) error {
		if strings.TrimSpace(rows.Text()) == "" {
			return nil
		}
		reference, err := prosody.ParseReference(rows.Text())
		if err != nil {
			return rows.Errorf("%w", err)
		}
		err = frontend.Fill(cmd.Context(), &u, reference.Text, siang.ProsodyLayer)
		pauses.Add(reference, u.Words)
		return err
	})
}

func newEvalPhrasesCommand() *cobra.Command {
	var phrases prosody.Phrases
	var u siang.Utterance
	cmd := &cobra.Command{
		Use:     "phrases [FILE...]",
		Short:   "Measure the lengths of the phrases between pauses in plain text",
		Example: "  siang eval phrases news.txt",
	}
	return measuringLines(cmd, phrases.Report, func(frontend *siang.Frontend, lines *textio.Scanner) error {
		err := frontend.Fill(cmd.Context(), &u, lines.Text(), siang.ProsodyLayer)
		phrases.Add(u.Words)
		return err
	})
}

// measuringLines makes cmd call add at each line of its input and print report.
func measuringLines(cmd *cobra.Command, report func() (string, error), add func(*siang.Frontend, *textio.Scanner) error) *cobra.Command {
	var flags frontendFlags
	var encoding textio.Encoding
	var output string
	var pauses pauseAmount
	pauses.addTo(cmd)
	flags.addTo(cmd)
	addEncodingFlag(cmd, &encoding)
	addOutputFlag(cmd, &output)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		frontend, err := flags.newFrontend(cmd, siang.WithPauses(float64(pauses)))
		if err != nil {
			return err
		}
		if err := scanFiles(cmd, args, encoding, func(lines *textio.Scanner) error { return add(frontend, lines) }); err != nil {
			return err
		}
		text, err := report()
		if err != nil {
			return err
		}
		return writeText(cmd, output, text)
	}
	return cmd
}
