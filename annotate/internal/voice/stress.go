package voice

import (
	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/annotate/internal/phrasing"
)

// StressModel gives the log-odds that a syllable in mid-phrase is stressed.
var StressModel = linear.New(
	linear.Constant[Beat]("base", "for every syllable"),
	linear.Flag("by_rule", "the rules of word and compound stress give it a stress", func(b *Beat) bool { return b.isRuleStressed }),
	linear.Flag("next_by_rule", "they give the next syllable one", func(b *Beat) bool { return b.next.isRuleStressed }),
	linear.Choice("juncture", "the boundary after it", junctureNames, junctureOf),
	linear.Slope("near_pause", "times the square root of its chance of a pause", nearPause),
	linear.Slope("phi", "for each doubling of its φ-break", phiAfter),
	linear.Flag("starts_phrase", "the syllable comes after a pause", startsPhrase),
	linear.Flag("penultimate", "the next comes before one", isPenultimate),
	linear.Flag("starts_word", "it is the first of its word", func(b *Beat) bool { return b.startsWord }),
	linear.Flag("echoed", "the next word repeats its word", isEchoed),
	linear.Slope("familiarity", "for each tenfold of its word's frequency in web text", familiarity),
	linear.Choice("class", "the class of its word, if it is the last syllable", phrasing.ClassNames, classOf),
	linear.Flag("before_function_word", "a function word comes next", func(b *Beat) bool { return b.endsWord && b.next.inFunctionWord }),
	linear.Flag("before_linker", "a linking syllable or a weak /a/ comes next", func(b *Beat) bool { return b.next.isLinker() }),
	linear.Choice("shape", "its rhyme", shapeNames, shapeOf),
	linear.Flag("glide", "its final is w or j", endsInGlide),
	linear.Choice("tone", "its tone", toneNames, toneOf),
	linear.Choice("next_initial", "the next initial", mannerNames, func(b *Beat) int { return mannerOf(b.next) }),
)

// longestFoot is in syllables; a silent beat counts as one.
const longestFoot = 5

// markStress lets the profile weigh the rules' stress with the rest. The end of a
// phrase is always stressed, and a linker never.
func (p *Planner) markStress() {
	beats := p.Beats
	markRuleStress(beats)
	weak := 0 // syllables between this one and the next stress
	for i := len(beats) - 1; i >= 0; i-- {
		b := &beats[i]
		if b.Stressed = b.BeforePause; b.MayBeStressed() {
			b.stressLogOdds = StressModel.Sum(p.profile[Stress], b)
			b.Stressed = b.stressLogOdds > 0
		}
		if weak++; b.Stressed {
			weak = 0
		} else if weak == longestFoot {
			weak = strongest(beats[i:][:weak])
			beats[i+weak].Stressed = true
		}
	}
}

// MayBeStressed reports whether StressModel decides the stress of b.
func (b *Beat) MayBeStressed() bool { return !b.BeforePause && !b.isLinker() }

// markRuleStress works from the right, since a Thai word or compound is stressed
// on its last syllable and the others are counted from there.
func markRuleStress(beats []Beat) {
	weak := 0
	for i := len(beats) - 1; i >= 0; i-- {
		b := &beats[i]
		switch {
		case b.BeforePause:
			b.isRuleStressed = true
		case b.isLinker():
			b.isRuleStressed = false
		case !b.endsWord:
			b.isRuleStressed = weak >= 1
		case b.startsWord && b.inFunctionWord:
			b.isRuleStressed = false
		case b.leadsCompound:
			b.isRuleStressed = weak >= 2
		default:
			b.isRuleStressed = true
		}
		if weak++; b.isRuleStressed {
			weak = 0
		} else if weak == longestFoot {
			weak = strongest(beats[i:][:weak])
			beats[i+weak].isRuleStressed = true
		}
	}
}

// strongest chooses the one to stress of a run of weak syllables that is too long
// for a foot. Of equals it takes the nearest to the middle.
func strongest(run []Beat) int {
	chosen := longestFoot / 2
	for _, i := range [...]int{1, 3, 0, 4} {
		if run[i].outranks(&run[chosen]) {
			chosen = i
		}
	}
	return chosen
}

func (b *Beat) outranks(other *Beat) bool {
	switch {
	case b.isLinker() != other.isLinker():
		return other.isLinker()
	case b.isRuleStressed != other.isRuleStressed:
		return b.isRuleStressed
	}
	return b.stressLogOdds > other.stressLogOdds
}
