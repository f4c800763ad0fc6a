// Package phrasing finds the boundaries of one sentence: their strengths, their
// place in a prosodic tree, and the pauses among them. It is the half of
// package annotate that the trainer of the pause model needs too.
package phrasing

import (
	"iter"
	"slices"

	"github.com/siang-tts/siang/utterance"
)

// A Sentence holds the spoken words of a sentence, and the buffers that the
// next one reuses. Its zero value is ready to load.
type Sentence struct {
	Nodes []Node

	words    []utterance.Word
	nodeOf   []int32 // for each word; none if it is silent
	stack    []int32
	groups   []group
	cues     []cue
	stops    []stop
	features Features

	isBeforeSpace bool
}

// none stands for a node that does not exist.
const none = -1

// A Node is a spoken word, with the boundary before it.
type Node struct {
	Word   int32   // its index among the words that were loaded
	Phi    int32   // set by BuildTree
	Chance float32 // of a pause; set by Weigh, refined by ChoosePauses
	// Familiarity is how common its dictionary word is, in powers of ten from one
	// word in 10,000; set by MarkFamiliarity.
	Familiarity float32
	Pauses      bool // set by ChoosePauses
	Strength    utterance.Strength
	Class       Class
	// IsFunction marks a function word, and InCompound a word that continues
	// the compound of the word before it.
	IsFunction, InCompound bool

	tag                   tag
	relation              relation
	gap                   gap
	lean                  lean
	edge                  edge
	tie                   tie
	classBefore           Class
	isInBrackets, isLoose bool
	inRunOn               bool
	hasSubject, hasMarker bool
	syllables             int32
	writers               float32 // the judge's log-odds
	behind, ahead         int32   // syllables to the spaces on each side
	head                  int32
	first, last           int32 // the ends of its subtree
	// closes and opens head the largest subtrees that end and begin at the
	// boundary.
	closes, opens int32
	waiting       int32 // dependents whose subtrees are not yet measured
}

func (n *Node) size() int32 { return n.last - n.first + 1 }

// IsJoined reports whether n continues the dictionary word of the node before.
func (n *Node) IsJoined() bool { return n.tie == wordTie }

func (n *Node) isPredicate() bool { return n.tag == verb || n.hasSubject }

// Length returns the number of words, silent ones too, in the first sentence.
func Length(words []utterance.Word) int {
	for i := 1; i < len(words); i++ {
		if words[i].StartsSentence && !words[i].Joined {
			return i
		}
	}
	return len(words)
}

// LoadEach loads each sentence of a line in turn, and yields its words with the
// index of the first. Each boundary has the strength that the tree calls for.
// Heads that leave the sentence, cycles and crossing arcs are all tolerated.
func (s *Sentence) LoadEach(line []utterance.Word, isSpoken func(*utterance.Word) bool) iter.Seq2[int, []utterance.Word] {
	return func(yield func(int, []utterance.Word) bool) {
		for offset := 0; offset < len(line); {
			words := line[offset:][:Length(line[offset:])]
			s.isBeforeSpace = offset+len(words) < len(line) && line[offset+len(words)].SpaceBefore
			s.load(words, offset, isSpoken)
			if !yield(offset, words) {
				return
			}
			offset += len(words)
		}
	}
}

func (s *Sentence) load(words []utterance.Word, offset int, isSpoken func(*utterance.Word) bool) {
	s.words, s.Nodes, s.nodeOf = words, s.Nodes[:0], resize(s.nodeOf, len(words))
	between, brackets := unbroken, 0
	for i := range words {
		w := &words[i]
		if !isSpoken(w) {
			s.nodeOf[i] = none
			silent := gapOfSilent(words, i)
			if between = max(between, silent); silent == openBracket {
				brackets++
			} else if silent == closeBracket {
				brackets = max(0, brackets-1)
			}
			continue
		}
		at := int32(len(s.Nodes))
		tie := untied
		if at > 0 && w.Joined {
			between, tie = insideToken, wordTie
		} else if at > 0 && w.Demand == utterance.NoPause {
			between, tie = unbroken, closeTie
		} else if at > 0 {
			between = max(between, gapBetween(s.word(at-1), w, int(s.Nodes[at-1].Word) == i-1))
		}
		s.nodeOf[i] = at
		s.Nodes = append(s.Nodes, Node{
			Word: int32(i), tag: tagOf(w.Tag), relation: relationOf(w.Relation), gap: between, tie: tie, isInBrackets: brackets > 0,
			syllables: int32(max(1, len(w.Syllables))), first: at, last: at, closes: none, opens: none,
		})
		between = unbroken
	}
	if len(s.Nodes) > 0 {
		s.linkHeads(offset)
		s.measureSubtrees()
		s.markEdges()
		s.markStrengths()
		s.markNames()
		s.ignoreWordSpaces()
		s.markWrittenOutRepeats()
		s.applyConventions()
	}
}

func (s *Sentence) word(node int32) *utterance.Word { return &s.words[s.Nodes[node].Word] }

// maxSilentHeads bounds the climb from a word to its nearest spoken ancestor.
const maxSilentHeads = 4

func (s *Sentence) linkHeads(offset int) {
	for i := range s.Nodes {
		n := &s.Nodes[i]
		n.head = none
		for word, climbs := int(n.Word), 0; n.head == none && climbs <= maxSilentHeads; climbs++ {
			if word = s.words[word].Head - 1 - offset; word < 0 || word >= len(s.words) {
				break
			}
			n.head = s.nodeOf[word]
		}
		if n.head == none {
			continue
		}
		head := &s.Nodes[n.head]
		head.waiting++
		head.hasSubject = head.hasSubject || n.relation == nsubj || n.relation == csubj || n.relation == cop
		head.hasMarker = head.hasMarker || n.relation == mark
	}
}

// measureSubtrees climbs from each leaf for as long as it completes a head. The
// words of a cycle are never complete, and keep what they have gathered.
func (s *Sentence) measureSubtrees() {
	const measured = -1
	nodes := s.Nodes
	for leaf := range nodes {
		for at := int32(leaf); at != none && nodes[at].waiting == 0; at = nodes[at].head {
			n := &nodes[at]
			n.waiting = measured
			// A head comes after its dependents, so the largest subtree stays.
			nodes[n.first].opens = at
			if int(n.last)+1 < len(nodes) {
				nodes[n.last+1].closes = at
			}
			if n.head != none {
				head := &nodes[n.head]
				head.first, head.last = min(head.first, n.first), max(head.last, n.last)
				head.waiting--
			}
		}
	}
}

// PhrasesEnding counts the phrases that end with a node and come after their
// head. It is what differs between the attachments of the phrase that comes next.
func (s *Sentence) PhrasesEnding(last int32) (count int) {
	for at := last; s.Nodes[at].last == last && s.Nodes[at].head != none && s.Nodes[at].head < at; at = s.Nodes[at].head {
		if !s.Nodes[at].InCompound {
			count++
		}
	}
	return count
}

// governor returns the lowest head above both sides of a boundary, or none.
func (s *Sentence) governor(boundary int32) int32 {
	switch n := &s.Nodes[boundary]; {
	case n.closes != none:
		return s.Nodes[n.closes].head
	case n.opens != none:
		return s.Nodes[n.opens].head
	}
	return none
}

// resize returns a slice of length n, with whatever buffer held before.
func resize[T any](buffer []T, n int) []T { return slices.Grow(buffer[:0], n)[:n] }
