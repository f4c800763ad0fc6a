package train

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/syntax/internal/parser"
	"github.com/siang-tts/siang/utterance"
)

// toySentence is a pronoun, a verb, a noun and, after a space, perhaps a place.
func toySentence(r *rand.Rand) []utterance.Word {
	word := func(choices, tag, relation string, head int) utterance.Word {
		return utterance.Word{Text: strings.Fields(choices)[r.IntN(3)], Syntax: utterance.Syntax{Tag: tag, Relation: relation, Head: head}}
	}
	words := []utterance.Word{
		word("ฉัน เขา เธอ", "PRON", "nsubj", 2), word("กิน ซื้อ ขาย", "VERB", "root", 0), word("ปลา ไก่ หมู", "NOUN", "obj", 2),
		word("ใน ที่ หลัง", "ADP", "case", 5), word("บ้าน ร้าน วัด", "NOUN", "obl", 2),
	}
	words[3].SpaceBefore = true
	return words[:3+2*r.IntN(2)]
}

func trainToy(t *testing.T) []byte {
	r := rand.New(rand.NewPCG(1, 2))
	var treebank []*syntax.Sentence
	var text []byte
	for range 40 {
		treebank = append(treebank, &syntax.Sentence{Utterance: utterance.Utterance{Words: toySentence(r)}})
		for _, w := range toySentence(r) {
			if w.SpaceBefore {
				text = append(text, ' ')
			}
			text = append(text, w.Text...)
		}
		text = append(text, '\n')
	}
	path := filepath.Join(t.TempDir(), "raw.txt")
	require.NoError(t, os.WriteFile(path, text, 0o666))
	file, err := Model(treebank, []Text{{path, 1}})
	require.NoError(t, err)
	return file
}

func TestTrainLearnsAToyLanguageTheSameEachTime(t *testing.T) {
	file := trainToy(t)
	require.Equal(t, file, trainToy(t))
	model, err := parser.Open(file)
	require.NoError(t, err)
	_, err = parser.Open(file[:len(file)/2])
	assert.Error(t, err)

	r := rand.New(rand.NewPCG(3, 4))
	var want []utterance.Word
	var line []parser.Token
	var ends []int
	for range 6 {
		for i, w := range toySentence(r) {
			want, line = append(want, w), append(line, parser.NewToken(w.Text, w.SpaceBefore || i == 0))
		}
		ends = append(ends, len(line))
	}
	p := parser.New(model)
	p.Tag(line)
	require.Equal(t, ends, p.SentenceEnds(line))
	start := 0
	for _, end := range ends {
		p.Parse(line[start:end])
		start = end
	}
	for i, token := range line {
		assert.Equal(t, want[i].Syntax, utterance.Syntax{Tag: token.TagName(), Relation: token.RelationName(), Head: int(token.Head)})
	}
}

// randomTree may have crossing arcs.
func randomTree(r *rand.Rand, length int) sentence {
	s, order := make(sentence, length), r.Perm(length)
	for n := 1; n < length; n++ {
		s[order[n]].Head = int32(order[r.IntN(n)] + 1)
	}
	for i := range s {
		s[i].Space = r.Uint32N(2)
	}
	return s
}

func headsOf(s sentence) []int {
	heads := []int{0}
	for _, t := range s {
		heads = append(heads, int(t.Head))
	}
	return heads
}

func TestTheOraclesActionsBuildTheLiftedTree(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var search parser.Search
	for range 300 {
		s := randomTree(r, 1+r.IntN(12))
		actions := oracle(s)
		require.Len(t, actions, 2*len(s)-1)
		search.Start(s)
		for _, action := range actions {
			search.Live = int(search.Take(int32(search.Live), action, 0))
		}
		built := make(sentence, len(s))
		search.SetHeads(built, 0)
		require.Equal(t, projectiveHeads(s), headsOf(built))
		require.Equal(t, s, s.mirrored().mirrored())
	}
}

func TestOnlyCrossingArcsAreLifted(t *testing.T) {
	s := sentence{{Head: 2}, {Head: 0}, {Head: 2}, {Head: 2}, {Head: 3}}
	assert.Equal(t, []int{0, 2, 0, 2, 2, 2}, projectiveHeads(s))
}

func TestBestTreeBeatsEveryProjectiveTree(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		s := make(sentence, 1+r.IntN(5))
		votes := newGrid[float32](len(s) + 1)
		for _, row := range votes {
			for i := range row {
				row[i] = float32(r.IntN(100))
			}
		}
		total := func(heads []int) (sum float32) {
			for dependent, head := range heads[1:] {
				sum += votes[head][dependent+1]
			}
			return sum
		}
		best := bestTree(s, votes)
		require.Equal(t, best, total(headsOf(s)))
		require.True(t, slices.Equal(headsOf(s), projectiveHeads(s)))
		for range 300 {
			require.LessOrEqual(t, total(projectiveHeads(randomTree(r, len(s)))), best)
		}
	}
}
