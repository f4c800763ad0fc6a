package words

import (
	"math"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
)

// usage is how everyday text uses each word, by ID.
type usage struct {
	costs []float64 // -log P(word), with each text weighing as webTexts says
	// repeats is the share of a word's uses that ๆ follows.
	repeats []float64
	// bonds is the log-odds that what follows a word could go on an Indic
	// compound. It is high for a stem that never stands free, like พระบรม.
	bonds []float64
}

func (u *unigram) usage(lines []line) usage {
	const priorUses = 30
	counts, repeats, total := make([]float64, len(u.costs)), make([]float64, len(u.costs)), 0.0
	bound, free := make([]float64, len(u.costs)), make([]float64, len(u.costs))
	var ids []vocabulary.ID
	for _, l := range lines {
		for run := range l.runs() {
			if last := len(ids) - 1; run[0] == repeatMark && ids[last] != vocabulary.Unknown {
				repeats[ids[last]] += float64(l.weight)
			}
			ids = u.cut(ids[:0], run, len(run))
			for i, id := range ids {
				if id == vocabulary.Unknown {
					continue
				}
				counts[id] += float64(l.weight)
				total += float64(l.weight)
				if i+1 < len(ids) && u.mayFollowLink(ids[i+1]) {
					bound[id] += float64(l.weight)
				} else {
					free[id] += float64(l.weight)
				}
			}
		}
	}
	for id, count := range counts {
		counts[id], repeats[id] = math.Log((total+1)/(count+1)), repeats[id]/(count+priorUses)
		bound[id] = math.Log((bound[id] + 1) / (free[id] + 2))
	}
	return usage{counts, repeats, bound}
}

func (u *unigram) mayFollowLink(id vocabulary.ID) bool {
	// The rarest are mostly names, which follow a title as closely.
	const everydayCost, rarestCost = 7.5, 14
	return id != vocabulary.Unknown && u.costs[id] > everydayCost && u.costs[id] < rarestCost && cutting.MayBeIndic(u.spellings[id])
}
