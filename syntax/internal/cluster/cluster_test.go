package cluster

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestClassesFindThePartsOfAToyLanguage(t *testing.T) {
	// Words 0 to 9 are subjects, 10 to 19 verbs, 20 to 29 objects, so the
	// three that found the classes are all of one part.
	r := rand.New(rand.NewPCG(1, 2))
	var text []int32
	for i := range int32(9000) {
		text = append(text, i%3*10+r.Int32N(10))
	}
	classes := Observe(text, 30).Classes(3, 8)
	for word, class := range classes {
		assert.Equal(t, classes[word/10*10], class, word)
	}
	assert.ElementsMatch(t, []int32{0, 1, 2}, []int32{classes[0], classes[10], classes[20]})
}
