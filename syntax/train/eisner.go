package train

import "slices"

func newGrid[T any](n int) [][]T { return slices.Collect(slices.Chunk(make([]T, n*n), n)) }

// bestTree gives s the projective tree whose arcs have the most votes, by
// Eisner's algorithm, and returns their sum. Tokens count from 1, and
// votes[0] is for the root.
func bestTree(s sentence, votes [][]float32) float32 {
	type span struct {
		score float32
		split int
	}
	// whole[h][e] is all that h heads as far as e; arc[h][d] ends in an arc from h to d.
	whole, arc := newGrid[span](len(votes)), newGrid[span](len(votes))
	bestSplit := func(from, to int, score func(int) float32) span {
		top := span{score(from), from}
		for k := from + 1; k <= to; k++ {
			if next := score(k); next > top.score {
				top = span{next, k}
			}
		}
		return top
	}
	for length := 1; length < len(s); length++ {
		for i, j := 1, 1+length; j <= len(s); i, j = i+1, j+1 {
			inner := bestSplit(i, j-1, func(k int) float32 { return whole[i][k].score + whole[j][k+1].score })
			arc[i][j], arc[j][i] = span{inner.score + votes[i][j], inner.split}, span{inner.score + votes[j][i], inner.split}
			whole[i][j] = bestSplit(i+1, j, func(k int) float32 { return arc[i][k].score + whole[k][j].score })
			whole[j][i] = bestSplit(i, j-1, func(k int) float32 { return arc[j][k].score + whole[k][i].score })
		}
	}
	var attach func(head, end int)
	attach = func(head, end int) {
		if head == end {
			return
		}
		dependent := whole[head][end].split
		s[dependent-1].Head = int32(head)
		split := arc[head][dependent].split
		attach(min(head, dependent), split)
		attach(max(head, dependent), split+1)
		attach(dependent, end)
	}
	root := bestSplit(1, len(s), func(k int) float32 { return votes[0][k] + whole[k][1].score + whole[k][len(s)].score })
	s[root.split-1].Head = 0
	attach(root.split, 1)
	attach(root.split, len(s))
	return root.score
}
