package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/eval"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/syntax"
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
				sentences, err := readCutSentences(cmd, path)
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
			return writeOutput(cmd, output, func(w io.Writer) error {
				_, err := fmt.Fprintf(w, "words\t%d\nfound\t%d\nprecision\t%.2f\nrecall\t%.2f\nF1\t%.2f\n",
					score.Reference, score.Found, 100*score.Precision(), 100*score.Recall(), 100*score.F1())
				return err
			})
		},
	}
	flags.addTo(cmd)
	addOutputFlag(cmd, &output)
	return cmd
}

// readCutSentences reads the words of a CoNLL-U file, which need have no trees.
func readCutSentences(cmd *cobra.Command, path string) ([]*syntax.Sentence, error) {
	input, name := cmd.InOrStdin(), "standard input"
	if path != "-" {
		file, err := textio.OpenFile(path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		input, name = file, path
	}
	reader := syntax.NewReader(input, name)
	reader.WordsOnly = true
	sentences, err := reader.ReadAll()
	if err == nil && len(sentences) == 0 {
		err = fmt.Errorf("%s has no sentences", name)
	}
	return sentences, err
}
