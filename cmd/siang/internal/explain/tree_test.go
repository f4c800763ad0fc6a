package explain

import (
	"cmp"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/utterance"
)

func TestNamesOverShortWordsStayApart(t *testing.T) {
	heads := []int{2, 3, 0, 3, 4, 7, 3}
	words, s := make([]utterance.Word, len(heads)), staff{}
	for i, head := range heads {
		words[i].Head, words[i].Relation, words[i].Syllables = head, "compound", make([]utterance.Syllable, 1)
		s.Words = append(s.Words, wordBox{&words[i], box{X: float64(40 * i), Width: 40}, i})
	}
	s.addTree(words)
	edges := func(a arc) (left, right float64) {
		half := cmp.Or(a.Squeezed, nameWidth(a.Relation.Text)) / 2
		return a.Relation.X - half, a.Relation.X + half
	}
	for i, a := range s.Arcs {
		left, right := edges(a)
		for j, b := range s.Arcs {
			otherLeft, otherRight := edges(b)
			if b.Relation.Y < a.Relation.Y {
				assert.False(t, left < b.to && b.to < right || left < b.from && b.from < right, "a leg of arc %d crosses name %d", j, i)
			} else if i != j && b.Relation.Y-a.Relation.Y < labelHeight {
				assert.True(t, right <= otherLeft || otherRight <= left, "names %d and %d overlap", i, j)
			}
		}
	}
}
