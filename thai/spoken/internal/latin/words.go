package latin

import (
	"math"
	"strings"

	"github.com/siang-tts/siang/internal/learn"
)

// Words is a unigram model of English. It has a cost for the hash of a word,
// and cannot list its words.
type Words struct{ learn.Table }

// A cost is the negative logarithm of a word's frequency, in tenths of a nat.
// Two values have other meanings.
const (
	CostScale = 10
	// Whole marks a rare word that only seems to be made of others: Kingston.
	Whole = math.MaxInt16 - 1
	// Initials marks a word that is an acronym however it is typed: ceo.
	Initials = math.MaxInt16
)

// WordKey returns the key of a word in lower case.
func WordKey(letters string) learn.Key { return learn.Key(0).WithString(letters) }

// Cost returns the cost of a word in lower case, or 0 if it is unknown.
func (w *Words) Cost(letters string) int { return int(w.Value(WordKey(letters))) }

// IsCommoner reports whether a is a known word, and commoner than b.
func (w *Words) IsCommoner(a, b string) bool {
	return w.Cost(a) != 0 && (w.Cost(b) == 0 || w.Cost(a) < w.Cost(b))
}

// The costs that decide a split. They were set on the words of the web text.
const (
	listedCost    = 110 // of an acronym, or a word that the caller lists
	unknownCost   = 95  // of an unknown word, besides its letters
	letterCost    = 17
	strayCost     = 20 // more for an unknown word beside others
	shortPartCost = 15 // for each letter short of five: short words turn up by chance
	impossible    = math.MaxInt16
)

const (
	// particles are the only parts of two letters.
	particles = " an at by do go in is it me my no of on to up we "
	// endings are suffixes that look like words.
	endings = " able age ally ant ate ent ers ess ian ies ine ing ion ions ism ist its lay led ling red ring sing son ted ten ting ton "
)

// Split appends the words that are run together in letters, or else letters
// whole. Words for which listed is true count as common ones.
func (w *Words) Split(dst []string, letters string, listed func(string) bool) []string {
	if w.Cost(letters) != 0 {
		return append(dst, letters)
	}
	var best [MaxLetters + 1]struct{ cost, next int } // for each suffix
	for from := len(letters) - 1; from >= 0; from-- {
		best[from].cost, best[from].next = impossible, len(letters)
		for to := len(letters); to >= from+2; to-- {
			if best[to].cost == impossible {
				continue
			}
			if cost := w.partCost(letters, from, to, listed) + best[to].cost; cost < best[from].cost {
				best[from].cost, best[from].next = cost, to
			}
		}
	}
	for at := 0; at < len(letters); at = best[at].next {
		dst = append(dst, letters[at:best[at].next])
	}
	return dst
}

func (w *Words) partCost(letters string, from, to int, listed func(string) bool) int {
	const shortestUnknown = 4
	part := letters[from:to]
	unknown := unknownCost + letterCost*len(part)
	isInner := from > 0 && to < len(letters)
	switch {
	case len(part) == len(letters):
		return unknown
	case !strings.ContainsAny(part, "aeiouy") && !isInner && part != "mc": // initials: mkrestaurant
		return unknown
	case to == len(letters) && isAmong(endings, part),
		len(part) == 2 && !isAmong(particles, part):
		return impossible
	}
	cost := w.Cost(part)
	if cost == Initials || (cost == 0 || cost > listedCost) && listed(part) {
		cost = listedCost
	}
	switch {
	case cost != 0 && cost != Whole:
		return cost + shortPartCost*max(0, 5-len(part))
	case len(part) >= shortestUnknown:
		return unknown + strayCost
	}
	return impossible
}

func isAmong(words, word string) bool { return len(word) <= 4 && strings.Contains(words, " "+word+" ") }
