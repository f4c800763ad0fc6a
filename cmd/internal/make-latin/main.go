// Make-latin trains the model that spells Latin-script words in Thai.
//
//	go run ./cmd/internal/make-latin -data DIR -o internal/transliterate/latin.bin
//
// With -held-out it writes nothing, and measures the model on a fifth of the
// transliterations after learning spellings from the rest.
package main

import (
	"context"
	"errors"
	"flag"
	"io"
	"log"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/internal/transliterate"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("make-latin: ")
	data := flag.String("data", "", "the data `folder`")
	output := flag.String("o", "", "the model `file` to write")
	heldOut := flag.Int("held-out", 0, "measure on this `fifth`, from 1 to 5: 1 is the test set, and settings were tuned on 2")
	flag.Parse()
	if err := run(*data, *output, *heldOut); err != nil {
		log.Fatal(err)
	}
}

func run(data, output string, heldOut int) error {
	if data == "" || (output == "") == (heldOut == 0) || heldOut < 0 || heldOut > folds {
		return errors.New("give -data, and either -o or -held-out from 1 to 5")
	}
	lexicons := filepath.Join(data, "lexicon")
	spellings, err := readPairs(filepath.Join(lexicons, "transliterations.tsv"), 1, 0)
	if err != nil {
		return err
	}
	if heldOut > 0 {
		return measure(spellings, heldOut-1)
	}
	pronunciations, err := readPairs(filepath.Join(lexicons, "english-wiktionary.tsv"), 0, 1)
	if err != nil {
		return err
	}
	lexicon, err := lexitron.ReadFile(filepath.Join(lexicons, "wiktionary.tsv"))
	if err != nil {
		return err
	}
	var thaiWords [][]thai.Syllable
	for _, entry := range lexicon.Entries {
		thaiWords = append(thaiWords, entry.Syllables)
	}
	model := transliterate.Train(firstOfEach(joined(pronunciations)), joined(spellings), thaiWords)
	return textio.WriteFile(context.Background(), output, func(w io.Writer) error {
		_, err := w.Write(model.Bytes())
		return err
	})
}

// readPairs reads two columns of a table. Letters are left as lower-case words
// without accents, with spaces between them.
func readPairs(path string, lettersColumn, targetColumn int) (pairs []transliterate.Pair, err error) {
	s, err := textio.Open(path, textio.Auto)
	if err != nil {
		return nil, err
	}
	defer s.Close()
	for s.Scan() {
		columns := strings.Split(s.Text(), "\t")
		if len(columns) < 2 {
			return nil, s.Errorf("expected two columns")
		}
		letters := strings.Map(func(r rune) rune {
			switch {
			case r >= 'a' && r <= 'z':
				return r
			case r == ' ' || r == '-':
				return ' '
			}
			return -1
		}, norm.NFD.String(strings.ToLower(columns[lettersColumn])))
		if isHeader := columns[0] == "th" && columns[1] == "en"; !isHeader && strings.TrimSpace(letters) != "" {
			pairs = append(pairs, transliterate.Pair{Letters: letters, Target: columns[targetColumn]})
		}
	}
	return pairs, s.Err()
}

// joined returns pairs with the words of each run together.
func joined(pairs []transliterate.Pair) (result []transliterate.Pair) {
	for _, p := range pairs {
		result = append(result, transliterate.Pair{Letters: strings.ReplaceAll(p.Letters, " ", ""), Target: p.Target})
	}
	return result
}

func firstOfEach(pairs []transliterate.Pair) (first []transliterate.Pair) {
	seen := map[string]bool{}
	for _, p := range pairs {
		if !seen[p.Letters] {
			seen[p.Letters], first = true, append(first, p)
		}
	}
	return first
}
