package parser

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/thai"
)

// A Token is a word as the models see it, with what they have found so far.
type Token struct {
	Word, Prefix, Suffix atom
	Shape                Shape
	Space                atom // 1 if a space comes before it
	Profile

	Tag      atom  // an index of Tags
	RunnerUp atom  // the next best tag if it came close, or else Tag
	Relation atom  // an index of Relations; meaningless in a root
	Head     int32 // counts the sentence's tokens from 1; 0 in its root
}

// A Profile is what the lexicon knows of a word. Zero means nothing.
type Profile struct {
	Coarse, Fine  atom // classes of words that keep the same company
	Usual         atom // 1 + its commonest tag in the treebank
	Possible      atom // a bit for each tag that it often has there
	Opens, Closes atom // how often a space before or after it parts sentences
	Settled       bool // it is common and has next to no other tag than Usual
}

// ProfileWidth is the length of a row of the lexicon.
const ProfileWidth = 6

// AppendRow appends p as a row of the lexicon. Coarse and Fine must fit in a
// byte, Possible in two, and the others in four bits.
func (p Profile) AppendRow(dst []uint8) []uint8 {
	return append(dst, uint8(p.Coarse), uint8(p.Fine), uint8(flag(p.Settled)<<4|p.Usual), uint8(p.Possible), uint8(p.Possible>>8), uint8(p.Opens<<4|p.Closes))
}

// LookUp fills in the Profile of t.
func (t *Token) LookUp(lexicon *learn.Packed) {
	t.Profile = Profile{}
	if row := lexicon.Row(learn.Key(t.Word)); row != nil {
		t.Profile = Profile{atom(row[0]), atom(row[1]), atom(row[2] & 15), atom(row[3]) | atom(row[4])<<8, atom(row[5] >> 4), atom(row[5] & 15), row[2]>>4 != 0}
	}
}

// beyond stands for the tokens past either end of a sentence.
var beyond = Token{Word: 1, Tag: noTag, RunnerUp: noTag, Space: 1, Relation: noRelation, Profile: Profile{Coarse: 1 << 15, Fine: 1 << 15, Usual: 1 << 15, Possible: 1 << 15}}

func at(tokens []Token, i int) *Token {
	if uint(i) < uint(len(tokens)) {
		return &tokens[i]
	}
	return &beyond
}

// A Shape is the sort of characters that a token is made of.
type Shape = atom

// The shapes. Those from symbol on have no letter or digit.
const (
	thaiWord Shape = iota + 1
	abbreviation
	lowerCase
	capitalized
	number
	symbol
	emoji
	opening  // ( “
	closing  // ) ”
	quote    // " and ', which open or close
	trailing // , : ๆ ฯ and others that lean on what came before
	fullStop
	terminal // ? !
	otherMark
)

// NewToken describes a word as it was written.
func NewToken(text string, spaceBefore bool) Token {
	t := Token{Shape: shapeOf(text), Space: flag(spaceBefore)}
	switch t.Shape {
	case thaiWord, abbreviation:
		const affixBytes = 3 * len("ก")
		t.Word = hash(text)
		t.Prefix, t.Suffix = hash(text[:min(len(text), affixBytes)]), hash(text[max(0, len(text)-affixBytes):])
		return t
	case number:
		t.Word = hash(numberPattern(text))
	case lowerCase, capitalized, opening, closing, quote, terminal, emoji:
		t.Word = t.Shape
	default:
		t.Word = hash(text)
	}
	t.Prefix, t.Suffix = t.Shape, t.Shape
	return t
}

func hash(s string) atom { return atom(learn.Key(0).WithString(s) >> 32) }

// numberPattern tells apart the numbers that behave differently: small counts,
// days, years and the rest.
func numberPattern(text string) string {
	const longest = "00000"
	digits := 0
	for _, r := range text {
		if !unicode.IsDigit(r) {
			return "0.0"
		}
		digits++
	}
	return longest[:min(digits, len(longest))]
}

func shapeOf(text string) Shape {
	for _, r := range text {
		switch {
		case thai.LetterOf(r).Spells():
			if text[len(text)-1] == '.' {
				return abbreviation
			}
			return thaiWord
		case unicode.IsNumber(r):
			return number
		case unicode.IsUpper(r):
			return capitalized
		case unicode.IsLetter(r) && thai.LetterOf(r) == 0:
			return lowerCase
		case r == 'ฯ' && text == "ฯลฯ":
			return trailing
		}
	}
	switch r, _ := utf8.DecodeRuneInString(text); {
	case strings.ContainsRune("?!？！。๚๛", r):
		return terminal
	case text == ".":
		return fullStop
	case strings.ContainsRune("ๆฯ,;:.…", r):
		return trailing
	case r == '"' || r == '\'':
		return quote
	case unicode.In(r, unicode.Ps, unicode.Pi):
		return opening
	case unicode.In(r, unicode.Pe, unicode.Pf):
		return closing
	case unicode.IsPunct(r) && !strings.ContainsRune("%‰#&@§", r):
		return otherMark
	case r >= '☀' && !unicode.Is(unicode.Sc, r):
		return emoji
	}
	return symbol
}
