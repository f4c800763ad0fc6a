package parser

import "github.com/siang-tts/siang/internal/learn"

// Relations are the labels of arcs: all that the treebank uses but root and its
// two rarest, so that a set of them fits an atom.
var Relations = [...]string{
	"nmod", "obj", "advmod", "compound", "acl", "nsubj", "case", "obl", "mark", "aux", "cc", "advcl", "amod",
	"ccomp", "det", "nummod", "cop", "flat", "clf", "fixed", "xcomp", "list", "dep", "orphan", "dislocated",
	"discourse", "appos", "csubj", "iobj", "parataxis", "conj", "punct",
}

const (
	noRelation          = atom(len(Relations))
	punctuationRelation = noRelation - 1
	conjunctRelation    = noRelation - 2
)

// A Labeller names the arcs of a finished tree from left to right.
type Labeller struct {
	families []family // for each token, from 1
	keys     []learn.Key
	scores   [len(Relations)]float32
}

// A family is the dependents of one token, counted from 1.
type family struct {
	first, last   int32
	latest        int32 // the last that has been labelled
	nextSibling   int32
	leftRelations atom // a bit for each label so far
}

// Label fills in the Relation of tokens, which have tags and heads.
func (l *Labeller) Label(w Weights, tokens []Token) {
	l.Start(tokens)
	for i := range tokens {
		switch t := &tokens[i]; {
		case t.Head == 0:
		case t.Tag == punctuationTag:
			l.Set(tokens, i, punctuationRelation)
		default:
			clear(l.scores[:])
			w.Add(l.scores[:], l.Features(tokens, i))
			l.Set(tokens, i, best(l.scores[:punctuationRelation]))
		}
	}
}

// Start prepares for the tree of tokens.
func (l *Labeller) Start(tokens []Token) {
	l.families = append(l.families[:0], make([]family, len(tokens)+1)...)
	for i := int32(len(tokens)); i > 0; i-- {
		parent := &l.families[tokens[i-1].Head]
		l.families[i].nextSibling, parent.first, parent.last = parent.first, i, max(parent.last, i)
	}
}

// Set labels token i, which must be the next.
func (l *Labeller) Set(tokens []Token, i int, relation atom) {
	tokens[i].Relation = relation
	parent := &l.families[tokens[i].Head]
	parent.latest = int32(i + 1)
	parent.leftRelations |= 1 << relation
}

// Features describes the arc to token i, once those before it have labels. The
// result is valid until the next call.
func (l *Labeller) Features(tokens []Token, i int) []learn.Key {
	d := &tokens[i]
	own, parent := &l.families[i+1], &l.families[d.Head]
	h := &tokens[d.Head-1]
	first, last := at(tokens, int(own.first)-1), at(tokens, int(own.last)-1)
	elder, younger := at(tokens, int(parent.latest)-1), at(tokens, int(own.nextSibling)-1)
	offset := i + 1 - int(d.Head)
	side, headRelation := flag(offset > 0), noRelation
	if offset > 0 && h.Head != 0 {
		headRelation = h.Relation
	}
	arc := withFlag(tagPair(d.Tag, h.Tag), side)
	distance := magnitude(max(offset, -offset))
	l.keys = append(l.keys[:0],
		// The dependent d and its head h.
		three(arc, distance, d.Space), two(arc, d.Word), two(arc, h.Word),
		two(d.Fine, side), three(d.Coarse, h.Tag, distance), three(arc, d.RunnerUp, h.RunnerUp),
		// The dependent's own dependents.
		two(arc, first.Word), two(arc, own.leftRelations), three(arc, first.Tag, last.Tag),
		// Its siblings, the arc above, and the word before.
		three(arc, elder.Relation, younger.Tag), three(arc, headRelation, flag(d.Coarse == h.Coarse)),
		two(d.Tag, at(tokens, i-1).Word),
	)
	return distinguish(l.keys)
}
