package spoken

import "github.com/siang-tts/siang/thai/spoken/internal/latin"

// Guess returns the tokens that m gives a word, as if the table lacked it.
func Guess(m *latin.Model, word string) []Token {
	g := guesser{trained: m}
	return g.guessUnlisted(nil, word)
}
