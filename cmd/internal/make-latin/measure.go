package main

import (
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"strings"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/internal/edit"
	"github.com/siang-tts/siang/internal/transliterate"
	"github.com/siang-tts/siang/thai"
)

const folds = 5

// measure reports how well the words of one fold are spelled by a model that
// has seen none of their Thai spellings. It keeps the built-in model's English
// phones, and has no help from the table of common words.
func measure(spellings []transliterate.Pair, fold int) error {
	var training []transliterate.Pair
	accepted := map[string][]string{}
	for _, p := range spellings {
		if int(crc32.ChecksumIEEE([]byte(strings.ReplaceAll(p.Letters, " ", "")))%folds) == fold {
			accepted[p.Letters] = append(accepted[p.Letters], strings.ReplaceAll(p.Target, " ", ""))
		} else {
			training = append(training, p)
		}
	}
	speller := transliterate.Speller{Model: transliterate.Embedded().WithSpellings(joined(training))}
	frontend, err := siang.New()
	if err != nil {
		return err
	}
	var sameSpelling, sameSounds, syllables, wrongSyllables int
	for english, references := range accepted {
		var spelling []byte
		for word := range strings.FieldsSeq(english) {
			spelling = speller.Append(spelling, word)
		}
		if slices.Contains(references, string(spelling)) {
			sameSpelling++
		}
		got, nearest, length := soundsOf(frontend, string(spelling)), math.MaxInt, 0
		for _, reference := range references {
			want := soundsOf(frontend, reference)
			if d := edit.Distance(got, want); d < nearest {
				nearest, length = d, len(want)
			}
		}
		if syllables, wrongSyllables = syllables+length, wrongSyllables+nearest; nearest == 0 {
			sameSounds++
		}
	}
	percent := func(part, whole int) float64 { return 100 * float64(part) / float64(whole) }
	fmt.Printf("English words\t%d\n", len(accepted))
	fmt.Printf("same spelling\t%.1f%%\n", percent(sameSpelling, len(accepted)))
	fmt.Printf("same sounds, tone and length aside\t%.1f%%\n", percent(sameSounds, len(accepted)))
	fmt.Printf("syllable accuracy, tone and length aside\t%.1f%%\n", 100-percent(wrongSyllables, syllables))
	return nil
}

// soundsOf returns siang's reading of a spelling, without tone and length.
func soundsOf(frontend *siang.Frontend, spelling string) (sounds []thai.Syllable) {
	u, err := frontend.Phones(spelling)
	if err != nil {
		return nil // the line was too long to be a word
	}
	for i := range u.Words {
		sounds = u.Words[i].AppendSounds(sounds)
	}
	for i := range sounds {
		sounds[i].Tone, sounds[i].Long = thai.Mid, false
	}
	return sounds
}
