package lattice

import "math"

// A Posterior holds the chance of each edge and join, when a path's
// probability is proportional to exp(-cost/scale). Its buffers are reused.
type Posterior struct {
	lattice *Lattice
	// Sums run over each join's regret, its cost beyond the best way on from
	// its first edge. That keeps the best path's weight at 1.
	weights           []float64 // by join
	forward, backward []float64 // by edge
}

// Compute runs forward-backward over l, which must be solved.
func (p *Posterior) Compute(l *Lattice, scale float64) {
	// Beyond this many nats a join's share is too small to matter.
	const negligible = 16
	p.lattice = l
	p.weights = filled(p.weights, len(l.joins), 0)
	p.forward, p.backward = filled(p.forward, len(l.Edges), 0), filled(p.backward, len(l.Edges), 0)
	p.forward[0], p.backward[l.Last()] = 1, 1
	for i := range l.Last() {
		e := &l.Edges[i]
		if p.forward[i] == 0 {
			continue
		}
		for j, to := l.Followers(i); j < to; j++ {
			if regret := float64(l.Step(i, j)+l.Edges[j].rest-e.rest) / scale; regret < negligible {
				weight := math.Exp(-regret)
				p.weights[int(e.joins)+j] = weight
				p.forward[j] += float64(p.forward[i] * weight)
			}
		}
	}
	for i := l.Last() - 1; i >= 0; i-- {
		for j, to := l.Followers(i); j < to; j++ {
			p.backward[i] += float64(p.weights[int(l.Edges[i].joins)+j] * p.backward[j])
		}
	}
}

// Best returns the chance of the best path.
func (p *Posterior) Best() float64 { return 1 / p.backward[0] }

// Edge returns the chance that the path takes edge i.
func (p *Posterior) Edge(i int) float64 { return p.forward[i] * p.backward[i] / p.backward[0] }

// Join returns the chance that the path takes edge i and then edge j.
func (p *Posterior) Join(i, j int) float64 {
	return p.forward[i] * p.weights[int(p.lattice.Edges[i].joins)+j] * p.backward[j] / p.backward[0]
}
