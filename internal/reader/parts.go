package reader

import (
	"math"
	"math/bits"
	"slices"

	"github.com/siang-tts/siang/induce"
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

	cost, from int32 // of the best division up to here
	grade      uint8 // of its last piece
}

// grade puts a count on a scale of 0 to 5.
func grade(count uint32) uint8 { return uint8(min((bits.Len32(count)+2)/3, 5)) }

// Costs for dividing a word, in bits.
const (
	onceSeenCost      = 23
	unknownLetterCost = 9
)

// divide fills places, one for each position of text and one for its end.
func divide(places []place, text []thai.Letter) []place {
	words := vocabulary.Embedded()
	places = slices.Grow(places[:0], len(text)+1)[:len(text)+1]
	for i := range places {
		places[i] = place{cost: math.MaxInt32}
	}
	places[0].cost = 0
	reach := func(from, to int, cost int32, grade uint8) {
		if p := &places[to]; places[from].cost+cost < p.cost {
			p.cost, p.from, p.grade = places[from].cost+cost, int32(from), grade
		}
	}
	for start := range text {
		reach(start, start+1, 2*unknownLetterCost, 0)
		for length, id := range words.Prefixes(text[start:]) {
			count, end := words.CountOf(id), start+length
			if length == len(text) || length == 1 {
				continue
			}
			if start == 0 {
				places[end].prefix = grade(count)
			}
			if end == len(text) {
				places[start].suffix = grade(count)
			}
			places[start].starting = uint8(min(length, 6))
			places[end].ending = max(places[end].ending, uint8(min(length, 6)))
			reach(start, end, onceSeenCost-int32(bits.Len32(count)), grade(count))
		}
	}
	for end := len(text); end > 0; {
		start, grade := int(places[end].from), places[end].grade
		for grade == 0 && start > 0 && places[start].grade == 0 {
			start-- // unknown letters make one piece
		}
		part := learn.WithText(0, text[start:end])
		for i := start; i < end; i++ {
			places[i].part, places[i].partStart, places[i].partGrade = part, int32(start), grade
		}
		places[end].cut, places[start].cut, end = true, true, start
	}
	return places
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
	at := int(e.Start) + 1 + int(flag(f.text[e.Start].IsLeadingVowel())+flag(e.Lead != 0)+flag(e.Onset != induce.Single))
	if at > e.End() {
		return 0
	}
	if at < e.End() && f.text[at] >= 'ั'-thai.Block && f.text[at] <= 'ู'-thai.Block && f.text[at] != 'า'-thai.Block {
		at++
	}
	var buffer [MaxLetters + 1]thai.Letter
	marked := append(append(append(buffer[:0], f.text[:at]...), 0), f.text[at:]...)
	for bit, mark := range [...]rune{'็', '่', '้', '๊'} {
		if marked[at] = thai.LetterOf(mark); vocabulary.Embedded().Count(marked) > 0 {
			marks |= 1 << bit
		}
	}
	return marks
}
