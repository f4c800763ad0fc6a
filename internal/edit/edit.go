// Package edit measures how far one sequence is from another.
package edit

// Distance returns the fewest insertions, deletions and substitutions that turn a into b.
func Distance[T comparable](a, b []T) int {
	return DistanceFunc(a, b, func(x, y T) bool { return x == y })
}

// DistanceFunc is Distance with a test for which items are the same.
func DistanceFunc[A, B any](a []A, b []B, same func(A, B) bool) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		diagonal := row[0]
		row[0] = i + 1
		for j := range b {
			if !same(a[i], b[j]) {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
