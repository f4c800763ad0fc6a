package train

import (
	"math"

	"github.com/siang-tts/siang/annotate/internal/linear"
)

// A link gives the expected value of a sum of weights, and its slope there.
type link func(sum float64) (mean, slope float64)

func identity(sum float64) (mean, slope float64) { return sum, 1 }

func logistic(sum float64) (mean, slope float64) {
	mean = 1 / (1 + math.Exp(-sum))
	return mean, mean * (1 - mean)
}

// exponential fits means, where least squares on logarithms would fit medians.
func exponential(sum float64) (mean, slope float64) {
	mean = math.Exp(sum)
	return mean, mean
}

// A regression is a generalised linear model whose weights are drawn towards a prior.
type regression struct {
	link      link
	prior     []float64
	stiffness []float64 // how hard each weight is drawn
	terms     []linear.Term
	cases     []observation
}

type observation struct {
	end           int // of its terms
	offset, value float64
}

// addWeights adds weights to be fitted, and returns the index of the first.
func (r *regression) addWeights(prior []float32, stiffness float64) int32 {
	first := len(r.prior)
	for _, weight := range prior {
		r.prior, r.stiffness = append(r.prior, float64(weight)), append(r.stiffness, stiffness)
	}
	return int32(first)
}

// add adds a term to the observation at hand.
func (r *regression) add(index int32, amount float32) {
	r.terms = append(r.terms, linear.Term{Index: index, Amount: amount})
}

// observe ends an observation, whose sum starts from offset.
func (r *regression) observe(value, offset float64) {
	r.cases = append(r.cases, observation{len(r.terms), offset, value})
}

// solve is Newton's method, with a limit on its stride for a start that is far off.
func (r *regression) solve() []float32 {
	const mostSteps, longestStride, settled = 40, 2.0, 1e-4
	weights := append([]float64(nil), r.prior...)
	for range mostSteps {
		step, stride := solveSymmetric(r.derivatives(weights)), 0.0
		for _, x := range step {
			stride = max(stride, math.Abs(x))
		}
		for i, x := range step {
			weights[i] += x / max(1, stride/longestStride)
		}
		if stride < settled {
			break
		}
	}
	solved := make([]float32, len(weights))
	for i, weight := range weights {
		solved[i] = float32(weight)
	}
	return solved
}

func (r *regression) derivatives(weights []float64) (curvature [][]float64, gradient []float64) {
	for i, weight := range weights {
		gradient = append(gradient, r.stiffness[i]*(r.prior[i]-weight))
		curvature = append(curvature, make([]float64, len(weights)))
		curvature[i][i] = r.stiffness[i]
	}
	start := 0
	for _, c := range r.cases {
		terms, sum := r.terms[start:c.end], c.offset
		for _, t := range terms {
			sum += weights[t.Index] * float64(t.Amount)
		}
		mean, slope := r.link(sum)
		for _, t := range terms {
			amount, row := float64(t.Amount), curvature[t.Index]
			gradient[t.Index] += amount * (c.value - mean)
			for _, u := range terms {
				row[u.Index] += amount * slope * float64(u.Amount)
			}
		}
		start = c.end
	}
	return curvature, gradient
}

// solveSymmetric overwrites b with the x of ax = b. A positive definite matrix
// needs no pivoting.
func solveSymmetric(a [][]float64, b []float64) []float64 {
	for i, pivot := range a {
		for j := i + 1; j < len(a); j++ {
			share := a[j][i] / pivot[i]
			for k := i; k < len(a); k++ {
				a[j][k] -= share * pivot[k]
			}
			b[j] -= share * b[i]
		}
	}
	for i := len(a) - 1; i >= 0; i-- {
		for k := i + 1; k < len(a); k++ {
			b[i] -= a[i][k] * b[k]
		}
		b[i] /= a[i][i]
	}
	return b
}
