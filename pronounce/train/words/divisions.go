package words

import (
	"math/bits"
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
)

// divisions parts each word of the vocabulary into tokens: as the treebank most
// often does, or else as a model of its tokens would.
func divisions(tokens *cutting.Model, phrases []phrase, repeats []float64) []cutting.Division {
	words, cutter := tokens.Vocabulary, cutting.NewBareCutter(tokens)
	cutter.AsTyped = true
	seen, all := treebankDivisions(words, phrases), make([]cutting.Division, words.Len())
	for id, letters := range words.Spellings() {
		var guess cutting.Division
		for _, token := range cutter.Cut(nil, letters) {
			if token.End < len(letters) {
				guess |= 1 << token.End
			}
		}
		all[id] = commonest(append([]cutting.Division{guess}, seen[id]...))
		if all[id] != 0 && repeatsLast(letters, all[id], words, repeats) {
			all[id] |= cutting.RepeatsLast
		}
	}
	return all
}

// treebankDivisions lists, by ID, how each use of a word is divided.
func treebankDivisions(words *vocabulary.Vocabulary, phrases []phrase) [][]cutting.Division {
	const mostTokens = 6
	seen := make([][]cutting.Division, words.Len())
	for _, p := range phrases {
		for first := 0; first < len(p.words) && p.corpus == treebank; first++ {
			text, division := "", cutting.Division(0)
			for _, token := range p.words[first:min(first+mostTokens, len(p.words))] {
				text += token
				if id := words.FindText(text); id != vocabulary.Unknown {
					seen[id] = append(seen[id], division)
				}
				division |= 1 << (len(text) / 3)
			}
		}
	}
	return seen
}

// commonest returns the commonest of votes, and of equals the last.
func commonest(votes []cutting.Division) (best cutting.Division) {
	counts := map[cutting.Division]int{}
	for _, vote := range votes {
		if counts[vote]++; counts[vote] >= counts[best] {
			best = vote
		}
	}
	return best
}

// repeatsLast reports whether ๆ after a compound repeats its last token alone.
// That token often takes ๆ (คนดี), and is not paired with the first by sound
// (อบอุ่น) or by taking ๆ as well (สวยงาม).
func repeatsLast(letters []thai.Letter, d cutting.Division, words *vocabulary.Vocabulary, repeats []float64) bool {
	const often, paired = 0.03, 0.06
	share := func(token []thai.Letter) float64 {
		if id := words.Find(token); id != vocabulary.Unknown {
			return repeats[id]
		}
		return 0
	}
	initial := func(token []thai.Letter) thai.Letter {
		return token[max(slices.IndexFunc(token, thai.Letter.IsConsonant), 0)]
	}
	at := bits.Len32(uint32(d)) - 1
	head, last := letters[:at], letters[at:]
	return share(last) >= often && share(head) < paired && initial(head) != initial(last)
}
