package words

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
)

type reading = []thai.Syllable

// A lexicon maps each spelling to its readings.
type lexicon map[string][]reading

// lexicons returns Wiktionary, which gives every reading of a spelling, and
// the dictionary that gives only the usual one.
func (d Data) lexicons() (every, usual lexicon, err error) {
	var both [2]lexicon
	for i, name := range []string{"wiktionary.tsv", "thaieng.tsv"} {
		file, err := lexitron.ReadFile(filepath.Join(d.Folder, "lexicon", name))
		if err != nil {
			return nil, nil, err
		}
		both[i] = lexicon{}
		for _, e := range file.Entries {
			if thai.IsWord(e.Word) {
				both[i][e.Word] = append(both[i][e.Word], e.Syllables)
			}
		}
	}
	return both[0], both[1], nil
}

func (l lexicon) spellings() []string { return slices.Sorted(maps.Keys(l)) }

// sameSounds compares two readings but for tone and length, which vary freely.
func sameSounds(a, b reading) bool {
	return slices.EqualFunc(a, b, func(x, y thai.Syllable) bool {
		return x.Initial == y.Initial && x.Medial == y.Medial && x.Vowel == y.Vowel && x.Final == y.Final
	})
}

// differentWords returns two of a spelling's readings that must belong to
// different words: one takes all the letters as a single syllable, and the
// other gives them different parts to play.
func differentWords(spelling string, readings []reading) (pair [2]reading, found bool) {
	letters := thai.Letters(spelling)
	for _, whole := range readings {
		if len(whole) != 1 {
			continue
		}
		for _, other := range slices.Backward(readings) {
			if len(letters) > 2 && len(letters) < 7 && len(other) <= 2 && !freeVariant(letters, whole[0], other) {
				return [2]reading{whole, other}, true
			}
		}
	}
	return pair, false
}

func freeVariant(letters []thai.Letter, whole thai.Syllable, other reading) bool {
	last := other[len(other)-1]
	if len(other) == 1 {
		// Loanwords waver in their vowel or their final, but not in how they start.
		return last.Initial == whole.Initial || last.Vowel == whole.Vowel && last.Final == whole.Final
	}
	// The stem form of an Indic word sounds its final as a syllable: กาล, ญาติ.
	endsInVowelLetter := whole.Final == thai.NoConsonant && !letters[len(letters)-1].IsConsonant()
	return last.Final == thai.NoConsonant && !last.Long && !endsInVowelLetter
}

// doublet returns the word that differs from a spelling and its reading only
// by having ว for พ, as Pali and Sanskrit loans often do, or "".
func (l lexicon) doublet(spelling string, r reading) string {
	other := strings.Replace(spelling, "พ", "ว", 1)
	shifted := slices.Clone(r)
	if at := slices.IndexFunc(r, func(s thai.Syllable) bool { return s.Initial == thai.Ph }); at >= 0 {
		shifted[at].Initial = thai.W
	}
	sounds := func(r reading) bool { return slices.Equal(r, shifted) }
	// Words as short as พลี and วลี meet by chance.
	if other == spelling || r[0].IsShortA() || len(r) < 2 || !slices.ContainsFunc(l[other], sounds) {
		return ""
	}
	return other
}
