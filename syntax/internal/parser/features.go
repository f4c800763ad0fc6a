package parser

import "github.com/siang-tts/siang/internal/learn"

// Features describes a state. The result is valid until the next call.
//
// From the top of the stack down, the heads of the trees are a, b and c; the
// tokens still to come are n, n2 and n3. A suffix L or R names a head's
// outermost dependent on that side.
func (s *Search) Features(state int32) []learn.Key {
	upper := &s.States[state]
	lower := &s.States[upper.below]
	third := &s.States[lower.below]
	t := &s.tokens
	a, b, c := &t[upper.head], &t[lower.head], &t[third.head]
	n, n2, n3 := &t[upper.next], &t[upper.next+1], &t[upper.next+2]
	aL, aR, bL, bR := &t[upper.left], &t[upper.right], &t[lower.left], &t[lower.right]
	aFirst, aLast, bFirst, bLast := &t[upper.first], &t[upper.next-1], &t[lower.first], &t[upper.first-1]

	tags := tagPair(a.Tag, b.Tag)
	distance := magnitude(int(upper.head - lower.head))
	spaces := withFlag(withFlag(bFirst.Space, aFirst.Space), n.Space)
	spacesBetween := atom(min(s.spaces[upper.head]-s.spaces[lower.head], 2))
	verbsBetween := atom(min(s.verbs[upper.head-1]-s.verbs[lower.head], 2))
	verbsToCome := atom(min(s.verbs[s.length]-s.verbs[upper.next-1], 2))

	s.keys = append(s.keys[:0],
		// Each head, and the next token.
		two(a.Word, a.Tag), two(b.Word, b.Tag), two(n.Word, n.Space),
		two(a.Fine, b.Tag), two(b.Fine, a.Tag), two(n.Fine, a.Tag),

		// The two heads together.
		two(a.Word, tags), two(n.Word, tags),
		two(a.Coarse, b.Coarse), two(b.Word, a.Coarse),
		three(tags, a.RunnerUp, b.RunnerUp),
		two(a.Coarse, n.Coarse),

		// The tags around them.
		three(tags, n.Tag, spaces), four(tags, c.Tag, n.Tag, bFirst.Space), four(a.Tag, n.Tag, n2.Tag, n3.Tag),
		four(tags, n.Tag, n2.Tag, n.Space),

		// Their dependents.
		three(tags, aL.Tag, bL.Tag), three(tags, aR.Tag, bR.Tag), three(tags, aL.Tag, bR.Tag),
		two(tags, aL.Word), two(tags, bL.Word),
		three(a.Tag, aL.Word, n.Tag),
		two(tags, atom(upper.leftTags)), two(tags, atom(lower.leftTags)),
		three(a.Tag, atom(upper.rightTags), n.Tag),

		// The edges of their trees.
		three(tags, aFirst.Word, aFirst.Space), two(tags, bFirst.Word), two(a.Tag, bLast.Word), two(aLast.Word, n.Tag),
		four(tags, aFirst.Tag, bLast.Tag, aFirst.Space), four(a.Tag, aLast.Tag, n.Tag, n.Space),

		// What lies between them, and how alike they are.
		three(tags, distance, spacesBetween), two(b.Word, distance),
		four(tags, verbsBetween, aL.Tag, spacesBetween), four(tags, verbsToCome, c.Tag, bL.Tag),
		five(tags, flag(a.Word == b.Word), flag(a.Fine == b.Fine), flag(a.Coarse == b.Coarse), aL.Tag),
	)
	return distinguish(s.keys)
}
