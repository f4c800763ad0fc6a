package parser

// beam is the search at run time. It is seldom more than one state wide; a
// wider one costs much time for few more right heads.
var beam = Beam{Width: 2, Margin: 0.5, Merge: true}

// A Parser runs the models of a Model in order. It keeps its buffers between
// calls, so each goroutine needs its own.
type Parser struct {
	model    *Model
	tagger   Tagger
	splitter Splitter
	search   Search
	labeller Labeller
}

// New returns a parser that uses m.
func New(m *Model) *Parser { return &Parser{model: m} }

// Tag looks up and tags tokens, which may be several sentences.
func (p *Parser) Tag(tokens []Token) {
	for i := range tokens {
		tokens[i].LookUp(p.model.Lexicon)
	}
	if len(tokens) > 0 {
		tokens[0].Space = 1
	}
	p.tagger.Tag(p.model.Tagger, tokens)
}

// SentenceEnds returns the index after the last token of each sentence. The
// tokens have tags. The result is valid until the next call.
func (p *Parser) SentenceEnds(tokens []Token) []int { return p.splitter.Ends(p.model.Ends, tokens) }

// Parse fills in the Head and Relation of one sentence of tagged tokens. One
// too long for a search is parsed in parts, which hang from a common root.
func (p *Parser) Parse(tokens []Token) {
	root := int32(0)
	for start := 0; start < len(tokens); {
		part := tokens[start:][:partLength(tokens[start:])]
		p.search.Parse(p.model.Actions, beam, part)
		liftFromMarks(part)
		p.labeller.Label(p.model.Labeller, part)
		for i := range part {
			switch t := &part[i]; {
			case t.Head != 0:
				t.Head += int32(start)
			case root == 0:
				root = int32(start + i + 1)
			case t.Tag == punctuationTag:
				t.Head, t.Relation = root, punctuationRelation
			default:
				t.Head, t.Relation = root, conjunctRelation
			}
		}
		start += len(part)
	}
}

// partLength returns how many tokens to search at once. It stops at a space if
// one is near the limit.
func partLength(tokens []Token) int {
	if len(tokens) <= MaxSearch {
		return len(tokens)
	}
	for i := MaxSearch; i > MaxSearch/2; i-- {
		if tokens[i].Space == 1 {
			return i
		}
	}
	return MaxSearch
}

// liftFromMarks makes every mark a leaf, unless it is the root. The search can
// join a run of marks only to one another.
func liftFromMarks(tokens []Token) {
	for i := range tokens {
		for t := &tokens[i]; t.Head != 0; {
			head := &tokens[t.Head-1]
			if head.Tag != punctuationTag || head.Head == 0 {
				break
			}
			t.Head = head.Head
		}
	}
}

// TagName returns the universal part of speech of t.
func (t *Token) TagName() string {
	if t.Shape == emoji {
		return Tags[symbolTag]
	}
	return Tags[t.Tag]
}

// RelationName returns the universal relation of t to its head.
func (t *Token) RelationName() string {
	switch {
	case t.Head == 0:
		return "root"
	case t.Shape == emoji:
		return "discourse"
	}
	return Relations[t.Relation]
}
