package train

import (
	"strings"

	"github.com/siang-tts/siang/thai/spoken/internal/transliterate"
)

// An example is a word with each string of symbols that it may stand for, and
// after alignment with the label of each letter.
type example struct {
	transliterate.Word
	targets [][]byte
	labels  []transliterate.Label
}

func pack(symbols []byte) (l transliterate.Label) {
	for i, symbol := range symbols {
		l |= transliterate.Label(symbol) << (8 * i)
	}
	return l
}

// An aligner learns the chance of each label given a letter, by expectation
// maximisation.
type aligner struct {
	chances [26]map[transliterate.Label]float64 // nil before the first round
	sorts   *symbolSorts
}

// symbolSorts tells which symbols are plainly vowels and which plainly consonants.
type symbolSorts [256]struct{ vowel, consonant bool }

// mismatch is the factor for a vowel given to a consonant letter, or the
// reverse. It keeps the alignments of the two taggers alike.
const mismatch = 0.01

// sizePrior favours one symbol for each letter, by the number of symbols.
var sizePrior = [...]float64{0.3, 1, 0.1, 0.005}

func (a *aligner) chance(letter byte, symbols []byte) float64 {
	chance := sizePrior[len(symbols)]
	if learned := a.chances[letter-'a']; learned != nil {
		chance = learned[pack(symbols)]
	}
	isVowel := strings.IndexByte("aeiouy", letter) >= 0
	for _, symbol := range symbols {
		if isVowel && a.sorts[symbol].consonant || !isVowel && a.sorts[symbol].vowel {
			chance *= mismatch
		}
	}
	return chance
}

// edges calls visit for each way in which letter i may take target[j:k].
func (a *aligner) edges(letters string, i int, target []byte, visit func(j, k int, chance float64)) {
	longest := len(sizePrior) - 1
	for j := max(0, len(target)-longest*(len(letters)-i)); j <= min(len(target), longest*i); j++ {
		for k := j; k <= min(len(target), j+longest); k++ {
			visit(j, k, a.chance(letters[i], target[j:k]))
		}
	}
}

// backward returns, for each i and j, the chance that letters[i:] give
// target[j:], with the alignments combined by join.
func (a *aligner) backward(letters string, target []byte, join func(a, b float64) float64) [][]float64 {
	rest := make([][]float64, len(letters)+1)
	for i := range rest {
		rest[i] = make([]float64, len(target)+1)
	}
	rest[len(letters)][len(target)] = 1
	for i := len(letters) - 1; i >= 0; i-- {
		a.edges(letters, i, target, func(j, k int, chance float64) {
			rest[i][j] = join(rest[i][j], float64(chance*rest[i+1][k]))
		})
	}
	return rest
}

// round re-estimates the chances, and forgets labels expected fewer than floor times.
func (a *aligner) round(examples []example, floor float64) {
	var counts [26]map[transliterate.Label]float64
	var totals [26]float64
	for i := range counts {
		counts[i] = map[transliterate.Label]float64{}
	}
	for _, e := range examples {
		rests, total := make([][][]float64, len(e.targets)), 0.0
		for t, target := range e.targets {
			rests[t] = a.backward(e.Letters, target, func(a, b float64) float64 { return a + b })
			total += rests[t][0][0]
		}
		for t, target := range e.targets {
			reached := make([]float64, len(target)+1)
			reached[0] = 1
			for i := 0; i < len(e.Letters) && total > 0; i++ {
				next, letter := make([]float64, len(target)+1), e.Letters[i]-'a'
				a.edges(e.Letters, i, target, func(j, k int, chance float64) {
					next[k] += float64(reached[j] * chance)
					if share := reached[j] * chance * rests[t][i+1][k] / total; share > 0 {
						counts[letter][pack(target[j:k])] += share
						totals[letter] += share
					}
				})
				reached = next
			}
		}
	}
	for letter, count := range counts {
		for l := range count {
			if count[l] < floor {
				delete(count, l)
			} else {
				count[l] /= totals[letter]
			}
		}
	}
	a.chances = counts
}

// best returns the labels of the likeliest alignment, or nil.
func (a *aligner) best(e example) (labels []transliterate.Label) {
	top := 0.0
	for _, target := range e.targets {
		rest := a.backward(e.Letters, target, func(a, b float64) float64 { return max(a, b) })
		if rest[0][0] <= top {
			continue
		}
		top, labels = rest[0][0], nil
		for i, j := 0, 0; i < len(e.Letters); i++ {
			k := j
			for float64(a.chance(e.Letters[i], target[j:k])*rest[i+1][k]) != rest[i][j] {
				k++
			}
			labels, j = append(labels, pack(target[j:k])), k
		}
	}
	return labels
}

// align returns the examples that can be aligned with labels met at least
// floor times, with their labels.
func align(examples []example, sorts *symbolSorts, floor float64) (aligned []example) {
	const rounds = 6
	a := aligner{sorts: sorts}
	for round := range rounds {
		a.round(examples, floor*float64(round)/(rounds-1))
	}
	for _, e := range examples {
		if e.labels = a.best(e); e.labels != nil {
			aligned = append(aligned, e)
		}
	}
	return aligned
}
