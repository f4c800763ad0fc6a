package measure

import (
	"fmt"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/internal/stress"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/listen/train"
)

// Speech reports what a labeller hears in examples whose stress is labelled.
// With two folds or more, it also cross-validates the learning of stress.
func Speech(labeller *label.Labeller, examples []train.Example, folds int) (string, error) {
	var heard, learned, byPause, none agreement
	var pauses pauseTally
	for _, e := range examples {
		var stressed, beforePause []bool
		words := labeller.Label(e.Words)
		for _, w := range words {
			for i, beat := range w.Beats {
				stressed, beforePause = append(stressed, beat.Stressed), append(beforePause, w.Final && i+1 == len(w.Beats))
			}
		}
		heard.add(e, stressed)
		byPause.add(e, beforePause)
		none.add(e, make([]bool, len(stressed)))
		pauses.add(labeller, words)
	}
	rows := []string{"stress\tall\tinside a phrase\tF1 of the stressed", heard.row("the labeller")}
	if folds > 1 {
		if err := learned.crossValidate(examples, folds); err != nil {
			return "", err
		}
		rows = append(rows, learned.row(fmt.Sprintf("learned on the other %d of %d folds", folds-1, folds)))
	}
	rows = append(rows, byPause.row("stress only before a pause"), none.row("no stress"))
	return report(fmt.Sprintf("%d utterances, %d syllables.", len(examples), heard.syllables), append(rows, pauses.rows()...)...), nil
}

// An agreement compares heard stresses with labelled ones.
type agreement struct {
	syllables, right    int
	inside, rightInside int // leaving out those before a pause
	stressedByBoth      int
}

func (a *agreement) add(e train.Example, heard []bool) {
	for i, s := range stress.Syllables(e.Words) {
		isRight := heard[i] == e.Stressed[i]
		a.syllables++
		a.right += count(isRight)
		a.inside += count(!s.BeforePause)
		a.rightInside += count(isRight && !s.BeforePause)
		a.stressedByBoth += count(isRight && heard[i])
	}
}

func count(isSo bool) int {
	if isSo {
		return 1
	}
	return 0
}

func (a *agreement) crossValidate(examples []train.Example, folds int) error {
	if folds > len(examples) {
		return fmt.Errorf("%d folds need as many utterances, and there are %d", folds, len(examples))
	}
	for fold := range folds {
		var rest []train.Example
		for i, e := range examples {
			if i%folds != fold {
				rest = append(rest, e)
			}
		}
		table, err := train.Stress(rest)
		if err != nil {
			return fmt.Errorf("fold %d: %w", fold+1, err)
		}
		model, err := stress.Parse(table)
		if err != nil {
			return fmt.Errorf("fold %d: %w", fold+1, err)
		}
		for i := fold; i < len(examples); i += folds {
			a.add(examples[i], model.Hear(examples[i].Words))
		}
	}
	return nil
}

func (a *agreement) row(name string) string {
	return fmt.Sprintf("  %s\t%.1f%%\t%.1f%%\t%.1f%%", name, percent(a.right, a.syllables), percent(a.rightInside, a.inside),
		percent(2*a.stressedByBoth, 2*a.stressedByBoth+a.syllables-a.right))
}

// phraseBreak is the least index that ends a phrase.
const phraseBreak = 4

// A pauseTally compares breaks with the speaker's pauses, which are the only
// breaks that need no labels. Each pair is of the boundaries without a pause,
// and those with one.
type pauseTally struct {
	phraseBreaks [2]int
	// With the silences cut out: the mean break, and the length of the last syllable.
	breaks, lengths [2][]float32
}

func (t *pauseTally) add(labeller *label.Labeller, words []label.Word) {
	closed := make([]cues.Word, len(words))
	for i, w := range words {
		closed[i] = cues.Word{Interval: w.Interval, Syllables: w.Syllables}
	}
	for i, w := range labeller.Label(closed)[1:] {
		pauses, last := count(words[i].Final), &words[i].Syllables[len(words[i].Syllables)-1]
		t.phraseBreaks[pauses] += count(words[i+1].Break >= phraseBreak)
		t.breaks[pauses] = append(t.breaks[pauses], float32(w.MeanBreak))
		t.lengths[pauses] = append(t.lengths[pauses], float32(last.End()-last.Start()))
	}
}

func (t *pauseTally) rows() []string {
	others, pauses := len(t.breaks[0]), len(t.breaks[1])
	if others == 0 || pauses == 0 {
		return nil
	}
	return []string{"",
		fmt.Sprintf("a break of %d or more\t", phraseBreak),
		fmt.Sprintf("  at the %d pauses\t%.1f%%", pauses, percent(t.phraseBreaks[1], pauses)),
		fmt.Sprintf("  at the %d other boundaries\t%.1f%%", others, percent(t.phraseBreaks[0], others)),
		"finding the pauses with their silence cut out\tAUC",
		fmt.Sprintf("  by the labeller's break\t%.3f", learn.AUC(t.breaks[1], t.breaks[0])),
		fmt.Sprintf("  by the length of the last syllable\t%.3f", learn.AUC(t.lengths[1], t.lengths[0])),
	}
}
