package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/eval"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce/train"
)

func featureGroupNames() string {
	return strings.Join(slices.Sorted(maps.Keys(train.FeatureGroups)), ", ")
}

type crossvalFlags struct {
	trainingFlags
	reportFlags
	eval.CrossValidation
	without        []string
	errors         string
	phonesFrom     string
	plot, baseline string
}

func newCrossvalCommand() *cobra.Command {
	var f crossvalFlags
	cmd := &cobra.Command{
		Use:   "crossval LEXICON",
		Short: "Cross-validate pronunciation on a lexicon",
		Example: `  siang eval crossval lexicon.tsv --errors errors.tsv
  siang eval crossval lexitron-headwords.txt --phones-from lexicon.tsv
  # The 2006 paper's experiments A and B, in one plot:
  siang eval crossval lexicon.tsv --method bigram --json -o A.json
  siang eval crossval lexicon.tsv --method bigram --patterns web.tsv --plot AB.svg --plot-beside A.json`,
		Args: cobra.ExactArgs(1),
		RunE: f.run,
	}
	f.trainingFlags.addTo(cmd)
	f.reportFlags.addTo(cmd)
	addErrorsFlag(cmd, &f.errors)
	cmd.Flags().StringVar(&f.phonesFrom, "phones-from", "", "LEXICON is a list of headwords: take their phones from the lexicon in this `file`")
	cmd.Flags().IntVar(&f.Folds, "folds", 5, "divide the lexicon into `N` folds")
	cmd.Flags().Uint64Var(&f.Seed, "seed", 1, "shuffle the lexicon with this `number`")
	cmd.Flags().StringSliceVar(&f.without, "without", nil, "leave out these `groups` of features: "+featureGroupNames())
	cmd.Flags().StringVar(&f.plot, "plot", "", "draw the n-best accuracies in this SVG `file`")
	markOutput(cmd, "plot")
	cmd.Flags().StringVar(&f.baseline, "plot-beside", "", "also draw, dashed, the earlier --json report in this `file`")
	return cmd
}

func (f *crossvalFlags) run(cmd *cobra.Command, args []string) (err error) {
	if f.Folds < 2 {
		return usageErrorf("--folds must be at least 2")
	}
	var without train.Features
	for _, name := range f.without {
		without |= train.FeatureGroups[name]
		if train.FeatureGroups[name] == 0 {
			return usageErrorf("--without: unknown group %q: choose from %s", name, featureGroupNames())
		}
	}
	series, err := readBaseline(f.baseline)
	if err != nil {
		return err
	}
	lexicon, err := f.read(cmd, args[0])
	if err != nil {
		return err
	}
	if f.Training, err = f.options(cmd); err != nil {
		return err
	}
	bar := newProgress(cmd, "crossval", int64(f.Steps()))
	f.Training.Without, f.Training.Progress = without, func() { bar.add(1) }
	report, err := f.Run(cmd.Context(), lexicon)
	if bar.finish(); err != nil {
		return fmt.Errorf("%s: %w", args[0], err)
	}
	if err := f.write(cmd, report, report.Table()); err != nil {
		return err
	}
	if err := writeIfAsked(cmd, f.errors, report.Pooled.ErrorList()); err != nil {
		return err
	}
	name := report.Method
	if f.patterns != "" {
		name += " with " + filepath.Base(f.patterns)
	}
	return writeIfAsked(cmd, f.plot, eval.Plot(append(series, eval.Series{Name: name, Accuracy: report.Mean})))
}

// read returns the lexicon at path, or its words with the phones of another.
func (f *crossvalFlags) read(cmd *cobra.Command, path string) (*lexitron.Lexicon, error) {
	if f.phonesFrom == "" {
		lexicon, err := readDictionary(cmd, path)
		if errors.Is(err, errNoPhones) {
			err = fmt.Errorf("%w; add --phones-from LEXICON to take them from a pronunciation dictionary, or run make crossval in a clone", err)
		}
		return lexicon, err
	}
	headwords, err := readLexicon(cmd, path)
	if err != nil {
		return nil, err
	}
	dictionary, err := readDictionary(cmd, f.phonesFrom)
	if err != nil {
		return nil, err
	}
	joined := headwords.WithPhonesFrom(dictionary)
	warnf(cmd, "%s has phones for %d of the %d words of %s", f.phonesFrom, countWords(joined), countWords(headwords), path)
	return joined, nil
}

func countWords(l *lexitron.Lexicon) int {
	words := map[string]bool{}
	for _, entry := range l.Entries {
		words[entry.Word] = true
	}
	return len(words)
}

func readBaseline(path string) ([]eval.Series, error) {
	if path == "" {
		return nil, nil
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var report eval.CrossValidationReport
	if json.Unmarshal(data, &report) != nil || len(report.Folds) == 0 {
		return nil, fmt.Errorf("%s: not a report of siang eval crossval --json", path)
	}
	return []eval.Series{{Name: report.Method, Accuracy: report.Mean}}, nil
}

// reportFlags choose the form and the place of a report.
type reportFlags struct {
	json   bool
	output string
}

func (f *reportFlags) addTo(cmd *cobra.Command) {
	addOutputFlag(cmd, &f.output)
	cmd.Flags().BoolVar(&f.json, "json", false, "write the report as JSON")
}

func (f *reportFlags) write(cmd *cobra.Command, report any, table string) error {
	if !f.json {
		return writeText(cmd, f.output, table)
	}
	return writeOutput(cmd, f.output, func(w io.Writer) error { return json.NewEncoder(w).Encode(report) })
}

func addErrorsFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().StringVar(path, "errors", "", "list the misread words, by kind, in this `file`")
	markOutput(cmd, "errors")
}

// writeIfAsked writes content to path, unless that is empty.
func writeIfAsked(cmd *cobra.Command, path, content string) error {
	if path == "" {
		return nil
	}
	return writeText(cmd, path, content)
}
