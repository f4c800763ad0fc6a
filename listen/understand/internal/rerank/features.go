package rerank

import (
	"math/bits"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

// The feature templates. Stored models depend on their numbers.
const (
	length learn.Key = iota + 1
	wholeText
	opening
	closing
	wordInside
	wordInAnyConcept
	pairInside
	classInside
	wordBefore
	wordAfter
	conceptPair
	conceptSequence
	gap
)

// The templates of a concept's opening and closing, numbered likewise.
const (
	wordOutside = iota
	edgeWord
	pairAcross
	pairOutside
	pairAtEdge
	secondWordOutside
	kindOutside
	edgeKind
	wordOutsideAndEdgeKind
	kindOutsideAndEdgeWord
)

// reach is how many words on each side of a concept are its wider context.
const reach = 8

// AppendFeatures appends the features of one occurrence.
func AppendFeatures(keys []learn.Key, utterance []words.Word, o label.Occurrence) []learn.Key {
	concept, first, last := uint64(o.Concept), o.Words[0], o.Words[len(o.Words)-1]
	keys = append(keys, length.With(concept), length.With(concept).With(uint64(bits.Len(uint(len(o.Words))))))
	keys = appendBoundary(keys, opening.With(concept), utterance, first, 1)
	keys = appendBoundary(keys, closing.With(concept), utterance, last, -1)
	whole := wholeText.With(concept)
	for i, at := range o.Words {
		w := &utterance[at]
		symbol := uint64(w.Symbol)
		whole = whole.With(symbol)
		keys = append(keys, wordInside.With(concept).With(symbol), wordInAnyConcept.With(symbol), classInside.With(concept).With(kindOf(w)))
		if i > 0 {
			keys = append(keys, pairInside.With(concept).With(uint64(utterance[o.Words[i-1]].Symbol)).With(symbol))
		}
		if i > 0 && o.Words[i-1] != at-1 {
			keys = append(keys, gap.With(concept))
		}
	}
	for at := max(0, first-reach); at < first; at++ {
		keys = append(keys, wordBefore.With(concept).With(uint64(utterance[at].Symbol)))
	}
	for at := last + 1; at < min(len(utterance), last+1+reach); at++ {
		keys = append(keys, wordAfter.With(concept).With(uint64(utterance[at].Symbol)))
	}
	return append(keys, whole)
}

// appendBoundary appends what lies either side of a concept's end. The word at
// edge is inside it, and inward leads further in.
func appendBoundary(keys []learn.Key, template learn.Key, utterance []words.Word, edge, inward int) []learn.Key {
	var symbols, kinds [4]uint64 // two words outside, then two inside
	for i := range symbols {
		if at := edge + (i-2)*inward; at >= 0 && at < len(utterance) {
			symbols[i], kinds[i] = uint64(utterance[at].Symbol), kindOf(&utterance[at])
		}
	}
	later := max(edge, edge-inward)
	spaced := later < len(utterance) && utterance[later].SpaceBefore
	return append(keys,
		template.With(wordOutside).With(symbols[1]),
		template.With(edgeWord).With(symbols[2]),
		template.With(pairAcross).With(symbols[1]).With(symbols[2]),
		template.With(pairOutside).With(symbols[0]).With(symbols[1]),
		template.With(pairAtEdge).With(symbols[2]).With(symbols[3]),
		template.With(secondWordOutside).With(symbols[0]),
		template.With(kindOutside).With(kinds[1]).WithFlag(spaced),
		template.With(edgeKind).With(kinds[2]).WithFlag(spaced),
		template.With(wordOutsideAndEdgeKind).With(symbols[1]).With(kinds[2]),
		template.With(kindOutsideAndEdgeWord).With(kinds[1]).With(symbols[2]),
	)
}

// kindOf returns the class of a keyword, or else the shape of the word.
func kindOf(w *words.Word) uint64 {
	if w.Class != "" {
		return uint64(words.Key(string(w.Class)))
	}
	return uint64(w.Shape) + 1
}

// AppendJointFeatures appends the features of c's concepts taken together.
func (l *List) AppendJointFeatures(keys []learn.Key, c Candidate) []learn.Key {
	sequence := conceptSequence
	for i, member := range c.Members {
		o := l.Occurrences[member]
		sequence = sequence.With(uint64(o.Concept))
		for _, earlier := range c.Members[max(0, i-reach):i] {
			e := l.Occurrences[earlier]
			pair := conceptPair.With(uint64(min(e.Concept, o.Concept))).With(uint64(max(e.Concept, o.Concept)))
			keys = append(keys, pair)
			if e.Words[len(e.Words)-1]+1 == o.Words[0] {
				keys = append(keys, pair.WithFlag(e.Concept < o.Concept))
			}
		}
	}
	return append(keys, sequence)
}
