package main

import (
	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/eval"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
)

type contextFlags struct {
	frontend   frontendFlags
	report     reportFlags
	references []string
	neutral    bool
	top        int
}

func newEvalContextCommand() *cobra.Command {
	var f contextFlags
	cmd := &cobra.Command{
		Use:   "context [FILE...] --against LEXICON",
		Short: "List the words that running text makes siang misread, and those that no lexicon has",
		Long: `Read running text and list, commonest first, the words of the lexicons whose
reading there differs from the lexicons' or from their own when alone, and the
words that the lexicons lack, with siang's guess. No transcript is needed.`,
		Example: `  siang eval context news.txt --against wiktionary.tsv --against thaieng.tsv
  siang eval context --neutral --against wiktionary.tsv`,
		RunE: f.run,
	}
	f.frontend.addTo(cmd)
	f.report.addTo(cmd)
	cmd.Flags().StringArrayVar(&f.references, "against", nil, "compare with the readings in this `file`; may be repeated")
	cmd.Flags().BoolVar(&f.neutral, "neutral", false, "read no text, but each word of the lexicons inside neutral sentences")
	cmd.Flags().IntVar(&f.top, "top", 100, "list at most `N` words of each sort")
	return cmd
}

func (f *contextFlags) run(cmd *cobra.Command, args []string) error {
	switch {
	case len(f.references) == 0:
		return usageErrorf("name a lexicon to compare with, with --against")
	case f.neutral && len(args) > 0:
		return usageErrorf("--neutral reads no text")
	case f.top < 0:
		return usageErrorf("--top must not be negative")
	}
	var entries []lexitron.Entry
	for _, path := range f.references {
		lexicon, err := readDictionary(cmd, path)
		if err != nil {
			return err
		}
		entries = append(entries, lexicon.Entries...)
	}
	frontend, err := f.frontend.newFrontend(cmd)
	if err != nil {
		return err
	}
	audit := eval.NewAudit(frontend, entries)
	if f.neutral {
		words, _ := eval.Headwords(entries)
		for i := 0; i < len(words) && err == nil; i++ {
			err = audit.AddNeutral(cmd.Context(), words[i].Word)
		}
	} else {
		err = scanFiles(cmd, args, textio.Auto, func(lines *textio.Scanner) error { return audit.Add(cmd.Context(), lines.Text()) })
	}
	if err != nil {
		return err
	}
	report := audit.Report(f.top)
	return f.report.write(cmd, report, report.Table())
}
