package words

import (
	"math"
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
	var lattice cutting.Lattice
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
	// Below these counts, the national corpus lists mostly slips and fragments.
	const leastCount, leastCountIfShort, short = 3, 40, 3
	national, err := d.nationalCounts()
	if err != nil {
		return nil, err
	}
	proposed := map[string]uint32{}
	for word, count := range national {
		if count >= leastCountIfShort || count >= leastCount && len(word) > 3*short {
			proposed[word] = uint32(count)
		}
	}
	for _, name := range wordLists {
		words, err := d.headwords(name)
		if err != nil {
			return nil, err
		}
		for _, word := range words {
			proposed[word] += listedCount
		}
	}
	return proposed, nil
}

// A unigram cuts text into its likeliest words, each taken on its own.
type unigram struct {
	words     *vocabulary.Vocabulary
	spellings [][]thai.Letter // by ID
	costs     []float64       // by ID, in nats
	division  vocabulary.Division
}

// unigramOf returns the model of a vocabulary's own counts.
func unigramOf(words *vocabulary.Vocabulary) *unigram {
	counts := make([]uint32, words.Len())
	for id := range counts {
		counts[id] = words.CountOf(vocabulary.ID(id))
	}
	return newUnigram(words, counts)
}

func newUnigram(words *vocabulary.Vocabulary, counts []uint32) *unigram {
	const unseenCount = 0.3
	u, total := &unigram{words: words, spellings: words.Spellings()}, 0.0
	for _, count := range counts {
		total += float64(count)
	}
	for _, count := range counts {
		u.costs = append(u.costs, math.Log(total/(float64(count)+unseenCount)))
	}
	return u
}

// count returns how often each word is cut from lines. A word next to letters
// that make no word is not counted, since it may be a piece of a name.
func (u *unigram) count(lines []line) []uint32 {
	counts := make([]uint32, len(u.costs))
	var ids []vocabulary.ID
	for _, l := range lines {
		for run := range l.runs() {
			ids = u.cut(ids[:0], run, len(run))
			for i, id := range ids {
				if !slices.Contains(ids[max(0, i-1):min(len(ids), i+2)], vocabulary.Unknown) {
					counts[id]++
				}
			}
		}
	}
	return counts
}

// cut appends the words of run, none of more than longest letters. A cluster
// outside every word is Unknown.
func (u *unigram) cut(ids []vocabulary.ID, run []thai.Letter, longest int) []vocabulary.ID {
	const strayCost = 18
	cluster := func(start int) (end int, cost float64) {
		for end = start + 1; end < len(run) && !cutting.Breakable(run, end); {
			end++
		}
		return end, strayCost
	}
	for _, piece := range u.division.Divide(u.words, run, cluster, func(start, end int, id vocabulary.ID) float64 {
		if end-start > longest {
			return math.Inf(1)
		}
		return u.costs[id]
	}) {
		ids = append(ids, piece.Word)
	}
	return ids
}

// parts returns the words that a compound is made of, or nil if it cuts only
// into pieces so short and rare that they would be there by chance.
func (u *unigram) parts(letters []thai.Letter) []vocabulary.ID {
	const leastCount, short = 5, 4
	parts := u.cut(nil, letters, len(letters)-1)
	for _, part := range parts {
		if part == vocabulary.Unknown || u.words.CountOf(part) < leastCount && len(u.spellings[part]) <= short {
			return nil
		}
	}
	return parts
}
