// Package train learns the model that spells Latin-script words in Thai.
package train

import (
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken/internal/transliterate"
)

// A Pair is a word, in letters from a to z, with its IPA phones (spaces
// between them) or with its Thai spelling.
type Pair struct{ Letters, Target string }

// Data is what the model is learned from.
type Data struct {
	Pronunciations, Spellings []Pair
	ThaiWords                 [][]thai.Syllable
}

// Read reads the lexicons of the data folder.
func Read(folder string) (d Data, err error) {
	lexicons := filepath.Join(folder, "lexicon")
	if d.Spellings, err = readPairs(filepath.Join(lexicons, "transliterations.tsv"), 1, 0); err != nil {
		return d, err
	}
	if d.Pronunciations, err = readPairs(filepath.Join(lexicons, "english-wiktionary.tsv"), 0, 1); err != nil {
		return d, err
	}
	lexicon, err := lexitron.ReadFile(filepath.Join(lexicons, "wiktionary.tsv"))
	if err != nil {
		return d, err
	}
	for _, entry := range lexicon.Entries {
		d.ThaiWords = append(d.ThaiWords, entry.Syllables)
	}
	return d, nil
}

// Train learns the model.
func (d Data) Train() *transliterate.Model {
	pronunciations, spellings := firstOfEach(joined(d.Pronunciations)), joined(d.Spellings)
	m := &transliterate.Model{Phones: trainPhones(pronunciations)}
	m.Romanised = trainRomanised(d.ThaiWords, slices.Concat(pronunciations, spellings))
	m.Spelling = trainSpelling(m, spellings)
	return m
}

// readPairs reads two columns of a table. Letters are left as lower-case words
// without accents, with spaces between them.
func readPairs(path string, lettersColumn, targetColumn int) (pairs []Pair, err error) {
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
			pairs = append(pairs, Pair{Letters: letters, Target: columns[targetColumn]})
		}
	}
	return pairs, s.Err()
}

// joined returns pairs with the words of each run together.
func joined(pairs []Pair) (result []Pair) {
	for _, p := range pairs {
		result = append(result, Pair{Letters: strings.ReplaceAll(p.Letters, " ", ""), Target: p.Target})
	}
	return result
}

func firstOfEach(pairs []Pair) (first []Pair) {
	seen := map[string]bool{}
	for _, p := range pairs {
		if !seen[p.Letters] {
			seen[p.Letters], first = true, append(first, p)
		}
	}
	return first
}
