package synth

// A gap is a place where a line that is too long for a synthesizer may be cut.
type gap struct {
	from, to int // the bytes that a cut replaces
	length   int // of all that comes before, in the synthesizer's own measure
	strength int // a cutStrength, or insideWord
}

const insideWord = -1

// strongestGap returns the index of the last of the strongest gaps that fit,
// or 0 if none does.
func strongestGap(gaps []gap, fits func(gap) bool) int {
	best := 0
	for i := 1; i < len(gaps) && fits(gaps[i]); i++ {
		if gaps[i].strength >= gaps[best].strength {
			best = i
		}
	}
	return best
}

// cutStrength rates the gap after w. A cut is heard as a pause, so every pause
// comes before every other break.
func (w spokenWord) cutStrength() int {
	_, breakIndex := w.after()
	if w.PauseMs > 0 {
		return 7 + int(breakIndex)
	}
	return int(breakIndex)
}
