package reader

import "slices"

// SyllablesBefore counts the syllables before a cut. It returns zero if one
// crosses the cut, or if none follows it.
func SyllablesBefore(syllables []Syllable, cut int) int {
	size := slices.IndexFunc(syllables, func(s Syllable) bool { return int(s.End) > cut })
	if size <= 0 {
		return 0
	}
	// The weak syllable of แสดง starts after the syllable that follows it.
	for _, s := range syllables[size:min(size+2, len(syllables))] {
		if int(s.Start) < cut {
			return 0
		}
	}
	return size
}

// Crossing returns the chance of the syllable that lies across a cut, or that
// links across it, as in รัฐบาล, ชาติพันธุ์ and โทรศัพท์; or zero if none does.
func Crossing(syllables []Syllable, cut int) (chance float64, isLink bool) {
	size := SyllablesBefore(syllables, cut)
	if size == 0 {
		if across := slices.IndexFunc(syllables, func(s Syllable) bool { return int(s.End) > cut }); across >= 0 {
			return float64(syllables[across].Chance), false
		}
		return 0, false
	}
	last := &syllables[size-1]
	rereads := size > 1 && last.Start == syllables[size-2].End-1 && syllables[size-2].End-syllables[size-2].Start > 1
	if rereads || last.Bare {
		return float64(last.Chance), true
	}
	return 0, false
}
