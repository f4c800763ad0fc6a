package main

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/transliterate"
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
	var exact int
	for english, references := range accepted {
		var spelling []byte
		for word := range strings.FieldsSeq(english) {
			spelling = speller.Append(spelling, word)
		}
		if slices.Contains(references, string(spelling)) {
			exact++
		}
	}
	fmt.Printf("words\t%d\nsame spelling\t%.1f%%\n", len(accepted), 100*float64(exact)/float64(len(accepted)))
	return nil
}
