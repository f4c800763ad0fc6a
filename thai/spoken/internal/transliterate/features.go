package transliterate

import "github.com/siang-tts/siang/internal/learn"

// A Word is what a tagger sees: letters and, once they are known, their phones.
type Word struct {
	Letters string
	Phones  []Label
}

// A Task is what sets one tagger apart from the other.
type Task struct {
	name string
	// backwards tags from the last letter, since English endings decide the
	// stress and so the vowels before them.
	backwards bool
	// spells requires the labels to form Thai syllables.
	spells   bool
	beam     int
	margins  margins
	features func(dst []learn.Key, w Word, i int) []learn.Key
}

var (
	PhoneTask    = Task{name: "phones", backwards: true, beam: 2, margins: margins{3, 2, 1.5}, features: phoneFeatures}
	SpellingTask = Task{name: "spelling", spells: true, beam: 5, margins: margins{4, 4, 4}, features: spellingFeatures}
)

// A window reaches so many letters to the left and to the right.
type window struct{ left, right int }

var (
	phoneWindows = []window{
		{0, 0}, {0, 1}, {1, 0}, {1, 1}, {0, 2}, {2, 0}, {1, 2}, {2, 1}, {0, 3}, {3, 0},
		{2, 2}, {1, 3}, {0, 4}, {3, 1}, {2, 4}, {4, 2},
	}
	spellingWindows = []window{{0, 0}, {0, 1}, {1, 0}, {1, 1}, {0, 2}, {2, 0}, {1, 2}, {2, 1}, {0, 3}, {2, 2}, {3, 3}}
	// soundWindows and shapeWindows look at phones and at consonant-vowel shapes.
	soundWindows = []window{{0, 0}, {0, 1}, {1, 0}, {1, 1}, {0, 2}, {0, 3}}
	shapeWindows = []window{{1, 2}, {0, 4}, {2, 3}}
)

// The feature templates. The stored model relies on their numbers. A template
// of windows takes one number for each window.
const (
	letterTemplate  learn.Key = 0
	soundTemplate   learn.Key = 100
	shapeTemplate   learn.Key = 200
	placeTemplate   learn.Key = 300
	historyTemplate learn.Key = 400
	mixedTemplate   learn.Key = 500
	silenceTemplate learn.Key = 501
	originTemplate  learn.Key = 600
	lengthTemplate  learn.Key = 601
)

// What the mixed template adds to a letter and its phones.
const (
	nextLetter = iota
	nextShapes
)

// What the history template adds to a letter.
const (
	lastLabel = iota
	lastTwoLabels
	lastVowelLabel
	syllableState
)

func (w Word) letter(i int) uint64 {
	if i < 0 || i >= len(w.Letters) {
		return 0
	}
	return uint64(w.Letters[i])
}

func (w Word) phone(i int) uint64 {
	if i < 0 || i >= len(w.Phones) {
		return 1 << 32
	}
	return uint64(w.Phones[i])
}

// shape tells vowel letters from consonants.
func (w Word) shape(i int) uint64 {
	switch w.letter(i) {
	case 0:
		return 0
	case 'a', 'e', 'i', 'o', 'u', 'y':
		return 1
	}
	return 2
}

// vowelGroups counts the groups of vowel letters that start in [from, to), up to 3.
func (w Word) vowelGroups(from, to int) (groups uint64) {
	for i := from; i < to; i++ {
		if w.shape(i) == 1 && w.shape(i-1) != 1 {
			groups++
		}
	}
	return min(groups, 3)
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

func appendPlace(dst []learn.Key, w Word, i int) []learn.Key {
	before, after := w.vowelGroups(0, i), w.vowelGroups(i+1, len(w.Letters))
	ending := w.letter(len(w.Letters)-2)<<8 | w.letter(len(w.Letters)-1)
	place := placeTemplate.With(w.letter(i)).With(after)
	dst = append(dst, place.With(before).With(w.letter(i+1)), place.With(ending))
	return appendWindows(dst, shapeTemplate.With(w.letter(i)), shapeWindows, i, w.shape)
}

func phoneFeatures(dst []learn.Key, w Word, i int) []learn.Key {
	return appendPlace(appendWindows(dst, letterTemplate, phoneWindows, i, w.letter), w, i)
}

func spellingFeatures(dst []learn.Key, w Word, i int) []learn.Key {
	both := mixedTemplate.With(w.letter(i)).With(w.phone(i))
	// Whatever the letter, one that sounds and is not doubled is seldom left out.
	sounded := silenceTemplate.With(w.shape(i)).WithFlag(w.phone(i) == 0).WithFlag(w.phone(i+1) == 0).WithFlag(w.phone(i-1) == 0)
	dst = append(dst, sounded, both, both.With(nextLetter).With(w.letter(i+1)), both.With(nextShapes).With(w.shape(i+1)).With(w.shape(i+2)))
	dst = appendWindows(dst, letterTemplate, spellingWindows, i, w.letter)
	dst = appendWindows(dst, soundTemplate, soundWindows, i, w.phone)
	return appendPlace(dst, w, i)
}

// A history is what a tagger has decided so far.
type history struct {
	last, beforeLast Label
	lastVowel        Label // the label of the last vowel letter that had one
	state            role
}

// then returns h after letter i takes label l.
func (h history) then(t *Task, w Word, i int, l Label) history {
	h.last, h.beforeLast = l, h.last
	if l != 0 && w.shape(i) == 1 {
		h.lastVowel = l
	}
	for ; t.spells && l != 0; l >>= 8 {
		h.state = h.state.then(units()[uint8(l)].role)
	}
	return h
}

func (h history) features(dst []learn.Key, w Word, i int) []learn.Key {
	key := historyTemplate.With(w.letter(i))
	return append(dst,
		key.With(lastLabel).With(uint64(h.last)),
		key.With(lastTwoLabels).With(uint64(h.last)).With(uint64(h.beforeLast)),
		key.With(lastVowelLabel).With(uint64(h.lastVowel)).With(w.shape(i+1)),
		key.With(syllableState).With(uint64(h.state)).With(w.shape(i+1)).With(w.shape(i+2)))
}

// position returns the letter that is tagged at a step.
func (t *Task) position(w Word, step int) int {
	if t.backwards {
		return len(w.Letters) - 1 - step
	}
	return step
}

// Decisions calls visit with the features of each letter of w, in the order of
// tagging, when the letters take the given labels.
func (t *Task) Decisions(w Word, labels []Label, visit func(i int, features []learn.Key)) {
	var h history
	var features []learn.Key
	for step := range len(w.Letters) {
		i := t.position(w, step)
		features = h.features(t.features(features[:0], w, i), w, i)
		visit(i, features)
		h = h.then(t, w, i, labels[i])
	}
}
