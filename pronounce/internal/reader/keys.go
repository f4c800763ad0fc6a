package reader

import (
	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/thai"
)

// The keys of a model's counted tables. Stored models depend on them.
const (
	unitKey learn.Key = iota + 1000
	unseenShapeKey
	stemKey
	wordKey
	gramKey
	confirmationKey
)

// Unit names a pattern with its spelling: the token of the bigram.
func Unit(text []thai.Letter, e *lattice.Edge) learn.Key {
	return learn.WithText(unitKey.With(e.Pack()), text[e.Start:e.End()])
}

// UnseenShape names the patterns of p's shape that training never saw.
func UnseenShape(p *induce.Pattern) learn.Key { return unseenShapeKey.With(p.Shape()) }

// Stem names a word as a part of others. Its last syllable may link only where
// more follows, so the two places are counted apart.
func Stem(letters []thai.Letter, endsWord bool) learn.Key {
	return learn.WithText(stemKey, letters).WithFlag(endsWord)
}

// Word names a whole word in the table of corrections.
func Word(letters []thai.Letter) learn.Key { return learn.WithText(wordKey, letters) }

// Confirmation is a second name for a word in the table of stems. That of zero
// tells that the table counts whole words.
func Confirmation(word learn.Key) learn.Key { return confirmationKey.With(uint64(word)) }

// EdgeIn names edge e within the stem or word that starts at the given letter.
func EdgeIn(stem learn.Key, start int, e *lattice.Edge) learn.Key {
	return stem.With(e.Pack() | uint64(int(e.Start)-start)<<56)
}
