// Package words divides an utterance into the words that the models read.
package words

import (
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/listen/understand/internal/value"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// A Word is a word, a number or a sign.
type Word struct {
	value.Keyword
	utterance.Span
	// Symbol stands for the word in the models. All numbers share one, and so
	// do the clocks, the dates, the months and the weekdays.
	Symbol      learn.Key
	Shape       Shape
	SpaceBefore bool
	// Surprise is minus the log of the chance of Symbol in Thai at large.
	Surprise float64
}

// A Shape is what can be told of a word without having met it.
type Shape uint8

// The shapes. The Thai ones are by the word's frequency in web text.
const (
	Sign Shape = iota
	Foreign
	Value
	UnknownThai
	RareThai
	CommonThai
	FrequentThai
)

// Surprises in nats, and the size of the text in which the cutter counted.
const (
	wordsCounted   = 1e7
	unknownThai    = 17.0
	foreignWord    = 12.0
	signOrValue    = 5.0
	frequentBefore = 7.5
	commonBefore   = 11.0
)

// Splits tells where to divide a word of the cutter's that a concept may begin
// or end inside, in letters from its start.
type Splits map[learn.Key]uint8

// Key returns the key of a text in Splits.
func Key(text string) learn.Key { return learn.Key(0).WithString(text) }

// A Cutter finds words. Each goroutine needs its own.
type Cutter struct {
	Splits Splits

	cleaner thai.Cleaner
	cutter  syntax.Cutter
	text    []rune
	// For each code point of text: where the piece that starts there ends, or
	// zero; and its share of that piece's surprise.
	pieceEnd []int
	surprise []float64
}

// Cut returns the words of line, with spans in its code points. The keywords
// of values are found first, and the rest is as the word cutter has it.
func (c *Cutter) Cut(line string) []Word {
	c.text = c.text[:0]
	for _, r := range c.cleaner.Clean(line) {
		if digit, size := numeral.DigitAt(string(r)); size > 0 {
			r = '0' + rune(digit)
		}
		c.text = append(c.text, unicode.ToLower(r))
	}
	c.pieceEnd = append(c.pieceEnd[:0], make([]int, len(c.text))...)
	c.surprise = append(c.surprise[:0], make([]float64, len(c.text))...)
	var words []Word
	for start := 0; start < len(c.text); start++ {
		end := c.skip(start, func(r rune) bool { return !unicode.IsSpace(r) })
		if end > start {
			c.markPieces(start, end)
			first := len(words)
			words = c.appendWords(words, start, end)
			words[first].SpaceBefore = first > 0
		}
		start = end
	}
	for i := range words {
		words[i].Start, words[i].End = c.cleaner.Origin(words[i].Start, words[i].End)
	}
	return words
}

func (c *Cutter) skip(at int, belongs func(rune) bool) int {
	for at < len(c.text) && belongs(c.text[at]) {
		at++
	}
	return at
}

func isThai(r rune) bool { return thai.LetterOf(r).Spells() }

func isForeign(r rune) bool {
	return thai.LetterOf(r) == 0 && (unicode.IsLetter(r) || unicode.IsMark(r))
}

// markPieces divides text without spaces into Thai words, foreign words and
// single signs.
func (c *Cutter) markPieces(start, end int) {
	for start < end {
		switch r := c.text[start]; {
		case isThai(r):
			run, from := thai.Letters(string(c.text[start:c.skip(start, isThai)])), start
			for _, cut := range c.cutter.Cut(nil, run) {
				c.markWord(start, from+cut.End, min(unknownThai, -math.Log(float64(cut.Count)/wordsCounted)))
				start = from + cut.End
			}
		case isForeign(r):
			c.markPiece(start, c.skip(start, isForeign), foreignWord)
			start = c.pieceEnd[start]
		default:
			c.markPiece(start, start+1, signOrValue)
			start++
		}
	}
}

func (c *Cutter) markWord(start, end int, surprise float64) {
	if at := start + int(c.Splits[Key(string(c.text[start:end]))]); start < at && at < end {
		c.markPiece(start, at, surprise)
		start = at
	}
	c.markPiece(start, end, surprise)
}

func (c *Cutter) markPiece(start, end int, surprise float64) {
	c.pieceEnd[start] = end
	for i := start; i < end; i++ {
		c.surprise[i] = surprise / float64(end-start)
	}
}

// appendWords covers as much as it can with the fewest keywords. A keyword may
// join pieces, or share one with other keywords, but it leaves no scrap of a
// piece: สามารถ holds no three.
func (c *Cutter) appendWords(words []Word, start, end int) []Word {
	const letterLeft, unreached = 100, math.MaxInt / 2
	type step struct {
		cost, end int
		keyword   value.Keyword
	}
	text := string(c.text[start:end])
	best := make([]step, end-start+1)
	var found []value.Keyword
	for at, offset := end-1, len(text); at >= start; at-- {
		offset -= utf8.RuneLen(c.text[at])
		here := step{cost: unreached}
		if to := c.pieceEnd[at]; to > 0 {
			here = step{letterLeft*(to-at) + best[to-start].cost, to, value.Keyword{Text: string(c.text[at:to])}}
		}
		if at == start || !unicode.IsDigit(c.text[at-1]) || !unicode.IsDigit(c.text[at]) {
			found = value.AppendKeywords(found[:0], text[offset:])
			for _, k := range found {
				if to := at + utf8.RuneCountInString(k.Text); 1+best[to-start].cost <= here.cost {
					here = step{1 + best[to-start].cost, to, k}
				}
			}
		}
		best[at-start] = here
	}
	for at := start; at < end; at = best[at-start].end {
		words = append(words, c.word(best[at-start].keyword, at, best[at-start].end))
	}
	return words
}

func (c *Cutter) word(k value.Keyword, start, end int) Word {
	w := Word{Keyword: k, Span: utterance.Span{Start: start, End: end}, Symbol: Key(k.Text)}
	for _, share := range c.surprise[start:end] {
		w.Surprise += share
	}
	switch first := c.text[start]; {
	case slices.Contains([]value.Class{value.Number, value.Clock, value.Date, value.Month, value.Weekday}, k.Class):
		w.Symbol, w.Shape, w.Surprise = Key(string(k.Class)), Value, signOrValue
	case isForeign(first):
		w.Shape = Foreign
	case !isThai(first):
		w.Shape = Sign
	case w.Surprise < frequentBefore:
		w.Shape = FrequentThai
	case w.Surprise < commonBefore:
		w.Shape = CommonThai
	case w.Surprise < unknownThai-0.5:
		w.Shape = RareThai
	default:
		w.Shape = UnknownThai
	}
	return w
}

// Keywords returns the words at the given places, as the value rules read them.
func Keywords(words []Word, places []int) []value.Keyword {
	keywords := make([]value.Keyword, len(places))
	for i, at := range places {
		keywords[i] = words[at].Keyword
	}
	return keywords
}
