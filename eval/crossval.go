package eval

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce"
	"github.com/siang-tts/siang/pronounce/train"
	"github.com/siang-tts/siang/thai"
)

// A CrossValidation trains on all folds of a lexicon but one, and reads that
// one, for each fold in turn.
type CrossValidation struct {
	Folds    int
	Seed     uint64
	Training train.Options
}

// A Fold is the result of reading one fold.
type Fold struct {
	Words    int `json:"words"`
	Patterns int `json:"patterns"`
	Sounds   int `json:"sounds"`
	Accuracy
}

// A CrossValidationReport is the result of a cross-validation.
type CrossValidationReport struct {
	Method  string `json:"method"`
	Words   int    `json:"words"`
	LeftOut int    `json:"left_out"`
	BadRows int    `json:"bad_rows"`
	// Coverage is the percentage of words whose lattice, with the rules, holds
	// a right reading, length and tone aside.
	Coverage float64  `json:"lattice_coverage"`
	Folds    []Fold   `json:"folds"`
	Mean     Accuracy `json:"mean"`
	Spread   Accuracy `json:"standard_deviation"`
	// Pooled scores all folds together.
	Pooled WordScore `json:"pooled"`
}

// Steps returns how often Run calls Training.Progress.
func (cv CrossValidation) Steps() int { return cv.Folds * (train.Steps(cv.Training.Method) + 1) }

// Run cross-validates a lexicon. All readings of a spelling fall in one fold.
func (cv CrossValidation) Run(ctx context.Context, lexicon *lexitron.Lexicon) (*CrossValidationReport, error) {
	words, leftOut := Headwords(lexicon.Entries)
	if len(words) < cv.Folds {
		return nil, fmt.Errorf("%d usable words are too few for %d folds", len(words), cv.Folds)
	}
	rand.New(rand.NewPCG(cv.Seed, 0)).Shuffle(len(words), func(i, j int) { words[i], words[j] = words[j], words[i] })
	report := &CrossValidationReport{
		Method: cv.Training.Method.String(), Words: len(words), LeftOut: leftOut, BadRows: len(lexicon.BadRows),
		Coverage: coverage(words), Folds: make([]Fold, cv.Folds),
	}
	comparison := Comparison{IgnoreWeakTones: cv.Training.IgnoreWeakTones}
	answers := make([]Answer, len(words))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for fold := range cv.Folds {
		group.Go(func() error {
			from, to := fold*len(words)/cv.Folds, (fold+1)*len(words)/cv.Folds
			trained, err := train.Train(ctx, [][]lexitron.Entry{entriesOf(slices.Concat(words[:from], words[to:]))}, cv.Training)
			if err != nil {
				return err
			}
			if err := readFold(ctx, trained.Model, words[from:to], answers[from:to]); err != nil {
				return err
			}
			report.Folds[fold] = Fold{to - from, trained.Patterns, trained.Sounds, comparison.ScoreReadings(words[from:to], answers[from:to]).Accuracy}
			if cv.Training.Progress != nil {
				cv.Training.Progress()
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	report.Pooled = comparison.ScoreReadings(words, answers)
	for rank := range Ranks {
		report.Mean.ExactV[rank], report.Spread.ExactV[rank] = meanAndSpread(report.Folds, func(f Fold) float64 { return f.ExactV[rank] })
		report.Mean.IgnoreV[rank], report.Spread.IgnoreV[rank] = meanAndSpread(report.Folds, func(f Fold) float64 { return f.IgnoreV[rank] })
	}
	return report, nil
}

func entriesOf(words []Headword) (entries []lexitron.Entry) {
	for _, word := range words {
		for _, reading := range word.Readings {
			entries = append(entries, lexitron.Entry{Word: word.Word, Syllables: reading})
		}
	}
	return entries
}

func readFold(ctx context.Context, model *pronounce.Model, words []Headword, answers []Answer) error {
	for i, word := range words {
		for rank, reading := range model.Readings(word.Word, Ranks) {
			answers[i].Readings = append(answers[i].Readings, reading.Sounds)
			if rank == 0 {
				answers[i].Confidence = float32(reading.Probability)
			}
		}
	}
	return ctx.Err()
}

func coverage(words []Headword) float64 {
	var l lattice.Lattice
	covered := 0
	for _, word := range words {
		letters := thai.Letters(word.Word)
		if len(letters) > pronounce.MaxLetters {
			continue
		}
		l.Expand(letters, &lattice.Trie{}, lattice.SpellingRules)
		if slices.ContainsFunc(word.Readings, func(reading []thai.Syllable) bool {
			_, ok := l.Align(reading)
			return ok
		}) {
			covered++
		}
	}
	return percent(covered, len(words))
}

// meanAndSpread returns the mean and the sample standard deviation.
func meanAndSpread(folds []Fold, value func(Fold) float64) (mean, spread float64) {
	for _, f := range folds {
		mean += value(f) / float64(len(folds))
	}
	for _, f := range folds {
		spread += math.Pow(value(f)-mean, 2) / float64(len(folds)-1)
	}
	return mean, math.Sqrt(spread)
}
