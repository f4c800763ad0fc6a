package spoken

import (
	"cmp"
	"slices"
	"strings"

	"github.com/siang-tts/siang/thai/spoken/internal/transliterate"
)

// maxCached bounds the words whose readings an Expander remembers.
const maxCached = 16384

// sayUnlisted says a word that is neither in the table nor an acronym.
func (e *Expander) sayUnlisted(word string) {
	e.lower(word)
	reading, cached := e.spelling[string(e.text)]
	if !cached {
		if e.spelling == nil || len(e.spelling) >= maxCached {
			e.spelling = map[string]string{}
		}
		lower := string(e.text)
		reading = e.guess(lower)
		e.spelling[lower] = reading
	}
	e.say(reading)
}

// guess reads a word as listed words run together, as in hashtags, or else by the model.
func (e *Expander) guess(word string) string {
	for _, form := range [...]string{word, uninflected(word)} {
		if reading := cmp.Or(latinWords()[form], compound(form)); reading != "" {
			return reading
		}
	}
	// Consonants that cannot start a syllable are initials: ghbank, xpert.
	if vowel := strings.IndexAny(word, vowels); vowel > 0 && !fits(onsets, word[:vowel]) {
		return latinLetterNames[word[0]-'a'] + " " + e.guess(word[1:])
	}
	word = uninflected(word)
	// Stretched letters are said once: sooooo.
	var letters []byte
	for i := range len(word) {
		if i < 2 || word[i] != word[i-1] || word[i] != word[i-2] {
			letters = append(letters, word[i])
		}
	}
	e.speller.Model = transliterate.Embedded()
	reading := e.speller.Append(nil, string(letters))
	if len(reading) == 0 {
		// English never ends a word in some letters, such as j, without an e.
		reading = e.speller.Append(nil, string(append(letters[:min(len(letters), transliterate.MaxLetters-1)], 'e')))
	}
	if len(reading) == 0 {
		names := make([]string, len(word))
		for i := range names {
			names[i] = latinLetterNames[word[i]-'a']
		}
		return strings.Join(names, " ")
	}
	return string(reading)
}

// uninflected drops an English -s or -d that adds no syllable, as a Thai accent does.
func uninflected(word string) string {
	stem := word[:len(word)-1]
	endsWith := func(endings ...string) bool {
		return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(word, ending) })
	}
	if len(stem) >= 3 && (endsWith("rs", "ys", "ws", "nts", "ngs") || endsWith("es") && !endsWith("ses", "xes", "zes", "ces", "ges", "hes", "ies", "les")) ||
		len(stem) >= 4 && endsWith("ed") && !endsWith("ted", "ded", "eed", "ied", "red", "xed", "yed") {
		return stem
	}
	return word
}

// compound returns the readings of the listed words that make up word, if any
// do. Short words would turn up by chance, so they do not count.
func compound(word string) string {
	const shortest = 4
	var readings [transliterate.MaxLetters + 1]string // of each suffix
	for from := len(word) - shortest; from >= 0; from-- {
		for to := len(word); to >= from+shortest && readings[from] == ""; to-- {
			reading, listed := latinWords()[word[from:to]]
			switch {
			case listed && (to == len(word) || word[to:] == "s"):
				readings[from] = reading
			case listed && readings[to] != "":
				readings[from] = reading + " " + readings[to]
			}
		}
	}
	return readings[0]
}
