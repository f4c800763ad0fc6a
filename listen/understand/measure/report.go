package measure

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/siang-tts/siang/listen/understand/train"

	"github.com/siang-tts/siang/listen/understand"
	"github.com/siang-tts/siang/listen/understand/internal/corpus"
)

// systems are the columns of a report. The last is the default.
var systems = [...]struct {
	name    string
	method  understand.Method
	context bool
}{
	{"Reg", understand.Reg, false},
	{"Ngram", understand.Ngram, false},
	{"LNgram, no context", understand.LNgram, false},
	{"LNgram", understand.LNgram, true},
}

// A table is the scores of each system on one kind of input.
type table [len(systems)]struct{ withWords, conceptsAlone tally }

// A Report is table 4 of the paper, for one test set or several.
type Report struct {
	Options understand.Options // but for the method and the features, which it varies
	// Simulate is the length of the simulated N-best lists, or zero for none.
	Simulate int

	text, oneBest, nBest table
	wordErrors, words    int
}

// Add scores a model on the utterances of c, from their raw text.
func (r *Report) Add(ctx context.Context, modelFile []byte, c *train.Corpus) error {
	var withWords, conceptsAlone [len(systems)]*understand.Understander
	for i, system := range systems {
		var err error
		o := r.Options
		o.Method, o.Context, o.WordFeatures = system.method, system.context, true
		if withWords[i], err = understand.New(modelFile, o); err != nil {
			return err
		}
		// The concepts alone seldom give much confidence, and the paper has no threshold.
		o.WordFeatures, o.MinConfidence = false, 0
		if conceptsAlone[i], err = understand.New(modelFile, o); err != nil {
			return err
		}
	}
	score := func(t *table, e corpus.Example, text string) {
		for i := range systems {
			// Only a simulated insertion can pass the limit, and then nothing is understood.
			meaning, _ := withWords[i].Understand(text)
			t[i].withWords.Add(e, meaning)
			meaning, _ = conceptsAlone[i].Understand(text)
			t[i].conceptsAlone.Add(e, meaning)
		}
	}
	recogniser := newRecogniser(c.Examples)
	for _, e := range c.Examples {
		if err := ctx.Err(); err != nil {
			return err
		}
		if score(&r.text, e, e.Text); r.Simulate == 0 {
			continue
		}
		hypotheses := recogniser.recognise(e.Text, r.Simulate)
		chosen, err := withWords[0].Choose(hypotheses)
		if err != nil {
			return err
		}
		score(&r.oneBest, e, hypotheses[0].Text)
		score(&r.nBest, e, hypotheses[chosen].Text)
	}
	r.wordErrors, r.words = r.wordErrors+recogniser.errors, r.words+recogniser.spoken
	return nil
}

// CrossValidate scores each fold of c by a model of the others.
func (r *Report) CrossValidate(ctx context.Context, c *train.Corpus, folds int) error {
	if folds > len(c.Examples) {
		return fmt.Errorf("%d folds need as many utterances, and there are %d", folds, len(c.Examples))
	}
	for fold := range folds {
		held, rest := train.Corpus{}, train.Corpus{Kinds: c.Kinds}
		for i, e := range c.Examples {
			if i%folds == fold {
				held.Examples = append(held.Examples, e)
			} else {
				rest.Examples = append(rest.Examples, e)
			}
		}
		file, _, err := train.Model(ctx, &rest)
		if err != nil {
			return fmt.Errorf("fold %d: %w", fold+1, err)
		}
		if err := r.Add(ctx, file, &held); err != nil {
			return err
		}
	}
	return nil
}

func (r *Report) String() string {
	var text strings.Builder
	w := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	row := func(cells ...string) { fmt.Fprintln(w, strings.Join(cells, "\t")) }
	best := &r.text[len(systems)-1].withWords
	row(fmt.Sprintf("%d utterances, %d concepts; scores in per cent", best.Utterances, best.Total().Wanted))
	r.text.write(row, "Text")
	if r.Simulate > 0 {
		r.oneBest.write(row, "Simulated 1-best")
		r.nBest.write(row, fmt.Sprintf("Simulated %d-best", r.Simulate))
		row()
		row("Word accuracy of the simulated 1-best: " + percent(r.words-r.wordErrors, r.words))
	}
	row()
	row("LNgram on text", "count", "F-measure", "exact text", "found", "with a value")
	for _, name := range slices.Sorted(maps.Keys(best.Concepts)) {
		c := best.Concepts[name]
		row(name, fmt.Sprint(c.Wanted), c.fMeasure(), percent(c.Exact, c.Wanted), fmt.Sprint(c.Found), percent(c.Valued, c.Found))
	}
	w.Flush()
	return text.String()
}

func (t *table) write(row func(...string), title string) {
	rows := [][]string{{title}, {"concept F-measure"}, {"exact concept text"}, {"goal accuracy"}, {"goal accuracy, concepts alone"}}
	for i, system := range systems {
		with, alone := &t[i].withWords, &t[i].conceptsAlone
		total := with.Total()
		for j, cell := range []string{
			system.name, total.fMeasure(), percent(total.Exact, total.Wanted),
			percent(with.Goals, with.Utterances), percent(alone.Goals, alone.Utterances),
		} {
			rows[j] = append(rows[j], cell)
		}
	}
	row()
	for _, cells := range rows {
		row(cells...)
	}
}

func (c *conceptTally) fMeasure() string { return percent(2*c.Agreed, c.Present+c.Detected) }

func percent(part, whole int) string {
	if whole == 0 {
		return "-"
	}
	return fmt.Sprintf("%.1f", 100*float64(part)/float64(whole))
}
