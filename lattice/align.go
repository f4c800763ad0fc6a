package lattice

import (
	"math/bits"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/thai"
)

// Align returns the path that gives a known reading, length and tone aside.
// Of several, it takes the one with the plainest spellings.
func (l *Lattice) Align(reading []thai.Syllable) (Path, bool) {
	type state struct{ cost, edge int32 }
	width := len(reading) + 1
	// best[position*width+syllable] is the cheapest way on from there.
	best := filled([]state(nil), (len(l.Text)+1)*width, state{cost: unreachable})
	best[len(best)-1].cost = 0
	var sounds []thai.Syllable
	for i := l.Last() - 1; i > 0; i-- {
		e := &l.Edges[i]
		sounds = e.appendSounds(sounds[:0])
		for at := 0; at+len(sounds) <= len(reading); at++ {
			rest := best[e.Next()*width+at+len(sounds)].cost
			if rest == unreachable {
				continue
			}
			cost, ok := mismatch(sounds, reading[at:])
			cost += rest + e.oddness()
			if here := &best[int(e.Start)*width+at]; ok && cost <= here.cost {
				*here = state{cost, int32(i)}
			}
		}
	}
	if best[0].cost == unreachable || len(l.Edges) == 0 {
		return nil, false
	}
	var path Path
	for position, at := 0, 0; position < len(l.Text); {
		i := best[position*width+at].edge
		path = append(path, i)
		position, at = l.Edges[i].Next(), at+len(l.Edges[i].appendSounds(sounds[:0]))
	}
	return path, true
}

func (e *Edge) appendSounds(dst []thai.Syllable) []thai.Syllable {
	if e.Stray {
		return dst
	}
	return e.AppendSounds(dst)
}

func (e *Edge) oddness() int32 {
	oddness := 2 * int32(bits.OnesCount8(uint8(e.Coda&^induce.Karan)))
	if e.Lead != 0 || e.Onset == induce.FalseCluster {
		oddness++
	}
	return oddness
}

// mismatch counts the lengths and tones in which reading departs from sounds,
// and reports whether all else is the same.
func mismatch(sounds, reading []thai.Syllable) (cost int32, ok bool) {
	for i, s := range sounds {
		want := reading[i]
		if s.Long != want.Long {
			cost++
		}
		if s.Tone != want.Tone {
			cost++
		}
		if s.Long, s.Tone = want.Long, want.Tone; s != want {
			return 0, false
		}
	}
	return cost, true
}
