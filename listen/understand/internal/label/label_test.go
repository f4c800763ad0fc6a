package label

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestConceptsApartAndOverlappingSurviveLabelling(t *testing.T) {
	random, set := rand.New(rand.NewPCG(1, 1)), NewSet()
	for range 500 {
		const length = 7
		var occurrences []Occurrence
		for concept := range 3 {
			o := Occurrence{Concept: concept}
			for at := range length {
				if random.IntN(3) == 0 {
					o.Words = append(o.Words, at)
				}
				if len(o.Words) > 0 && (at == length-1 || random.IntN(5) == 0) {
					occurrences, o = append(occurrences, o), Occurrence{Concept: concept}
				}
			}
		}
		ids, previous := set.Encode(length, occurrences), Edge
		require.ElementsMatch(t, occurrences, set.Decode(ids))
		for _, id := range append(ids, Edge) {
			require.True(t, set.CanFollow(previous, id))
			previous = id
		}
	}
}

func TestAConceptCannotGoOnWhereItHasNotBegun(t *testing.T) {
	set := NewSet()
	ids := set.Encode(4, []Occurrence{{0, []int{0, 1, 3}}})
	begins, follows, resumes := ids[0], ids[1], ids[3]
	assert.False(t, set.CanFollow(Outside, follows))
	assert.False(t, set.CanFollow(Edge, resumes))
	assert.False(t, set.CanFollow(begins, resumes))
	assert.Empty(t, set.Decode([]ID{Outside, resumes, follows}))
}
