package reader

import (
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/thai"
)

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

// Grams names the runs of two and of three letters that end at text[i].
func Grams(text []thai.Letter, i int) [2]learn.Key {
	letter := func(at int) uint64 {
		if at < 0 || at >= len(text) {
			return 0
		}
		return uint64(text[at])
	}
	pair := letter(i-1)<<8 | letter(i)
	return [2]learn.Key{gramKey.With(pair), gramKey.With(1<<24 | letter(i-2)<<16 | pair)}
}

// sumLoanOdds sets f.loanOdds[i] to the evidence for a loanword in text[:i].
func (f *Features) sumLoanOdds() {
	f.keys = f.keys[:0]
	for i := range len(f.text) + 1 {
		grams := Grams(f.text, i)
		f.keys = append(f.keys, grams[:]...)
	}
	f.values = f.Loans.AppendValues(f.values[:0], f.keys)
	f.loanOdds = append(f.loanOdds[:0], 0)
	for i := range len(f.text) + 1 {
		f.loanOdds = append(f.loanOdds, f.loanOdds[i]+f.values[2*i]+f.values[2*i+1])
	}
}

// foreignness grades from 0 to 7 how much text[from:to] looks like a loanword.
func (f *Features) foreignness(from, to int) uint64 {
	from, to = max(from, 0), min(to, len(f.text))+1
	perLetter := (f.loanOdds[to] - f.loanOdds[from]) / int32(to-from)
	return uint64(min(max((perLetter+3*learn.Scale/2)/(learn.Scale/2), 0), 7))
}
