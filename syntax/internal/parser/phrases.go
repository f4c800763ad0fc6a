package parser

// horizon is how many tokens a pair of brackets or quotes may hold together.
const horizon = 40

// A phrase is the tokens between two places where a sentence could end.
type phrase struct {
	start, end  int
	followsStop bool

	verbs      int
	verb       atom // the first
	beforeVerb atom // a bit for each tag as far as the first verb
}

func (p *phrase) add(t *Token) {
	if p.verbs == 0 {
		p.beforeVerb |= 1 << t.Tag
	}
	if t.Tag == verbTag {
		if p.verbs++; p.verbs == 1 {
			p.verb = t.Word
		}
	}
	p.end++
}

// appendPhrases divides tagged tokens at spaces and after final punctuation,
// but not inside brackets or quotes, nor so as to strand a mark.
func appendPhrases(phrases []phrase, tokens []Token) []phrase {
	var current phrase
	hasWord, bracketEnd := false, 0
	for i := range tokens {
		t := &tokens[i]
		if hasWord && i > bracketEnd {
			if stop := followsStop(tokens, i); (stop || t.Space == 1) && canOpen(tokens, i) {
				phrases, current, hasWord = append(phrases, current), phrase{start: i, end: i, followsStop: stop}, false
			}
		}
		if i > bracketEnd || i == 0 {
			bracketEnd = closerOf(tokens, i)
		}
		hasWord = hasWord || t.Shape < symbol
		current.add(t)
	}
	return append(phrases, current)
}

// closerOf returns the index of the mark that closes the one at i, or 0.
// A straight quote pairs with the next if both lean inward.
func closerOf(tokens []Token, i int) int {
	straight := tokens[i].Shape == quote && at(tokens, i+1).Space == 0
	if !straight && tokens[i].Shape != opening {
		return 0
	}
	for j, depth := i+1, 1; j < min(len(tokens), i+horizon); j++ {
		switch t := &tokens[j]; {
		case straight && t.Shape == quote:
			if t.Space == 1 {
				return 0
			}
			return j
		case !straight && t.Shape == opening:
			depth++
		case !straight && t.Shape == closing:
			if depth--; depth == 0 {
				return j
			}
		}
	}
	return 0
}

// followsStop reports whether final punctuation comes before token i, perhaps
// with a closing mark or an emoji. A full stop counts only between a word and a space.
func followsStop(tokens []Token, i int) bool {
	mark := i - 1
	if t := &tokens[mark]; t.Shape == emoji || (t.Shape == quote || t.Shape == closing) && t.Space == 0 && tokens[i].Space == 1 {
		mark--
	}
	switch at(tokens, mark).Shape {
	case terminal:
		// In an address on the web, ? stands between two parts that are not Thai.
		return tokens[i].Space == 1 || tokens[i].Shape == thaiWord || at(tokens, mark-1).Shape == thaiWord
	case fullStop:
		before := at(tokens, mark-1).Shape
		return tokens[i].Space == 1 && (before == thaiWord || before == lowerCase || before == closing)
	}
	return false
}

// canOpen reports whether a sentence can begin at token i: with a word, or
// with marks that open or list, as in "(ก)" and "- ข".
func canOpen(tokens []Token, i int) bool {
	if before := &tokens[i-1]; before.Shape == opening || before.Word == comma {
		return false
	}
	for j := i; j < min(len(tokens), i+3); j++ {
		switch shape := tokens[j].Shape; {
		case shape < symbol:
			return true
		case shape == quote && (tokens[i].Space == 0 || at(tokens, j+1).Space == 1):
			return false
		case shape != opening && shape != quote && shape != otherMark:
			return false
		}
	}
	return false
}

var comma = NewToken(",", false).Word
