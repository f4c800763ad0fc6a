// Package cues finds pitch, pauses, tone groups, moves and cue words in aligned
// speech, after Rowles and Huang (1992).
package cues

import "github.com/siang-tts/siang/thai"

// An Interval is a labelled stretch of a recording. Times are in seconds.
type Interval struct {
	Start, End float64
	Text       string
}

// Seconds returns the length of v.
func (v Interval) Seconds() float64 { return v.End - v.Start }

// A Word is a spoken word with its cues.
type Word struct {
	Interval
	Syllables []Syllable // at least one
	// PauseMs and Pause describe the silence between the word and the next.
	PauseMs int
	Pause   Pause
	Pitch   Pitch // that of its loudest voiced syllable
	// Group and Move count tone groups and moves from 0.
	Group, Move int
	IsCue       bool // it structures the talk, like "now" in "Now, I want to …"
}

// A Syllable is a vowel with the phones around it.
type Syllable struct {
	Phones []Phone // at least one
	Tone   thai.Tone
	// HasTone is set if the syllable is Thai and its lexical tone is known.
	HasTone bool
	Hz      float64 // the median pitch of the rhyme; 0 if it is not voiced
	Pitch   Pitch
	// Height is the pitch in semitones above the speaker's median, and Loudness
	// the level in decibels above it. Both are 0 if they could not be measured.
	// Height leaves out what the lexical tone accounts for.
	Height, Loudness float64
}

// Start returns the time at which s starts.
func (s *Syllable) Start() float64 { return s.Phones[0].Start }

// End returns the time at which s ends.
func (s *Syllable) End() float64 { return s.Phones[len(s.Phones)-1].End }

// Split returns the phones before the vowel, and the rest.
func (s *Syllable) Split() (onset, rhyme []Phone) {
	for i, p := range s.Phones {
		if p.Class.isVowel() {
			return s.Phones[:i], s.Phones[i:]
		}
	}
	return nil, s.Phones
}

// Shape returns a Thai syllable whose phones last as long as those of s, which
// is all that the rules of rhythm ask.
func (s *Syllable) Shape() thai.Syllable {
	consonants := [LongVowel + 1]thai.Consonant{Unknown: thai.T, Stop: thai.T, Aspirate: thai.Th, Fricative: thai.S, Sonorant: thai.N}
	onset, rhyme := s.Split()
	shape := thai.Syllable{Vowel: thai.I, Long: rhyme[0].Class == LongVowel, Tone: s.Tone}
	if rhyme[0].Symbol == "a" {
		shape.Vowel = thai.A
	}
	if len(onset) > 0 {
		switch onset[0].Symbol {
		case "ʔ", "z":
			shape.Initial = thai.Glottal
		case "b", "d":
			shape.Initial = thai.D
		case "c", "tɕ", "ʨ":
			shape.Initial = thai.C
		case "h":
			shape.Initial = thai.H
		default:
			shape.Initial = consonants[onset[0].Class]
		}
	}
	if len(onset) > 1 {
		shape.Medial = thai.L
	}
	if len(rhyme) > 1 {
		shape.Final = consonants[rhyme[len(rhyme)-1].Class]
	}
	return shape
}

// A Phone is an interval of the phone tier.
type Phone struct {
	Interval
	Class Class
	// Symbol is its label without marks of tone, stress and release.
	Symbol string
}

// A Pause is a class of silence between words.
type Pause uint8

// The classes of pause.
const (
	NoPause       Pause = iota // under 50 ms, which a stop's closure may take
	ShortPause                 // under 250 ms
	LongPause                  // up to 800 ms
	ExtendedPause              // more
)

func (p Pause) String() string { return [...]string{"none", "short", "long", "extended"}[p] }

// PauseOf returns the class of a silence.
func PauseOf(ms int) Pause {
	switch {
	case ms < 50:
		return NoPause
	case ms < 250:
		return ShortPause
	case ms <= 800:
		return LongPause
	}
	return ExtendedPause
}

// A Pitch is a third of the speaker's range.
type Pitch uint8

// The classes of pitch.
const (
	NoPitch Pitch = iota // not voiced, or not heard
	Low
	Medium
	High
)

func (p Pitch) String() string { return [...]string{"none", "low", "medium", "high"}[p] }
