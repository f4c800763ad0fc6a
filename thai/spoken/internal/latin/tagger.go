package latin

import (
	"cmp"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/thai/spoken/internal/accent"
)

// A Label is what one letter gives: up to two phones, the first in the low
// byte. A silent letter has the label 0.
type Label uint16

func (l Label) first() accent.Phone { return accent.Phone(l & 0xFF) }

func (l Label) rest() Label { return l >> 8 }

// Alphabet holds the letters that a Tagger takes.
const Alphabet = "abcdefghijklmnopqrstuvwxyz'"

// LetterIndex returns the place of a letter in Alphabet.
func LetterIndex(letter byte) int { return int(min(letter-'a', byte(len(Alphabet)-1))) }

// A Tagger gives English phones to the letters of a word. It is a
// maximum-entropy Markov model, and works from the last letter, since endings
// decide the stress and so the vowels before them.
type Tagger struct {
	Choices [len(Alphabet)][]Label // for each letter
	Weights learn.Table            // of a feature with a label
	// stored has what the search finds for common words: for each letter, a place in Choices.
	stored *learn.Packed
}

// storedLetters is the length of the longest word whose labels are stored.
const storedLetters = 14

// Store tags some distinct words now, so that each will cost one look-up.
func (t *Tagger) Store(words []string) {
	var s search
	var keys []learn.Key
	var rows []uint8
	for _, letters := range words {
		if len(letters) > storedLetters {
			continue
		}
		var row [storedLetters]uint8
		for i, label := range s.tag(nil, t, word(letters)) {
			row[i] = uint8(slices.Index(t.Choices[LetterIndex(letters[i])], label))
		}
		keys, rows = append(keys, WordKey(letters)), append(rows, row[:]...)
	}
	t.stored = learn.PackBytes(storedLetters, keys, rows)
}

// appendStored appends the labels of a word if they are stored.
func (t *Tagger) appendStored(dst []Label, letters string) []Label {
	if t.stored == nil || len(letters) > storedLetters {
		return dst
	}
	row := t.stored.Row(WordKey(letters))
	for i := range min(len(row), len(letters)) {
		choices := t.Choices[LetterIndex(letters[i])]
		dst = append(dst, choices[int(row[i])%len(choices)]) // the row may be a stranger's
	}
	return dst
}

// The search keeps beam paths. Margins are how far, in nats, a label or a path
// may trail the best one.
const (
	beam       = 4
	pathMargin = 4
	// GeneralFeatures is how many features come first and rule out most labels.
	GeneralFeatures = 5
	generalMargin   = 7
	spellingMargin  = 7
)

// A search holds the buffers of a beam search.
type search struct {
	paths           []path
	options, scored []option
	features, keys  []learn.Key
	weights         []int32
}

type path struct {
	history
	cost float64 // in nats
	back int     // the index of the path that this one extends
}

type option struct {
	label Label
	score float64
}

// add adds to the score of each option what features say for it.
func (s *search) add(t *Tagger, options []option, features []learn.Key) {
	if len(options) == 1 {
		return
	}
	s.keys = s.keys[:0]
	for _, o := range options {
		for _, key := range features {
			s.keys = append(s.keys, key.With(uint64(o.label)))
		}
	}
	s.weights = t.Weights.AppendValues(s.weights[:0], s.keys)
	for j := range options {
		sum := int32(0)
		for _, weight := range s.weights[j*len(features):][:len(features)] {
			sum += weight
		}
		options[j].score += float64(sum) / learn.Scale
	}
}

func (s *search) narrow(t *Tagger, features []learn.Key, margin float64) {
	s.add(t, s.options, features)
	best := math.Inf(-1)
	for _, o := range s.options {
		best = max(best, o.score)
	}
	s.options = slices.DeleteFunc(s.options, func(o option) bool { return o.score < best-margin })
}

// shortlist sets s.options to the likely labels of letter i, by the spelling alone.
func (s *search) shortlist(t *Tagger, w word, i int) {
	s.options = s.options[:0]
	for _, l := range t.Choices[LetterIndex(w[i])] {
		s.options = append(s.options, option{label: l})
	}
	s.features = w.features(s.features[:0], i)
	s.narrow(t, s.features[:GeneralFeatures], generalMargin)
	s.narrow(t, s.features[GeneralFeatures:], spellingMargin)
}

// extend appends each path that follows path from at letter i.
func (s *search) extend(t *Tagger, w word, i, from int) {
	// Two stresses are a last resort, and so is none, but in a word such as "in".
	const misstressed = 10
	before := s.paths[from]
	s.features, s.scored = before.features(s.features[:0], w, i), append(s.scored[:0], s.options...)
	s.add(t, s.scored, s.features)
	total := 0.0
	for _, o := range s.scored {
		total += math.Exp(o.score)
	}
	cost := before.cost + math.Log(total)
	for _, o := range s.scored {
		next, legal := before.then(o.label)
		if !legal || i == 0 && next.stress == 0 && next.syllables != 1 {
			o.score -= misstressed
		}
		s.paths = append(s.paths, path{next, cost - o.score, from})
	}
}

// tag appends the likeliest label of each letter of w.
func (s *search) tag(dst []Label, t *Tagger, w word) []Label {
	s.paths = append(s.paths[:0], path{})
	from := 0
	for i := len(w) - 1; i >= 0; i-- {
		to := len(s.paths)
		s.shortlist(t, w, i)
		for ; from < to; from++ {
			s.extend(t, w, i, from)
		}
		slices.SortStableFunc(s.paths[to:], func(a, b path) int { return cmp.Compare(a.cost, b.cost) })
		end := min(len(s.paths), to+beam)
		for s.paths[end-1].cost > s.paths[to].cost+pathMargin {
			end--
		}
		s.paths = s.paths[:end]
	}
	for at := from; at > 0; at = s.paths[at].back {
		dst = append(dst, s.paths[at].last)
	}
	return dst
}
