package transliterate

import (
	"strings"
)

// An example is a word with each string of symbols that it may stand for, and
// after alignment with the label of each letter.
type example struct {
	word
	targets [][]byte
	labels  []label
}

// parseSpelling returns the ways to read a Thai spelling as units. Tone marks
// are left out: the convention is not to write them in loanwords.
func parseSpelling(spelling string) (parses [][]byte) {
	const enough = 64
	all := units()
	var parse func(rest, vowelStart string, state role, symbols []byte)
	parse = func(rest, vowelStart string, state role, symbols []byte) {
		if rest == "" && state.then(boundary) != illegal {
			parses = append(parses, append([]byte(nil), symbols...))
		}
		for symbol := 1; symbol < len(all) && len(parses) < enough; symbol++ {
			u, text, start := all[symbol], rest, vowelStart
			if u.role == onset {
				start = text[:len(text)-len(strings.TrimLeft(text, "เแโไ"))]
				text = text[len(start):]
			}
			next := state.then(u.role)
			if next != illegal && strings.HasPrefix(text, u.after) && (!u.role.isVowel() || u.before == start) {
				parse(text[len(u.after):], start, next, append(symbols, byte(symbol)))
			}
		}
	}
	parse(strings.NewReplacer("่", "", "้", "", "๊", "", "๋", "", " ", "").Replace(spelling), "", boundary, nil)
	return parses
}

func pack(symbols []byte) (l label) {
	for i, symbol := range symbols {
		l |= label(symbol) << (8 * i)
	}
	return l
}

// An aligner learns the chance of each label given a letter, by expectation
// maximisation.
type aligner struct {
	chances [26]map[label]float64 // nil before the first round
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
	var counts [26]map[label]float64
	var totals [26]float64
	for i := range counts {
		counts[i] = map[label]float64{}
	}
	for _, e := range examples {
		rests, total := make([][][]float64, len(e.targets)), 0.0
		for t, target := range e.targets {
			rests[t] = a.backward(e.letters, target, func(a, b float64) float64 { return a + b })
			total += rests[t][0][0]
		}
		for t, target := range e.targets {
			reached := make([]float64, len(target)+1)
			reached[0] = 1
			for i := 0; i < len(e.letters) && total > 0; i++ {
				next, letter := make([]float64, len(target)+1), e.letters[i]-'a'
				a.edges(e.letters, i, target, func(j, k int, chance float64) {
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
func (a *aligner) best(e example) (labels []label) {
	top := 0.0
	for _, target := range e.targets {
		rest := a.backward(e.letters, target, func(a, b float64) float64 { return max(a, b) })
		if rest[0][0] <= top {
			continue
		}
		top, labels = rest[0][0], nil
		for i, j := 0, 0; i < len(e.letters); i++ {
			k := j
			for float64(a.chance(e.letters[i], target[j:k])*rest[i+1][k]) != rest[i][j] {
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
