package main

import (
	"context"
	"fmt"
	"io"
	"sync"
	"text/tabwriter"

	"github.com/siang-tts/siang/eval"
	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce"
	"github.com/siang-tts/siang/pronounce/train"
)

const folds = 5

// paperRows are from Thangthai and others (2006), on pronunciations that are not public.
const paperRows = "the paper's LEXiTRON\tbigram, A\t24147\t81.1\t88.9\n" +
	"the paper's LEXiTRON\tbigram, B\t24147\t83.0\t90.9\n"

const legend = `
ExactV is the percentage of unseen words read exactly; IgnoreV leaves out vowel length. ± is the
standard deviation over five folds. A has the syllable patterns of the training folds, and B adds
those of web text. The stand-in has LEXiTRON's headwords with another dictionary's phones, and its
weak syllables' tones are not compared, so its rows and the paper's are not the same test.
`

type experiment struct {
	lexiconName, methodName string
	lexicon                 *lexitron.Lexicon
	training                train.Options
}

func experiments(standIn, wiktionary *lexitron.Lexicon, patterns *induce.Inventory, quick bool) (all []experiment) {
	add := func(method string, training train.Options) {
		all = append(all, experiment{"Wiktionary", method, wiktionary, training})
		training.IgnoreWeakTones = true
		all = append(all, experiment{"the stand-in", method, standIn, training})
	}
	add("bigram, A", train.Options{Method: pronounce.Bigram})
	if patterns != nil {
		add("bigram, B", train.Options{Method: pronounce.Bigram, Patterns: patterns})
	}
	if !quick {
		add("full", train.Options{Method: pronounce.Full})
	}
	return all
}

func report(ctx context.Context, experiments []experiment, stdout, stderr io.Writer) error {
	table := tabwriter.NewWriter(stdout, 0, 0, 3, ' ', 0)
	fmt.Fprint(table, "\nlexicon\tmethod\twords\tExactV\tIgnoreV\n", paperRows)
	for i, e := range experiments {
		fmt.Fprintf(stderr, "%d of %d: %s, %s:", i+1, len(experiments), e.lexiconName, e.methodName)
		cv := eval.CrossValidation{Folds: folds, Seed: 1, Training: e.training}
		cv.Training.Progress = progress(stderr, cv.Steps())
		result, err := cv.Run(ctx, e.lexicon)
		fmt.Fprintln(stderr)
		if err != nil {
			return fmt.Errorf("%s: %w", e.lexiconName, err)
		}
		fmt.Fprintf(table, "%s\t%s\t%d\t%.1f ± %.1f\t%.1f ± %.1f\n", e.lexiconName, e.methodName, result.Words,
			result.Mean.ExactV[0], result.Spread.ExactV[0], result.Mean.IgnoreV[0], result.Spread.IgnoreV[0])
	}
	fmt.Fprint(table, legend)
	return table.Flush()
}

// progress returns a function for each step, which writes every tenth of the
// work. Unlike a bar, that reads well in a log too.
func progress(w io.Writer, steps int) func() {
	var mutex sync.Mutex
	done := 0
	return func() {
		mutex.Lock()
		defer mutex.Unlock()
		done++
		if tenths := 10 * done / steps; tenths > 10*(done-1)/steps {
			fmt.Fprintf(w, " %d%%", 10*tenths)
		}
	}
}
