// Package corpus reads recorded speech as measurements of syllables, and pairs
// them with the syllables that siang reads in the same text.
package corpus

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// A Stress is a label on a syllable.
type Stress uint8

// The labels.
const (
	Unlabelled Stress = iota
	Weak
	Stressed
)

// A Syllable is one syllable as it was spoken. What was not measured is zero.
type Syllable struct {
	Sound thai.Syllable
	// OnsetMs is of the initial and medial, and RhymeMs of the vowel and final,
	// of which FinalMs is the final's part.
	OnsetMs, RhymeMs, FinalMs float64
	// BeforePause is also true of an utterance's last syllable, which has no PauseMs.
	BeforePause bool
	PauseMs     float64
	Stress      Stress
	// PitchHz is at a quarter, half and three quarters of the rhyme.
	PitchHz [3]float64
}

// An Utterance is one recording.
type Utterance struct {
	Syllables []Syllable
	// Written is the reading of its text, and RunOn of the text without the spaces
	// between Thai letters. They are one if it has none.
	Written, RunOn *Reading
}

// Readings returns Written, and RunOn if it differs.
func (u *Utterance) Readings() []*Reading {
	return slices.Compact([]*Reading{u.Written, u.RunOn})
}

// A Reading is a text as siang parses it.
type Reading struct {
	Words []utterance.Word
	// Spoken has an entry for each syllable of the words: the speaker's with the
	// same initial and vowel, or nil.
	Spoken []*Syllable
}

// A ParseFunc overwrites u with the words of a line, their phones and their tree.
type ParseFunc func(ctx context.Context, u *utterance.Utterance, line string) error

// A Source is an utterance that has been found and not yet read.
type Source struct {
	Name string // its path, or that of its table with its id
	ID   string
	// Text is what the speaker read, with the writer's spaces. If it is empty, the
	// aligned words are run together.
	Text string

	measure func() (syllables []Syllable, words string, err error)
}

// IsTable reports whether a folder holds the tables of TSynC-1.
func IsTable(folder string) bool {
	_, err := os.Stat(filepath.Join(folder, syllablesFile))
	return err == nil
}

// Find lists the utterances of a corpus. That is a folder with the tables of
// TSynC-1, or folders that have, at any depth, WAV files and TextGrids of the same
// names. A .txt file of that name gives the Text.
func Find(folders ...string) ([]Source, error) {
	if len(folders) == 1 && IsTable(folders[0]) {
		return findInTables(folders[0])
	}
	return findAligned(folders)
}

// Read measures the utterance and parses its text. It fails if the two do not agree.
func (s Source) Read(ctx context.Context, parse ParseFunc) (*Utterance, error) {
	syllables, text, err := s.measure()
	if err != nil {
		return nil, err
	}
	if s.Text != "" {
		text = s.Text
	}
	u := &Utterance{Syllables: syllables}
	if u.Written, err = u.read(ctx, parse, text); err != nil {
		return nil, fmt.Errorf("%s: %w", s.Name, err)
	}
	if u.RunOn = u.Written; runOn(text) != text {
		if u.RunOn, err = u.read(ctx, parse, runOn(text)); err != nil {
			return nil, fmt.Errorf("%s: %w", s.Name, err)
		}
	}
	return u, nil
}

// mostSyllables bounds the table that pairs an utterance with its text.
const mostSyllables = 5000

func (u *Utterance) read(ctx context.Context, parse ParseFunc, text string) (*Reading, error) {
	var line utterance.Utterance
	if err := parse(ctx, &line, text); err != nil {
		return nil, err
	}
	var sounds []thai.Syllable
	for i := range line.Words {
		sounds = line.Words[i].AppendSounds(sounds)
	}
	longer := max(len(sounds), len(u.Syllables))
	if longer > mostSyllables {
		return nil, fmt.Errorf("it has over %d syllables: cut it into sentences", mostSyllables)
	}
	spoken, paired := pair(sounds, u.Syllables)
	if 2*paired <= longer {
		return nil, fmt.Errorf("the text does not fit the speech: %d of %d syllables agree", paired, longer)
	}
	return &Reading{line.Words, spoken}, nil
}

// pair finds the longest run of syllables, in order, whose initials and vowels agree.
func pair(sounds []thai.Syllable, syllables []Syllable) (spoken []*Syllable, paired int) {
	agree := func(i, j int) bool {
		return sounds[i].Initial == syllables[j].Sound.Initial && sounds[i].Vowel == syllables[j].Sound.Vowel
	}
	width := len(syllables) + 1
	most := make([]uint16, (len(sounds)+1)*width) // pairs from i and j on
	for i := len(sounds) - 1; i >= 0; i-- {
		for j := len(syllables) - 1; j >= 0; j-- {
			at := i*width + j
			if most[at] = max(most[at+1], most[at+width]); agree(i, j) {
				most[at] = most[at+width+1] + 1
			}
		}
	}
	spoken = make([]*Syllable, len(sounds))
	for i, j := 0, 0; i < len(sounds) && j < len(syllables); {
		switch at := i*width + j; {
		case agree(i, j):
			spoken[i] = &syllables[j]
			i, j = i+1, j+1
		case most[at+width] >= most[at+1]:
			i++
		default:
			j++
		}
	}
	return spoken, int(most[0])
}

func isThai(r rune) bool { return r >= 'ก' && r <= '๎' }

// runOn removes the spaces between Thai letters.
func runOn(text string) string {
	var joined []rune
	for field := range strings.FieldsSeq(text) {
		letters := []rune(field)
		if n := len(joined); n > 0 && !(isThai(joined[n-1]) && isThai(letters[0])) {
			joined = append(joined, ' ')
		}
		joined = append(joined, letters...)
	}
	return string(joined)
}
