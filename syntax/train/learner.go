package train

import (
	"math/rand/v2"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/learn/fit"
	"github.com/siang-tts/siang/syntax/internal/parser"
)

// A recipe says how to learn one table.
type recipe struct {
	width   int
	rate    float32
	dropout float32 // the share of templates that each example goes without
	rows    int     // the most to keep: few enough for the processor's cache
	seed    uint64
}

var (
	taggerRecipe   = recipe{width: len(parser.Tags), rate: 0.1, dropout: 0.2, rows: 24_000}
	endsRecipe     = recipe{width: 1, rate: 0.07, dropout: 0.2, rows: 30_000}
	memberRecipe   = recipe{width: parser.ActionCount, rate: 0.1, dropout: 0.3, rows: 150_000}
	actionsRecipe  = recipe{width: parser.ActionCount, rate: 0.1, dropout: 0.15, rows: 60_000}
	labellerRecipe = recipe{width: len(parser.Relations), rate: 0.1, dropout: 0.15, rows: 10_000}
)

// A learner is an averaging trainer that sees only some of the features at a
// time, so that none of them comes to be relied on alone.
type learner struct {
	*fit.Averager
	recipe
	random  *rand.Rand
	dropped [learn.MaxPackedKeys]bool // by template
	kept    []learn.Key
	gains   []float32
}

func newLearner(r recipe) *learner {
	return &learner{Averager: fit.NewAverager(r.width, r.rate), recipe: r, random: rand.New(rand.NewPCG(r.seed, 2)), gains: make([]float32, r.width)}
}

// closeHalfway settles, in the middle round, which rows the table will have.
func (l *learner) closeHalfway(round, rounds int) {
	if round == (rounds+1)/2 {
		l.Close(l.rows)
	}
}

// next begins an example, and chooses the templates that it will go without.
func (l *learner) next(templates int) {
	l.Tick()
	for i := range templates {
		l.dropped[i] = l.random.Float32() < l.dropout
	}
}

func (l *learner) keep(keys []learn.Key) []learn.Key {
	l.kept = l.kept[:0]
	for i, k := range keys {
		if !l.dropped[i] {
			l.kept = append(l.kept, k)
		}
	}
	return l.kept
}

func (l *learner) Add(scores []float32, keys []learn.Key) { l.Averager.Add(scores, l.keep(keys)) }

// negligible is the gradient under which a step is not worth its time and rows.
const negligible = 0.02

// classify learns that keys mean the class right, and leaves in scores what
// they meant before.
func (l *learner) classify(scores []float32, keys []learn.Key, right uint32) {
	l.next(len(keys))
	clear(scores)
	l.Add(scores, keys)
	copy(l.gains, scores)
	learn.Softmax(l.gains)
	if 1-l.gains[right] < negligible {
		return
	}
	l.gains[right]--
	for i, gain := range l.gains {
		if l.gains[i] = -gain; max(gain, -gain) < negligible/4 {
			l.gains[i] = 0
		}
	}
	l.StepRow(l.kept, l.gains)
}

func (l *learner) shuffled(sentences []sentence) []sentence {
	sentences = slices.Clone(sentences)
	l.random.Shuffle(len(sentences), func(i, j int) { sentences[i], sentences[j] = sentences[j], sentences[i] })
	return sentences
}

// pack returns the most useful rows. Their weights shrink by the dropout, since
// all the features will be present.
func (l *learner) pack() *learn.Packed {
	rows := l.Mean(l.rows)
	for _, r := range rows {
		for i := range r.Row {
			r.Row[i] *= 1 - l.dropout
		}
	}
	return learn.Pack(l.width, rows)
}
