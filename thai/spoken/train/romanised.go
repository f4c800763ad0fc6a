package train

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/learn/fit"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken/internal/transliterate"
)

func trainRomanised(thaiWords [][]thai.Syllable, english []Pair) transliterate.Romanised {
	m := transliterate.Romanised{Syllables: countSyllables(thaiWords)}
	trainer, random := fit.NewTrainer(1, 0.15), rand.New(rand.NewPCG(2, 2))
	step := func(letters string, isThai float32) {
		features := transliterate.OriginFeatures(nil, letters)
		trainer.Step(features, isThai-learn.Sigmoid(trainer.Sum(features)))
	}
	// Only English that could be mistaken for Thai needs to be told from it.
	english = slices.DeleteFunc(english, func(p Pair) bool { return m.Divide(p.Letters) == nil })
	const steps, englishForEachThai = 100_000, 3
	for range steps {
		step(inventName(thaiWords, random), 1)
		for range englishForEachThai {
			step(english[random.IntN(len(english))].Letters, 0)
		}
	}
	m.Origin = trainer.Table(0.25)
	return m
}

// inventName romanises a Thai word or two, at times in an informal way.
func inventName(thaiWords [][]thai.Syllable, random *rand.Rand) string {
	sounds := thaiWords[random.IntN(len(thaiWords))]
	if len(sounds) == 1 {
		sounds = slices.Concat(sounds, thaiWords[random.IntN(len(thaiWords))])
	}
	var name string
	for _, sound := range sounds {
		name += romanise(sound)
	}
	for i := 0; i < len(transliterate.Informal); i += 2 {
		if random.IntN(12) == 0 {
			name = strings.Replace(name, transliterate.Informal[i+1], transliterate.Informal[i], 1)
		}
	}
	return name
}

// romanise writes a syllable in RTGS, but with j for จ, as most names have it.
func romanise(s thai.Syllable) string {
	roman := thai.RTGS.Format([]thai.Syllable{s})
	if s.Initial == thai.C {
		return "j" + strings.TrimPrefix(roman, "ch")
	}
	return roman
}

// countSyllables gives each romanised syllable its cost and its commonest sound.
func countSyllables(thaiWords [][]thai.Syllable) learn.Table {
	var entries []learn.Entry
	for _, last := range []bool{false, true} {
		counts, total := map[thai.Syllable]int{}, 0
		for _, sounds := range thaiWords {
			for i, sound := range sounds {
				// A syllable in the other position still counts a little.
				weight := 1
				if last == (i == len(sounds)-1) {
					weight = 8
				}
				counts[sound] += weight
				total += weight
			}
		}
		seen := map[string]bool{}
		for _, s := range slices.SortedFunc(maps.Keys(counts), func(a, b thai.Syllable) int {
			return cmp.Or(cmp.Compare(counts[b], counts[a]), strings.Compare(a.String(), b.String()))
		}) {
			if roman := romanise(s); !seen[roman] {
				seen[roman] = true
				cost := learn.Quantize(math.Log(float64(total)/float64(counts[s])) * learn.Scale)
				entries = append(entries, learn.Entry{Key: transliterate.SyllableKey(roman, last), Row: syllableRow(cost, s)})
			}
		}
	}
	return learn.NewTable(transliterate.SyllableWidth, entries)
}

func syllableRow(cost int16, s thai.Syllable) []int16 {
	var long int16
	if s.Long {
		long = 1
	}
	return []int16{cost, int16(s.Initial), int16(s.Medial), int16(s.Vowel), long, int16(s.Final), int16(s.Tone)}
}
