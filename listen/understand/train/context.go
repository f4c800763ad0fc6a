package train

import (
	"context"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/learn/fit"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/model"
	"github.com/siang-tts/siang/listen/understand/internal/rerank"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

const (
	contextFolds  = 10
	contextEpochs = 6
	contextRate   = 0.1
)

// A ranking is an M-best list to learn from.
type ranking struct {
	*rerank.List
	words []words.Word
	right []bool // by candidate: none is nearer to the truth
}

// learnContext learns the weights of the second pass, by raising the chance of
// the best candidates in each list.
func learnContext(ctx context.Context, samples []sample, m *model.Model) (learn.Table, error) {
	rankings, err := heldOutRankings(ctx, samples, m)
	if err != nil {
		return learn.Table{}, err
	}
	trainer, random := fit.NewTrainer(1, contextRate), newRandom()
	for range contextEpochs {
		for _, i := range random.Perm(len(rankings)) {
			if err := ctx.Err(); err != nil {
				return learn.Table{}, err
			}
			rankings[i].teach(trainer)
		}
	}
	return trainer.Table(0.01), nil
}

// heldOutRankings lists each sample's candidates by a bigram and a grammar that
// have not met it, so that they err as they will on new utterances.
func heldOutRankings(ctx context.Context, samples []sample, m *model.Model) ([]ranking, error) {
	var rankings []ranking
	for fold := range contextFolds {
		var held, rest []sample
		for i, s := range samples {
			if i%contextFolds == fold {
				held = append(held, s)
			} else {
				rest = append(rest, s)
			}
		}
		bigram, grammar := count(rest, m)
		for _, s := range held {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			list := rerank.NewList(s.Words, bigram.Best(s.Words, model.MBest), m.Labels, grammar, model.Lambda)
			rankings = append(rankings, ranking{list, s.Words, nearest(list, s.concepts)})
		}
	}
	return rankings, nil
}

// nearest marks the candidates with the fewest faults. A concept with the wrong
// words is a smaller fault than one that is missing or extra.
func nearest(list *rerank.List, truth []label.Occurrence) []bool {
	faultsOf := func(these, those []label.Occurrence) (n int) {
		for _, o := range these {
			if !slices.ContainsFunc(those, o.Equal) {
				n++
			}
			if !slices.ContainsFunc(those, func(other label.Occurrence) bool { return other.Concept == o.Concept }) {
				n++
			}
		}
		return n
	}
	faults := make([]int, len(list.Candidates))
	for i, c := range list.Candidates {
		found := list.Concepts(c)
		faults[i] = faultsOf(found, truth) + faultsOf(truth, found)
	}
	right, fewest := make([]bool, len(faults)), slices.Min(faults)
	for i, n := range faults {
		right[i] = n == fewest
	}
	return right
}

func (r *ranking) teach(trainer *fit.Trainer) {
	const negligible = 1e-3
	features, sums := make([][]learn.Key, len(r.Occurrences)), make([]float32, len(r.Occurrences))
	for i, o := range r.Occurrences {
		features[i] = rerank.AppendFeatures(nil, r.words, o)
		sums[i] = trainer.Sum(features[i])
	}
	var joint []learn.Key
	chances, wanted := make([]float32, len(r.Candidates)), make([]float32, len(r.Candidates))
	for i, c := range r.Candidates {
		joint = r.AppendJointFeatures(joint[:0], c)
		chances[i] = float32(rerank.BigramWeight*c.Score) + trainer.Sum(joint)
		for _, member := range c.Members {
			chances[i] += sums[member]
		}
		if wanted[i] = chances[i]; !r.right[i] {
			wanted[i] = -1e30
		}
	}
	learn.Softmax(chances)
	learn.Softmax(wanted)
	gains := make([]float32, len(r.Occurrences))
	for i, c := range r.Candidates {
		gain := wanted[i] - chances[i]
		for _, member := range c.Members {
			gains[member] += gain
		}
		if max(gain, -gain) > negligible {
			trainer.Step(r.AppendJointFeatures(joint[:0], c), gain)
		}
	}
	for i, gain := range gains {
		if max(gain, -gain) > negligible {
			trainer.Step(features[i], gain)
		}
	}
}
