package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/breaks/train"
	"github.com/siang-tts/siang/internal/simulation"
	"github.com/siang-tts/siang/listen"
	"github.com/siang-tts/siang/listen/cdg"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

// writeListenReport writes a title, and then rows whose cells end in tabs.
func writeListenReport(cmd *cobra.Command, title string, rows func(w io.Writer)) error {
	table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "%s\n\n", title)
	rows(table)
	return table.Flush()
}

func ratio(part, whole int) float64 { return float64(part) / float64(max(1, whole)) }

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
			sentences, err := readCandidateTrees(args[0])
			if err != nil {
				return err
			}
			trial := simulation.Trial{Parser: listen.NewParser(options), HidesTags: retag}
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
			if trial.Bare.Sentences == 0 {
				return fmt.Errorf("%s has no sentence of up to %d words", args[0], maxWords)
			}
			return reportSurvival(cmd, &trial.Bare, &trial.Prosodic)
		},
	}
	grammar.addTo(cmd)
	cmd.Flags().IntVar(&maxWords, "max-words", 20, "leave out sentences of more than `N` words")
	cmd.Flags().BoolVar(&retag, "retag", false, "use the tagger's tags, with their rivals, instead of the treebank's")
	return cmd
}

func reportSurvival(cmd *cobra.Command, bare, prosodic *simulation.Survival) error {
	title := fmt.Sprintf("Simulation: strengths made from the gold tree. %d sentences, %d words.", bare.Sentences, bare.Words)
	return writeListenReport(cmd, title, func(w io.Writer) {
		fmt.Fprintln(w, "\tsyntax alone\twith strengths")
		percentages := func(name string, a, b, whole int) {
			fmt.Fprintf(w, "%s\t%.1f%%\t%.1f%%\n", name, 100*ratio(a, whole), 100*ratio(b, whole))
		}
		counts := func(name string, a, b int) {
			fmt.Fprintf(w, "%s\t%d\t%d (%+.1f%%)\n", name, a, b, 100*ratio(b-a, a))
		}
		percentages("gold parse survives", bare.GoldSurvives, prosodic.GoldSurvives, bare.Sentences)
		counts("surviving arcs", bare.Arcs, prosodic.Arcs)
		counts("surviving labelled arcs", bare.LabelledArcs, prosodic.LabelledArcs)
		percentages("UAS, constraints alone", bare.RightHeads, prosodic.RightHeads, bare.Words)
		percentages("UAS, ranked by correlation too", bare.RightHeadsRanked, prosodic.RightHeadsRanked, bare.Words)
	})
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
	experiment := simulation.Experiment{Speaker: simulation.NewSpeaker(f.noise, f.seed), Renditions: f.renditions,
		Parser: listen.NewParser(options)}
	if experiment.Labeller, err = loadLabeller(f.model); err != nil {
		return err
	}
	sentences, err := readPairs(cmd, args[0])
	if err != nil {
		return err
	}
	const audible, all = "all whose timings differ", "all"
	var kinds []string
	rows := map[string]simulation.Choices{}
	for i := 0; i < len(sentences); i += 2 {
		pair := [2]*utterance.Utterance{&sentences[i].Utterance, &sentences[i+1].Utterance}
		choices, err := experiment.Choose(cmd.Context(), pair)
		if err != nil {
			return fmt.Errorf("%s:%d: %w", args[0], sentences[i].Line, err)
		}
		kind := "  " + cmp.Or(sentences[i].Comment("kind"), "no kind")
		if !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
		}
		rows[kind], rows[all] = rows[kind].Plus(choices), rows[all].Plus(choices)
		if simulation.TimingsDiffer(pair) {
			rows[audible] = rows[audible].Plus(choices)
		}
	}
	title := fmt.Sprintf("Simulation: the annotator's timings with noise %g, each reading said %d times.", f.noise, f.renditions)
	return writeListenReport(cmd, title, func(w io.Writer) {
		fmt.Fprintln(w, "\tpairs\tright\ttied\twrong")
		for _, name := range append(kinds, audible, all) {
			c := rows[name]
			fmt.Fprintf(w, "%s\t%d\t%.1f%%\t%.1f%%\t%.1f%%\n", name, c.Total()/2/f.renditions,
				100*ratio(c.Right, c.Total()), 100*ratio(c.Tied, c.Total()), 100*ratio(c.Wrong, c.Total()))
		}
	})
}

// readPairs returns an even number of annotated trees.
func readPairs(cmd *cobra.Command, path string) ([]*syntax.Sentence, error) {
	sentences, err := readCandidateTrees(path)
	if err != nil {
		return nil, err
	}
	if len(sentences)%2 != 0 {
		return nil, fmt.Errorf("%s has %d trees: pairs need an even number", path, len(sentences))
	}
	frontend, err := toneFrontend()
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
			examples, err := readLabelledGrids(cmd, args, tiers)
			if err != nil {
				return err
			}
			var boundaries, exact, near int
			for _, e := range examples {
				for i, w := range labeller.Label(e.Words)[1:] {
					switch boundaries++; int(w.Break) - int(e.Breaks[i+1]) {
					case 0:
						exact++
					case -1, 1:
						near++
					}
				}
			}
			if boundaries == 0 {
				return errors.New("there is no boundary between two words to measure")
			}
			return writeListenReport(cmd, fmt.Sprintf("%d TextGrids, %d boundaries.", len(examples), boundaries), func(w io.Writer) {
				fmt.Fprintf(w, "exact\t%.1f%%\nwithin one\t%.1f%%\n", 100*ratio(exact, boundaries), 100*ratio(exact+near, boundaries))
			})
		},
	}
	addLabelledTierFlags(cmd, &tiers)
	addLabellerFlag(cmd, &model)
	return cmd
}
