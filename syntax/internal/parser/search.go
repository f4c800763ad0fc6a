package parser

import (
	"math"

	"github.com/siang-tts/siang/internal/learn"
)

// An Action is a move of the arc-standard transition system.
type Action uint8

// The actions. An arc joins the top two trees of the stack.
const (
	Shift    Action = iota
	LeftArc         // the upper tree is the head
	RightArc        // the lower tree is the head

	ActionCount = 3
)

// MaxSearch is the most tokens in one search. With the places that features
// look at past the ends, a byte can then name any token.
const MaxSearch = 250

// A State is a stack of trees after some actions. It holds the top tree and
// shares the rest with earlier states, so an action copies no stack.
type State struct {
	Score    float32
	Previous int32  // the state that Action was taken in
	below    int32  // the state whose top tree lies under this one
	outline  uint32 // a hash of the heads and extents of all the trees
	Action   Action

	// Tokens count from 1, and 0 is none.
	head, first, next   uint8 // the tree covers first to next-1
	left, right         uint8 // the outermost dependent on each side
	leftTags, rightTags uint16
}

// A Beam bounds a search: it keeps the Width best states, and of those only
// the ones within Margin nats of the best.
type Beam struct {
	Width  int
	Margin float32
	Merge  bool // keep one state of each outline
}

// A Search finds the best projective tree by beam search, in 2n-1 steps.
type Search struct {
	States []State // every state so far; the first is the empty stack
	Live   int     // the beam is States[Live:], best first

	length     uint8
	tokens     [256]Token
	spaces     [256]uint8 // how many come before each token
	verbs      [256]uint8
	candidates []candidate
	keys       []learn.Key
	scores     [ActionCount]float32
}

type candidate struct {
	score  float32
	from   int32
	action Action
}

// Parse fills in the Head of 1 to MaxSearch tagged tokens.
func (s *Search) Parse(w Weights, beam Beam, tokens []Token) {
	s.Start(tokens)
	for range 2*len(tokens) - 1 {
		s.Advance(w, beam)
	}
	s.SetHeads(tokens, 0)
}

// SetHeads gives tokens the tree at some rank in the last beam; 0 is the best.
func (s *Search) SetHeads(tokens []Token, rank int) {
	state := &s.States[s.Live+rank]
	tokens[state.head-1].Head = 0
	for ; state.Previous != 0; state = &s.States[state.Previous] {
		switch state.Action {
		case LeftArc:
			tokens[state.left-1].Head = int32(state.head)
		case RightArc:
			tokens[state.right-1].Head = int32(state.head)
		}
	}
}

// Start begins a search with the empty stack.
func (s *Search) Start(tokens []Token) {
	s.length = uint8(len(tokens))
	for i := range len(tokens) + 4 {
		t := at(tokens, i-1)
		s.tokens[i] = *t
		if i > 0 {
			s.spaces[i] = s.spaces[i-1] + uint8(t.Space)
			s.verbs[i] = s.verbs[i-1] + uint8(flag(t.Tag == verbTag))
		}
	}
	s.States, s.Live = append(s.States[:0], State{next: 1}), 0
}

// Advance takes one action in each state of the beam, and keeps the best results.
func (s *Search) Advance(w Weights, beam Beam) {
	s.candidates = s.candidates[:0]
	for from := int32(s.Live); int(from) < len(s.States); from++ {
		for action, score := range s.Scores(w, from) {
			s.offer(candidate{s.States[from].Score + score, from, Action(action)}, beam)
		}
	}
	s.Live = len(s.States)
	for _, c := range s.candidates {
		if c.score < s.candidates[0].score-beam.Margin || len(s.States)-s.Live == beam.Width {
			break
		}
		if last := s.Take(c.from, c.action, c.score); beam.Merge && s.repeats(last) {
			s.States = s.States[:last]
		}
	}
}

// repeats reports whether a better state of the beam has a stack of the same
// outline. The two would have much the same future, so one is enough.
func (s *Search) repeats(state int32) bool {
	outline := s.States[state].outline
	for i := range s.States[s.Live:state] {
		if s.States[s.Live+i].outline == outline {
			return true
		}
	}
	return false
}

// offer keeps the candidates sorted. Of two equals the earlier stays ahead.
func (s *Search) offer(c candidate, beam Beam) {
	i := len(s.candidates)
	switch {
	case i > 0 && c.score < s.candidates[0].score-beam.Margin:
		return
	case i <= beam.Width:
		s.candidates = append(s.candidates, c)
	case c.score <= s.candidates[i-1].score:
		return
	default:
		i--
	}
	for ; i > 0 && s.candidates[i-1].score < c.score; i-- {
		s.candidates[i] = s.candidates[i-1]
	}
	s.candidates[i] = c
}

// Forced reports whether a state has too few trees for an arc, and must shift.
func (s *Search) Forced(state int32) bool { return s.States[state].below == 0 }

// Scores returns the score of each action in a state, minus infinity if it is
// not allowed. Punctuation heads nothing but punctuation.
func (s *Search) Scores(w Weights, state int32) *[ActionCount]float32 {
	never := float32(math.Inf(-1))
	if s.Forced(state) {
		s.scores = [ActionCount]float32{LeftArc: never, RightArc: never}
		return &s.scores
	}
	clear(s.scores[:])
	w.Add(s.scores[:], s.Features(state))
	upper := &s.States[state]
	if upper.next > s.length {
		s.scores[Shift] = never
	}
	switch upperIsMark, lowerIsMark := s.tokens[upper.head].Tag == punctuationTag, s.tokens[s.States[upper.below].head].Tag == punctuationTag; {
	case upperIsMark && !lowerIsMark:
		s.scores[LeftArc] = never
	case lowerIsMark && !upperIsMark:
		s.scores[RightArc] = never
	}
	return &s.scores
}

// Take adds the state that an action leads to, and returns its index.
func (s *Search) Take(from int32, action Action, score float32) int32 {
	upper := &s.States[from]
	lower := &s.States[upper.below]
	var result State
	switch action {
	case Shift:
		result = State{below: from, head: upper.next, first: upper.next, next: upper.next + 1}
	case LeftArc:
		result = *upper
		result.below, result.first = lower.below, lower.first
		result.left = lower.head
		result.leftTags |= 1 << s.tokens[lower.head].Tag
	case RightArc:
		result = *lower
		result.next = upper.next
		result.right = upper.head
		result.rightTags |= 1 << s.tokens[upper.head].Tag
	}
	result.outline = (s.States[result.below].outline + uint32(result.head)<<8 + uint32(result.next)) * 0x9E3779B1
	result.Score, result.Previous, result.Action = score, from, action
	s.States = append(s.States, result)
	return int32(len(s.States) - 1)
}
