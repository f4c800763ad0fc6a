package parser

import "github.com/siang-tts/siang/internal/learn"

// endThreshold is the log-odds above which a space ends a sentence. It is below
// zero to balance precision and recall.
const endThreshold = -0.55

// A Splitter groups phrases into sentences, from left to right.
type Splitter struct {
	// Observe, if not nil, is shown each decision that the weights make: the
	// token after the space, the features, and their log-odds.
	Observe func(token int, keys []learn.Key, logOdds float32)

	phrases []phrase
	ends    []int
	keys    []learn.Key
	score   [1]float32
}

// Ends returns the index after the last token of each sentence. The tokens
// must have tags. The result is valid until the next call.
func (s *Splitter) Ends(w Weights, tokens []Token) []int {
	if len(tokens) == 0 {
		return nil
	}
	s.phrases, s.ends = appendPhrases(s.phrases[:0], tokens), s.ends[:0]
	sentence := s.phrases[0]
	for i := 1; i < len(s.phrases); i++ {
		if next := &s.phrases[i]; next.followsStop || s.judge(w, tokens, &sentence, &s.phrases[i-1], next) {
			s.ends, sentence = append(s.ends, next.start), *next
		} else {
			sentence.end, sentence.verbs = next.end, sentence.verbs+next.verbs
		}
	}
	s.ends = append(s.ends, len(tokens))
	return s.ends
}

// judge reports whether the sentence so far, whose last phrase is left, ends before right.
func (s *Splitter) judge(w Weights, tokens []Token, sentence, left, right *phrase) bool {
	i := right.start
	p2, p, n, n2, n3 := at(tokens, i-2), &tokens[i-1], &tokens[i], at(tokens, i+1), at(tokens, i+2)
	opener, leftOpener := &tokens[sentence.start], &tokens[left.start]
	rightLast, after := &tokens[right.end-1], at(tokens, right.end)
	alone, isLast := flag(left.start == sentence.start), flag(right.end == len(tokens))
	soFar, leftLength, rightLength := magnitude(i-sentence.start), magnitude(i-left.start), magnitude(right.end-i)
	hasVerb, leftHasVerb, rightHasVerb := flag(sentence.verbs > 0), flag(left.verbs > 0), flag(right.verbs > 0)

	s.keys = append(s.keys[:0],
		// The tokens after the space: n, n2 and n3.
		one(n.Word), one(n.Coarse), one(n.Fine), one(n.Opens), two(n.Opens, n.Tag), two(n2.Opens, n.Tag),
		two(n.Word, n2.Word), two(n.Word, n2.Tag), two(n.Tag, n2.Word), two(n.Tag, n2.Coarse), three(n.Tag, n2.Tag, n3.Tag),
		one(n2.Fine), one(n3.Coarse), two(n.Word, isLast), two(n.Word, rightHasVerb),
		// The tokens before it, p and p2, and both sides.
		one(p.Word), one(p.Coarse), one(p.Fine), one(p.Closes), two(p.Closes, p.Tag),
		two(p2.Word, p.Word), two(p2.Tag, p.Tag), two(p2.Tag, p.Word), one(p2.Fine),
		two(p.Tag, n.Tag), two(p.Shape, n.Shape), two(p.Closes/3, n.Opens/3),

		// The sentence so far, and its last phrase.
		one(soFar), two(soFar, hasVerb), one(magnitude(sentence.verbs)), two(leftLength, alone), two(leftLength, leftHasVerb),
		two(opener.Word, alone), three(opener.Tag, alone, hasVerb), two(opener.Coarse, alone), one(sentence.beforeVerb),
		one(leftOpener.Word), three(leftOpener.Tag, leftHasVerb, alone), three(leftOpener.Tag, n.Tag, alone), two(n.Word, alone),
		one(leftOpener.Fine), one(magnitude((i-sentence.start)/5)),

		// The next phrase, and what follows it.
		two(rightLength, isLast), two(rightLength, rightHasVerb), three(n.Tag, rightHasVerb, isLast), one(right.beforeVerb),
		one(right.verb), four(hasVerb, leftHasVerb, rightHasVerb, n.Tag),
		one(rightLast.Word), one(rightLast.Closes), one(after.Word), two(n.Tag, after.Tag), two(after.Opens/2, rightHasVerb),
		three(n.Tag, after.Tag, rightHasVerb), one(rightLast.Coarse), one(after.Coarse), one(magnitude((len(tokens)-i)/3)),
	)
	s.score[0] = 0
	w.Add(s.score[:], distinguish(s.keys))
	if s.Observe != nil {
		s.Observe(i, s.keys, s.score[0])
	}
	return s.score[0] > endThreshold
}
