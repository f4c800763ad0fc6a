package words

import (
	"math"
	"math/rand/v2"
	"slices"
)

// topics returns a unit vector for each of the n commonest words, so that
// words of one subject point the same way. The vectors are the leading
// eigenvectors of the words' positive mutual information.
func (t *text) topics(n, dimensions int) [][]float32 {
	const reach, rounds = 6, 6
	matrix := t.meetings(n, func(at int, meet func(token, float32)) {
		for i, end := t.around(at, reach); i < end; i++ {
			if i != at {
				meet(t.tokens[i], 1-float32(max(i-at, at-i)-1)/reach)
			}
		}
	})
	keepMutualInformation(matrix)

	// The first eigenvector tells only how common a word is, and is dropped.
	width := dimensions + 1
	random := rand.New(rand.NewPCG(3, 4))
	vectors := newMatrix(n, width, func() float32 { return random.Float32() - 0.5 })
	var scales []float32
	for range rounds {
		product := newMatrix(n, width, func() float32 { return 0 })
		for i, row := range matrix {
			for _, c := range row {
				addScaled(product[i], vectors[c.column], c.value)
			}
		}
		vectors, scales = product, orthonormalize(product)
	}
	for i, vector := range vectors {
		for j := range vector {
			vector[j] *= float32(math.Sqrt(math.Sqrt(float64(scales[j]))))
		}
		vectors[i] = vector[1:]
		normalize(vectors[i])
	}
	return vectors
}

// keepMutualInformation turns symmetric counts into their positive pointwise
// mutual information, discounted where it rests on few meetings.
func keepMutualInformation(matrix [][]cell) {
	sums, total := make([]float64, len(matrix)), 0.0
	for i, row := range matrix {
		for _, c := range row {
			sums[i] += float64(c.value)
		}
		total += sums[i]
	}
	const few = 3
	for i, row := range matrix {
		for j, c := range row {
			count := float64(c.value)
			row[j].value = float32(math.Log(count*total/(sums[i]*sums[c.column])) * count / (count + few))
		}
		matrix[i] = slices.DeleteFunc(row, func(c cell) bool { return c.value < 0.1 })
	}
}

// orthonormalize applies Gram-Schmidt to the columns of rows, and returns the
// length that each had left.
func orthonormalize(rows [][]float32) (lengths []float32) {
	var done [][]float32
	for j := range rows[0] {
		column := make([]float32, len(rows))
		for i, row := range rows {
			column[i] = row[j]
		}
		for _, earlier := range done {
			addScaled(column, earlier, -dot(column, earlier))
		}
		lengths, done = append(lengths, normalize(column)), append(done, column)
		for i, row := range rows {
			row[j] = column[i]
		}
	}
	return lengths
}

func newMatrix(rows, columns int, value func() float32) [][]float32 {
	cells := make([]float32, rows*columns)
	for i := range cells {
		cells[i] = value()
	}
	return slices.Collect(slices.Chunk(cells, columns))
}

// The conversions below forbid fused multiply-add, which differs by processor.

func addScaled(sum, x []float32, scale float32) {
	for i, value := range x[:len(sum)] {
		sum[i] += float32(scale * value)
	}
}

func dot(x, y []float32) (sum float32) {
	for i, value := range y[:len(x)] {
		sum += float32(x[i] * value)
	}
	return sum
}

// normalize scales x to length 1, unless it is zero, and returns its old length.
func normalize(x []float32) float32 {
	length := float32(math.Sqrt(float64(dot(x, x))))
	for i := range x {
		x[i] /= max(length, math.SmallestNonzeroFloat32)
	}
	return length
}
