package reader

import (
	"math"
	"math/bits"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/thai"
)

// A place is what the web vocabulary says about one position in a word.
type place struct {
	// prefix and suffix grade how common the letters before and after it are
	// as a word; zero if they are none.
	prefix, suffix uint8
	// ending and starting are the lengths of the longest words that touch it.
	ending, starting uint8
	// cut tells that the likeliest division into shorter words cuts here.
	cut bool
	// part is the piece of that division that holds the letter here.
	part      learn.Key
	partStart int32
	partGrade uint8
}

// grade puts a count on a scale of 0 to 5.
func grade(count uint32) uint8 { return uint8(min((bits.Len32(count)+2)/3, 5)) }

// Costs for dividing a word, in bits.
const (
	onceSeenCost      = 23
	unknownLetterCost = 18
)

// divide fills f.places, one for each position of the text and one for its end.
func (f *Features) divide() {
	words, text := vocabulary.Embedded(), f.text
	places := cleared(f.places, len(text)+1)
	strayLetter := func(start int) (int, float64) { return start + 1, unknownLetterCost }
	pieces := f.division.Divide(words, text, strayLetter, func(start, end int, id vocabulary.ID) float64 {
		count, length := words.CountOf(id), end-start
		if length == len(text) || length == 1 {
			return math.Inf(1)
		}
		if start == 0 {
			places[end].prefix = grade(count)
		}
		if end == len(text) {
			places[start].suffix = grade(count)
		}
		places[start].starting = uint8(min(length, 6))
		places[end].ending = max(places[end].ending, uint8(min(length, 6)))
		return float64(onceSeenCost - bits.Len32(count))
	})
	start := 0
	for n, piece := range pieces {
		if piece.Word == vocabulary.Unknown && n+1 < len(pieces) && pieces[n+1].Word == vocabulary.Unknown {
			continue // unknown letters make one part
		}
		part := learn.WithText(0, text[start:piece.End])
		for i := start; i < piece.End; i++ {
			places[i].part, places[i].partStart, places[i].partGrade = part, int32(start), grade(words.CountOf(piece.Word))
		}
		places[start].cut, places[piece.End].cut, start = true, true, piece.End
	}
	f.places = places
}

// boundary sums up how likely position i is to lie between two words.
func (f *Features) boundary(i int) uint64 {
	p := &f.places[i]
	switch {
	case i == 0 || i == len(f.text):
		return 1
	case !p.cut:
		return 2 + uint64(min(p.prefix, 1)) + 2*uint64(min(p.suffix, 1))
	}
	return 6 + uint64(f.places[i-1].partGrade+1)/2*4 + uint64(p.partGrade+1)/2
}

// markedOnTheWeb has a bit for each mark with which web text also spells the
// syllable of e in this word. Dictionaries leave loanwords unmarked, where
// writers show how they say them: นอต, น็อต; พลาสมา, พลาสม่า.
func (f *Features) markedOnTheWeb(e *lattice.Edge) (marks uint64) {
	at := int(e.Start) + f.onsetLetters(e)
	if at > e.End() {
		return 0
	}
	if at < e.End() && f.text[at] >= 'ั'-thai.Block && f.text[at] <= 'ู'-thai.Block && f.text[at] != 'า'-thai.Block {
		at++
	}
	var buffer [MaxLetters + 1]thai.Letter
	marked := append(append(append(buffer[:0], f.text[:at]...), 0), f.text[at:]...)
	for bit, mark := range [...]rune{'็', '่', '้', '๊'} {
		marked[at] = thai.LetterOf(mark)
		if vocabulary.Embedded().Count(marked) > 0 {
			marks |= 1 << bit
		}
	}
	return marks
}
