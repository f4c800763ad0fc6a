package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce"
	"github.com/siang-tts/siang/pronounce/train"
)

// trainingFlags are shared by training and cross-validation.
type trainingFlags struct {
	patterns  string
	texts     []string
	method    pronounce.Method
	weakTones weakTones
}

func (f *trainingFlags) addTo(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.patterns, "patterns", "", "add the syllable patterns in this `file`, from siang induce")
	cmd.Flags().StringArrayVar(&f.texts, "running-text", nil, "also learn from known words that stand together in this `file`; may be repeated")
	cmd.Flags().Var(&f.method, "method", "learn weights, or only the 2006 paper's bigram")
	f.weakTones.addTo(cmd)
}

func (f *trainingFlags) options(cmd *cobra.Command) (train.Options, error) {
	o := train.Options{Method: f.method, IgnoreWeakTones: bool(f.weakTones)}
	if f.patterns != "" {
		file, err := textio.OpenFile(f.patterns)
		if err != nil {
			return o, err
		}
		defer file.Close()
		o.Patterns = &induce.Inventory{}
		if err := o.Patterns.Read(file, f.patterns); err != nil {
			return o, err
		}
	}
	if len(f.texts) == 0 {
		return o, nil
	}
	o.Phrases = &train.Phrases{}
	return o, scanFiles(cmd, f.texts, textio.Auto, func(lines *textio.Scanner) error {
		o.Phrases.Add(lines.Text())
		return nil
	})
}

// weakTones is true if the tones of weak syllables are ignored.
type weakTones bool

func (w *weakTones) addTo(cmd *cobra.Command) {
	cmd.Flags().Var(w, "weak-tones", "whether the tone of a short open /a/ inside a word counts")
}

func (w *weakTones) Set(value string) error {
	if *w = value == "ignore"; !*w && value != "compare" {
		return errors.New("choose compare or ignore")
	}
	return nil
}

func (w *weakTones) String() string {
	return map[weakTones]string{false: "compare", true: "ignore"}[*w]
}
func (*weakTones) Type() string { return "compare|ignore" }

// readLexicon reads a lexicon, and reports its bad rows.
func readLexicon(cmd *cobra.Command, path string) (*lexitron.Lexicon, error) {
	const shown = 5
	lexicon, err := lexitron.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if len(lexicon.Entries) == 0 && len(lexicon.BadRows) > 0 {
		return nil, fmt.Errorf("%w (all %d rows are bad)", lexicon.BadRows[0], len(lexicon.BadRows))
	}
	for _, fault := range lexicon.BadRows[:min(shown, len(lexicon.BadRows))] {
		warnf(cmd, "%v", fault)
	}
	if len(lexicon.BadRows) > 0 {
		warnf(cmd, "%s: bad rows left out: %d", path, len(lexicon.BadRows))
	}
	return lexicon, nil
}

func newTrainCommand() *cobra.Command {
	var (
		f        trainingFlags
		lexicons []string
		output   string
	)
	cmd := &cobra.Command{
		Use:   "train --lexicon FILE... -o MODEL",
		Short: "Learn a pronunciation model from lexicons, or a voice profile from speech",
		Long: `Learn a pronunciation model from lexicons. Where they disagree, the earlier
one is followed. A word list without phones adds its syllable patterns.`,
		Example: `  siang train --lexicon words.tsv --patterns patterns.tsv -o my.model
  siang phones --model my.model --text "รัฐบาล"`,
		RunE: func(cmd *cobra.Command, more []string) error {
			if lexicons = append(lexicons, more...); len(lexicons) == 0 {
				return usageErrorf("name a lexicon with --lexicon")
			}
			result, err := f.train(cmd, lexicons)
			if err != nil {
				return err
			}
			return writeOutput(cmd, output, func(w io.Writer) error {
				_, err := w.Write(result.Model.Bytes())
				return err
			})
		},
	}
	f.addTo(cmd)
	addOutputFlag(cmd, &output)
	cmd.Flags().StringArrayVar(&lexicons, "lexicon", nil, "learn from the words and phones in this `file`; may be repeated")
	_ = cmd.MarkFlagRequired("output") // fails only if there is no such flag
	cmd.Args = cobra.ArbitraryArgs     // lexicons, which must not pass for unknown commands
	cmd.AddCommand(newTrainProsodyCommand())
	return cmd
}

func (f *trainingFlags) train(cmd *cobra.Command, paths []string) (*train.Result, error) {
	lexicons, hasPhones := make([][]lexitron.Entry, len(paths)), false
	for i, path := range paths {
		lexicon, err := readLexicon(cmd, path)
		if err != nil {
			return nil, err
		}
		lexicons[i], hasPhones = lexicon.Entries, hasPhones || lexicon.HasPhones()
	}
	if !hasPhones {
		return nil, fmt.Errorf("%s has no phones to learn from", paths[0])
	}
	options, err := f.options(cmd)
	if err != nil {
		return nil, err
	}
	bar := newProgress(cmd, "train", int64(train.Steps(f.method)))
	options.Progress = func() { bar.add(1) }
	result, err := train.Train(cmd.Context(), lexicons, options)
	if bar.finish(); err != nil {
		return nil, err
	}
	for i, unaligned := range result.Unaligned {
		if len(unaligned) > 0 {
			warnf(cmd, "%s: %d entries were not learned, since they are not plain Thai words or their spelling cannot give their phones; the first is %s on line %d",
				paths[i], len(unaligned), unaligned[0].Word, unaligned[0].Line)
		}
	}
	return result, nil
}
