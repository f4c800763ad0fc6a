package train

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/learn/fit"
	"github.com/siang-tts/siang/syntax/internal/parser"
)

// trainTagger learns from lines of a few sentences, since at run time tags come
// before sentence ends. Each choice sees the tagger's own earlier choices.
func trainTagger(sentences []sentence, epochs int) *learn.Packed {
	l := newLearner(taggerRecipe)
	var tagger parser.Tagger
	scores := make([]float32, len(parser.Tags))
	for epoch := range epochs {
		l.closeHalfway(epoch, epochs)
		for group := range slices.Chunk(l.shuffled(sentences), 1+epoch%2*2) {
			line := slices.Concat(group...)
			for i := range line {
				if t := &line[i]; !t.TagByShape() {
					l.classify(scores, tagger.Features(line, i), t.Tag)
					t.ChooseTag(scores)
				}
			}
		}
	}
	return l.pack()
}

// trainEnds learns first where tagged lines of raw text meet, which is much
// like where sentences do, and then from the treebank. Its lines join varying
// numbers of sentences, so that it cannot learn to count them.
func trainEnds(folds []fold, rawLines []sentence) *learn.Packed {
	const rawRate, rawTrust, epochs = 0.1, 0.5, 10
	r := endsRecipe
	l := newLearner(r)
	l.Averager = fit.NewAverager(r.width, rawRate)
	for group := range slices.Chunk(l.shuffled(rawLines), 4) {
		teachEnds(l, slices.Concat(group...), group)
	}
	l.Averager = fit.NewAveragerFrom(r.width, r.rate, l.Mean(math.MaxInt), rawTrust)
	for epoch := range epochs {
		for _, f := range folds {
			for group := range slices.Chunk(l.shuffled(f.sentences), 2+epoch%5) {
				teachEnds(l, f.tagged(slices.Concat(group...)), group)
			}
		}
	}
	return l.pack()
}

// teachEnds learns from a tagged line that joins sentences. Each choice sees
// the sentence that the splitter's own earlier choices began.
func teachEnds(l *learner, line sentence, sentences []sentence) {
	starts, offset := make([]bool, len(line)), 0
	for _, s := range sentences {
		starts[offset] = true
		offset += len(s)
	}
	splitter := parser.Splitter{Observe: func(token int, keys []learn.Key, logOdds float32) {
		l.gains[0] = -learn.Sigmoid(logOdds)
		if starts[token] {
			l.gains[0]++
		}
		if max(l.gains[0], -l.gains[0]) > negligible {
			l.StepRow(l.kept, l.gains)
		}
		l.next(len(keys))
	}}
	splitter.Ends(l, line)
}

// trainLabeller learns from the treebank's own arcs. Each choice sees the
// labeller's own earlier choices.
func trainLabeller(sentences []sentence) *learn.Packed {
	const epochs = 8
	l := newLearner(labellerRecipe)
	var labeller parser.Labeller
	scores := make([]float32, len(parser.Relations))
	for epoch := range epochs {
		l.closeHalfway(epoch, epochs)
		for _, s := range l.shuffled(sentences) {
			s = slices.Clone(s)
			labeller.Start(s)
			for i, t := range s {
				if t.Head != 0 && t.Relation != unknownRelation {
					l.classify(scores, labeller.Features(s, i), t.Relation)
					labeller.Set(s, i, uint32(slices.Index(scores, slices.Max(scores))))
				}
			}
		}
	}
	return l.pack()
}
