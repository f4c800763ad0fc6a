package rank

import (
	"math"

	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/internal/breaks"
	"github.com/siang-tts/siang/listen/label"
)

// How speech departs from a plan.
const (
	// Deviations of the log duration of a phone, and of the rate.
	phoneSpread, rateSpread = 0.22, 0.2
	// alignerErrorSeconds is the deviation of the length that an aligner measures.
	alignerErrorSeconds = 0.012
	// A length further off than this many deviations has a cause that the plan
	// lacks, such as a breath, and counts no more against it.
	mostDeviations = 3
	// The chances that a planned pause is skipped, and that another is made.
	skipChance, strayChance = 0.2, 0.03
)

// fit returns the log likelihood of the heard durations and pauses under a plan,
// less a constant. It compares onsets and rhymes, not phones, since an aligner is
// least sure of where a vowel gives way to its final.
func fit(planned []cues.Word, heard []*label.Word) (likelihood float64) {
	var parts []departure
	for _, w := range heard {
		if w == nil {
			continue
		}
		for i := range w.Syllables {
			plannedOnset, plannedRhyme := planned[0].Syllables[i].Split()
			onset, rhyme := w.Syllables[i].Split()
			parts = appendDeparture(appendDeparture(parts, plannedOnset, onset), plannedRhyme, rhyme)
		}
		if len(planned) > 1 {
			likelihood += pauseFit(planned[0].Pause != cues.NoPause, w.Pause != cues.NoPause)
		}
		planned = planned[1:]
	}
	sum, precision := 0.0, 1/(rateSpread*rateSpread)
	for _, d := range parts {
		sum, precision = sum+d.excess/d.variance, precision+1/d.variance
	}
	slowness := sum / precision
	likelihood -= math.Pow(slowness/rateSpread, 2) / 2
	for _, d := range parts {
		squared := min(math.Pow(d.excess-slowness, 2)/d.variance, mostDeviations*mostDeviations)
		likelihood -= (squared + math.Log(d.variance/(phoneSpread*phoneSpread))) / 2
	}
	return likelihood
}

// A departure is the log of how much longer than planned some phones were, and
// how much that varies by chance.
type departure struct{ excess, variance float64 }

func appendDeparture(dst []departure, planned, heard []cues.Phone) []departure {
	if len(heard) == 0 || heard[0].Class == cues.Unknown {
		return dst
	}
	seconds, variance := 0.0, alignerErrorSeconds*alignerErrorSeconds
	for _, p := range planned {
		seconds, variance = seconds+p.Seconds(), variance+math.Pow(phoneSpread*p.Seconds(), 2)
	}
	excess := breaks.LogDuration(heard[len(heard)-1].End-heard[0].Start) - breaks.LogDuration(seconds)
	return append(dst, departure{excess, variance / math.Pow(max(seconds, alignerErrorSeconds), 2)})
}

func pauseFit(isPlanned, isHeard bool) float64 {
	switch {
	case isPlanned == isHeard:
		return 0
	case isPlanned:
		return math.Log(skipChance / (1 - strayChance))
	}
	return math.Log(strayChance / (1 - skipChance))
}
