package spoken

import (
	"strings"

	"github.com/siang-tts/siang/thai/spoken/internal/accent"
	"github.com/siang-tts/siang/thai/spoken/internal/latin"
)

// maxCached bounds the words whose readings a guesser remembers.
const maxCached = 16384

// A guesser reads the Latin words that the table lacks. The zero value uses the
// embedded model.
type guesser struct {
	trained *latin.Model
	reader  latin.Reader
	cache   map[string][]Token
}

func (g *guesser) model() *latin.Model {
	if g.trained == nil {
		g.trained = latin.Embedded()
	}
	return g.trained
}

// sayUnlisted says a word that is neither in the table nor an acronym.
func (e *Expander) sayUnlisted(word string) {
	e.lower(word)
	g := &e.guesser
	tokens, cached := g.cache[string(e.text)]
	if !cached {
		if g.cache == nil || len(g.cache) >= maxCached {
			g.cache = map[string][]Token{}
		}
		lower := string(e.text)
		tokens = g.guess(nil, lower)
		g.cache[lower] = tokens
	}
	e.tokens = append(e.tokens, tokens...)
}

// guess appends the tokens of a word in lower case.
func (g *guesser) guess(dst []Token, word string) []Token {
	if reading := listedOrPlural(word); reading != nil {
		return append(dst, reading...)
	}
	return g.guessUnlisted(dst, word)
}

// guessUnlisted reads romanised Thai, words run together, or English.
func (g *guesser) guessUnlisted(dst []Token, word string) []Token {
	m := g.model()
	cost, parts := m.Words.Cost(word), m.Words.Split(nil, word, isListed)
	if !isCommon(cost) && !g.isPlainlyEnglish(parts) {
		if sounds := m.Thai(word); sounds != nil {
			return append(dst, Token{Text: latin.Spell(sounds), Sounds: &sounds})
		}
	}
	switch vowel := strings.IndexAny(word, vowels); {
	case len(parts) > 1:
		return g.guessParts(dst, parts)
	case cost != 0 && cost != latin.Initials:
		return g.appendEnglish(dst, word)
	case vowel < 0:
		return appendLetters(dst, word)
	case unstretched(word, 2) != word:
		return g.guessStretched(dst, word)
	case !fits(onsets, word[:vowel]) && !isScottish(word):
		// Consonants that cannot start a syllable are initials: ghbank, JSON.
		return g.guess(appendLetters(dst, word[:1]), word[1:])
	}
	return g.appendEnglish(dst, word)
}

// isPlainlyEnglish reports whether the parts of a word are more than the short
// English words that turn up by chance in Thai names.
func (g *guesser) isPlainlyEnglish(parts []string) bool {
	longest, allCommon := 0, true
	for _, part := range parts {
		cost := g.model().Words.Cost(part)
		if cost != 0 || isListed(part) {
			longest = max(longest, len(part))
		}
		allCommon = allCommon && (isCommon(cost) || isListed(part))
	}
	return len(parts) > 1 && (longest >= 6 || longest >= 4 && allCommon)
}

func (g *guesser) guessParts(dst []Token, parts []string) []Token {
	for _, part := range parts {
		if len(part) <= 3 && g.model().Words.Cost(part) == latin.Initials && !isListed(part) {
			dst = appendLetters(dst, part)
		} else {
			dst = g.guess(dst, part)
		}
	}
	return dst
}

// guessStretched reads sooooo as so, and gooood as good.
func (g *guesser) guessStretched(dst []Token, word string) []Token {
	once, twice := unstretched(word, 1), unstretched(word, 2)
	if isListed(once) || g.model().Words.IsCommoner(once, twice) {
		return g.guess(dst, once)
	}
	return g.guess(dst, twice)
}

func (g *guesser) appendEnglish(dst []Token, word string) []Token {
	sounds, spelling := accent.Say(word, g.reader.English(g.model(), word))
	if len(sounds) == 0 {
		return appendLetters(dst, word)
	}
	return append(dst, Token{Text: spelling, Sounds: &sounds})
}

func isScottish(word string) bool { return len(word) > len("mcxxx") && strings.HasPrefix(word, "mc") }

// listedOrPlural returns the table's reading of word, or of word without an -s
// that adds no syllable, which a Thai accent drops.
func listedOrPlural(word string) []Token {
	const shortestStem = 4
	stem, plural := strings.CutSuffix(word, "s")
	if reading := latinWords()[word]; reading != nil || !plural || len(stem) < shortestStem {
		return reading
	}
	for _, sibilant := range [...]string{"s", "se", "ze", "ce", "ge", "che"} {
		if strings.HasSuffix(stem, sibilant) {
			return nil
		}
	}
	return latinWords()[stem]
}

func isListed(word string) bool { return listedOrPlural(word) != nil }

// unstretched shortens each run of three or more of one letter: sooooo.
func unstretched(word string, length int) string {
	var short strings.Builder
	for word != "" {
		run := len(word) - len(strings.TrimLeft(word, word[:1]))
		if run < 3 {
			short.WriteString(word[:run])
		} else {
			short.WriteString(word[:length])
		}
		word = word[run:]
	}
	return short.String()
}

func appendWords(dst []Token, words string) []Token {
	for word := range strings.SplitSeq(words, " ") {
		dst = append(dst, Token{Text: word})
	}
	return dst
}

func appendLetters(dst []Token, word string) []Token {
	for i := range len(word) {
		if isASCIILetter(word[i]) {
			dst = append(dst, Token{Text: latinLetterNames[word[i]|0x20-'a']})
		}
	}
	return dst
}
