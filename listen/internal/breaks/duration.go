package breaks

import (
	"math"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/listen/cues"
)

// DurationScale is the number of table units in one unit of log duration.
const DurationScale = 1024

// Durations holds the mean and the deviation of each phone's log duration.
type Durations struct{ learn.Table }

// AnyPhone is the key that every phone falls back to.
const AnyPhone learn.Key = 0

// PhoneKeys returns the keys of a phone, from the widest to the narrowest.
func PhoneKeys(p cues.Phone, inRhyme bool) [3]learn.Key {
	class := learn.Key(1).With(uint64(p.Class)).WithFlag(inRhyme)
	return [...]learn.Key{AnyPhone, class, class.WithString(p.Symbol)}
}

// LogDuration returns the natural logarithm of a time in milliseconds.
func LogDuration(seconds float64) float64 { return math.Log(min(max(5, 1000*seconds), 5000)) }

// excess returns how much longer than usual a phone is, and the usual spread.
func (d *Durations) excess(p cues.Phone, inRhyme bool) (excess, deviation float64) {
	keys := PhoneKeys(p, inRhyme)
	for i := len(keys) - 1; i >= 0 && p.Class != cues.Unknown; i-- {
		if row := d.Row(keys[i]); row != nil {
			return LogDuration(p.Seconds()) - float64(row[0])/DurationScale, float64(max(1, row[1])) / DurationScale
		}
	}
	return 0, 1
}

// A Syllable is a heard syllable with its normalised durations: the mean number
// of deviations by which its phones are longer than at the speaker's rate.
type Syllable struct {
	*cues.Syllable
	onset, rhyme, whole float64
	// Slowness is the log of the factor by which the speech around is slow.
	Slowness               float64
	endsWord, beforeAPause bool
}

// rateReach is how many syllables on each side tell the speaking rate.
const rateReach = 30

// Normalise returns the syllables of words, in order.
func (d *Durations) Normalise(words []cues.Word) []Syllable {
	var syllables []Syllable
	// Running totals leave out what a pause has lengthened.
	excesses, counts := []float64{0}, []float64{0}
	for i, w := range words {
		for j := range w.Syllables {
			s := Syllable{Syllable: &w.Syllables[j], endsWord: j+1 == len(w.Syllables)}
			s.beforeAPause = s.endsWord && (w.Pause != cues.NoPause || i+1 == len(words))
			total, count := excesses[len(syllables)], counts[len(syllables)]
			onset, _ := s.Split()
			for k, p := range s.Phones {
				if excess, _ := d.excess(p, k >= len(onset)); !s.beforeAPause && p.Class != cues.Unknown {
					total, count = total+excess, count+1
				}
			}
			syllables, excesses, counts = append(syllables, s), append(excesses, total), append(counts, count)
		}
	}
	for i := range syllables {
		s, from, to := &syllables[i], max(0, i-rateReach), min(len(syllables), i+rateReach+1)
		s.Slowness = (excesses[to] - excesses[from]) / max(1, counts[to]-counts[from])
		onset, rhyme := s.Split()
		s.onset, s.rhyme = d.meanScore(onset, false, s.Slowness), d.meanScore(rhyme, true, s.Slowness)
		s.whole = (s.onset*float64(len(onset)) + s.rhyme*float64(len(rhyme))) / float64(len(s.Phones))
	}
	return syllables
}

func (d *Durations) meanScore(phones []cues.Phone, inRhyme bool, slowness float64) (mean float64) {
	for _, p := range phones {
		if excess, deviation := d.excess(p, inRhyme); p.Class != cues.Unknown {
			mean += (excess - slowness) / deviation / float64(len(phones))
		}
	}
	return mean
}
