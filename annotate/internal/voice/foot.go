package voice

// A foot runs from a salient syllable up to the next. After a pause, the pause
// may be its salient syllable.
type foot struct {
	salient            *Beat // nil for a silent beat
	weak               []Beat
	isInitial, isFinal bool // in its sentence
}

// MarkFeet divides the sentence into feet, numbered from number, and returns the
// next number.
func (p *Planner) MarkFeet(number int32) int32 {
	beats := p.Beats
	for start, end := 0, 0; start < len(beats); start = end {
		for end++; end < len(beats) && !beats[end].Stressed && !beats[end-1].BeforePause; {
			end++
		}
		f := foot{weak: beats[start:end], isInitial: start == 0, isFinal: end == len(beats)}
		if beats[start].Stressed {
			f.salient, f.weak = &beats[start], f.weak[1:]
		}
		salientUnits, weakUnits := f.units()
		for i := range f.weak {
			f.weak[i].Foot, f.weak[i].Units = number, weakUnits
		}
		if f.salient != nil {
			f.salient.Foot, f.salient.Units = number, salientUnits
		}
		number++
	}
	return number
}

// units is Potisuk's table of durations. Its last two lines carry on the series.
//
//	             plain           changed
//	S            3               2 if initial; 4 if final and not CVS
//	S W          2 : 1           2 each
//	S W W        1½ : ¾ : ¾      1⅔ each
//	S W W W      1⅕ : ⅗ each     1½ each
//	S W W W W    1 : ½ each      1⅖ each
func (f *foot) units() (salient, weak float32) {
	size := float32(1 + len(f.weak))
	switch {
	case size == 1 && f.isFinal && !f.salient.isCVS():
		return 4, 0
	case size == 1 && f.isInitial:
		return 2, 0
	case size == 1:
		return 3, 0
	case f.isEven():
		return (size + 2) / size, (size + 2) / size
	}
	return 6 / (size + 1), 3 / (size + 1)
}

// isEven reports whether the syllables of a foot of two or more take equal time.
func (f *foot) isEven() bool {
	switch s, w := f.salient, &f.weak[0]; {
	case s == nil: // what leads in from a pause is always quick
		return false
	case len(f.weak) == 1:
		return s.isCVS() || w.leadsCompound && !w.isCVS() || s.inFunctionWord && w.inFunctionWord
	default:
		return s.isCVS() || f.isInitial || s.inFunctionWord && areFunctionWords(f.weak)
	}
}

// areFunctionWords reports whether all of beats are, but for one linker at most.
func areFunctionWords(beats []Beat) bool {
	linkers := 0
	for i := range beats {
		switch b := &beats[i]; {
		case b.inFunctionWord:
		case b.isLinker():
			linkers++
		default:
			return false
		}
	}
	return linkers <= 1
}
