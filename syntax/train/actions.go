package train

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/syntax/internal/parser"
)

// trainMember learns a parser from the treebank alone.
func trainMember(treebank []sentence, seed uint64) *learn.Packed {
	const epochs = 6
	r := memberRecipe
	r.seed = seed
	c := coach{learner: newLearner(r), beam: parser.Beam{Width: 6, Margin: 8}}
	for range epochs {
		c.teachAll(treebank)
	}
	return c.pack()
}

// trainActions learns from the treebank and from model-labelled trees. It reads
// those a part at a time, each mixed with the whole treebank.
func trainActions(treebank, modelLabelled []sentence) *learn.Packed {
	const parts, rounds = 6, 12
	c := coach{learner: newLearner(actionsRecipe), beam: parser.Beam{Width: 3, Margin: 6, Merge: true}}
	for round := range rounds {
		c.closeHalfway(round, rounds)
		part := round % parts
		c.teachAll(slices.Concat(treebank, modelLabelled[part*len(modelLabelled)/parts:(part+1)*len(modelLabelled)/parts]))
	}
	return c.pack()
}

// A coach trains the search as a whole. Whenever the right path falls out of
// the beam, and at the end, it raises that path's probability among those in
// the beam; then it goes on from the right path.
type coach struct {
	*learner
	search parser.Search
	beam   parser.Beam
	shares []float32
	credit []float32 // for each state, the gradient of the paths through it
	steps  [][parser.ActionCount]float32
}

func (c *coach) teachAll(sentences []sentence) {
	for _, s := range c.shuffled(sentences) {
		c.teach(s)
	}
}

func (c *coach) teach(tree sentence) {
	if len(tree) > parser.MaxSearch {
		return
	}
	s := &c.search
	s.Start(tree)
	c.next(learn.MaxPackedKeys)
	right, origin := int32(0), int32(0)
	actions := oracle(tree)
	for step, action := range actions {
		score := s.Scores(c, right)[action]
		if math.IsInf(float64(score), -1) {
			score = 0 // the treebank has punctuation as a head
		}
		s.Advance(c, c.beam)
		place := slices.IndexFunc(s.States[s.Live:], func(state parser.State) bool { return state.Previous == right && state.Action == action })
		if place >= 0 {
			right = int32(s.Live + place)
		} else {
			right = s.Take(right, action, s.States[right].Score+score)
		}
		if place < 0 || step == len(actions)-1 {
			c.update(origin, right)
			c.next(learn.MaxPackedKeys)
			s.Live, origin = int(right), right
		}
	}
}

// update steps toward the path from origin to right, and away from the others.
func (c *coach) update(origin, right int32) {
	s := &c.search
	c.shares = appendShares(c.shares[:0], s)
	c.credit = append(c.credit[:0], make([]float32, len(s.States))...)
	c.steps = append(c.steps[:0], make([][parser.ActionCount]float32, len(s.States))...)
	for i, share := range c.shares {
		c.credit[s.Live+i] = -share
	}
	c.credit[right]++
	for i := int32(len(s.States) - 1); i >= origin; i-- {
		if row := c.steps[i][:]; max(slices.Max(row), -slices.Min(row)) > negligible && !s.Forced(i) {
			c.StepRow(c.keep(s.Features(i)), row)
		}
		state := &s.States[i]
		c.credit[state.Previous] += c.credit[i]
		c.steps[state.Previous][state.Action] += c.credit[i]
	}
}

// oracle returns the actions that build the tree of s, with crossing arcs lifted.
func oracle(s sentence) []parser.Action {
	heads := projectiveHeads(s)
	waiting := make([]int, len(heads)) // dependents that have no arc yet
	for _, head := range heads[1:] {
		waiting[head]++
	}
	var actions []parser.Action
	var stack []int
	for next := 1; next < len(heads); next++ {
		stack, actions = append(stack, next), append(actions, parser.Shift)
		for len(stack) > 1 {
			lower, upper := stack[len(stack)-2], stack[len(stack)-1]
			head, action := upper, parser.LeftArc
			if heads[lower] != upper {
				if heads[upper] != lower || waiting[upper] > 0 {
					break
				}
				head, action = lower, parser.RightArc
			}
			waiting[head]--
			stack, actions = append(stack[:len(stack)-2], head), append(actions, action)
		}
	}
	return actions
}

// projectiveHeads returns the head of each token from 1. An arc that passes
// over a token which its head does not dominate moves up to the head's head.
func projectiveHeads(s sentence) []int {
	heads := make([]int, len(s)+1)
	for i, t := range s {
		heads[i+1] = int(t.Head)
	}
	dominates := func(head, token int) bool {
		for token != head && token != 0 {
			token = heads[token]
		}
		return token == head
	}
	for lifted := true; lifted; {
		lifted = false
		for token := 1; token < len(heads); token++ {
			for between := min(token, heads[token]) + 1; between < max(token, heads[token]); between++ {
				if !dominates(heads[token], between) {
					heads[token], lifted = heads[heads[token]], true
					break
				}
			}
		}
	}
	return heads
}
