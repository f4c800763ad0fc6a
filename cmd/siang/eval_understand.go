package main

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/meaning/corpus"
	"github.com/siang-tts/siang/internal/meaning/measure"
	"github.com/siang-tts/siang/internal/meaning/train"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/listen/understand"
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
				err = crossValidateUnderstanding(cmd.Context(), &report, c, folds)
			} else {
				err = measureUnderstanding(cmd.Context(), &report, c, modelPath)
			}
			if err != nil {
				return err
			}
			return writeOutput(cmd, output, func(w io.Writer) error {
				_, err := io.WriteString(w, report.String())
				return err
			})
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

func measureUnderstanding(ctx context.Context, report *measure.Report, c *corpus.Corpus, modelPath string) error {
	data, err := readUnderstandModel(modelPath)
	if err != nil {
		return err
	}
	if _, err := understand.New(data, report.Options); err != nil {
		return &textio.Error{Name: modelPath, Err: err}
	}
	return report.Add(ctx, data, c.Examples)
}

func crossValidateUnderstanding(ctx context.Context, report *measure.Report, c *corpus.Corpus, folds int) error {
	if folds > len(c.Examples) {
		return fmt.Errorf("%d folds need as many utterances, and there are %d", folds, len(c.Examples))
	}
	for fold := range folds {
		rest := corpus.Corpus{Kinds: c.Kinds}
		var held []corpus.Example
		for i, e := range c.Examples {
			if i%folds == fold {
				held = append(held, e)
			} else {
				rest.Examples = append(rest.Examples, e)
			}
		}
		m, err := train.Model(ctx, &rest)
		if err != nil {
			return fmt.Errorf("fold %d: %w", fold+1, err)
		}
		if err := report.Add(ctx, m.Bytes(), held); err != nil {
			return err
		}
	}
	return nil
}
