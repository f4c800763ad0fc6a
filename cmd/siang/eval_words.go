package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/eval"
)

func newEvalWordsCommand() *cobra.Command {
	var flags frontendFlags
	var output string
	cmd := &cobra.Command{
		Use:     "words TREEBANK...",
		Short:   "Measure the words found in raw text against CoNLL-U",
		Example: "  siang eval words tud-test.conllu",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) error {
			frontend, err := flags.newFrontend(cmd)
			if err != nil {
				return err
			}
			var score eval.CutScore
			var u siang.Utterance
			for _, path := range paths {
				sentences, err := readSentences(cmd, path, true)
				if err != nil {
					return err
				}
				for _, s := range sentences {
					if err := frontend.Fill(cmd.Context(), &u, s.Text, siang.PhonesLayer); err != nil {
						return fmt.Errorf("%s:%d: %w", path, s.Line, err)
					}
					score.Add(s.Words, u.Words)
				}
			}
			return writeText(cmd, output, fmt.Sprintf("words\t%d\nfound\t%d\nprecision\t%.2f\nrecall\t%.2f\nF1\t%.2f\n",
				score.Reference, score.Found, 100*score.Precision(), 100*score.Recall(), 100*score.F1()))
		},
	}
	flags.addTo(cmd)
	addOutputFlag(cmd, &output)
	return cmd
}
