package reader

import (
	"math"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/tone"
)

// neighbours returns the edges before and after the nth of path.
func neighbours(l *lattice.Lattice, path lattice.Path, n int) (before, after int) {
	before, after = 0, l.Last()
	if n > 0 {
		before = int(path[n-1])
	}
	if n+1 < len(path) {
		after = int(path[n+1])
	}
	return before, after
}

// Written returns the nth syllable of path as the rules see it. A bare
// consonant before it leads it, unless that consonant is a link.
func Written(l *lattice.Lattice, path lattice.Path, n int) tone.Written {
	e := &l.Edges[path[n]]
	w := tone.Written{Sound: e.Sound, Class: e.Class, Mark: e.Mark}
	if n > 0 && e.Lead == 0 && !l.Text[e.Start].IsLeadingVowel() {
		if leader := &l.Edges[path[n-1]]; leader.IsBare() && leader.Letters == 1 && !leader.Stray {
			w.Class = tone.Led(leader.Class, w.Class, w.Sound.Initial)
		}
	}
	return w
}

// rereads reports whether the nth edge of path starts on the final of the one before.
func rereads(l *lattice.Lattice, path lattice.Path, n int) bool {
	return n > 0 && l.Edges[path[n-1]].Coda&induce.Shared != 0
}

// Variant returns the features that choose the tone and length of the nth
// syllable of path, which is w.
func (f *Features) Variant(path lattice.Path, n int, w tone.Written) []learn.Key {
	i := int(path[n])
	before, after := neighbours(f.lattice, path, n)
	e, previous := &f.lattice.Edges[i], &f.lattice.Edges[before]
	start, end := int(e.Start), e.End()
	led := flag(w.Class != e.Class)
	unit := uint64(f.units[i].key) + led
	toEnd := uint64(min(len(path)-1-n, 2))
	// kind is all that the tone rules look at.
	classless := uint64(w.Mark)<<3 | flag(w.Sound.IsDead())<<2 | flag(w.Sound.Long)<<1 | led
	kind, isLast := uint64(w.Class)<<6|classless, flag(toEnd == 0)
	rhyme := uint64(e.Rule)<<24 | f.before(end, 1)<<16 | uint64(e.Coda)<<8 | uint64(w.Mark)

	f.keys = f.keys[:0]
	f.add(variantBias, 0, 0)
	f.add(kindAndPlace, kind, toEnd<<1|flag(n == 0))
	f.add(variantOfUnit, unit, 0)
	f.add(unitIfLast, unit, isLast)
	f.add(rhymeIfLast, rhyme, isLast)
	f.add(rhymeAndKind, uint64(e.Rule)<<8|uint64(w.Sound.Final), kind)
	f.add(unitAfterUnit, unit, uint64(f.units[before].key))
	f.add(unitBeforeUnit, unit, uint64(f.units[after].key))
	if w.Sound.Initial.IsSonorant() && n > 0 {
		// The class of the syllable before may carry over: ตำรวจ, ประโยชน์.
		f.add(sonorantAfterShape, kind, f.units[before].shape<<3|uint64(previous.Class)<<1|flag(rereads(f.lattice, path, n-1)))
		f.add(sonorantAfterUnit, kind, uint64(f.units[before].key))
	}
	if f.Groups&Letters != 0 {
		left, right := f.before(start, 2), f.after(end, 2)
		f.add(syllableSpelling, f.before(end, min(int(e.Letters), 8)), led)
		f.add(lastThreeLetters, f.before(end, 3), classless<<1|isLast)
		f.add(firstThreeLetters, f.after(start, 3), kind)
		f.add(variantAfterLetter, unit, left&one)
		f.add(variantBeforeLetter, unit, right&one)
		f.add(kindBeforeTwo, classless, right)
		f.add(vowelAndConsonants, uint64(e.Rule)<<8|uint64(w.Mark), uint64(w.Sound.Initial)<<8|uint64(w.Sound.Final))
	}
	if f.Groups&Origins != 0 {
		// Loanwords bend the rules, and the other syllables give a loanword away.
		classlessIfLast := classless<<1 | isLast
		f.add(kindAndWordOrigin, kind<<1|isLast, originNear(f.text, 0, len(f.text)))
		f.add(vowelAndOrigin, uint64(e.Rule), originNear(f.text, start-4, end+4)<<1|isLast)
		near, whole := f.foreignness(start-4, end+3), f.foreignness(0, len(f.text))
		f.add(kindAndForeignness, classlessIfLast, near)
		f.add(kindAndWordForeignness, kind<<1|isLast, whole)
		f.add(rhymeAndForeignness, uint64(e.Rule)<<8|uint64(w.Sound.Final), near/2<<1|isLast)
		silenced := f.before(end-1, 1) * flag(e.Coda&induce.Karan != 0)
		f.add(silentLetterAndForeignness, uint64(e.Coda)<<16|silenced<<8|uint64(w.Sound.Final), near/2)
		for m := max(n-2, 0); m < min(n+3, len(path)) && w.Mark == tone.NoMark; m++ {
			other := &f.lattice.Edges[path[m]]
			f.add(kindAndNearbyShape, classlessIfLast, f.units[path[m]].shape<<8|f.before(other.End(), 1))
			if m != n {
				f.add(kindAndNearbyUnit, classlessIfLast, uint64(f.units[path[m]].key))
			}
		}
	}
	if f.Groups&Web != 0 {
		first := &f.places[start]
		f.add(kindAndBoundary, kind, f.boundary(start))
		f.add(kindAndFrequencies, kind, uint64(first.partGrade)<<8|uint64(e.Frequency)/3)
		if e.Mark == tone.NoMark {
			f.add(marksOnTheWeb, f.markedOnTheWeb(e), classless|uint64(e.Class)<<8)
		}
		f.add(variantInPart, uint64(first.part)+uint64(e.Start-first.partStart), unit)
	}
	if f.Groups&Stems != 0 {
		with, _ := f.votes(e)
		if with.variant != 0 {
			said := tone.Variant(with.variant-1) % tone.Variants
			_, departs := w.Say(said)
			f.add(stemVariantAndFit, with.variant, with.fit<<2|flag(with.end-with.start > int(e.Letters))<<1|flag(with.elsewhere))
			f.add(stemVariantAndRule, with.variant, uint64(w.Regular())<<8|flag(with.start < start)<<2|flag(with.end > end)<<1|flag(with.count > 1))
			f.add(stemDeparture, flag(departs)<<1|flag(said.ChangesLength()), with.length()<<4|uint64(e.Letters))
		} else {
			f.add(noStemVariant, kind, toEnd)
		}
	}
	return f.keys
}

// variantCosts holds what each variant of a syllable costs beyond the best.
type variantCosts [tone.Variants]int32

const impossible = math.MaxInt32

// scoreVariants returns the costs of the nth syllable of path and its best
// variant. Of equally good ones that is the regular one.
func (r *Reader) scoreVariants(path lattice.Path, n int, w tone.Written) (costs variantCosts, best tone.Variant) {
	best = w.Regular()
	if r.features.Groups&Departures == 0 {
		for v := range costs {
			costs[v] = impossible
		}
		costs[best] = 0
		return costs, best
	}
	var evidence tone.Evidence[int32]
	r.model.VariantWeights.Add(evidence[:], r.features.Variant(path, n, w))
	var scores variantCosts
	for v := range tone.Variant(tone.Variants) {
		scores[v] = evidence.For(w, v)
	}
	if row := r.correction(int(path[n])); row != nil {
		scores[tone.Variant(row[1])%tone.Variants] += int32(row[2])
	}
	for v := range tone.Variant(tone.Variants) {
		if w.Allows(v) && scores[v] > scores[best] {
			best = v
		}
	}
	for v := range tone.Variant(tone.Variants) {
		if costs[v] = scores[best] - scores[v]; !w.Allows(v) {
			costs[v] = impossible
		}
	}
	return costs, best
}

// chanceOfBest returns the probability of the variant that costs nothing.
func (costs *variantCosts) chanceOfBest() float64 {
	const negligible = 10 * learn.Scale
	total := 0.0
	for _, cost := range costs {
		if cost < negligible {
			total += odds(cost)
		}
	}
	return 1 / total
}

// odds returns how much less likely a thing is for costing so much more.
func odds(cost int32) float64 { return math.Exp(-float64(cost) / learn.Scale) }
