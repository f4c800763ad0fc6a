package cdg

import (
	"cmp"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/queue"
)

// A Parse gives a value to every role of every word on one path. Its governor
// roles have no cycle.
type Parse struct {
	Values []Value // by word, then by role, the governor first
	// Score adds up the scores of the words and the values, less what doubted
	// constraints cost.
	Score float64
	// Yields counts the breaches of preferences. Broken names each preference
	// and doubted constraint that the parse breaks.
	Yields int
	Broken []string
}

// The search keeps at least minBeam partial parses at each role. If they all
// come to nothing, it tries once more with retryBeam.
const minBeam, retryBeam = 128, 2048

// Parses returns up to limit parses, those that yield least first, and then by
// score. It reports whether they are all that there are. The search is a beam,
// so with more, a good parse can be missed. A Network is not safe for
// concurrent calls.
func (n *Network) Parses(limit int) (parses []Parse, areAll bool) {
	s := &search{Network: n, width: max(limit, minBeam), rows: map[int]*rows{}, ahead: make([]float64, n.end+1)}
	found := s.run()
	if len(found) == 0 && s.isPruned && s.width < retryBeam {
		s.width, s.isPruned = retryBeam, false
		found = s.run()
	}
	for _, p := range found[:min(max(0, limit), len(found))] {
		parses = append(parses, s.newParse(p))
	}
	return parses, !s.isPruned && len(found) <= limit
}

type search struct {
	*Network
	width    int
	isPruned bool
	rows     map[int]*rows
	ahead    []float64 // scratch: the best score from each point to the end
}

// rows holds the values that may stand beside one value, and those that may at
// no cost.
type rows struct{ allowed, free bitset }

// A partial is a parse of the graph up to some role.
type partial struct {
	chosen []int
	heads  []int16 // of each word; none if it has no head yet
	open   bitset  // the values that are compatible with all those chosen
	score  float64
	bound  float64 // no completion scores more
}

func byBound(a, b *partial) int { return cmp.Compare(b.bound, a.bound) }

var impossible = math.Inf(-1)

func (s *search) run() []*partial {
	beams := make([][]*partial, s.end+1)
	beams[0] = []*partial{{heads: slices.Repeat([]int16{none}, len(s.words)), open: s.alive}}
	for word, w := range s.words {
		beam := beams[w.From]
		if word+1 == len(s.words) || s.words[word+1].From != w.From {
			beams[w.From] = nil
		}
		for role := range s.roles {
			beam = s.step(beam, word, role)
		}
		beams[w.To] = s.prune(append(beams[w.To], beam...))
	}
	return beams[s.end]
}

func (s *search) prune(beam []*partial) []*partial {
	slices.SortStableFunc(beam, byBound)
	if len(beam) > s.width {
		s.isPruned = true
		beam = slices.Delete(beam, s.width, len(beam))
	}
	return beam
}

// maxTries bounds the moves that are tried for each place in a beam.
const maxTries = 8

const millionths = 1e6 // the queue's costs are whole numbers

// step gives one more role a value in each way that the beam has room for.
func (s *search) step(beam []*partial, word, role int) (next []*partial) {
	type move struct {
		from  *partial
		value int
		base  float64 // the bound, without the value's own score
	}
	var moves queue.Queue[move]
	start, end := s.span(word, role)
	offer := func(m move) {
		if m.value = s.nextOpen(m.from, m.value, end); m.value < end && m.base > impossible {
			moves.Push(int64(-millionths*(m.base+s.values[m.value].score)), m)
		}
	}
	for _, p := range beam {
		offer(move{p, start, p.score + s.bestCompletion(p, word, role+1)})
	}
	for tried := 0; moves.Len() > 0; tried++ {
		_, m := moves.Pop()
		// A move only lowers its bound, so a full beam that is ahead stays so.
		if tried%(s.width/4) == 0 && len(next) >= s.width {
			if next = s.prune(next); next[s.width-1].bound >= m.base+s.values[m.value].score || tried >= maxTries*s.width {
				s.isPruned = true
				break
			}
		}
		p := s.extend(m.from, m.value)
		if p.bound = p.score + s.bestCompletion(p, word, role+1); p.bound > impossible {
			next = append(next, p)
		}
		offer(move{m.from, m.value + 1, m.base})
	}
	return s.prune(next)
}

func (s *search) extend(from *partial, i int) *partial {
	v, rows := &s.values[i], s.rowsOf(i)
	p := &partial{chosen: append(slices.Clip(from.chosen), i), heads: from.heads, open: slices.Clone(from.open), score: from.score + v.score}
	p.open.intersect(rows.allowed)
	if v.role == 0 {
		p.heads = slices.Clone(p.heads)
		p.heads[v.word] = int16(v.modifiee)
	}
	for _, j := range from.chosen {
		if rows.free.has(j) {
			continue
		}
		for _, c := range s.soft {
			if s.pairs.breaks(c, i, j) {
				p.score -= s.cost(c)
			}
		}
	}
	return p
}

func (s *search) rowsOf(i int) *rows {
	if s.rows[i] == nil {
		r := &rows{allowed: newBitset(len(s.values))}
		s.compatible(r.allowed, i)
		r.free = slices.Clone(r.allowed)
		s.pairs.keepSatisfying(r.free, i, s.soft)
		s.rows[i] = r
	}
	return s.rows[i]
}

// nextOpen returns the first value in a range that is open to p and closes no
// cycle, or end.
func (s *search) nextOpen(p *partial, from, end int) int {
	for from = p.open.next(from, end); from < end; from = p.open.next(from+1, end) {
		v := &s.values[from]
		above := v.modifiee
		for above != none && above != v.word {
			above = int(p.heads[above])
		}
		if v.role != 0 || above == none {
			break
		}
	}
	return from
}

// bestCompletion returns the most that p can gain from a role of a word on, if
// each role could take its best open value.
func (s *search) bestCompletion(p *partial, word, role int) float64 {
	gain := func(word, role int) (sum float64) {
		for ; role < s.roles; role++ {
			start, end := s.span(word, role)
			best := s.nextOpen(p, start, end)
			if best == end {
				return impossible
			}
			sum += s.values[best].score
		}
		return sum
	}
	point := s.words[word].To
	for i := point; i < s.end; i++ {
		s.ahead[i] = impossible
	}
	for later := len(s.words) - 1; s.words[later].From >= point; later-- {
		w := &s.words[later]
		s.ahead[w.From] = max(s.ahead[w.From], gain(later, 0)+s.ahead[w.To])
	}
	return gain(word, role) + s.ahead[point]
}

func (s *search) newParse(whole *partial) Parse {
	var p Parse
	note := func(c *constraint, i, j int) {
		if !s.pairs.breaks(c, i, j) {
			return
		}
		if p.Yields += truth(c.isPreference); !slices.Contains(p.Broken, c.name) {
			p.Broken = append(p.Broken, c.name)
		}
	}
	for k, i := range whole.chosen {
		p.Values = append(p.Values, s.export(i))
		for _, c := range s.grammar.constraints {
			if c.uses != bothVariables && s.cost(c) > 0 {
				note(c, i, i)
			}
		}
		for _, j := range whole.chosen[:k] {
			if !s.rowsOf(i).free.has(j) {
				for _, c := range s.soft {
					note(c, i, j)
				}
			}
		}
	}
	p.Score = whole.score + float64(p.Yields)*preferenceCost
	return p
}
