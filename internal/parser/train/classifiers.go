package train

import (
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/parser"
)

// The most rows that each table keeps.
const (
	taggerRows   = 30000
	endRows      = 30000
	labellerRows = 20000
)

// trainTagger learns from lines of a few sentences, since at run time tags come
// before sentence ends. Each choice sees the tagger's own earlier choices.
func trainTagger(sentences []Sentence, epochs int) *learn.Packed {
	l := newLearner(len(parser.Tags), 0.1, 0.2)
	var tagger parser.Tagger
	scores := make([]float32, len(parser.Tags))
	for epoch := range epochs {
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
	return l.pack(taggerRows)
}

// trainEnds learns from sentences joined by spaces. Each choice sees the
// sentence that the splitter's own earlier choices began.
func trainEnds(folds []fold) *learn.Packed {
	l := newLearner(1, 0.05, 0.3)
	var starts []bool
	splitter := parser.Splitter{Observe: func(i int, keys []learn.Key, logOdds float32) {
		l.gains[0] = -learn.Sigmoid(logOdds)
		if starts[i] {
			l.gains[0]++
		}
		l.StepRow(l.kept, l.gains)
		l.next(len(keys))
	}}
	for range 10 {
		for _, f := range folds {
			for group := range slices.Chunk(l.shuffled(f.sentences), 4) {
				starts = starts[:0]
				for _, s := range group {
					starts = append(append(starts, true), make([]bool, len(s)-1)...)
				}
				line := f.tagged(slices.Concat(group...))
				for start := 0; start < len(line); {
					start = splitter.End(l, line, start)
				}
			}
		}
	}
	return l.pack(endRows)
}

func trainLabeller(sentences []Sentence) *learn.Packed {
	l := newLearner(len(parser.Relations), 0.1, 0.2)
	var labeller parser.Labeller
	scores := make([]float32, len(parser.Relations))
	for range 6 {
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
	return l.pack(labellerRows)
}
