// Package spoken puts numbers, dates, units, abbreviations, signs and Latin
// words into the Thai words that an announcer would say.
package spoken

import (
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// Options choose between readings that are both in use.
type Options struct {
	// NuengAfterHundreds reads 101 as หนึ่งร้อยหนึ่ง, not หนึ่งร้อยเอ็ด.
	NuengAfterHundreds bool
}

// A Token is a word, a run of Thai words, or text that is not spoken.
type Token struct {
	Text    string
	Written string
	utterance.Span
	Kind        utterance.Kind
	SpaceBefore bool
	Run         bool
}

// An Expander turns lines into tokens. It is not safe for concurrent use.
type Expander struct{ options Options }

// NewExpander returns an Expander.
func NewExpander(options Options) *Expander { return &Expander{options} }

// Expand appends the tokens of a cleaned line to dst.
func (e *Expander) Expand(dst []Token, line string) []Token {
	from, at, space, open := 0, 0, false, false
	for i, r := range line {
		_, size := utf8.DecodeRuneInString(line[i:])
		kind := utterance.Unspoken
		switch {
		case unicode.IsSpace(r):
			at, space, open = at+1, true, false
			continue
		case thai.LetterOf(r).Spells():
			kind = utterance.Thai
		case r == 'ๆ':
			kind = utterance.Repeat
		case unicode.IsPunct(r) || r == 'ฯ':
			kind = utterance.Punctuation
		}
		if !open || dst[len(dst)-1].Kind != kind {
			from = i
			dst = append(dst, Token{Span: utterance.Span{Start: at}, Kind: kind, SpaceBefore: space, Run: kind == utterance.Thai})
		}
		at, space, open = at+1, false, kind == utterance.Thai || kind == utterance.Unspoken
		dst[len(dst)-1].Text, dst[len(dst)-1].End = line[from:i+size], at
	}
	return dst
}
