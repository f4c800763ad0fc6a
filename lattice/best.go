package lattice

import (
	"iter"
	"math"

	"github.com/siang-tts/siang/internal/queue"
)

// Solve runs Viterbi from the end of the text, and returns the cost of the
// best path. Best and Paths need it.
func (l *Lattice) Solve() int32 {
	l.Edges[l.Last()].rest = 0
	for i := l.Last() - 1; i >= 0; i-- {
		_, l.Edges[i].rest = l.bestFollower(i)
	}
	return l.Edges[0].rest
}

// bestFollower breaks a tie in favour of the earlier edge.
func (l *Lattice) bestFollower(i int) (follower int, cost int32) {
	from, to := l.Followers(i)
	follower, cost = from, math.MaxInt32
	for j := from; j < to; j++ {
		if c := l.Step(i, j) + l.Edges[j].rest; c < cost {
			follower, cost = j, c
		}
	}
	return follower, cost
}

// A Path lists edges by index, without the two that stand for the ends.
type Path []int32

// Best appends the cheapest path to dst.
func (l *Lattice) Best(dst Path) Path { return l.complete(dst, 0) }

func (l *Lattice) complete(path Path, i int) Path {
	for i != l.Last() {
		if i, _ = l.bestFollower(i); i != l.Last() {
			path = append(path, int32(i))
		}
	}
	return path
}

// Paths yields every path with its cost, cheapest first.
func (l *Lattice) Paths() iter.Seq2[Path, int32] {
	// A detour follows a known path for a while, turns off onto another edge,
	// and goes on from there in the best way. Each path is exactly one detour.
	type detour struct {
		shared Path
		turn   int
	}
	return func(yield func(Path, int32) bool) {
		var detours queue.Queue[detour]
		detours.Push(int64(l.Edges[0].rest), detour{})
		for detours.Len() > 0 {
			cost, d := detours.Pop()
			path := append(Path{}, d.shared...)
			if d.turn != 0 {
				path = append(path, int32(d.turn))
			}
			fixed := len(path)
			if path = l.complete(path, d.turn); !yield(path, int32(cost)) {
				return
			}
			for at, i := fixed, d.turn; at < len(path); at, i = at+1, int(path[at]) {
				for j, to := l.Followers(i); j < to; j++ {
					if j != int(path[at]) {
						detours.Push(cost+int64(l.Step(i, j)+l.Edges[j].rest-l.Edges[i].rest), detour{path[:at], j})
					}
				}
			}
		}
	}
}
