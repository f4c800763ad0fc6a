package words

import (
	"math"
	"math/bits"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/thai"
)

// Templates of the cutter's features.
const (
	slotFeature learn.Key = iota + 1
	corpusFeature
	unknownLength
	wordItself
	wordLength
	wordAtLeastCount
	wordAtLeastNational
	wordCountAndLength
	wordListed
	wordParts
	wordFirstPart
	wordLastPart
	wordCohesion
	wordWeakestPart
	wordNationalCohesion
)

// describeWords returns the features of each word of the vocabulary. They let
// the weights of the few thousand words in the corpora speak for all the rest:
// chiefly, whether a compound like this one is left whole or cut.
func describeWords(d Data, words *vocabulary.Vocabulary) ([][]learn.Key, error) {
	national, err := d.nationalCounts()
	if err != nil {
		return nil, err
	}
	listedIn := map[string]uint64{}
	for i, name := range wordLists {
		headwords, err := d.headwords(name)
		if err != nil {
			return nil, err
		}
		for _, word := range headwords {
			listedIn[word] |= 1 << i
		}
	}
	splitter := unigramOf(words)
	spellings := splitter.spellings
	octave := func(n int) uint64 { return uint64(bits.Len(uint(n))) }

	features := make([][]learn.Key, len(spellings))
	for id, letters := range spellings {
		word := thai.Spell(letters)
		length, count, nationalCount := uint64(min(len(letters), 12)), octave(int(words.CountOf(vocabulary.ID(id)))), octave(national[word])
		keys := []learn.Key{
			wordItself.With(uint64(id)),
			wordLength.With(length),
			wordCountAndLength.With(count / 2).With(min(length, 6)),
			wordListed.With(listedIn[word]).WithFlag(nationalCount > 0),
		}
		for step := uint64(0); step <= count; step += 2 {
			keys = append(keys, wordAtLeastCount.With(step))
		}
		for step := uint64(1); step <= nationalCount; step += 2 {
			keys = append(keys, wordAtLeastNational.With(step))
		}

		parts := splitter.cut(nil, letters, len(letters)-1)
		weakest, weakestNational, cohesion := uint64(64), uint64(64), -splitter.costs[id]
		for _, part := range parts {
			if part == vocabulary.Unknown {
				parts = nil
				break
			}
			weakest = min(weakest, octave(int(words.CountOf(part))))
			weakestNational = min(weakestNational, octave(national[thai.Spell(spellings[part])]))
			cohesion += splitter.costs[part]
		}
		keys = append(keys, wordParts.With(uint64(min(len(parts), 4))).WithFlag(nationalCount > 0))
		if parts != nil {
			keys = append(keys,
				wordFirstPart.With(uint64(parts[0])),
				wordLastPart.With(uint64(parts[len(parts)-1])),
				wordCohesion.With(uint64(math.Round(max(0, min(cohesion, 20))/2))),
				wordWeakestPart.With(weakest/2),
				wordNationalCohesion.With(weakestNational/2).With((nationalCount+2)/3),
			)
		}
		features[id] = keys
	}
	return features, nil
}
