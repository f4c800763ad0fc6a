package words

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/thai"
)

// titles are written against a given name, which a space parts from the surname.
var titles = []string{"นาย", "นาง", "นางสาว"}

// findNames counts the given names and surnames that follow a title. What cuts
// into common words is left out: it is more often a phrase than a name.
func findNames(lines []line, u *unigram) map[string]uint32 {
	const longestGiven, longestSurname = 11, 18
	isTitle := func(id vocabulary.ID) bool {
		return slices.ContainsFunc(titles, func(title string) bool { return u.words.FindText(title) == id })
	}
	names := map[string]uint32{}
	for _, l := range lines {
		var given []thai.Letter
		for run := range l.runs() {
			if given != nil && len(run) <= longestSurname && slices.ContainsFunc(u.cut(nil, run, len(run)), u.isUnusual) {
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
				if parts := u.cut(nil, rest, len(rest)); u.isUnusual(parts[0]) {
					given = rest
				}
			}
		}
	}
	maps.DeleteFunc(names, func(name string, _ uint32) bool { return len(name) < 3*4 || !plausible(name) })
	return names
}

// unknownWords returns names and loanwords, in a fixed order. Names that are
// only common words are left out: they would teach that any phrase may be a name.
func (d Data) unknownWords(lines []line, u *unigram) (names, loanwords []string, err error) {
	if names, err = d.headwords(nameLists...); err != nil {
		return nil, nil, err
	}
	names = slices.DeleteFunc(names, func(name string) bool {
		return !slices.ContainsFunc(u.cut(nil, thai.Letters(name), len(name)/3-1), u.isUnusual)
	})
	loanwords, err = d.headwords(loanwordList)
	return append(names, slices.Sorted(maps.Keys(findNames(lines, u)))...), loanwords, err
}

func (u *unigram) isUnusual(id vocabulary.ID) bool {
	const commonCost = 10.5
	return id == vocabulary.Unknown || u.costs[id] > commonCost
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

// staged returns n phrases, each with one of the words after one of the
// announcers. An empty announcer leaves the word to its stage.
func staged(n int, announcers, words []string, stages []stage, random *rand.Rand) []phrase {
	phrases := make([]phrase, n)
	for i := range phrases {
		s, said := stages[random.IntN(len(stages))], []string{words[random.IntN(len(words))]}
		if announcer := announcers[random.IntN(len(announcers))]; announcer != "" {
			said = []string{announcer, said[0]}
		}
		phrases[i] = phrase{slices.Concat(s.before, said, s.after), invented}
	}
	return phrases
}

// announcers stand before a name. Half of all names have none.
var announcers = append(strings.Fields("นาย นาย นาง นางสาว คุณ คุณ อำเภอ ตำบล"), make([]string, 8)...)
