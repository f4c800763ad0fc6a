package words

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
)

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
	// A cost for each word lets a compound win over parts that are far commoner.
	const strayCost, wordCost = 22, 4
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
		return u.costs[id] + wordCost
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
