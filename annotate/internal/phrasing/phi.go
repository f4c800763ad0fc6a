package phrasing

// Rules are the points on which the algorithms for the prosodic tree differ.
// The zero value is Gee and Grosjean's Phi algorithm.
type Rules struct {
	// CountsPhonologicalWords leaves function words out of a phrase's length.
	CountsPhonologicalWords bool
	// ReachesFar lets a verb group with any neighbour, also across the edge of
	// an embedded clause, and not only with its complement.
	ReachesFar bool
	// WeighsVerbTwice counts the verb on both sides of the balance.
	WeighsVerbTwice bool
	// KeepsSubjects leaves an embedded subject with its verb, if that has
	// nothing else to group with.
	KeepsSubjects bool
	// EvensParentheticals gives both ends of a parenthetical the larger break.
	EvensParentheticals bool
}

// Wightman is the rules that a voice profile is fitted with.
var Wightman = Rules{ReachesFar: true, WeighsVerbTwice: true, KeepsSubjects: true, EvensParentheticals: true}

// A group is a finished subtree of the prosodic tree. Only the φ-breaks are
// wanted, so the tree is never stored: it is the order in which boundaries are
// joined. A group lies at the index of its first word; of the entry at its last
// word, start points back there.
type group struct {
	start, end     int32 // end is the boundary after it
	words, content int32 // a compound counts as one word
	phi            int32 // of its top node
	isCompound     bool
	hasVerb        bool // one that is not yet balanced
}

// BuildTree sets the Phi of each boundary: the number of branching nodes under
// its own node in the prosodic tree.
func (s *Sentence) BuildTree(rules Rules) {
	if len(s.Nodes) == 0 {
		return
	}
	s.groupWords()
	s.groupPhiPhrases()
	s.groupConstituents()
	if rules.KeepsSubjects {
		s.keepSubjects()
	}
	s.balanceVerbs(rules)
	s.bundle(noEdge)
	s.bundle(majorEdge)
	if rules.EvensParentheticals {
		s.evenParentheticals()
	}
}

func (s *Sentence) groupWords() {
	s.groups = resize(s.groups, len(s.Nodes))
	start := int32(0)
	for i := range int32(len(s.Nodes)) {
		n := &s.Nodes[i]
		if !n.InCompound {
			start = i
		}
		n.Phi = 0
		s.groups[i] = group{start: start, words: 1}
		g := &s.groups[start]
		g.end, g.isCompound = i+1, n.InCompound
		g.hasVerb = g.hasVerb || n.isPredicate() && !(n.InCompound && n.relation.isCompound())
		if !n.IsFunction {
			g.content = 1
		}
	}
}

// before returns the group that ends at a boundary.
func (s *Sentence) before(boundary int32) *group { return &s.groups[s.groups[boundary-1].start] }

// join makes one group of the two that meet at a boundary.
func (s *Sentence) join(boundary int32) {
	start := s.groups[boundary-1].start
	left, right := &s.groups[start], &s.groups[boundary]
	phi := left.words + right.words - 2
	switch {
	case s.Nodes[boundary].lean == apart: // looser than anything inside a φ-phrase
		phi = max(phi, left.phi+1, right.phi+1)
	case left.isCompound || right.isCompound: // looser than the compound's inside
		phi = max(phi, 1)
	}
	s.Nodes[boundary].Phi = phi
	left.end, left.phi, left.isCompound = right.end, phi, false
	left.words += right.words
	left.content += right.content
	left.hasVerb = left.hasVerb || right.hasVerb
	s.groups[right.end-1].start = start
}

// groupPhiPhrases gives each host the words that trail it, and then, branching
// to the right, those that lead up to it.
func (s *Sentence) groupPhiPhrases() {
	count := int32(len(s.Nodes))
	for i := int32(1); i < count; i++ {
		if s.Nodes[i].lean == enclitic {
			s.join(i)
		}
	}
	for i := count - 1; i > 0; i-- {
		if s.Nodes[i].lean == proclitic {
			s.join(i)
		}
	}
}

// edgeAt returns the edge at a boundary; punctuation sets off as a clause does.
func (s *Sentence) edgeAt(boundary int32) edge {
	if s.Nodes[boundary].gap.isPause() {
		return majorEdge
	}
	return s.Nodes[boundary].edge
}

// groupConstituents builds the phrases that verbs govern: inner constituents
// first, and the parts of one constituent branching to the right.
func (s *Sentence) groupConstituents() {
	open := s.stack[:0]
	count := int32(len(s.Nodes))
	for boundary := s.groups[0].end; ; boundary = s.groups[boundary].end {
		size, isInside := count+1, false
		if boundary < count && s.edgeAt(boundary) == noEdge {
			if head := s.governor(boundary); head != none && !s.Nodes[head].isPredicate() {
				size, isInside = s.Nodes[head].size(), true
			}
		}
		for len(open) > 0 && s.Nodes[s.governor(open[len(open)-1])].size() < size {
			s.join(open[len(open)-1])
			open = open[:len(open)-1]
		}
		if isInside {
			open = append(open, boundary)
		}
		if boundary == count {
			s.stack = open
			return
		}
	}
}

// keepSubjects is the rule X V S V → X V [S V], for a second verb with nothing
// after it in its clause.
func (s *Sentence) keepSubjects() {
	count := int32(len(s.Nodes))
	for at := s.groups[0].end; at < count; at = s.groups[at].end {
		verb, subject := &s.groups[at], s.Nodes[at].closes
		endsClause := verb.end == count || s.edgeAt(verb.end) != noEdge
		if verb.hasVerb && endsClause && s.edgeAt(at) == noEdge && subject != none &&
			s.Nodes[subject].relation == nsubj && s.edgeAt(s.groups[at-1].start) == embeddedEdge {
			s.join(at)
			s.before(verb.end).hasVerb = false
		}
	}
}

// balanceVerbs groups each verb V with what follows it, X[VY], or with what
// comes before it, [XV]Y, whichever leaves the more even halves.
func (s *Sentence) balanceVerbs(rules Rules) {
	length := func(g *group) int32 {
		if rules.CountsPhonologicalWords {
			return max(1, g.content)
		}
		return g.words
	}
	for at, count := int32(0), int32(len(s.Nodes)); at < count; {
		verb := &s.groups[at]
		if !verb.hasVerb {
			at = verb.end
			continue
		}
		verb.hasVerb = false
		var x, y int32
		if at > 0 && s.isInReach(at, rules) {
			x = length(s.before(at))
		}
		if verb.end < count && s.isInReach(verb.end, rules) && (rules.ReachesFar || s.opensComplement(verb.end)) {
			y = length(&s.groups[verb.end])
		}
		left, right := x+length(verb), y
		if rules.WeighsVerbTwice {
			right += length(verb)
		}
		switch {
		case y > 0 && (x == 0 || left >= right):
			s.join(verb.end) // and look again, for Y may be the next verb of a series
		case x > 0:
			s.join(at)
		}
	}
}

func (s *Sentence) isInReach(boundary int32, rules Rules) bool {
	edge := s.edgeAt(boundary)
	return edge == noEdge || edge == embeddedEdge && rules.ReachesFar
}

func (s *Sentence) opensComplement(boundary int32) bool {
	opens := s.Nodes[boundary].opens
	if opens == none {
		return false
	}
	r := s.Nodes[opens].relation
	return r == obj || r == obl || r == xcomp || r == ccomp || r == compound
}

// bundle joins, branching to the left, across every edge up to loosest.
func (s *Sentence) bundle(loosest edge) {
	for at := s.groups[0].end; at < int32(len(s.Nodes)); at = s.groups[at].end {
		if s.edgeAt(at) <= loosest {
			s.join(at)
		}
	}
}

func (s *Sentence) evenParentheticals() {
	even := func(start, end int32) {
		if start > 0 && int(end) < len(s.Nodes) {
			phi := max(s.Nodes[start].Phi, s.Nodes[end].Phi)
			s.Nodes[start].Phi, s.Nodes[end].Phi = phi, phi
		}
	}
	opened := int32(0)
	for i := range int32(len(s.Nodes)) {
		n := &s.Nodes[i]
		if units[n.relation].isParenthetical {
			even(n.first, n.last+1)
		}
		switch n.gap {
		case openBracket:
			opened = i
		case closeBracket:
			even(opened, i)
			opened = 0
		}
	}
}
