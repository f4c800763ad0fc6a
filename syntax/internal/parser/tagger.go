package parser

import "github.com/siang-tts/siang/internal/learn"

// Tags are the universal parts of speech that the treebank uses.
var Tags = [...]string{
	"NOUN", "VERB", "PROPN", "PRON", "AUX", "ADJ", "ADV", "ADP", "SCONJ", "CCONJ", "DET", "NUM", "PART", "SYM", "PUNCT",
}

// Indexes of Tags.
const (
	verbTag        = atom(1)
	symbolTag      = noTag - 2
	punctuationTag = noTag - 1
	noTag          = atom(len(Tags))
)

// closeCall is the lead, in nats, under which the next best tag is kept too.
const closeCall = 1.5

// A Tagger gives parts of speech from left to right.
type Tagger struct {
	keys   []learn.Key
	scores [len(Tags)]float32
}

// Tag fills in the Tag and RunnerUp of tokens, which may be several sentences.
func (g *Tagger) Tag(w Weights, tokens []Token) {
	for i := range tokens {
		switch t := &tokens[i]; {
		case t.TagByShape():
		case t.Settled:
			t.Tag, t.RunnerUp = t.Usual-1, t.Usual-1
		default:
			clear(g.scores[:])
			w.Add(g.scores[:], g.Features(tokens, i))
			t.ChooseTag(g.scores[:])
		}
	}
}

// TagByShape tags t and reports true if it is a sign or a mark. The treebank
// has too few of them to learn from, and no emoji, which parse as punctuation.
func (t *Token) TagByShape() bool {
	switch {
	case t.Shape == symbol:
		t.Tag, t.RunnerUp = symbolTag, symbolTag
	case t.Shape > symbol:
		t.Tag, t.RunnerUp = punctuationTag, punctuationTag
	}
	return t.Shape >= symbol
}

// ChooseTag sets the Tag and RunnerUp of a word from the score of each tag.
func (t *Token) ChooseTag(scores []float32) {
	scores = scores[:symbolTag]
	t.Tag = best(scores)
	top := scores[t.Tag]
	scores[t.Tag] -= closeCall
	t.RunnerUp = best(scores)
	scores[t.Tag] = top
}

// Features describes token i, once those before it have tags. The result is
// valid until the next call.
func (g *Tagger) Features(tokens []Token, i int) []learn.Key {
	p2, p, t, n, n2 := at(tokens, i-2), at(tokens, i-1), &tokens[i], at(tokens, i+1), at(tokens, i+2)
	spaces := withFlag(t.Space, n.Space)
	g.keys = append(g.keys[:0],
		// The token t.
		one(t.Word), one(t.Prefix), one(t.Suffix), one(t.Coarse), one(t.Fine), one(t.Usual),
		two(t.Possible, t.Usual), three(t.Shape, t.Usual, spaces), two(t.Word, spaces),

		// The previous two, p and p2.
		two(p.Word, t.Space), two(p.Word, t.Word), two(p.Tag, t.Word),
		three(p.Tag, t.Possible, t.Space), two(p.Fine, t.Usual), two(p.Tag, t.Coarse),
		three(p2.Tag, p.Tag, t.Usual), one(p2.Word), one(p.Tag), one(p.Fine), two(p.Coarse, t.Coarse),

		// The next two, n and n2.
		two(n.Word, n.Space), two(n.Word, t.Word), three(n.Usual, t.Word, n.Space),
		two(n.Coarse, t.Word), three(n.Possible, t.Usual, n.Space), two(n.Fine, t.Usual),
		one(n2.Word), one(n.Usual), one(n.Coarse), one(n.Fine), two(n.Coarse, t.Coarse),

		// Both sides.
		four(p.Tag, t.Usual, n.Usual, spaces), three(p.Tag, t.Word, n.Usual),
	)
	return distinguish(g.keys)
}
