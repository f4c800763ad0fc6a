package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/siang-tts/siang/annotate"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/utterance"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/listen"
	"github.com/siang-tts/siang/listen/cdg"
	"github.com/siang-tts/siang/listen/measure"
	"github.com/siang-tts/siang/listen/train"
	"github.com/siang-tts/siang/syntax"
)

func newEvalGrammarCommand() *cobra.Command {
	var grammar grammarFlags
	var maxWords int
	var retag bool
	cmd := &cobra.Command{
		Use:   "grammar TREEBANK",
		Short: "Simulate what strengths add to the constraint grammar",
		Long: `Simulate what strengths add to the constraint grammar.

Each sentence of a CoNLL-U file is parsed bare, and then with the strengths that
the annotator makes from its gold tree.`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if maxWords < 1 || maxWords > cdg.MaxWords {
				return usageErrorf("--max-words is %d: its limits are 1 and %d", maxWords, cdg.MaxWords)
			}
			options, err := grammar.load(cmd, false)
			if err != nil {
				return err
			}
			sentences, err := readSentences(cmd, args[0], false)
			if err != nil {
				return err
			}
			trial := measure.Grammar{Parser: listen.NewParser(options), HidesTags: retag}
			bar := newProgress(cmd, "parse", int64(len(sentences)))
			defer bar.finish()
			for _, s := range sentences {
				if bar.add(1); len(s.Words) > maxWords {
					continue
				}
				if err := cmp.Or(cmd.Context().Err(), trial.Add(s.Words)); err != nil {
					return fmt.Errorf("%s:%d: %w", args[0], s.Line, err)
				}
			}
			bar.finish()
			if trial.Sentences() == 0 {
				return fmt.Errorf("%s has no sentence of up to %d words", args[0], maxWords)
			}
			return writeText(cmd, "", trial.String())
		},
	}
	grammar.addTo(cmd)
	cmd.Flags().IntVar(&maxWords, "max-words", 20, "leave out sentences of more than `N` words")
	cmd.Flags().BoolVar(&retag, "retag", false, "use the tagger's tags, with their rivals, instead of the treebank's")
	return cmd
}

type evalPairsFlags struct {
	rank       rankFlags
	model      string
	noise      float64
	renditions int
	seed       uint64
}

func newEvalPairsCommand() *cobra.Command {
	var f evalPairsFlags
	cmd := &cobra.Command{
		Use:   "pairs PAIRS",
		Short: "Simulate choosing the intended reading of ambiguous sentences",
		Long: `Simulate choosing the intended reading of ambiguous sentences.

The CoNLL-U file has two trees in a row for each sentence, and may sort them by a
comment "# kind =". Each tree gets the annotator's timings with noise; the labeller
hears those; and the two trees are ranked. A tie is not counted as right.`,
		Args: cobra.ExactArgs(1),
		RunE: f.run,
	}
	addLabellerFlag(cmd, &f.model)
	f.rank.addTo(cmd)
	cmd.Flags().Float64Var(&f.noise, "noise", 1, "scale every kind of noise by this `factor`")
	cmd.Flags().IntVar(&f.renditions, "renditions", 50, "say each reading `N` times")
	cmd.Flags().Uint64Var(&f.seed, "seed", 2, "the `seed` of the noise")
	return cmd
}

func (f *evalPairsFlags) run(cmd *cobra.Command, args []string) error {
	const maxNoise = 5
	options, err := f.rank.load(cmd, true)
	switch {
	case err != nil:
		return err
	case !(f.noise >= 0 && f.noise <= maxNoise):
		return usageErrorf("--noise must be from 0 to %d", maxNoise)
	case f.renditions < 1:
		return usageErrorf("--renditions must be at least 1")
	}
	experiment := measure.Pairs{Noise: f.noise, Seed: f.seed, Renditions: f.renditions, Parser: listen.NewParser(options)}
	if experiment.Labeller, err = loadLabeller(f.model); err != nil {
		return err
	}
	sentences, err := readPairs(cmd, args[0], options.Profile)
	if err != nil {
		return err
	}
	for pair := range slices.Chunk(sentences, 2) {
		err := experiment.Add(cmp.Or(pair[0].Comment("kind"), "no kind"), &pair[0].Utterance, &pair[1].Utterance)
		if err = cmp.Or(err, cmd.Context().Err()); err != nil {
			return fmt.Errorf("%s:%d: %w", args[0], pair[0].Line, err)
		}
	}
	return writeText(cmd, "", experiment.String())
}

// readPairs returns an even number of annotated trees.
func readPairs(cmd *cobra.Command, path string, profile *annotate.Profile) ([]*syntax.Sentence, error) {
	sentences, err := readSentences(cmd, path, false)
	if err != nil {
		return nil, err
	}
	if len(sentences)%2 != 0 {
		return nil, fmt.Errorf("%s has %d trees: pairs need an even number", path, len(sentences))
	}
	frontend, err := siang.New(siang.WithProfileFrom(strings.NewReader(profile.String()), "the profile"))
	for i := 0; i < len(sentences) && err == nil; i++ {
		err = frontend.AnnotateTree(cmd.Context(), &sentences[i].Utterance)
	}
	return sentences, err
}

func newEvalBreaksCommand() *cobra.Command {
	var tiers train.Tiers
	var model string
	cmd := &cobra.Command{
		Use:   "breaks {TEXTGRID | FOLDER}...",
		Short: "Measure a break labeller against labelled TextGrids",
		Args:  cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			labeller, err := loadLabeller(model)
			if err != nil {
				return err
			}
			examples, err := readLabelledGrids(cmd, args, tiers, train.ReadExample)
			if err != nil {
				return err
			}
			report, err := measure.Breaks(labeller, examples)
			if err != nil {
				return err
			}
			return writeText(cmd, "", report)
		},
	}
	addLabelledTierFlags(cmd, &tiers)
	addLabellerFlag(cmd, &model)
	return cmd
}

func newEvalListenCommand() *cobra.Command {
	var tiers train.Tiers
	var model string
	var folds int
	cmd := &cobra.Command{
		Use:   "listen {TEXTGRID | FOLDER}...",
		Short: "Measure the stresses and breaks that are heard in real speech",
		Long: `Measure the stresses and breaks that are heard in real speech.

Each TextGrid has tiers of words, phones and stress, with S over each stressed
syllable. A folder may instead hold the tables of TSynC-1. Breaks are compared
with the speaker's pauses. No audio is needed.`,
		Example: "  siang eval listen labelled --folds 5",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("folds") && folds < 2 {
				return usageErrorf("--folds must be 2 or more")
			}
			labeller, err := loadLabeller(model)
			if err != nil {
				return err
			}
			examples, err := readStressed(cmd, args, tiers)
			if err != nil {
				return err
			}
			report, err := measure.Speech(labeller, examples, folds)
			if err != nil {
				return err
			}
			return writeText(cmd, "", report)
		},
	}
	addTierFlags(cmd, &tiers.Words, &tiers.Phones)
	addLabellerFlag(cmd, &model)
	cmd.Flags().IntVar(&folds, "folds", 0, "also cross-validate the learning of stress, by utterance, in `K` folds")
	return cmd
}

func readStressed(cmd *cobra.Command, args []string, tiers train.Tiers) ([]train.Example, error) {
	if len(args) > 1 || !corpus.IsTable(args[0]) {
		return readLabelledGrids(cmd, args, tiers, train.ReadStress)
	}
	frontend, err := toneFrontend()
	if err != nil {
		return nil, err
	}
	return train.ReadTables(cmd.Context(), args[0], func(ctx context.Context, u *utterance.Utterance, line string) error {
		return frontend.Fill(ctx, u, line, siang.PhonesLayer)
	})
}
