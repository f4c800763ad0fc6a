package train

import (
	"math"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// soundsForeign reports whether a reading gives its word away as a loan: by a
// foreign final, or by a high or falling tone or a short e or ɛ that the
// spelling does not show.
func soundsForeign(x *example) bool {
	for n, e := range x.edges {
		if e.Coda&induce.LoanFinal != 0 || e.Coda&induce.MuteBefore != 0 && x.text[e.End()-2] == '์'-thai.Block {
			return true
		}
		v := x.variants[n]
		if v == unknownVariant || e.Mark != tone.NoMark || e.Sound.IsShortA() {
			continue
		}
		_, departs := tone.Written{Sound: e.Sound, Class: e.Class}.Say(v)
		if departs && (v.Tone() == thai.High || v.Tone() == thai.Falling) ||
			v.ChangesLength() && (e.Sound.Vowel == thai.E || e.Sound.Vowel == thai.Ae) {
			return true
		}
	}
	return false
}

// loanOdds returns the table of reader.Statistics.Loans, by naive Bayes.
func loanOdds(examples []*example) learn.Table {
	// Each run of letters starts as if seen this often, at the overall odds.
	const prior = 4
	type tally struct{ loans, all float64 }
	var total tally
	tallies := map[learn.Key]tally{}
	for _, x := range examples {
		loan := 0.0
		if soundsForeign(x) {
			loan = 1
		}
		for i := range len(x.text) + 1 {
			for _, gram := range reader.Grams(x.text, i) {
				tallies[gram] = tally{tallies[gram].loans + loan, tallies[gram].all + 1}
				total = tally{total.loans + loan, total.all + 1}
			}
		}
	}
	logOdds := func(p float64) float64 { return math.Log(p / (1 - p)) }
	overall := (total.loans + 1) / (total.all + 2)
	odds := map[learn.Key]int16{}
	for gram, t := range tallies {
		odds[gram] = learn.Quantize((logOdds((t.loans+prior*overall)/(t.all+prior)) - logOdds(overall)) * learn.Scale)
	}
	return learn.TableOf(odds)
}
