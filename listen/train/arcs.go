package train

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/learn/fit"
	"github.com/siang-tts/siang/listen/cdg"
	"github.com/siang-tts/siang/listen/internal/arcs"
	"github.com/siang-tts/siang/utterance"
)

type tree = []utterance.Word

const (
	epochs       = 3
	learningRate = 0.1
	// Smaller weights are dropped, for the sake of the model's size.
	headFloor, labelFloor = 0.2, 0.25
	// Smaller gradients are not followed, so that wrong arcs add few features.
	minGradient = 0.02
)

// labelOf returns the universal part of a word's relation.
func labelOf(w *utterance.Word) string {
	label, _, _ := strings.Cut(w.Relation, ":")
	return label
}

func labelsOf(trees []tree) []string {
	labels := map[string]bool{"dep": true}
	for _, tree := range trees {
		for i := range tree {
			labels[labelOf(&tree[i])] = true
		}
	}
	return slices.Sorted(maps.Keys(labels))
}

// learnArcs learns to choose each word's head and label.
func learnArcs(trees []tree) *arcs.Model {
	heads, labels := choice{Trainer: fit.NewTrainer(1, learningRate)}, choice{Trainer: fit.NewTrainer(1, learningRate)}
	names, random := labelsOf(trees), rand.New(rand.NewPCG(1, 1))
	for range epochs {
		for _, i := range random.Perm(len(trees)) {
			tree := trees[i]
			words := make([]cdg.Word, len(tree))
			for j, w := range tree {
				words[j] = cdg.Word{Text: w.Text, Category: w.Tag, From: j, To: j + 1}
			}
			g := arcs.NewGraph(words)
			for word, w := range tree {
				heads.learn(len(tree)+1, w.Head, func(dst []learn.Key, head int) []learn.Key {
					if head == word+1 {
						return nil
					}
					return g.HeadKeys(dst, word, head-1)
				})
				labels.learn(len(names), slices.Index(names, labelOf(&w)), func(dst []learn.Key, label int) []learn.Key {
					return g.LabelKeys(dst, word, w.Head-1, names[label])
				})
			}
		}
	}
	return &arcs.Model{Heads: heads.Table(headFloor), Labels: labels.Table(labelFloor), Shares: tagShares(trees)}
}

// A choice learns to pick one of several options.
type choice struct {
	*fit.Trainer
	keys   [][]learn.Key
	scores []float32
}

// learn takes one step. An option without features is not open.
func (c *choice) learn(options, right int, keysOf func(dst []learn.Key, option int) []learn.Key) {
	c.scores = c.scores[:0]
	for option := range options {
		if option == len(c.keys) {
			c.keys = append(c.keys, nil)
		}
		score := float32(math.Inf(-1))
		if c.keys[option] = keysOf(c.keys[option], option); c.keys[option] != nil {
			score = c.Sum(c.keys[option])
		}
		c.scores = append(c.scores, score)
	}
	learn.Softmax(c.scores)
	c.scores[right]--
	for option, loss := range c.scores {
		if max(loss, -loss) >= minGradient {
			c.Step(c.keys[option], -loss)
		}
	}
}

// A word takes a tag if it has it minTagCount times, and in minTagShare of its uses.
const minTagCount, minTagShare = 3, 0.05

func tagShares(trees []tree) learn.Table {
	counts, totals := map[string][len(arcs.Tags)]float64{}, map[string]float64{}
	for _, tree := range trees {
		for _, w := range tree {
			if tag := slices.Index(arcs.Tags[:], w.Tag); tag >= 0 {
				row := counts[w.Text]
				row[tag]++
				counts[w.Text] = row
				totals[w.Text]++
			}
		}
	}
	var entries []learn.Entry
	for _, text := range slices.Sorted(maps.Keys(counts)) {
		row, tags := make([]int16, len(arcs.Tags)), 0
		for tag, count := range counts[text] {
			if share := count / totals[text]; count >= minTagCount && share >= minTagShare {
				row[tag] = min(-1, learn.Quantize(math.Log(share)*learn.Scale))
				tags++
			}
		}
		if tags > 1 {
			entries = append(entries, learn.Entry{Key: arcs.WordKey(text), Row: row})
		}
	}
	return learn.NewTable(len(arcs.Tags), entries)
}
