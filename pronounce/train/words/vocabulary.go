package words

import (
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
)

// Vocabulary counts listed words and recurring names in the web text, by
// cutting it with a unigram model and re-estimating that model, and keeps those
// that occur there or in a training corpus.
func Vocabulary(d Data) ([]byte, error) {
	const rounds, leastNameCount, wellProposed = 2, 3, 3 * listedCount
	proposed, err := d.proposals()
	if err != nil {
		return nil, err
	}
	phrases, err := d.trainingPhrases()
	if err != nil {
		return nil, err
	}
	inCorpora := map[string]uint32{}
	for _, p := range phrases {
		for _, word := range p.words {
			// ณ is the one word of a single letter; the rest are initials.
			if word == "ณ" || plausible(word) && (p.corpus == treebank || proposed[word] > 0) {
				inCorpora[word]++
				proposed[word]++
			}
		}
	}
	lines, err := d.webLines()
	if err != nil {
		return nil, err
	}

	candidates := vocabulary.New(proposed)
	counts := unigramOf(candidates).count(lines)
	trust, err := d.trust(inCorpora)
	if err != nil {
		return nil, err
	}
	dropPhrasesAndSlips(proposed, trust, newUnigram(candidates, counts))
	for name, count := range findNames(lines, newUnigram(candidates, counts)) {
		if count >= leastNameCount {
			proposed[name] += count
		}
	}
	candidates = vocabulary.New(proposed)
	counts = unigramOf(candidates).count(lines)
	for range rounds {
		// The first guess stays as a prior, or else a word such as สมการ loses
		// more of its count to สม and การ in each round.
		for id := range counts {
			counts[id] += candidates.CountOf(vocabulary.ID(id)) / 4
		}
		counts = newUnigram(candidates, counts).count(lines)
	}
	attested, occurs := map[string]uint32{}, occurrences(lines, candidates)
	for id, letters := range candidates.Spellings() {
		word := thai.Spell(letters)
		if count := counts[id] + inCorpora[word]; count > 0 {
			attested[word] = count
		} else if occurs[id] && proposed[word] >= wellProposed {
			attested[word] = 1 // always part of a compound, or always cut into its own parts
		}
	}
	return vocabulary.New(attested).Bytes(), nil
}

// occurrences tells which words occur in lines at all, as whole clusters.
func occurrences(lines []line, words *vocabulary.Vocabulary) []bool {
	occurs := make([]bool, words.Len())
	lattice := cutting.Lattice{AsTyped: true}
	for _, l := range lines {
		for run := range l.runs() {
			lattice.Build(run, words, nil)
			for _, e := range lattice.Edges {
				occurs[e.Word] = true
			}
		}
	}
	return occurs
}

// listedCount is what each list that has a word adds to the guess at its count.
const listedCount = 5

// proposals returns the words of the lists, each with a first guess at its count.
func (d Data) proposals() (map[string]uint32, error) {
	// The national corpus's rare and short words are mostly slips and fragments, unless a list has them too.
	const leastCount, short = 3, 5
	national, err := d.nationalCounts()
	if err != nil {
		return nil, err
	}
	proposed := map[string]uint32{}
	listed, err := d.headwords(wordLists...)
	if err != nil {
		return nil, err
	}
	for _, word := range slices.Concat(listed, slices.DeleteFunc(slices.Clone(d.Labelled), func(word string) bool { return !plausible(word) })) {
		proposed[word] += listedCount
	}
	for word, count := range national {
		if proposed[word] > 0 || count >= leastCount && len(word) > 3*short {
			proposed[word] += uint32(count)
		}
	}
	return proposed, nil
}
