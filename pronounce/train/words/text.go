package words

import (
	"cmp"
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
)

// A text is the web text and the listed compounds, cut into tokens.
type text struct {
	words  *vocabulary.Vocabulary
	tokens []token
	places [][]int32         // by ID: where the word is in tokens
	counts []float32         // by ID: the weight of those places
	ranked []vocabulary.ID   // those that occur, commonest first
	listed [][]vocabulary.ID // the parts of each listed compound
}

type token struct {
	id     vocabulary.ID
	line   int32
	weight float32
	joined bool // it directly follows the token before
}

// cutText cuts without the help of collocations, which are learned from it.
func (d Data) cutText() (*text, error) {
	model := cutting.Embedded()
	lines, err := d.webLines()
	if err != nil {
		return nil, err
	}
	t := &text{words: model.Vocabulary}
	cutter := cutting.NewBareCutter(model)
	var words []cutting.Word
	var ids []vocabulary.ID
	for number, l := range lines {
		for run := range l.runs() {
			words = cutter.Cut(words[:0], run)
			start := 0
			for _, w := range words {
				ids = model.AppendTokens(ids[:0], w.ID, run[start:w.End])
				for i, id := range ids {
					t.tokens = append(t.tokens, token{id, int32(number), l.weight, start+i > 0})
				}
				start = w.End
			}
		}
	}
	if err := t.addCompounds(d, int32(len(lines))); err != nil {
		return nil, err
	}

	t.places, t.counts = make([][]int32, t.words.Len()), make([]float32, t.words.Len())
	for at, token := range t.tokens {
		if token.id != vocabulary.Unknown {
			t.places[token.id] = append(t.places[token.id], int32(at))
			t.counts[token.id] += token.weight
		}
	}
	for id := range t.words.All() {
		if t.counts[id] > 0 {
			t.ranked = append(t.ranked, id)
		}
	}
	slices.SortStableFunc(t.ranked, func(a, b vocabulary.ID) int { return cmp.Compare(t.counts[b], t.counts[a]) })
	return t, nil
}

// addCompounds adds the parts of each listed compound as a line. They hold
// everyday collocations, such as ตากแดด, that the news lacks.
func (t *text) addCompounds(d Data, line int32) error {
	const weight = 6
	listed, err := d.headwords(wordLists[:len(wordLists)-len(nameLists)]...)
	if err != nil {
		return err
	}
	slices.Sort(listed)
	splitter := unigramOf(t.words)
	for _, word := range slices.Compact(listed) {
		parts := splitter.parts(thai.Letters(word))
		t.listed = append(t.listed, parts)
		for i, id := range parts {
			t.tokens = append(t.tokens, token{id, line, weight, i > 0})
		}
		line++
	}
	return nil
}

// A cell is one entry in a row of a sparse matrix.
type cell struct {
	column int32
	value  float32
}

// meetings returns, for the n commonest words, a row of how often they meet
// each other. Neighbours calls meet for each token that counts as met.
func (t *text) meetings(n int, neighbours func(at int, meet func(other token, weight float32))) [][]cell {
	columns := slices.Repeat([]int32{-1}, t.words.Len())
	for rank, id := range t.ranked[:n] {
		columns[id] = int32(rank)
	}
	rows, sums := make([][]cell, n), make([]float32, n)
	meet := func(other token, weight float32) {
		if other.id != vocabulary.Unknown && columns[other.id] >= 0 {
			sums[columns[other.id]] += float32(weight * other.weight)
		}
	}
	for rank, id := range t.ranked[:n] {
		for _, at := range t.places[id] {
			neighbours(int(at), meet)
		}
		for column, sum := range sums {
			if sum > 0 {
				rows[rank] = append(rows[rank], cell{int32(column), sum})
			}
		}
		clear(sums)
	}
	return rows
}

// around returns the bounds of the tokens within reach of one, in its line.
func (t *text) around(at, reach int) (start, end int) {
	start, end = max(0, at-reach), min(len(t.tokens), at+reach+1)
	for t.tokens[start].line != t.tokens[at].line {
		start++
	}
	for t.tokens[end-1].line != t.tokens[at].line {
		end--
	}
	return start, end
}
