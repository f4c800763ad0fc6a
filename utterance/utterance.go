// Package utterance holds the one value that passes through siang. Each stage
// adds a layer to it: words and phones, then syntax, then prosody.
package utterance

import (
	"slices"

	"github.com/siang-tts/siang/thai"
)

// An Utterance is one line of text and what is known about it.
type Utterance struct {
	Text   string // the line as the user gave it
	Words  []Word
	Markup Markup

	syllables []Syllable // the store that NewSyllables hands out
}

// Reset makes u an utterance of text with no words yet, and takes back the
// memory of its words and syllables.
func (u *Utterance) Reset(text string) {
	// Thai has about a word for every 13 bytes; the guess saves regrowing.
	u.Text, u.Words, u.syllables = text, slices.Grow(u.Words[:0], len(text)/12+1), u.syllables[:0]
	u.Markup = Markup{}
}

// NewSyllables returns n empty syllables for a word of u.
func (u *Utterance) NewSyllables(n int) []Syllable {
	if len(u.syllables)+n > cap(u.syllables) {
		u.syllables = make([]Syllable, 0, max(2*cap(u.syllables), len(u.Text)/8)+n)
	}
	from, to := len(u.syllables), len(u.syllables)+n
	u.syllables = u.syllables[:to]
	clear(u.syllables[from:])
	return u.syllables[from:to:to]
}

// Phones returns the phones of the spoken words in notation n.
func (u *Utterance) Phones(n thai.Notation) string { return string(u.AppendPhones(nil, n)) }

// AppendPhones appends what Phones returns. Dictionary words have a space
// between them, but in NECTEC's notation, where each ends in an asterisk.
func (u *Utterance) AppendPhones(dst []byte, n thai.Notation) []byte {
	start := len(dst)
	for word := range DictionaryWords(u.Words) {
		if word[0].IsSpoken() {
			if len(dst) > start && n != thai.NECTEC {
				dst = append(dst, ' ')
			}
			dst = word.AppendPhones(dst, n)
		}
	}
	return dst
}

// AppendSpoken appends the words that are spoken, and the punctuation if asked.
// It puts a space where the writer did, and where text is left out.
func (u *Utterance) AppendSpoken(dst []byte, withPunctuation bool) []byte {
	start, space := len(dst), false
	for i := range u.Words {
		w := &u.Words[i]
		if !w.IsSpoken() && !(withPunctuation && w.Kind == Punctuation) {
			space = true
			continue
		}
		if (space || w.SpaceBefore) && len(dst) > start {
			dst = append(dst, ' ')
		}
		dst, space = append(dst, w.Text...), false
	}
	return dst
}

// A Span is a range of code points in the user's line.
type Span struct{ Start, End int }

// A Word is a spoken token, of the size that the treebank has, or a stretch of
// text that is kept but not spoken.
type Word struct {
	// Text is the word in clean Thai spelling; if it is not spoken, the text
	// as written.
	Text string
	// Written is the number, abbreviation or other token that the word spells
	// out, or else empty. The words of one token share Written and Span.
	Written string
	Span
	Kind        Kind
	SpaceBefore bool   // the writer left a space before it
	Joined      bool   // it continues the dictionary word of the token before it
	Demand      Demand // what markup asks of the boundary before it
	FromLexicon bool   // the user's lexicon gave the reading
	// ReadingGiven tells that the Syllables came with the word, as from CoNLL-U.
	ReadingGiven bool
	// Confidence is the estimated chance that the reading is right.
	Confidence float32
	Syllables  []Syllable // empty if it is not spoken

	Syntax
	Prosody
}

// IsSpoken reports whether w has any sound.
func (w *Word) IsSpoken() bool { return len(w.Syllables) > 0 }

// AppendSounds appends the sound of each syllable of w.
func (w *Word) AppendSounds(dst []thai.Syllable) []thai.Syllable {
	for i := range w.Syllables {
		dst = append(dst, w.Syllables[i].Sound)
	}
	return dst
}

// AppendPhones appends the phones of w in notation n.
func (w *Word) AppendPhones(dst []byte, n thai.Notation) []byte {
	return DictionaryWord{*w}.AppendPhones(dst, n)
}

// A Kind tells what sort of text a word came from.
type Kind uint8

// The kinds of word. Punctuation and Unspoken have no syllables.
const (
	Thai         Kind = iota
	Number            // also dates, times, money, measures and codes
	Abbreviation      // also ฯลฯ and letters that are spelled out
	Latin
	Symbol      // a sign that is read aloud, or a part of an address on the web
	Repeat      // ๆ
	Punctuation // silent by nature
	Unspoken    // emoji, other scripts, invalid bytes: reported to the user
)

func (k Kind) String() string {
	return [...]string{"thai", "number", "abbreviation", "latin", "symbol", "repeat", "punctuation", "unspoken"}[k]
}

// A Syllable is a sound with the letters that gave it.
type Syllable struct {
	Sound thai.Syllable
	// Link marks a linking syllable, which sounds the final of the syllable
	// before it again, like the second of รัฐบาล.
	Link bool
	// LengthDeparts and ToneDeparts mark what the spelling rules would have
	// read otherwise.
	LengthDeparts, ToneDeparts bool
	// Spelling is the part of the word's Text that gave the sound. Syllables
	// that share letters overlap, as in แสดง and จัตุรัส.
	Spelling string
	Span

	Rhythm
}

// Shift moves every span of u by some code points, as when Text is put after other text.
func (u *Utterance) Shift(by int) {
	shift := func(s *Span) { s.Start, s.End = s.Start+by, s.End+by }
	for i := range u.Words {
		w := &u.Words[i]
		shift(&w.Span)
		for j := range w.Syllables {
			shift(&w.Syllables[j].Span)
		}
	}
	for i := range u.Markup.Skipped {
		shift(&u.Markup.Skipped[i].Span)
	}
}
