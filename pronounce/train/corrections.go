package train

import (
	"maps"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// margin is how far a training word's reading must lead every other.
const margin = 3 * learn.Scale

// corrections makes the model sure of each training word's reading. It returns
// their entries by word.
func corrections(model *reader.Model, examples []*example) map[string][]learn.Entry {
	secondOpinions := map[string][]*example{}
	for _, x := range examples {
		if x.overruled {
			secondOpinions[x.word] = append(secondOpinions[x.word], x)
		}
	}
	r := reader.New(model, reader.Full)
	entries := map[string][]learn.Entry{}
	for _, readings := range freeReadings(examples) {
		x := preferred(r, readings, secondOpinions[readings[0].word])
		entries[x.word] = correct(r, x)
	}
	return entries
}

func tableOf(corrections map[string][]learn.Entry) learn.Table {
	var entries []learn.Entry
	for _, word := range slices.Sorted(maps.Keys(corrections)) {
		entries = append(entries, corrections[word]...)
	}
	return learn.NewTable(reader.CorrectionWidth, entries)
}

// correct returns the entries that make the model prefer x, if it needs any.
// Every other path lacks an edge of this one, so it gains one bonus less.
func correct(r *reader.Reader, x *example) (entries []learn.Entry) {
	word := reader.Word(x.text)
	bonus, variantBonuses := r.Shortfalls(x.text, x.path, x.variants, margin/int32(x.readings))
	for n, variantBonus := range variantBonuses {
		if bonus > 0 || variantBonus > 0 {
			row := []int16{learn.Quantize(float64(bonus)), int16(x.variants[n]), learn.Quantize(float64(variantBonus))}
			entries = append(entries, learn.Entry{Key: reader.EdgeIn(word, 0, &x.edges[n]), Row: row})
		}
	}
	if entries != nil {
		entries = append(entries, learn.Entry{Key: word})
	}
	return entries
}

// freeReadings groups by word the readings that it has when it stands alone,
// in the first lexicon that holds it.
func freeReadings(examples []*example) (words [][]*example) {
	index := map[string]int{}
	for _, x := range examples {
		if x.bound || x.overruled {
			continue
		}
		if _, known := index[x.word]; !known {
			index[x.word], words = len(words), append(words, nil)
		}
		words[index[x.word]] = append(words[index[x.word]], x)
	}
	return words
}

// preferred chooses among a word's readings: one with no reduced syllable; the nearest to what other
// lexicons say; then, of a live monosyllable such as เขา, the one with its
// written tone; then the one that the weights rank highest.
func preferred(r *reader.Reader, readings, others []*example) *example {
	const depth = 20
	if len(readings) == 1 {
		return readings[0]
	}
	ranked := r.Readings(readings[0].text, depth)
	merit := func(x *example) []int {
		distance, toneDepartures := reader.MaxLetters, 0
		for _, other := range others {
			if slices.EqualFunc(x.edges, other.edges, samePattern) {
				distance = min(distance, differences(x.variants, other.variants))
			}
		}
		if e := x.edges[0]; len(x.edges) == 1 && x.variants[0].Tone() != e.Sound.Tone && e.Mark == tone.NoMark && !e.Sound.IsDead() {
			toneDepartures++
		}
		rank := slices.IndexFunc(ranked, func(reading reader.Reading) bool { return slices.Equal(reading.Sounds(), x.sounds) })
		reduced := slices.ContainsFunc(x.sounds, func(s thai.Syllable) bool { return s.IsDead() && s.Tone == thai.Mid })
		return []int{map[bool]int{true: 1}[reduced], distance, toneDepartures, (rank + depth + 1) % (depth + 1)}
	}
	return slices.MinFunc(readings, func(a, b *example) int { return slices.Compare(merit(a), merit(b)) })
}

func samePattern(a, b lattice.Edge) bool { return a.Pattern == b.Pattern }
