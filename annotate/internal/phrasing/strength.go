package phrasing

import "github.com/siang-tts/siang/utterance"

// An edge tells what kind of clause begins or ends at a boundary.
type edge uint8

const (
	noEdge       edge = iota
	embeddedEdge      // a complement or a relative clause
	adjoinedEdge      // an adverbial or coordinate clause, or a parenthetical
	majorEdge         // the same, long enough to be an intonational phrase
)

// units lists the dependents that are set off from the rest of their sentence.
var units = [relationCount]struct {
	edge       edge
	mustBeFull bool // only a clause with a subject or a subordinator counts
	// An intonational phrase takes this many words on each side of its edge.
	minWords        int32
	isParenthetical bool
}{
	ccomp:      {edge: embeddedEdge, mustBeFull: true},
	csubj:      {edge: embeddedEdge, mustBeFull: true},
	acl:        {edge: embeddedEdge, mustBeFull: true},
	advcl:      {edge: adjoinedEdge, mustBeFull: true, minWords: 3},
	conj:       {edge: adjoinedEdge, mustBeFull: true, minWords: 3},
	dislocated: {edge: adjoinedEdge, minWords: 3},
	parataxis:  {edge: adjoinedEdge, minWords: 2, isParenthetical: true},
	appos:      {edge: adjoinedEdge, minWords: 2, isParenthetical: true},
	vocative:   {edge: adjoinedEdge, minWords: 1, isParenthetical: true},
}

func (s *Sentence) markEdges() {
	count := int32(len(s.Nodes))
	for i := range s.Nodes {
		n := &s.Nodes[i]
		unit := &units[n.relation]
		if unit.edge == noEdge || unit.mustBeFull && !n.hasSubject && !n.hasMarker {
			continue
		}
		for _, boundary := range [...]int32{n.first, n.last + 1} {
			if boundary == count {
				continue
			}
			edge := unit.edge
			if edge == adjoinedEdge && min(n.size(), boundary, count-boundary) >= unit.minWords {
				edge = majorEdge
			}
			s.Nodes[boundary].edge = max(s.Nodes[boundary].edge, edge)
		}
	}
}

// A lean tells which of two words depends on the other for its φ-phrase.
type lean uint8

const (
	apart     lean = iota
	proclitic      // the left word leans on what follows
	enclitic       // the right word leans on what came before
)

// markStrengths applies Potisuk's definitions to each boundary.
func (s *Sentence) markStrengths() {
	nodes := s.Nodes
	for i := range int32(len(nodes)) {
		nodes[i].IsFunction = s.isFunction(i)
		nodes[i].Class = nodes[i].classOf()
	}
	nodes[0].Strength = utterance.SI
	var compoundStart, groupStart int32 // of the word left of the boundary
	for i := int32(1); i < int32(len(nodes)); i++ {
		n := &nodes[i]
		switch {
		case n.gap.isPause():
			n.Strength = utterance.ID
		case s.continuesCompound(i, compoundStart):
			n.Strength, n.InCompound = utterance.SD, true
		case s.isProclitic(i-1, compoundStart):
			n.Strength, n.lean = utterance.SD, proclitic
		case s.isEnclitic(i, groupStart):
			n.Strength, n.lean = utterance.SD, enclitic
		case n.edge == majorEdge:
			n.Strength = utterance.ID
		default:
			n.Strength, n.lean = utterance.DE, s.leanOfLightPhrase(i, compoundStart)
		}
		if !n.InCompound {
			compoundStart = i
		}
		if n.Strength != utterance.SD {
			groupStart = i
		}
	}
}

func (s *Sentence) isFunction(i int32) bool {
	n := &s.Nodes[i]
	// A short adverb before its verb is a negator or a linker: ไม่, ก็, จึง.
	isPreverb := n.relation == advmod && n.head > i && n.syllables == 1 && n.size() == 1
	return n.tag.isFunction() || n.relation.isFunction() || isPreverb || n.last > i && isNominalizer(s.word(i).Text)
}

// continuesCompound reports whether word i joins the compound that runs from
// start to the word before it.
func (s *Sentence) continuesCompound(i, start int32) bool {
	left, right := &s.Nodes[i-1], &s.Nodes[i]
	switch {
	case right.gap == insideToken:
		return true
	case right.relation.isCompound() && start <= right.head && right.head < i:
		return true
	case left.relation.isCompound() && left.head >= i: // head-final, as in English
		return left.head == i || left.head == right.head && right.relation.isCompound()
	}
	// Noun, verb, noun: the object of the verb in คนขับรถ.
	return right.relation == obj && right.head == i-1 && left.InCompound &&
		left.head != none && s.Nodes[left.head].tag.isNoun()
}

// isProclitic reports whether the word or compound from start to i leans on the
// word after it.
func (s *Sentence) isProclitic(i, start int32) bool {
	n := &s.Nodes[start]
	switch {
	case n.tag == numeral && (n.head == i+1 || s.Nodes[i+1].relation == clf):
		return true
	case !n.IsFunction, isQuotative(s.word(i).Text):
		return false
	case n.tag == noun && !n.relation.isFunction(): // a nominalizer
		return start == i
	case n.tag == pronoun && (n.relation == nsubj || n.relation == obj || n.relation == obl):
		return n.head > i && isRelative(s.word(start).Text)
	}
	return n.head > i
}

// isEnclitic reports whether word i leans on the clitic group that runs from
// start to the word before it.
func (s *Sentence) isEnclitic(i, start int32) bool {
	left, right := &s.Nodes[i-1], &s.Nodes[i]
	switch {
	case right.IsFunction && isQuotative(s.word(i).Text):
		return true
	case right.head == none || right.head >= i:
		return false
	case left.IsFunction && right.IsFunction && left.head == right.head && right.size() == 1:
		return true // the paper's interdependent function words
	case right.relation == aux:
		return false // after its verb it has a beat of its own: มาก DE ไป
	case right.relation == advmod, right.relation == clf:
		return right.head >= start || right.relation == clf && left.tag == numeral
	}
	return right.IsFunction && right.tag != pronoun && right.size() == 1
}

// leanOfLightPhrase finds the minor phrases that are too light to be φ-phrases:
// a pronoun beside its verb, and a modifier of one word beside its noun.
func (s *Sentence) leanOfLightPhrase(i, compoundStart int32) lean {
	left, right := &s.Nodes[i-1], &s.Nodes[i]
	switch {
	case left.head >= i && left.last < i && (left.tag == pronoun || left.relation == amod || left.relation == nummod):
		return proclitic
	case right.head < compoundStart || right.head >= i || right.size() > 1:
		return apart
	case right.tag == pronoun, right.relation == amod, right.relation == nmod, right.relation == acl:
		return enclitic
	}
	return apart
}
