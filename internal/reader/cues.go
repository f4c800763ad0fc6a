package reader

import "github.com/siang-tts/siang/thai"

// An origin is a set of hints at where a word came from.
type origin uint8

const (
	indic origin = 1 << iota
	native
	loan
	silenced // การันต์, common to Indic and English words
)

var originLetters = [...]struct {
	letters string
	origin
}{
	{"ฆฌญฎฏฐฑฒณธภศษฬฤฦ", indic},
	{"่้ใฝึื", native},
	{"ซฟฮ๊๋็", loan},
	{"์", silenced},
}

var origins = func() (byLetter [256]origin) {
	for _, row := range originLetters {
		for _, r := range row.letters {
			byLetter[thai.LetterOf(r)] = row.origin
		}
	}
	return byLetter
}()

// originNear gathers the hints in text[from:to], as far as the text reaches.
func originNear(text []thai.Letter, from, to int) (hints uint64) {
	for _, l := range text[max(from, 0):min(to, len(text))] {
		hints |= uint64(origins[l])
	}
	return hints
}
