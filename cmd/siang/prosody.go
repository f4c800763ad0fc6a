package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/annotate/train"
	"github.com/siang-tts/siang/cmd/siang/internal/metadata"
	"github.com/siang-tts/siang/eval/prosody"
	"github.com/siang-tts/siang/internal/textio"
)

const corpusHelp = `The corpus is one or more folders with WAV files and, under the same names, the
TextGrids that the Montreal Forced Aligner writes from siang dictionary. Give the
texts as they were written, with their spaces, in --metadata or in .txt files.
A folder with TSynC-1's utterances.tsv and syllables.tsv is a corpus too.`

func newProfileCommand() *cobra.Command {
	var output string
	cmd := &cobra.Command{
		Use:   "profile [default|first-release|FILE]",
		Short: "Print a voice profile, to read or edit",
		Example: `  siang profile -o my.profile
  siang say --profile my.profile --text "สวัสดีครับ" -o hello.wav`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			profile, err := annotate.OpenProfile(append(args, annotate.DefaultProfile)[0])
			if err != nil {
				return err
			}
			return writeText(cmd, output, profile.String())
		},
	}
	addOutputFlag(cmd, &output)
	return cmd
}

func newTrainProsodyCommand() *cobra.Command {
	var flags voiceCorpusFlags
	var output, note string
	var pitch pitchRange
	cmd := &cobra.Command{
		Use:   "prosody FOLDER... -o PROFILE",
		Short: "Fit a voice profile to recorded speech",
		Long: "Fit a voice profile to recorded speech, and print how well it predicts utterances that were\n" +
			"held out. The fit starts from --profile, and keeps what the corpus says nothing of.\n\n" + corpusHelp,
		Example: `  siang train prosody wavs aligned --metadata metadata.csv -o my.profile
  siang annotate --profile my.profile --format json book.txt`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, folders []string) error {
			if flags.folds == 1 || flags.folds < 0 {
				return usageErrorf("--folds is %d: it must be 2 or more, or 0 for no figures", flags.folds)
			}
			if !cmd.Flags().Changed("plot") && !isStandardOutput(output) && flags.folds > 0 {
				flags.plot = output + ".svg"
			}
			utterances, fitting, err := flags.readForFitting(cmd, folders)
			if err != nil {
				return err
			}
			fitting.LowHz, fitting.HighHz, fitting.Note = pitch.lowHz, pitch.highHz, note
			profile, err := train.Profile(cmd.Context(), utterances, fitting)
			if err != nil {
				return err
			}
			if err := writeText(cmd, output, profile.String()); err != nil || flags.folds == 0 {
				return err
			}
			if len(utterances) == 1 {
				warnf(cmd, "there are no held-out figures, since one utterance leaves none to hold out")
				return nil
			}
			scores, err := flags.crossValidate(cmd, utterances, fitting)
			if err != nil {
				return err
			}
			figures := cmd.OutOrStdout()
			if isStandardOutput(output) {
				figures = cmd.ErrOrStderr()
			}
			_, err = fmt.Fprint(figures, "Held out: ", scores.Report())
			return cmp.Or(err, writeIfAsked(cmd, flags.plot, scores.Plot()))
		},
	}
	flags.addTo(cmd, 5, "hold out each of this `number` of parts in turn; 0 for no figures")
	cmd.Flags().Lookup("plot").Usage += " (default PROFILE.svg)"
	addOutputFlag(cmd, &output)
	cmd.Flags().Var(&pitch, "pitch", "give the profile this range in Hz, and not the speaker's own")
	cmd.Flags().StringVar(&note, "note", "", "write this `text` at the top of the profile")
	_ = cmd.MarkFlagRequired("output") // fails only if there is no such flag
	return cmd
}

func newEvalProsodyCommand() *cobra.Command {
	var flags voiceCorpusFlags
	var output string
	var pauses pauseAmount
	cmd := &cobra.Command{
		Use:   "prosody FOLDER...",
		Short: "Measure a profile's pauses, timing, stress and pitch against recorded speech",
		Long:  "Measure a profile's pauses, timing, stress and pitch against recorded speech, each beside a\ntrivial rule.\n\n" + corpusHelp,
		Example: `  siang eval prosody --profile my.profile wavs aligned
  siang eval prosody --folds 5 tsync1-dev`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, folders []string) error {
			scores, err := flags.score(cmd, folders, float64(pauses))
			if err != nil {
				return err
			}
			return cmp.Or(writeText(cmd, output, scores.Report()), writeIfAsked(cmd, flags.plot, scores.Plot()))
		},
	}
	flags.addTo(cmd, 0, "cross-validate: fit a profile without each of this `number` of parts, and score it there")
	pauses.addTo(cmd)
	cmd.MarkFlagsMutuallyExclusive("folds", "pauses")
	addOutputFlag(cmd, &output)
	return cmd
}

// voiceCorpusFlags say how a corpus of speech is read and scored.
type voiceCorpusFlags struct {
	frontend       frontendFlags
	metadata, plot string
	column         metadata.Column
	folds          int
}

func (f *voiceCorpusFlags) addTo(cmd *cobra.Command, folds int, foldsUsage string) {
	f.frontend.addTo(cmd)
	cmd.Flags().StringVar(&f.metadata, "metadata", "", "take the texts from this `file`, a table as for siang metadata")
	addColumnFlag(cmd, &f.column)
	cmd.Flags().IntVar(&f.folds, "folds", folds, foldsUsage)
	cmd.Flags().StringVar(&f.plot, "plot", "", "draw predicted against real in this SVG `file`")
	markOutput(cmd, "plot")
}

func (f *voiceCorpusFlags) score(cmd *cobra.Command, folders []string, pauses float64) (*prosody.Speech, error) {
	if cmd.Flags().Changed("folds") {
		if f.folds < 2 {
			return nil, usageErrorf("--folds is %d: it must be 2 or more", f.folds)
		}
		utterances, fitting, err := f.readForFitting(cmd, folders)
		if err != nil {
			return nil, err
		}
		return f.crossValidate(cmd, utterances, fitting)
	}
	profile, err := annotate.OpenProfile(f.frontend.profile)
	if err != nil {
		return nil, err
	}
	utterances, err := f.read(cmd, folders)
	if err != nil {
		return nil, err
	}
	if f.frontend.profile == annotate.DefaultProfile && corpus.IsTable(folders[0]) {
		warnf(cmd, "the default profile was fitted to part of TSynC-1: on that part, --folds 5 gives the fair figures")
	}
	var scores prosody.Speech
	annotator := annotate.New(annotate.Options{Profile: profile, Pauses: pauses})
	for _, u := range utterances {
		scores.Add(annotator, u)
	}
	return &scores, nil
}

func (f *voiceCorpusFlags) crossValidate(cmd *cobra.Command, utterances []*corpus.Utterance, fitting train.ProfileOptions) (*prosody.Speech, error) {
	folds := min(f.folds, len(utterances))
	bar := newProgress(cmd, "hold out", int64(folds))
	defer bar.finish()
	fitting.LowHz, fitting.HighHz = 0, 0 // so that the plot has the speaker's own hertz
	return prosody.CrossValidate(cmd.Context(), utterances, folds, fitting, func() { bar.add(1) })
}

func (f *voiceCorpusFlags) readForFitting(cmd *cobra.Command, folders []string) (_ []*corpus.Utterance, fitting train.ProfileOptions, err error) {
	start := f.frontend.profile
	// The default profile has heard TSynC-1, and would flatter what is held out of it.
	if !cmd.Flags().Changed("profile") && corpus.IsTable(folders[0]) {
		start = annotate.FirstReleaseProfile
	}
	if fitting.Start, err = annotate.OpenProfile(start); err != nil {
		return nil, fitting, err
	}
	utterances, err := f.read(cmd, folders)
	return utterances, fitting, err
}

// read reports each utterance that it cannot use, and goes on.
func (f *voiceCorpusFlags) read(cmd *cobra.Command, folders []string) (utterances []*corpus.Utterance, err error) {
	if err := protectSpeech(cmd, folders); err != nil {
		return nil, err
	}
	frontend, err := f.frontend.newFrontend(cmd)
	if err != nil {
		return nil, err
	}
	sources, err := corpus.Find(folders...)
	if err != nil {
		return nil, err
	}
	if err := f.addTexts(cmd, sources); err != nil {
		return nil, err
	}
	parse := func(ctx context.Context, u *siang.Utterance, line string) error {
		return frontend.Fill(ctx, u, line, siang.SyntaxLayer)
	}
	bar := newProgress(cmd, "measure", int64(len(sources)))
	for _, source := range sources {
		u, err := source.Read(cmd.Context(), parse)
		if bar.add(1); err == nil {
			utterances = append(utterances, u)
			continue
		}
		if bar.finish(); cmd.Context().Err() != nil {
			return nil, cmd.Context().Err()
		}
		warnf(cmd, "left out: %v", err)
	}
	if bar.finish(); len(utterances) == 0 {
		return nil, fmt.Errorf("%s: there is no utterance that can be used", strings.Join(folders, ", "))
	}
	if len(utterances) < len(sources) {
		warnf(cmd, "%d of %d utterances were left out", len(sources)-len(utterances), len(sources))
	}
	return utterances, nil
}

// addTexts gives each source the text of the row that names it.
func (f *voiceCorpusFlags) addTexts(cmd *cobra.Command, sources []corpus.Source) error {
	if f.metadata == "" {
		return nil
	}
	lines, err := textio.Open(f.metadata, textio.Auto)
	if err != nil {
		return err
	}
	defer lines.Close()
	unnamed := map[string]*corpus.Source{}
	for i := range sources {
		unnamed[sources[i].ID] = &sources[i]
	}
	for rows := metadata.NewReader(lines, f.column); ; {
		row, err := rows.Read()
		if err == io.EOF {
			break
		} else if err != nil {
			return err
		}
		fields, _ := row.Fields()
		for _, field := range fields {
			name := path.Base(field)
			if source := cmp.Or(unnamed[name], unnamed[strings.TrimSuffix(name, path.Ext(name))]); source != nil && row.Kind == metadata.Data {
				source.Text = row.Text
				delete(unnamed, source.ID)
				break
			}
		}
	}
	if len(unnamed) > 0 {
		warnf(cmd, "%s has no row for %d of the %d recordings", f.metadata, len(unnamed), len(sources))
	}
	return nil
}

// A pitchRange is the value of --pitch. Zero leaves it to the profile.
type pitchRange struct{ lowHz, highHz float64 }

func (r *pitchRange) Set(value string) error {
	lowText, highText, _ := strings.Cut(value, "-")
	low, lowErr := strconv.ParseFloat(lowText, 64)
	high, highErr := strconv.ParseFloat(highText, 64)
	if lowErr != nil || highErr != nil || low == 0 || high == 0 {
		return errors.New("give two frequencies in Hz, as in 170-290")
	}
	*r = pitchRange{low, high}
	return annotate.Options{PitchLowHz: low, PitchHighHz: high}.Validate()
}

func (r *pitchRange) String() string {
	if r.highHz == 0 {
		return ""
	}
	return fmt.Sprint(r.lowHz, "-", r.highHz)
}

func (*pitchRange) Type() string { return "LOW-HIGH" }

// A pauseAmount is the value of --pauses.
type pauseAmount float64

var pauseAmounts = map[string]pauseAmount{"fewer": -2, "normal": 0, "more": 1.5}

func (a *pauseAmount) addTo(cmd *cobra.Command) {
	cmd.Flags().Var(a, "pauses", "the `amount` of pauses: fewer, normal or more, or a number from -5 to 5")
}

func (a *pauseAmount) Set(value string) error {
	amount, isNamed := pauseAmounts[value]
	if !isNamed {
		number, err := strconv.ParseFloat(value, 64)
		if amount = pauseAmount(number); err != nil {
			return errors.New("give fewer, normal, more or a number")
		}
	}
	*a = amount
	return annotate.Options{Pauses: float64(amount)}.Validate()
}

func (a *pauseAmount) String() string { return fmt.Sprint(float64(*a)) }

func (*pauseAmount) Type() string { return "amount" }
