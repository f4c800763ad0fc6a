package train

import (
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/reader"
	"github.com/siang-tts/siang/thai"
)

// margin is how far a training word's reading must lead every other.
const margin = 3 * learn.Scale

// corrections makes the model sure of each training word's reading.
func corrections(model *reader.Model, examples []*example) learn.Table {
	r := reader.New(model, reader.Full)
	var entries []learn.Entry
	for _, readings := range freeReadings(examples) {
		x := preferred(r, readings)
		entries = append(entries, r.Corrections(x.text, x.path, x.variants, margin/int32(x.readings))...)
	}
	return learn.NewTable(reader.CorrectionWidth, entries)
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

// preferred returns the one of a word's readings that the weights rank highest.
func preferred(r *reader.Reader, readings []*example) *example {
	const depth = 20
	if len(readings) > 1 {
		for _, ranked := range r.Readings(readings[0].text, depth) {
			sounds := thai.NECTEC.Format(ranked.Sounds())
			if i := slices.IndexFunc(readings, func(x *example) bool { return thai.NECTEC.Format(x.sounds) == sounds }); i >= 0 {
				return readings[i]
			}
		}
	}
	return readings[0]
}
