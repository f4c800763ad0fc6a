package measure

import (
	"cmp"
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/siang-tts/siang/internal/edit"
	"github.com/siang-tts/siang/listen/understand"
	"github.com/siang-tts/siang/listen/understand/internal/corpus"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

// A recogniser simulates a speech recogniser. No sound is involved: each word
// competes with the words of the test set that are spelled most like it, with
// being dropped, and with being followed by a stray word. Each choice has a
// handicap and normal noise as its score, and a hypothesis scores their sum.
type recogniser struct {
	random     *rand.Rand
	cutter     words.Cutter
	vocabulary []string
	confusable map[string][]string
	// Word errors in the best hypotheses so far, and the words spoken.
	errors, spoken int
}

// The noise and the handicaps are in nats, and give about the paper's word
// accuracy of 79%.
const (
	confusableCount           = 3
	noise                     = 2.0
	substitutionHandicap      = 4.0
	deletionInsertionHandicap = 5.0
)

func newRecogniser(examples []corpus.Example) *recogniser {
	r := &recogniser{random: rand.New(rand.NewPCG(79, 1)), confusable: map[string][]string{}}
	met := map[string]bool{}
	for _, e := range examples {
		for _, w := range r.cutter.Cut(e.Text) {
			if w.Shape != words.Sign {
				met[w.Text] = true
			}
		}
	}
	r.vocabulary = slices.Sorted(maps.Keys(met))
	return r
}

// recognise returns the n best hypotheses of text, best first.
func (r *recogniser) recognise(text string, n int) []understand.Hypothesis {
	type heard struct {
		understand.Hypothesis
		errors int
	}
	written, end := []rune(text), 0
	best := []heard{{}}
	for _, w := range r.cutter.Cut(text) {
		space, word := string(written[min(end, w.Start):w.Start]), string(written[max(end, w.Start):w.End])
		end = w.End
		choices := []understand.Hypothesis{{Text: word}}
		if w.Shape != words.Sign {
			choices = r.confusions(word, w.Text)
			r.spoken++
		}
		var longer []heard
		for _, h := range best {
			for i, c := range choices {
				longer = append(longer, heard{understand.Hypothesis{Text: h.Text + space + c.Text, Score: h.Score + c.Score}, h.errors + min(i, 1)})
			}
		}
		slices.SortStableFunc(longer, func(a, b heard) int { return cmp.Compare(b.Score, a.Score) })
		best = longer[:min(n, len(longer))]
	}
	r.errors += best[0].errors
	hypotheses := make([]understand.Hypothesis, len(best))
	for i, h := range best {
		hypotheses[i] = h.Hypothesis
	}
	return hypotheses
}

// confusions returns what a word may be heard as, itself first.
func (r *recogniser) confusions(written, word string) []understand.Hypothesis {
	choices := []understand.Hypothesis{
		{Text: written},
		{Text: "", Score: -deletionInsertionHandicap},
		{Text: written + r.vocabulary[r.random.IntN(len(r.vocabulary))], Score: -deletionInsertionHandicap},
	}
	for _, other := range r.confusableWith(word) {
		choices = append(choices, understand.Hypothesis{Text: other, Score: -substitutionHandicap})
	}
	for i := range choices {
		choices[i].Score += noise * r.random.NormFloat64()
	}
	return choices
}

func (r *recogniser) confusableWith(word string) []string {
	if _, known := r.confusable[word]; !known {
		distances := make(map[string]int, len(r.vocabulary))
		for _, other := range r.vocabulary {
			distances[other] = edit.Distance([]rune(word), []rune(other))
		}
		nearest := slices.Clone(r.vocabulary)
		slices.SortStableFunc(nearest, func(a, b string) int { return distances[a] - distances[b] })
		r.confusable[word] = slices.Clone(nearest[1:min(1+confusableCount, len(nearest))])
	}
	return r.confusable[word]
}
