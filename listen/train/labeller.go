// Package train learns what package listen needs: a break labeller from labelled
// speech, and a constraint grammar from a treebank.
package train

import (
	"errors"
	"math"
	"slices"

	"github.com/siang-tts/siang/listen/internal/stress"

	"github.com/siang-tts/siang/listen/internal/simulation"
	"github.com/siang-tts/siang/utterance"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/internal/breaks"
)

// An Example is a labelled utterance.
type Example struct {
	Words    []cues.Word
	Breaks   []uint8 // before each word
	Stressed []bool  // of each syllable; nil if stress is not labelled
}

// Labeller returns a file for label.Load. If no example has stress labels, it
// judges stress as the default labeller does.
func Labeller(examples []Example) ([]byte, error) {
	learned, _ := learnStress(examples, *stress.Default())
	return learnLabeller(examples, learned)
}

// SimulatedLabeller is Labeller for annotated sentences, said with noise. It
// learns only breaks: a simulation cannot show how stress sounds.
func SimulatedLabeller(sentences []*utterance.Utterance) ([]byte, error) {
	const sentencesInARow = 2 // for sentence breaks inside a recording
	speaker := simulation.NewSpeaker(1, 1)
	var examples []Example
	for row := range slices.Chunk(sentences, sentencesInARow) {
		grid, err := speaker.Say(row...)
		if err != nil {
			return nil, err
		}
		example, err := exampleOf(grid, Tiers{})
		if err != nil {
			return nil, err
		}
		examples = append(examples, example)
	}
	return learnLabeller(examples, nil)
}

func learnLabeller(examples []Example, heard *stress.Model) ([]byte, error) {
	// The first estimate serves to measure each utterance's rate for the second.
	m := &breaks.Model{Stress: heard}
	for range 2 {
		m.Durations = learnDurations(examples, &m.Durations)
	}
	var boundaries []boundary
	for _, e := range examples {
		syllables := m.Durations.Normalise(e.Words)
		for j, features := range breaks.FeaturesOf(e.Words, syllables, m.Stresses(e.Words, syllables)) {
			boundaries = append(boundaries, boundary{features, e.Breaks[j+1]})
		}
	}
	if len(boundaries) == 0 {
		return nil, errors.New("there is no boundary between two words to learn from")
	}
	m.Tree = growTree(boundaries)
	m.Transitions, m.Emissions = countTransitions(examples), countEmissions(m, boundaries)
	return m.Bytes(), nil
}

// priorPhones is how many phones' worth of its class a phone's estimate has.
const priorPhones = 10

// minDeviation keeps a corpus of equal durations from magnifying small changes.
const minDeviation = 0.1

func learnDurations(examples []Example, earlier *breaks.Durations) breaks.Durations {
	type tally struct {
		wider               *tally
		count, sum, squares float64
	}
	tallies := map[learn.Key]*tally{}
	var keys []learn.Key // each after its wider one
	for _, e := range examples {
		for _, s := range earlier.Normalise(e.Words) {
			onset, _ := s.Split()
			for i, p := range s.Phones {
				if p.Class == cues.Unknown {
					continue
				}
				var wider *tally
				for _, key := range breaks.PhoneKeys(p, i >= len(onset)) {
					if tallies[key] == nil {
						tallies[key], keys = &tally{wider: wider}, append(keys, key)
					}
					t, x := tallies[key], breaks.LogDuration(p.Seconds())-s.Slowness
					t.count, t.sum, t.squares, wider = t.count+1, t.sum+x, t.squares+x*x, t
				}
			}
		}
	}
	entries := make([]learn.Entry, len(keys))
	for i, key := range keys {
		t := tallies[key]
		if w := t.wider; w != nil {
			t.count, t.sum, t.squares = t.count+priorPhones, t.sum+priorPhones*w.sum/w.count, t.squares+priorPhones*w.squares/w.count
		}
		mean := t.sum / t.count
		deviation := math.Sqrt(max(minDeviation*minDeviation, t.squares/t.count-mean*mean))
		entries[i] = learn.Entry{Key: key, Row: []int16{learn.Quantize(mean * breaks.DurationScale), learn.Quantize(deviation * breaks.DurationScale)}}
	}
	return breaks.Durations{Table: learn.NewTable(2, entries)}
}

func countTransitions(examples []Example) []float32 {
	var counts [breaks.States]histogram
	for _, e := range examples {
		for i, index := range e.Breaks {
			next := uint8(breaks.SentenceBreak)
			if i+1 < len(e.Breaks) {
				next = e.Breaks[i+1]
			}
			counts[index][next]++
		}
	}
	var transitions []float32
	for _, row := range counts {
		for _, count := range row {
			transitions = append(transitions, logShare(count, row.total(), breaks.States))
		}
	}
	return transitions
}

func countEmissions(m *breaks.Model, boundaries []boundary) []float32 {
	counts, totals := make([]histogram, len(m.Tree)), histogram{}
	for _, b := range boundaries {
		counts[m.Leaf(&b.features)][b.index]++
		totals[b.index]++
	}
	var emissions []float32
	for _, row := range counts {
		for index, count := range row {
			emissions = append(emissions, logShare(count, totals[index], (len(m.Tree)+1)/2))
		}
	}
	return emissions
}

// logShare estimates the log probability of one of some outcomes.
func logShare(count, total, outcomes int) float32 {
	const prior = 0.1
	return float32(math.Log((float64(count) + prior) / (float64(total) + prior*float64(outcomes))))
}
