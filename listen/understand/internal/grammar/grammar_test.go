package grammar

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

func utterance(text string) (all []words.Word) {
	for word := range strings.FieldsSeq(text) {
		all = append(all, words.Word{Symbol: words.Key(word)})
	}
	return all
}

const (
	provide = iota
	question
	people
)

func marks(concept int, places ...int) label.Occurrence {
	return label.Occurrence{Concept: concept, Words: places}
}

func hotel() *Grammar {
	g := New(3)
	g.Add(utterance("there is a pool right"), marks(provide, 0, 1, 4))
	g.Add(utterance("there is a pool right"), marks(question, 4))
	g.Add(utterance("for two"), marks(people, 1))
	g.Add(utterance("two adult guests"), marks(people, 0, 1, 2))
	return g
}

func TestParse(t *testing.T) {
	for text, want := range map[string][]label.Occurrence{
		"so there is free parking there right now": {marks(provide, 1, 2, 6), marks(question, 6)},
		"there is right":          {marks(question, 2)},
		"two or two adult guests": {marks(people, 2, 3, 4)},
		"two adult or two":        {marks(people, 0)},
		"guests there is":         nil,
	} {
		assert.Equal(t, want, hotel().Parse(utterance(text)), text)
	}
}

func TestAccepts(t *testing.T) {
	g, said := hotel(), utterance("there is one gym right two adult")
	assert.True(t, g.Accepts(said, marks(provide, 0, 1, 4)))
	assert.True(t, g.Accepts(said, marks(people, 5)))
	assert.False(t, g.Accepts(said, marks(people, 5, 6)))
	assert.False(t, g.Accepts(said, marks(question, 5)))
}

func TestPathsThatStartAlikeShareStates(t *testing.T) {
	assert.Len(t, hotel().arcs, 4+1+3)
}
