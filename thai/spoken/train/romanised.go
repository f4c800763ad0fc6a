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
	"github.com/siang-tts/siang/thai/spoken/internal/latin"
)

func (d *Data) trainRomanised(words []Entry, frequencies map[string]float64) latin.Romanised {
	m := latin.Romanised{Syllables: countSyllables(d.Thai)}
	trainer, random := fit.NewTrainer(1, 0.15), rand.New(rand.NewPCG(2, 2))
	step := func(letters string, isThai float32) {
		features := latin.OriginFeatures(nil, letters)
		trainer.Step(features, isThai-learn.Sigmoid(trainer.Sum(features)))
	}
	// Only English that could be mistaken for Thai needs to be told from it. A
	// common word never is, and a word of Thai places (Hua, Wat) is taken as Thai.
	places := slices.Sorted(slices.Values(d.Places))
	var english []string
	for _, e := range words {
		if _, isPlace := slices.BinarySearch(places, e.Letters); !isPlace && m.Divide(e.Letters) != nil {
			english = append(english, slices.Repeat([]string{e.Letters}, repeats(e.Letters, frequencies))...)
		}
	}
	const steps, englishForEachThai, namesForEachPlace = 150_000, 2, 8
	for n := range steps {
		if n%namesForEachPlace == 0 {
			step(d.Places[random.IntN(len(d.Places))], 1)
		} else {
			step(inventName(d.Thai, random), 1)
		}
		for range englishForEachThai {
			step(english[random.IntN(len(english))], 0)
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
	for i := 0; i < len(latin.Informal); i += 2 {
		if random.IntN(12) == 0 {
			name = strings.Replace(name, latin.Informal[i+1], latin.Informal[i], 1)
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
				// Words often end in a short vowel, but names do not.
				if last == (i == len(sounds)-1) && !(last && sound.Final == thai.NoConsonant && !sound.Long) {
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
				entries = append(entries, learn.Entry{Key: latin.SyllableKey(roman, last), Row: syllableRow(cost, s)})
			}
		}
	}
	return learn.NewTable(latin.SyllableWidth, entries)
}

func syllableRow(cost int16, s thai.Syllable) []int16 {
	var long int16
	if s.Long {
		long = 1
	}
	return []int16{cost, int16(s.Initial), int16(s.Medial), int16(s.Vowel), long, int16(s.Final), int16(s.Tone)}
}
