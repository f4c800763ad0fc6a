package phrasing

import (
	"slices"
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// A gap is what the writer put between two spoken words. Of several things,
// the highest counts.
type gap uint8

const (
	unbroken    gap = iota
	insideToken     // both words are of one dictionary word, number or abbreviation, or ๆ repeats the first
	idleSpace       // says nothing of a pause, like the one before a surname
	// Thai spelling sets off numbers, abbreviations, Latin words, ๆ and signs
	// with spaces, whether or not a phrase ends there.
	spellingSpace
	space
	// Punctuation that is read as a pause.
	comma
	closeBracket
	openBracket
)

func (g gap) isPause() bool { return g >= comma }

// gapBetween looks at two spoken words, which abut unless silent ones part them.
func gapBetween(left, right *utterance.Word, abut bool) gap {
	oneToken := right.Written != "" && right.Span == left.Span && right.Written == left.Written
	switch {
	case right.Demand == utterance.Pause:
		return comma
	case right.Kind == utterance.Repeat, oneToken && !right.SpaceBefore:
		return insideToken
	case !right.SpaceBefore:
		return unbroken
	case oneToken, abut && left.Kind == utterance.Thai && right.Kind == utterance.Thai:
		return space
	}
	return spellingSpace
}

// gapOfSilent returns the gap that the silent word words[i] makes.
func gapOfSilent(words []utterance.Word, i int) gap {
	spaceBefore, spaceAfter := words[i].SpaceBefore, i+1 < len(words) && words[i+1].SpaceBefore
	if isNewQuotation(words, i) {
		return comma
	}
	switch sign, _ := utf8.DecodeRuneInString(words[i].Text); sign {
	case '(', '[', '{':
		return openBracket
	case ')', ']', '}':
		return closeBracket
	case ',', ';', '!', '?', '…', '—', '•', '๚', '๛':
		return comma
	case '.', ':':
		if spaceAfter {
			return comma
		}
	case '-', '–', '|':
		if spaceBefore && (spaceAfter || i+1 < len(words) && words[i+1].Kind == utterance.Thai) {
			return space
		}
	}
	if spaceBefore {
		return spellingSpace
	}
	return unbroken
}

// markWrittenOutRepeats finds the space that follows ต่างต่าง, as it would follow ต่างๆ.
func (s *Sentence) markWrittenOutRepeats() {
	for i := int32(2); i < int32(len(s.Nodes)); i++ {
		if s.Nodes[i].gap == space && s.Nodes[i-1].gap < idleSpace && s.word(i-1).Text == s.word(i-2).Text {
			s.Nodes[i].gap = spellingSpace
		}
	}
}

// ignoreWordSpaces forgets the spaces of a sentence that has one at every
// boundary: it has been cut into words, or is a tree without SpaceAfter=No.
// Without a function word it is more likely a list.
func (s *Sentence) ignoreWordSpaces() {
	inner := s.Nodes[1:]
	if len(inner) < 2 || slices.ContainsFunc(inner, func(n Node) bool { return n.gap < idleSpace }) ||
		!slices.ContainsFunc(s.Nodes, func(n Node) bool { return n.IsFunction }) {
		return
	}
	for i := range inner {
		if inner[i].gap == space {
			inner[i].gap = idleSpace
		}
	}
}

// longestGivenName is in syllables.
const longestGivenName = 5

// markNames finds the spaces inside names. A name that is made of common words
// fools the parser, so the first space after a title counts too.
func (s *Sentence) markNames() {
	var length, words int32 // of the given name so far
	afterTitle, isProper := false, false
	for i := range int32(len(s.Nodes)) {
		n := &s.Nodes[i]
		if n.gap == space {
			endsGivenName := afterTitle && length <= longestGivenName && (isProper || words > 1)
			if endsGivenName || n.InCompound && n.relation == flat && n.tag == properNoun {
				n.gap = idleSpace
			}
		}
		switch {
		case isTitle(s.word(i).Text):
			afterTitle, isProper, length, words = true, false, 0, 0
		case n.gap > insideToken && words > 0:
			afterTitle = false
		default:
			isProper, length, words = isProper || n.tag == properNoun, length+n.syllables, words+1
		}
	}
}
