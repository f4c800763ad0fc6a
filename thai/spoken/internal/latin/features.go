package latin

import "github.com/siang-tts/siang/internal/learn"

// The feature templates. The stored model relies on their numbers. A template
// of windows takes one number for each window.
const (
	letterWindow learn.Key = 0
	shapeWindow  learn.Key = 50
)

const (
	placeInWord learn.Key = 100 + iota
	placeAndEnding
	placeAndBeginning
	lastLabel
	lastTwoLabels
	labelsAndLetters
	lastVowel
	stressAndPlace
	stressAndSyllable
	stressAndEnding
	stressAndBeginning
	stressAndShapes
	originLetters
	originLength
)

// A window reaches so many letters to the left and to the right.
type window struct{ left, right int }

var (
	letterWindows = []window{
		{0, 0}, {0, 1}, {1, 0}, {1, 1}, {0, 2}, {2, 0}, {1, 2}, {2, 1}, {0, 3}, {3, 0},
		{2, 2}, {1, 3}, {0, 4}, {3, 1}, {4, 0}, {2, 3}, {3, 2}, {1, 5}, {5, 1}, {3, 4}, {5, 3},
	}
	// shapeWindows see only whether letters are vowels.
	shapeWindows = []window{{1, 2}, {0, 4}, {3, 3}}
)

// A word is letters from a to z, and apostrophes.
type word string

func (w word) letter(i int) uint64 {
	if i < 0 || i >= len(w) {
		return 0
	}
	return uint64(w[i])
}

// letters packs up to eight letters into a number.
func (w word) letters(from, to int) (packed uint64) {
	for i := from; i < to; i++ {
		packed = packed<<8 | w.letter(i)
	}
	return packed
}

// The shapes of a place in a word.
const (
	outside = iota
	vowelLetter
	consonantLetter
)

func (w word) shape(i int) uint64 {
	switch w.letter(i) {
	case 0:
		return outside
	case 'a', 'e', 'i', 'o', 'u', 'y':
		return vowelLetter
	}
	return consonantLetter
}

// vowelGroups counts the groups of vowel letters that start in [from, to), up to 4.
func (w word) vowelGroups(from, to int) (groups uint64) {
	for i := from; i < to; i++ {
		if w.shape(i) == vowelLetter && w.shape(i-1) != vowelLetter {
			groups++
		}
	}
	return min(groups, 4)
}

func appendWindows(dst []learn.Key, template learn.Key, windows []window, i int, at func(int) uint64) []learn.Key {
	for n, reach := range windows {
		key := template + learn.Key(n)
		for j := i - reach.left; j <= i+reach.right; j++ {
			key = key.With(at(j))
		}
		dst = append(dst, key)
	}
	return dst
}

// features appends what the spelling says about letter i, the most general first.
func (w word) features(dst []learn.Key, i int) []learn.Key {
	dst = appendWindows(dst, letterWindow, letterWindows, i, w.letter)
	if w.shape(i) != vowelLetter {
		return dst
	}
	letter, before, after := w.letter(i), w.vowelGroups(0, i), w.vowelGroups(i+1, len(w))
	dst = append(dst,
		placeInWord.With(w.letters(i, i+2)).With(before).With(after),
		placeAndEnding.With(letter).With(after).With(w.letters(len(w)-3, len(w))),
		placeAndBeginning.With(letter).With(before).With(after).With(w.letters(0, 3)))
	return appendWindows(dst, shapeWindow.With(letter), shapeWindows, i, w.shape)
}

// A history is what has been decided about the later letters of a word.
type history struct {
	last, beforeLast Label
	lastVowel        Label
	syllables        uint8
	stress           uint8 // which of them has the stress, counting from the end, or 0
}

// then returns h after one more letter takes label l, and whether it may: a
// word has one main stress.
func (h history) then(l Label) (next history, legal bool) {
	h.last, h.beforeLast, legal = l, h.last, true
	for ; l != 0; l = l.rest() {
		if l.first().IsVowel() {
			h.lastVowel, h.syllables = h.last, h.syllables+1
		}
		if l.first().IsStressed() {
			h.stress, legal = h.syllables, h.stress == 0
		}
	}
	return h, legal
}

func (h history) features(dst []learn.Key, w word, i int) []learn.Key {
	letter, last := w.letter(i), uint64(h.last)
	dst = append(dst,
		lastLabel.With(letter).With(last),
		lastTwoLabels.With(letter).With(last).With(uint64(h.beforeLast)),
		labelsAndLetters.With(w.letters(i-1, i+2)).With(last).With(uint64(h.lastVowel)))
	if w.shape(i) != vowelLetter {
		return dst
	}
	// How far away the stress is, or else how many syllables have gone without.
	rhythm := uint64(min(h.syllables, 4))
	if h.stress != 0 {
		rhythm = 5 + uint64(min(h.syllables-h.stress, 2))
	}
	before := w.vowelGroups(0, i)
	return append(dst,
		lastVowel.With(letter).With(uint64(h.lastVowel)).With(w.shape(i+1)).With(w.shape(i+2)),
		stressAndPlace.With(rhythm).With(letter).With(before),
		stressAndSyllable.With(rhythm).With(w.letters(i, i+3)).With(min(before, 1)),
		stressAndEnding.With(rhythm).With(letter).With(w.letters(len(w)-2, len(w))).With(min(before, 2)),
		stressAndBeginning.With(rhythm).With(w.letters(i-3, i+2)),
		stressAndShapes.With(rhythm).With(letter).With(before).With(w.shape(i+1)).With(w.shape(i+2)).With(w.shape(i+3)))
}

// Decisions calls visit with the features of each letter, in the order of
// tagging, when the letters take the given labels.
func Decisions(letters string, labels []Label, visit func(i int, features []learn.Key)) {
	var h history
	var features []learn.Key
	for i := len(letters) - 1; i >= 0; i-- {
		features = h.features(word(letters).features(features[:0], i), word(letters), i)
		visit(i, features)
		h, _ = h.then(labels[i])
	}
}
