package main

import (
	"math/rand/v2"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/stream/measure"
)

func newEvalStreamCommand() *cobra.Command {
	trial := measure.Trial{Random: rand.New(rand.NewPCG(1, 0))}
	var isMarkdown bool
	cmd := &cobra.Command{
		Use:     "stream [FILE...]",
		Short:   "Measure streaming in random pieces against converting whole lines",
		Example: "  siang eval stream news.txt",
		PreRunE: func(*cobra.Command, []string) error {
			if trial.LargestPiece < 1 {
				return usageErrorf("--piece must be at least 1")
			}
			if isMarkdown {
				trial.Markdown = new(document.MarkdownReader)
			}
			return nil
		},
	}
	cmd.Flags().IntVar(&trial.LargestPiece, "piece", 18, "cut pieces of up to `N` bytes, of which a Thai letter has three")
	cmd.Flags().BoolVar(&isMarkdown, "markdown", false, "read the text as Markdown")
	return measuringLines(cmd, trial.Report, func(frontend *siang.Frontend, lines *textio.Scanner) error {
		return trial.Add(cmd.Context(), frontend, lines.Text())
	})
}
