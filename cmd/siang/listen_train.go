package main

import (
	"fmt"
	"maps"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/listen/train"
)

func newListenTrainCommand() *cobra.Command {
	var tiers train.Tiers
	var output string
	cmd := &cobra.Command{
		Use:   "train {TEXTGRID | FOLDER}... -o MODEL",
		Short: "Train a break labeller on labelled TextGrids",
		Long: `Train a break labeller on labelled TextGrids.

Each has tiers of words, phones and breaks. A break is a point from 0 to 6 at each
boundary between words. A tier "stress", with S over each stressed syllable, is
learned from too. No audio is needed.`,
		Example: "  siang listen train labelled -o speaker.bin",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			examples, err := readLabelledGrids(cmd, args, tiers, train.ReadExample)
			if err != nil {
				return err
			}
			model, err := train.Labeller(examples)
			if err != nil {
				return err
			}
			return writeText(cmd, output, string(model))
		},
	}
	addLabelledTierFlags(cmd, &tiers)
	addOutputFlag(cmd, &output)
	cobra.CheckErr(cmd.MarkFlagRequired("output"))
	return cmd
}

func addLabelledTierFlags(cmd *cobra.Command, tiers *train.Tiers) {
	addTierFlags(cmd, &tiers.Words, &tiers.Phones)
	cmd.Flags().StringVar(&tiers.Breaks, "break-tier", "", "`name` of the tier of breaks (default: breaks)")
}

func readLabelledGrids(cmd *cobra.Command, args []string, tiers train.Tiers, read func(string, train.Tiers) (train.Example, error)) (examples []train.Example, err error) {
	var paths []string
	for _, arg := range args {
		if info, err := os.Stat(arg); err != nil || !info.IsDir() {
			paths = append(paths, arg)
			continue
		}
		files, err := corpusFiles(arg, gridExtension, "")
		if err != nil {
			return nil, err
		} else if len(files) == 0 {
			return nil, fmt.Errorf("%s has no %s files", arg, gridExtension)
		}
		paths = append(paths, slices.Sorted(maps.Values(files))...)
	}
	if err := protectSpeech(cmd, args); err != nil {
		return nil, err
	}
	bar := newProgress(cmd, "read", int64(len(paths)))
	defer bar.finish()
	for _, path := range paths {
		if err := cmd.Context().Err(); err != nil {
			return nil, err
		}
		example, err := read(path, tiers)
		if err != nil {
			return nil, err
		}
		examples = append(examples, example)
		bar.add(1)
	}
	return examples, nil
}
