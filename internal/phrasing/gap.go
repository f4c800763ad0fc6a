package phrasing

import (
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// A gap is what the writer put between two spoken words. Of several things,
// the highest counts.
type gap uint8

const (
	unbroken    gap = iota
	insideToken     // both words spell out one number or abbreviation, or ๆ repeats the first
	// Thai spelling sets off numbers, abbreviations, Latin words, ๆ, signs and
	// surnames with spaces, whether or not a phrase ends there.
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
		if spaceBefore && spaceAfter {
			return space
		}
	}
	if spaceBefore {
		return spellingSpace
	}
	return unbroken
}
