package words

import (
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/thai"
)

// titles are written against a given name, which a space parts from the surname.
var titles = []string{"นาย", "นาง", "นางสาว"}

// findNames counts the given names and surnames that follow a title. What cuts
// into common words is left out: it is more often a phrase than a name.
func findNames(lines []line, u *unigram) map[string]uint32 {
	const longestGiven, longestSurname, commonCost = 11, 18, 10.5
	isTitle := func(id vocabulary.ID) bool {
		return slices.ContainsFunc(titles, func(title string) bool { return u.words.FindText(title) == id })
	}
	unusual := func(id vocabulary.ID) bool { return id == vocabulary.Unknown || u.costs[id] > commonCost }
	names := map[string]uint32{}
	for _, l := range lines {
		var given []thai.Letter
		for run := range l.runs() {
			if given != nil && len(run) <= longestSurname && slices.ContainsFunc(u.cut(nil, run, len(run)), unusual) {
				names[thai.Spell(given)]++
				names[thai.Spell(run)]++
			}
			given = nil
			// The longest word that starts the run must be a title: นายกรัฐมนตรี is not.
			title, first := 0, vocabulary.Unknown
			for length, id := range u.words.Prefixes(run) {
				title, first = length, id
			}
			if rest := run[title:]; title > 0 && len(rest) > 0 && len(rest) <= longestGiven && isTitle(first) {
				if parts := u.cut(nil, rest, len(rest)); unusual(parts[0]) {
					given = rest
				}
			}
		}
	}
	maps.DeleteFunc(names, func(name string, _ uint32) bool { return len(name) < 3*4 || !plausible(name) })
	return names
}

// unknownWords returns names and loanwords, in a fixed order.
func (d Data) unknownWords(words *vocabulary.Vocabulary) ([]string, error) {
	lines, err := d.webLines()
	if err != nil {
		return nil, err
	}
	loanwords, err := d.headwords(loanwordList)
	return append(slices.Sorted(maps.Keys(findNames(lines, unigramOf(words)))), loanwords...), err
}

// A stage is a few words of the treebank around a rare one, whose place a
// name or a loanword can take.
type stage struct{ before, after []string }

func findStages(phrases []phrase, words *vocabulary.Vocabulary) (stages []stage) {
	const rare, reach = 15, 2
	for _, p := range phrases {
		for i, word := range p.words {
			if p.corpus == treebank && len(word) > 3*4 && words.CountOf(words.FindText(word)) < rare {
				stages = append(stages, stage{p.words[max(0, i-reach):i], p.words[i+1 : min(len(p.words), i+1+reach)]})
			}
		}
	}
	return stages
}

// staged returns n phrases, each with one of the unknown words.
func staged(n int, unknowns []string, stages []stage, random *rand.Rand) []phrase {
	phrases := make([]phrase, n)
	for i := range phrases {
		s, unknown := stages[random.IntN(len(stages))], unknowns[random.IntN(len(unknowns))]
		phrases[i] = phrase{slices.Concat(s.before, []string{unknown}, s.after), invented}
	}
	return phrases
}
