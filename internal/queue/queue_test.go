package queue

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestCombinationsComeOnceEachAndCheapestFirst(t *testing.T) {
	combinations := NewCombinations([][]int32{{5, 6, 15}, {0}, {0, 4}})
	var got []string
	for options, cost, ok := combinations.Next(); ok; options, cost, ok = combinations.Next() {
		got = append(got, fmt.Sprint(options, cost))
	}
	require.Equal(t, []string{"[0 0 0] 0", "[1 0 0] 1", "[0 0 1] 4", "[1 0 1] 5", "[2 0 0] 10", "[2 0 1] 14"}, got)
}
