package train

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/textgrid"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/internal/aligned"
	"github.com/siang-tts/siang/listen/internal/breaks"
)

// Tiers names the tiers of a labelled TextGrid; an empty name means the usual one.
type Tiers struct{ Words, Phones, Breaks string }

// ReadExample reads a labelled TextGrid. Its breaks are points at the boundaries,
// or intervals that give the break before the word they cover. It may have a
// tier "stress" too, with S or 1 over each stressed syllable.
func ReadExample(path string, tiers Tiers) (Example, error) { return read(path, tiers, exampleOf) }

// ReadStress is ReadExample for a TextGrid that must have stress, and need have no breaks.
func ReadStress(path string, tiers Tiers) (Example, error) {
	return read(path, tiers, func(g *textgrid.Grid, tiers Tiers) (Example, error) {
		e, err := wordsAndStress(g, tiers)
		if err == nil && e.Stressed == nil {
			err = errors.New(`there is no tier "stress" of intervals`)
		}
		return e, err
	})
}

func read(path string, tiers Tiers, convert func(*textgrid.Grid, Tiers) (Example, error)) (Example, error) {
	grid, err := textgrid.Read(path)
	if err != nil {
		return Example{}, err
	}
	e, err := convert(grid, tiers)
	if err != nil {
		return e, fmt.Errorf("%s: %w", path, err)
	}
	return e, nil
}

func wordsAndStress(g *textgrid.Grid, tiers Tiers) (e Example, err error) {
	recording, err := aligned.Recording(g, tiers.Words, tiers.Phones)
	if err != nil {
		return e, err
	}
	if e.Words, err = cues.Find(recording); err != nil {
		return e, err
	}
	if tier, err := aligned.Tier(g, "", "stress"); err == nil && !tier.IsPoints {
		e.Stressed = readStress(e.Words, tier.Intervals)
	}
	return e, nil
}

func exampleOf(g *textgrid.Grid, tiers Tiers) (Example, error) {
	e, err := wordsAndStress(g, tiers)
	if err != nil {
		return e, err
	}
	tier, err := aligned.Tier(g, tiers.Breaks, "breaks", "break")
	if err == nil {
		e.Breaks, err = readBreaks(e.Words, tier)
	}
	return e, err
}

const unlabelled = breaks.States

func readBreaks(words []cues.Word, tier *textgrid.Tier) ([]uint8, error) {
	indices := slices.Repeat([]uint8{unlabelled}, len(words)+1) // the last follows the last word
	for _, v := range tier.Intervals {
		if strings.TrimSpace(v.Text) == "" {
			continue
		}
		// The index may come with a strength, as in "DE 2", or ToBI's marks, as in "3p".
		digits := strings.TrimFunc(v.Text, func(r rune) bool { return r < '0' || r > '9' })
		if len(digits) != 1 || digits[0] > '0'+breaks.SentenceBreak {
			return nil, fmt.Errorf("the break %q at %.3f s is not an index from 0 to %d", v.Text, v.Start, breaks.SentenceBreak)
		}
		// The nearest boundary comes before the first word whose middle is later.
		next, _ := slices.BinarySearchFunc(words, v.Start, func(w cues.Word, at float64) int {
			if (w.Start+w.End)/2 < at {
				return -1
			}
			return 1
		})
		if indices[next] != unlabelled {
			return nil, fmt.Errorf("the boundary at %.3f s has two breaks", v.Start)
		}
		indices[next] = digits[0] - '0'
	}
	indices[0], indices = breaks.SentenceBreak, indices[:len(words)]
	if i := slices.Index(indices, unlabelled); i >= 0 {
		return nil, fmt.Errorf("the boundary before %q at %.3f s has no break in tier %q", words[i].Text, words[i].Start, tier.Name)
	}
	return indices, nil
}

func readStress(words []cues.Word, marks []textgrid.Interval) (stressed []bool) {
	for _, w := range words {
		for _, s := range w.Syllables {
			_, rhyme := s.Split()
			middle := (rhyme[0].Start + rhyme[0].End) / 2
			for len(marks) > 0 && marks[0].End < middle {
				marks = marks[1:]
			}
			stressed = append(stressed, len(marks) > 0 && marks[0].Start <= middle && slices.Contains([]string{"S", "s", "1"}, strings.TrimSpace(marks[0].Text)))
		}
	}
	return stressed
}
