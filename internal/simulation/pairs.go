package simulation

import (
	"context"
	"fmt"
	"slices"

	"github.com/siang-tts/siang/internal/aligned"
	"github.com/siang-tts/siang/listen"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/utterance"
)

// Hear says an annotated sentence, and returns what a labeller makes of the
// times of its phones.
func (s *Speaker) Hear(u *utterance.Utterance, labeller *label.Labeller) ([]listen.Word, error) {
	grid, err := s.Say(u)
	if err != nil {
		return nil, err
	}
	recording, err := aligned.Recording(grid, "", "")
	if err != nil {
		return nil, err
	}
	heard, err := cues.Find(recording)
	if err != nil {
		return nil, err
	}
	return listen.HeardWords(labeller.Label(heard), labeller), nil
}

// Choices counts the outcomes of forced choices between two parses.
type Choices struct{ Right, Tied, Wrong int }

// Total returns the number of choices.
func (c Choices) Total() int { return c.Right + c.Tied + c.Wrong }

// Plus returns the sum of c and d.
func (c Choices) Plus(d Choices) Choices {
	return Choices{c.Right + d.Right, c.Tied + d.Tied, c.Wrong + d.Wrong}
}

// TimingsDiffer reports whether the annotator gave two readings different
// durations or pauses. If not, nothing can tell them apart.
func TimingsDiffer(pair [2]*utterance.Utterance) bool {
	return !slices.EqualFunc(pair[0].Words, pair[1].Words, func(v, w utterance.Word) bool {
		return v.PauseMs == w.PauseMs &&
			slices.EqualFunc(v.Syllables, w.Syllables, func(s, t utterance.Syllable) bool { return s.PhoneMs == t.PhoneMs })
	})
}

// An Experiment is that of Wightman, Veilleux and Ostendorf (1991).
type Experiment struct {
	Speaker    *Speaker
	Labeller   *label.Labeller
	Parser     *listen.Parser
	Renditions int // of each reading
}

// Choose says each of two annotated readings of the same words, and ranks the
// two trees by what is heard.
func (e *Experiment) Choose(ctx context.Context, pair [2]*utterance.Utterance) (c Choices, err error) {
	for intended, u := range pair {
		for range e.Renditions {
			words, err := e.Speaker.Hear(u, e.Labeller)
			if err != nil {
				return c, err
			}
			var scores [2]float64
			for i, candidate := range pair {
				readings, err := e.Parser.Rank(words, []utterance.Utterance{*candidate})
				if err != nil {
					return c, fmt.Errorf("the two readings must have the same words: %w", err)
				}
				scores[i] = readings[0].Score
			}
			switch margin := scores[intended] - scores[1-intended]; {
			case margin > 0:
				c.Right++
			case margin < 0:
				c.Wrong++
			default:
				c.Tied++
			}
		}
	}
	return c, ctx.Err()
}
