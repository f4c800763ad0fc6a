package train

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/syntax/internal/cluster"
	"github.com/siang-tts/siang/syntax/internal/parser"
)

const (
	vocabularySize = 24000
	coarseClasses  = 48
	fineClasses    = 255
	clusterRounds  = 4
)

// profiles are the lexicon while it is being made, by a token's Word.
type profiles map[uint32]parser.Profile

// profiles returns what raw text tells of its commonest words.
func (t *corpus) profiles() profiles {
	counts := map[uint32]int{}
	for _, number := range t.tokens {
		counts[t.kinds[number].Word]++
	}
	words := slices.SortedFunc(maps.Keys(counts), func(a, b uint32) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
	words = words[:min(len(words), vocabularySize)]
	ranks := map[uint32]int32{}
	for rank, word := range words {
		ranks[word] = int32(rank)
	}
	rankOfKind := make([]int32, len(t.kinds))
	for number, kind := range t.kinds {
		if rank, found := ranks[kind.Word]; found {
			rankOfKind[number] = rank
		} else {
			rankOfKind[number] = int32(len(words))
		}
	}

	// A space is a neighbour like a line's end: it says what can open or close a phrase.
	text := make([]int32, 0, len(t.tokens)*5/4)
	opens, closes := make([]tally, len(words)+1), make([]tally, len(words)+1)
	for i, number := range t.tokens {
		if i > 0 && number != 0 && t.spaces[i] && t.tokens[i-1] != 0 {
			text = append(text, rankOfKind[0])
			opens[rankOfKind[number]].spaces++
			closes[rankOfKind[t.tokens[i-1]]].spaces++
		}
		if i > 0 && t.tokens[i-1] == 0 {
			opens[rankOfKind[number]].lineEnds++
		}
		if number == 0 {
			closes[rankOfKind[t.tokens[i-1]]].lineEnds++
		}
		text = append(text, rankOfKind[number])
	}
	contexts := cluster.Observe(text, len(words)+1)
	coarse, fine := contexts.Classes(coarseClasses, 2*clusterRounds), contexts.Classes(fineClasses, clusterRounds)
	all := profiles{}
	for rank, word := range words {
		all[word] = parser.Profile{Coarse: uint32(coarse[rank] + 1), Fine: uint32(fine[rank] + 1), Opens: opens[rank].class(), Closes: closes[rank].class()}
	}
	return all
}

// A tally counts what stands on one side of a word.
type tally struct{ lineEnds, spaces float64 }

// class is the log-odds of a line's end, in half nats and drawn toward those of any word.
func (t tally) class() uint32 {
	const prior, strength = 0.1, 8
	logOdds := math.Log((t.lineEnds + prior*strength) / (t.spaces + (1-prior)*strength))
	return uint32(max(1, min(15, math.Round(2*logOdds+12))))
}

// withTags returns the lexicon of p and of the tags in sentences.
func (p profiles) withTags(sentences []sentence) *learn.Packed {
	counts := map[uint32][]int{}
	for _, s := range sentences {
		for _, t := range s {
			if counts[t.Word] == nil {
				counts[t.Word] = make([]int, len(parser.Tags))
			}
			counts[t.Word][t.Tag]++
		}
	}
	p = maps.Clone(p)
	for word, byTag := range counts {
		profile, most := p[word], slices.Max(byTag)
		profile.Usual = uint32(slices.Index(byTag, most) + 1)
		total := 0
		for tag, count := range byTag {
			total += count
			if 10*count > most {
				profile.Possible |= 1 << tag
			}
		}
		profile.Settled = most >= 4 && 100*most >= 96*total
		p[word] = profile
	}
	var keys []learn.Key
	var rows []uint8
	for _, word := range slices.Sorted(maps.Keys(p)) {
		keys, rows = append(keys, learn.Key(word)), p[word].AppendRow(rows)
	}
	return learn.PackBytes(parser.ProfileWidth, keys, rows)
}
