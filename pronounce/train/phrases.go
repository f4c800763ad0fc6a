package train

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
)

// Phrases collects pairs of words that stand together in running text, and
// that are clearly two words. The zero value is empty.
type Phrases struct {
	pairs map[[2]string]bool
	// bound are the pairs whose first word hardly ever stands free, like พระบรม.
	bound   map[[2]string]bool
	cleaner thai.Cleaner
	cutter  *cutting.Cutter
	words   []cutting.Word
}

const clearlyTwo = -3 // in log-odds of being one word

// Add collects the pairs in one line of raw text.
func (p *Phrases) Add(line string) {
	if p.pairs == nil {
		p.pairs, p.bound, p.cutter = map[[2]string]bool{}, map[[2]string]bool{}, cutting.NewBareCutter(cutting.Embedded())
	}
	for run := range strings.FieldsFuncSeq(p.cleaner.Clean(line), func(r rune) bool { return !thai.LetterOf(r).Spells() }) {
		letters, start := thai.Letters(run), 0
		p.words = p.cutter.Cut(p.words[:0], letters)
		for i, w := range p.words[:len(p.words)-1] {
			pair := [2]string{thai.Spell(letters[start:w.End]), thai.Spell(letters[w.End:p.words[i+1].End])}
			if cutting.Embedded().IsBound(w.ID) {
				p.bound[pair] = true
			} else if w.Doubt < clearlyTwo && w.Slip.Typed == 0 {
				p.pairs[pair] = true
			}
			start = w.End
		}
	}
}

// entriesPerPhrase keeps running text from outweighing the lexicon.
const entriesPerPhrase = 4

// phrases makes examples of a sample of the pairs whose words are both known.
// They show that a word's first and last syllables may have neighbours, and
// that nothing links across words.
func (a *aligner) phrases(phrases *Phrases, entries []*example) (examples []*example) {
	if phrases == nil {
		return nil
	}
	known := map[string][]thai.Syllable{}
	for _, readings := range freeReadings(entries) {
		if known[readings[0].word] = nil; len(readings) == 1 {
			known[readings[0].word] = readings[0].sounds
		}
	}
	lot := func(pair [2]string) learn.Key { return learn.Key(0).WithString(pair[0]).WithString(pair[1]) }
	for _, pair := range slices.SortedFunc(maps.Keys(phrases.pairs), func(a, b [2]string) int { return cmp.Compare(lot(a), lot(b)) }) {
		if _, isEntry := known[pair[0]+pair[1]]; isEntry || known[pair[0]] == nil || known[pair[1]] == nil {
			continue
		}
		if x, ok := a.align(pair[0]+pair[1], slices.Concat(known[pair[0]], known[pair[1]]), fromElsewhere); ok {
			x.running = true
			examples = append(examples, x)
		}
		if len(examples) >= len(entries)/entriesPerPhrase {
			break
		}
	}
	return examples
}

// linked makes examples of the bound pairs whose first word ends in a stem that
// the lexicons give a linking form. They show that such a stem links to anything.
func (a *aligner) linked(phrases *Phrases, entries []*example) (examples []*example) {
	if phrases == nil {
		return nil
	}
	free, linking := map[string][]thai.Syllable{}, map[string][]thai.Syllable{}
	for _, x := range slices.Backward(entries) {
		if x.bound {
			linking[x.word] = x.sounds
		} else {
			free[x.word] = x.sounds
		}
	}
	for _, pair := range slices.SortedFunc(maps.Keys(phrases.bound), func(a, b [2]string) int { return slices.Compare(a[:], b[:]) }) {
		for at := range pair[0] {
			head, stem, word := pair[0][:at], pair[0][at:], pair[0]+pair[1]
			if linking[stem] == nil || head != "" && free[head] == nil || free[pair[1]] == nil || free[word] != nil {
				continue
			}
			if x, ok := a.align(word, slices.Concat(free[head], linking[stem], free[pair[1]]), fromElsewhere); ok {
				x.running, examples = true, append(examples, x)
			}
			break
		}
	}
	return examples
}
