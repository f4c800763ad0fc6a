package train

import (
	"slices"
	"strings"

	"github.com/siang-tts/siang/thai/spoken/internal/accent"
	"github.com/siang-tts/siang/thai/spoken/internal/latin"
)

// An example is a word with the label of each letter.
type example struct {
	letters string
	labels  []latin.Label
}

// mostPhones is how many phones one letter may give.
const mostPhones = 2

func labelOf(phones []accent.Phone) (l latin.Label) {
	for i, phone := range phones {
		l |= latin.Label(phone) << (8 * i)
	}
	return l
}

// A pairing is a letter with the phones that it gives, stress aside.
type pairing [len(latin.Alphabet)][accent.Stress][accent.Stress]float64

func (p *pairing) of(letter byte, phones []accent.Phone) *float64 {
	var plain [mostPhones]accent.Phone
	for i, phone := range phones {
		plain[i] = phone.Plain()
	}
	return &p[latin.LetterIndex(letter)][plain[0]][plain[1]]
}

// An aligner learns the chance of some phones given a letter, by expectation
// maximisation.
type aligner struct {
	chances *pairing // nil before the first round
	rest    [][]float64
}

// sizePrior favours one phone for each letter, by the number of phones.
var sizePrior = [mostPhones + 1]float64{0.3, 1, 0.1}

// mismatch is the factor for a vowel given to a consonant letter, or the
// reverse. The accent reads a vowel's spelling, so it must be the vowel's own.
const mismatch = 0.001

func (a *aligner) chance(letter byte, phones []accent.Phone) float64 {
	chance := sizePrior[len(phones)]
	if a.chances != nil {
		chance = *a.chances.of(letter, phones)
	}
	isVowel := strings.IndexByte("aeiouy", letter) >= 0
	for i, phone := range phones {
		isGlide := phone == accent.Y || phone == accent.W
		isSyllabic := phone == accent.AX && i+1 < len(phones) && !isVowel // table, prism
		if phone.IsVowel() != isVowel && !isGlide && !isSyllabic {
			chance *= mismatch
		}
	}
	return chance
}

// edges calls visit for each way in which letter i may take e.Phones[j:k].
func (a *aligner) edges(e Entry, i int, visit func(j, k int, chance float64)) {
	for j := max(0, len(e.Phones)-mostPhones*(len(e.Letters)-i)); j <= min(len(e.Phones), mostPhones*i); j++ {
		for k := j; k <= min(len(e.Phones), j+mostPhones); k++ {
			visit(j, k, a.chance(e.Letters[i], e.Phones[j:k]))
		}
	}
}

// backward sets a.rest[i][j] to the chance that the letters from i give the
// phones from j, with the alignments combined by join.
func (a *aligner) backward(e Entry, join func(a, b float64) float64) {
	for i := range len(e.Letters) + 1 {
		a.rest[i] = append(a.rest[i][:0], make([]float64, len(e.Phones)+1)...)
	}
	a.rest[len(e.Letters)][len(e.Phones)] = 1
	for i := len(e.Letters) - 1; i >= 0; i-- {
		a.edges(e, i, func(j, k int, chance float64) {
			a.rest[i][j] = join(a.rest[i][j], float64(chance*a.rest[i+1][k]))
		})
	}
}

// round re-estimates the chances, and forgets pairings expected fewer than floor times.
func (a *aligner) round(entries []Entry, floor float64) {
	var counts pairing
	var totals [len(latin.Alphabet)]float64
	for _, e := range entries {
		a.backward(e, func(a, b float64) float64 { return a + b })
		reached, next := make([]float64, len(e.Phones)+1), make([]float64, len(e.Phones)+1)
		reached[0] = 1
		for i := 0; i < len(e.Letters) && a.rest[0][0] > 0; i++ {
			clear(next)
			a.edges(e, i, func(j, k int, chance float64) {
				next[k] += float64(reached[j] * chance)
				share := reached[j] * chance * a.rest[i+1][k] / a.rest[0][0]
				*counts.of(e.Letters[i], e.Phones[j:k]) += share
				totals[latin.LetterIndex(e.Letters[i])] += share
			})
			reached, next = next, reached
		}
	}
	for letter := range counts {
		for first := range counts[letter] {
			for second, count := range counts[letter][first] {
				if counts[letter][first][second] = 0; count > floor {
					counts[letter][first][second] = count / totals[letter]
				}
			}
		}
	}
	a.chances = &counts
}

// best returns the labels of the likeliest alignment, or nil. Of two that tie,
// as in a doubled letter, it gives the phone to the first letter.
func (a *aligner) best(e Entry) (labels []latin.Label) {
	const rounding = 1e-9
	a.backward(e, func(a, b float64) float64 { return max(a, b) })
	for i, j := 0, 0; i < len(e.Letters) && a.rest[0][0] > 0; i++ {
		k := min(len(e.Phones), j+mostPhones)
		for a.chance(e.Letters[i], e.Phones[j:k])*a.rest[i+1][k] < a.rest[i][j]*(1-rounding) {
			k--
		}
		labels, j = append(labels, labelOf(e.Phones[j:k])), k
	}
	return labels
}

// align returns the entries that can be aligned, with their labels. Pairings so
// rare that they are noise (Mr, Wm) are not allowed.
func align(entries []Entry) (aligned []example) {
	const rounds, noise = 5, 3e-5
	entries = slices.Clone(entries)
	for i, e := range entries {
		entries[i].Phones = regular(e.Phones)
	}
	a := aligner{rest: make([][]float64, latin.MaxLetters+1)}
	for round := range rounds {
		a.round(entries, noise*float64(len(entries)*round)/(rounds-1))
	}
	for _, e := range entries {
		if labels := a.best(e); labels != nil {
			aligned = append(aligned, example{e.Letters, labels})
		}
	}
	return aligned
}

// regular returns phones with only their last main stress, and with an r
// before a vowel as a consonant: CMUdict starts "around" with the vowel ER.
func regular(phones []accent.Phone) (result []accent.Phone) {
	stressed := false
	for i, phone := range slices.Backward(phones) {
		if stressed {
			phone = phone.Plain()
		}
		stressed = stressed || phone.IsStressed()
		if phone.Plain() == accent.ER && i+1 < len(phones) && phones[i+1].IsVowel() {
			result = append(result, accent.R)
			if !phone.IsStressed() {
				phone = accent.AX
			}
		}
		result = append(result, phone)
	}
	slices.Reverse(result)
	return result
}
