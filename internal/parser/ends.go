package parser

import "github.com/siang-tts/siang/internal/learn"

// endThreshold is the log-odds above which a space ends a sentence.
var EndThreshold float32 = -0.7

// horizon bounds how far ahead a feature or rule looks, in tokens.
const horizon = 40

// A Splitter tells the spaces that end a sentence from the rest.
type Splitter struct {
	// Observe, if not nil, is shown each decision that the weights make: the
	// token after the space, the features, and their log-odds.
	Observe func(i int, keys []learn.Key, logOdds float32)

	keys  []learn.Key
	score [1]float32
}

// A stretch summarises some tokens in a row.
type stretch struct {
	start, length int
	tags          atom // a bit for each tag
	beforeVerb    atom // the same, as far as the first verb
	verb          atom // the first verb
	verbs         int
}

func (s *stretch) add(t *Token) {
	s.length++
	s.tags |= 1 << t.Tag
	if s.verbs == 0 {
		s.beforeVerb = s.tags
	}
	if t.Tag == verbTag {
		if s.verbs++; s.verbs == 1 {
			s.verb = t.Word
		}
	}
}

func (s *stretch) hasWord() bool { return s.tags&^(1<<punctuationTag|1<<symbolTag) != 0 }

// phraseAt summarises the tokens from start to the next space.
func phraseAt(tokens []Token, start int) stretch {
	s := stretch{start: start}
	for i := start; i < min(len(tokens), start+horizon) && (i == start || tokens[i].Space == 0); i++ {
		s.add(&tokens[i])
	}
	return s
}

// End returns the index after the last token of the sentence that begins at
// start. The tokens must have tags.
func (s *Splitter) End(w Weights, tokens []Token, start int) int {
	sentence, phrase := stretch{start: start}, stretch{start: start}
	bracketEnd := 0
	for i := start + 1; i < len(tokens); i++ {
		last := &tokens[i-1]
		sentence.add(last)
		phrase.add(last)
		if last.Shape == opening && i > bracketEnd {
			bracketEnd = closerOf(tokens, i-1)
		}
		stop := followsStop(tokens, i)
		if !stop && tokens[i].Space == 0 {
			continue
		}
		if i > bracketEnd && sentence.hasWord() && canOpen(tokens, i) {
			if stop || s.judge(w, tokens, &sentence, &phrase) {
				return i
			}
		}
		phrase = stretch{start: i}
	}
	return len(tokens)
}

// closerOf returns the index of the mark that closes the one at i, or 0.
func closerOf(tokens []Token, i int) int {
	depth := 0
	for end := min(len(tokens), i+horizon); i < end; i++ {
		switch tokens[i].Shape {
		case opening:
			depth++
		case closing:
			if depth--; depth == 0 {
				return i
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
		return true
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

func (s *Splitter) judge(w Weights, tokens []Token, sentence, left *stretch) bool {
	i := left.start + left.length
	right := phraseAt(tokens, i)
	p2, p, n, n2, n3 := at(tokens, i-2), &tokens[i-1], &tokens[i], at(tokens, i+1), at(tokens, i+2)
	opener, leftOpener := &tokens[sentence.start], &tokens[left.start]
	rightLast, after := &tokens[i+right.length-1], at(tokens, i+right.length)
	alone, isLast := flag(left.start == sentence.start), flag(after == &beyond)
	soFar, leftLength, rightLength := magnitude(sentence.length), magnitude(left.length), magnitude(right.length)
	hasVerb, leftHasVerb, rightHasVerb := flag(sentence.verbs > 0), flag(left.verbs > 0), flag(right.verbs > 0)

	s.keys = append(s.keys[:0],
		one(n.Word), one(n.Coarse), one(n.Fine), one(n.Opens), two(n.Opens, n.Tag), two(n2.Opens, n.Tag),
		two(n.Word, n2.Word), two(n.Word, n2.Tag), two(n.Tag, n2.Word), two(n.Tag, n2.Coarse), three(n.Tag, n2.Tag, n3.Tag),
		one(p.Word), one(p.Coarse), one(p.Fine), one(p.Closes), two(p.Closes, p.Tag),
		two(p2.Word, p.Word), two(p2.Tag, p.Tag), two(p2.Tag, p.Word),
		two(p.Tag, n.Tag), two(p.Shape, n.Shape), two(p.Closes/3, n.Opens/3),

		one(soFar), two(soFar, hasVerb), one(magnitude(sentence.verbs)), two(leftLength, alone), two(leftLength, leftHasVerb),
		two(opener.Word, alone), three(opener.Tag, alone, hasVerb), two(opener.Coarse, alone), one(sentence.beforeVerb),
		one(leftOpener.Word), three(leftOpener.Tag, leftHasVerb, alone), three(leftOpener.Tag, n.Tag, alone), two(n.Word, alone),

		two(rightLength, isLast), two(rightLength, rightHasVerb), three(n.Tag, rightHasVerb, isLast), one(right.beforeVerb),
		one(right.verb), four(hasVerb, leftHasVerb, rightHasVerb, n.Tag),
		one(rightLast.Word), one(rightLast.Closes), one(after.Word), two(n.Tag, after.Tag), two(after.Opens/2, rightHasVerb),
		three(n.Tag, after.Tag, rightHasVerb),
	)
	s.score[0] = 0
	w.Add(s.score[:], distinguish(s.keys))
	if s.Observe != nil {
		s.Observe(i, s.keys, s.score[0])
	}
	return s.score[0] > EndThreshold
}
