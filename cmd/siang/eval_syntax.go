package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/eval"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

func newEvalTreesCommand() *cobra.Command {
	var flags treebankFlags
	cmd := &cobra.Command{
		Use:     "trees TREEBANK...",
		Aliases: []string{"tags", "syntax"},
		Short:   "Measure tags and dependency trees against CoNLL-U",
		Example: "  siang eval trees tud-test.conllu",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			treebank, analyse, err := flags.prepare(cmd, args, (*syntax.Parser).ParseSentence)
			if err != nil {
				return err
			}
			s, err := eval.ScoreTrees(treebank, analyse)
			if err != nil {
				return err
			}
			return flags.report(cmd, "sentences\t%d\ntokens\t%d\ntoken F1\t%.2f\nUPOS\t%.2f\nUAS\t%.2f\nLAS\t%.2f\n",
				len(treebank), s.Reference, 100*s.F1(s.Tokens), 100*s.F1(s.Tags), 100*s.F1(s.Heads), 100*s.F1(s.Relations))
		},
	}
	flags.addTo(cmd)
	return cmd
}

func newEvalSentenceEndsCommand() *cobra.Command {
	var flags treebankFlags
	var perLine int
	cmd := &cobra.Command{
		Use:     "sentence-ends TREEBANK...",
		Short:   "Measure which spaces are taken for sentence ends, against CoNLL-U",
		Example: "  siang eval sentence-ends tud-test.conllu",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if perLine < 2 {
				return usageErrorf("--join must be 2 or more")
			}
			treebank, analyse, err := flags.prepare(cmd, args, (*syntax.Parser).Parse)
			if err != nil {
				return err
			}
			s, err := eval.ScoreSentenceEnds(treebank, perLine, analyse)
			if err != nil {
				return err
			}
			return flags.report(cmd, "spaces\t%d\nends\t%d\nprecision\t%.3f\nrecall\t%.3f\nF1\t%.3f\n", s.Spaces, s.Reference, s.Precision(), s.Recall(), s.F1())
		},
	}
	flags.addTo(cmd)
	cmd.Flags().IntVar(&perLine, "join", 4, "put `N` sentences on each line")
	return cmd
}

// treebankFlags are shared by the measures against a treebank.
type treebankFlags struct {
	raw    bool
	output string
}

func (f *treebankFlags) addTo(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&f.raw, "raw", false, "start from the text, not from the treebank's words")
	addOutputFlag(cmd, &f.output)
}

// prepare reads the treebank, and returns what will analyse it: parse on its
// words, or with --raw the whole front end.
func (f *treebankFlags) prepare(cmd *cobra.Command, paths []string, parse func(*syntax.Parser, []utterance.Word)) ([]*utterance.Utterance, eval.Analyser, error) {
	var treebank []*utterance.Utterance
	for _, path := range paths {
		sentences, err := readSentences(cmd, path, false)
		if err != nil {
			return nil, nil, err
		}
		for _, s := range sentences {
			treebank = append(treebank, &s.Utterance)
		}
	}
	if f.raw {
		frontend, err := siang.New()
		return treebank, func(u *utterance.Utterance) error { return frontend.Fill(cmd.Context(), u, u.Text, siang.SyntaxLayer) }, err
	}
	var parser syntax.Parser
	return treebank, func(u *utterance.Utterance) error {
		parse(&parser, u.Words)
		return cmd.Context().Err()
	}, nil
}

// readSentences reads a CoNLL-U file, which with wordsOnly need have no trees.
func readSentences(cmd *cobra.Command, path string, wordsOnly bool) ([]*syntax.Sentence, error) {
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
	reader.WordsOnly = wordsOnly
	sentences, err := reader.ReadAll()
	if err == nil && len(sentences) == 0 {
		err = fmt.Errorf("%s has no sentences", name)
	}
	return sentences, err
}

func (f *treebankFlags) report(cmd *cobra.Command, format string, figures ...any) error {
	return writeText(cmd, f.output, fmt.Sprintf(format, figures...))
}
