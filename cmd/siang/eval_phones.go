package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/eval"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
)

// answerFlags choose whose readings are scored, and how.
type answerFlags struct {
	frontendFlags
	answers   string
	weakTones weakTones
	report    reportFlags
}

func (f *answerFlags) addTo(cmd *cobra.Command) {
	f.frontendFlags.addTo(cmd)
	f.weakTones.addTo(cmd)
	f.report.addTo(cmd)
	cmd.Flags().StringVar(&f.answers, "answers", "", "score another tool's output in this `file`: rows of a text and its readings, with tabs between")
	cmd.MarkFlagsMutuallyExclusive("answers", "model")
}

func (f *answerFlags) comparison() eval.Comparison {
	return eval.Comparison{IgnoreWeakTones: bool(f.weakTones)}
}

// answer returns up to n readings of each text.
func (f *answerFlags) answer(cmd *cobra.Command, texts []string, n int) ([]eval.Answer, error) {
	if f.answers != "" {
		return readAnswers(cmd, f.answers, texts)
	}
	frontend, err := f.newFrontend(cmd)
	if err != nil {
		return nil, err
	}
	bar := newProgress(cmd, "eval", int64(len(texts)))
	defer bar.finish()
	return eval.Ask(cmd.Context(), frontend, texts, n, func() { bar.add(1) })
}

// readAnswers finds each text in another tool's output, whatever its spaces.
// A missing or unreadable answer counts as wrong.
func readAnswers(cmd *cobra.Command, path string, texts []string) ([]eval.Answer, error) {
	key := func(text string) string { return strings.Join(strings.Fields(text), "") }
	rows := map[string]eval.Answer{}
	err := scanFiles(cmd, []string{path}, textio.Auto, func(lines *textio.Scanner) error {
		fields := strings.Split(lines.Text(), "\t")
		a := rows[key(fields[0])]
		for _, field := range fields[1:] {
			reading, _ := lexitron.ParseReading(field)
			a.Readings = append(a.Readings, reading)
		}
		rows[key(fields[0])] = a
		return nil
	})
	answers, missing := make([]eval.Answer, len(texts)), 0
	for i, text := range texts {
		if answers[i] = rows[key(text)]; len(answers[i].Readings) == 0 || answers[i].Readings[0] == nil {
			missing++
		}
	}
	if err == nil && missing > 0 {
		warnf(cmd, "%s: %d of %d texts have no readable answer, and count as wrong", path, missing, len(texts))
	}
	return answers, err
}

var errNoPhones = errors.New("no phones, so there is nothing to compare readings with")

// readDictionary is readLexicon for a file that must have phones.
func readDictionary(cmd *cobra.Command, path string) (*lexitron.Lexicon, error) {
	lexicon, err := readLexicon(cmd, path)
	if err == nil && !lexicon.HasPhones() {
		err = fmt.Errorf("%s has %d words but %w", path, len(lexicon.Entries), errNoPhones)
	}
	return lexicon, err
}

func newEvalLexiconCommand() *cobra.Command {
	var f answerFlags
	var errorsPath string
	cmd := &cobra.Command{
		Use:   "lexicon LEXICON",
		Short: "Score a model, or another tool, on the words of a lexicon",
		Example: `  siang eval lexicon held-out.tsv --model my.model
  siang eval lexicon held-out.tsv --answers other-tool.tsv --weak-tones ignore`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			lexicon, err := readDictionary(cmd, args[0])
			if err != nil {
				return err
			}
			words, leftOut := eval.Headwords(lexicon.Entries)
			if leftOut > 0 {
				warnf(cmd, "%s: entries of one letter, or not all Thai letters, left out: %d", args[0], leftOut)
			}
			texts := make([]string, len(words))
			for i, word := range words {
				texts[i] = word.Word
			}
			answers, err := f.answer(cmd, texts, eval.Ranks)
			if err != nil {
				return err
			}
			score := f.comparison().ScoreReadings(words, answers)
			if err := f.report.write(cmd, score, score.Table()); err != nil {
				return err
			}
			return writeIfAsked(cmd, errorsPath, score.ErrorList())
		},
	}
	f.addTo(cmd)
	addErrorsFlag(cmd, &errorsPath)
	return cmd
}

func newEvalSentencesCommand() *cobra.Command {
	var f answerFlags
	cmd := &cobra.Command{
		Use:   "sentences FILE...",
		Short: "Score a model, or another tool, on sentences with phones",
		Long: `Score syllable accuracy on sentences in the style of LOTUS: rows of an id, words
with spaces between, and phones, with a bar between words. The spaces between
Thai words are removed before the text is read.`,
		Example: "  siang eval sentences lotus.tsv --weak-tones ignore",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			sentences, texts, err := readLOTUS(cmd, args)
			if err != nil {
				return err
			}
			answers, err := f.answer(cmd, texts, 1)
			if err != nil {
				return err
			}
			all, plain := f.comparison().ScoreSyllables(sentences, answers)
			row := func(title string, s eval.SyllableScore) string {
				return fmt.Sprintf("%-18s %5d sentences %7d syllables   syllable accuracy %.2f\n", title, s.Sentences, s.Syllables, s.Accuracy)
			}
			return f.report.write(cmd, map[string]eval.SyllableScore{"all": all, "thai_letters_only": plain}, row("all", all)+row("Thai letters only", plain))
		},
	}
	f.addTo(cmd)
	return cmd
}

func readLOTUS(cmd *cobra.Command, paths []string) (sentences []eval.ReadSentence, texts []string, err error) {
	err = scanFiles(cmd, paths, textio.Auto, func(lines *textio.Scanner) error {
		if strings.TrimSpace(lines.Text()) == "" {
			return nil
		}
		s, err := eval.ParseLOTUS(lines.Text())
		if err != nil {
			return lines.Errorf("%w", err)
		}
		sentences, texts = append(sentences, s), append(texts, s.Text)
		return nil
	})
	if err == nil && len(sentences) == 0 {
		err = fmt.Errorf("%s holds no sentences", paths[0])
	}
	return sentences, texts, err
}
