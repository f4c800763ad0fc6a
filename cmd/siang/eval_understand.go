package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/listen/understand"
	"github.com/siang-tts/siang/listen/understand/measure"
	"github.com/siang-tts/siang/listen/understand/train"
)

func newEvalUnderstandCommand() *cobra.Command {
	var modelPath, output string
	var folds int
	var encoding textio.Encoding
	report := measure.Report{Options: understand.DefaultOptions()}
	cmd := &cobra.Command{
		Use:   "understand (--model MODEL | --folds K) FILE...",
		Short: "Measure goals, concepts and values on labelled utterances",
		Example: `  siang eval understand --model alarms.model dev.conllu
  siang eval understand --folds 5 examples/hotel.txt`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			crossValidates := cmd.Flags().Changed("folds")
			if err := report.Options.Validate(); err != nil {
				return usageErrorf("%v", err)
			}
			if report.Simulate < 0 || report.Simulate > 1000 {
				return usageErrorf("--simulate must be from 0 to the limit of 1000")
			}
			if crossValidates && folds < 2 {
				return usageErrorf("--folds must be 2 or more")
			}
			c, err := readLabelled(cmd, args, encoding)
			if err != nil {
				return err
			}
			if crossValidates {
				err = report.CrossValidate(cmd.Context(), c, folds)
			} else {
				err = measureUnderstanding(cmd.Context(), &report, c, modelPath)
			}
			if err != nil {
				return err
			}
			return writeText(cmd, output, report.String())
		},
	}
	cmd.Flags().StringVar(&modelPath, "model", "", "measure the model in this `file`")
	cmd.Flags().IntVar(&folds, "folds", 0, "instead, cross-validate on the files in `K` folds")
	cmd.Flags().IntVar(&report.Simulate, "simulate", 0, "also measure on simulated recogniser errors, with `N`-best lists")
	addUnderstandWeights(cmd, &report.Options)
	addOutputFlag(cmd, &output)
	addEncodingFlag(cmd, &encoding)
	cmd.MarkFlagsOneRequired("model", "folds")
	cmd.MarkFlagsMutuallyExclusive("model", "folds")
	return cmd
}

func measureUnderstanding(ctx context.Context, report *measure.Report, c *train.Corpus, modelPath string) error {
	data, err := readUnderstandModel(modelPath)
	if err != nil {
		return err
	}
	if _, err := understand.New(data, report.Options); err != nil {
		return &textio.Error{Name: modelPath, Err: err}
	}
	return report.Add(ctx, data, c)
}
