package voice

import (
	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// The places in Rhythm.PhoneMs.
const (
	initial = iota
	medial
	vowel
	final
)

// The places in the section Onsets, which starts with the initials.
const (
	MedialOnset = int(thai.J)
	onsetCount  = MedialOnset + 1
)

// OnsetOf returns the place of an initial in the section Onsets.
func OnsetOf(c thai.Consonant) int { return int(c) - 1 }

var onsetLabels = labels("p", "t", "c", "k", "glottal", "ph", "th", "ch", "kh", "b", "d", "m", "n", "ng", "f", "s", "h", "r", "l", "w", "j", "medial")

// The places in the section Units.
const (
	OwnShare = iota
	unitMs
	break3Ms
	pauseMs
	GivenSD
	GivenDE
	GivenNesting
)

var unitLabels = []linear.Label{
	{Name: "own_share", About: "each phone keeps this share of its own length"},
	{Name: "unit_ms", About: "the phones of a syllable share this for each of its units in the foot"},
	{Name: "break_3_ms", About: "added to the rhyme before break 3"},
	{Name: "pause_ms", About: "added to the rhyme before a pause"},
	{Name: "given_SD", About: "in a tree that the user gives, a factor on a content word's last rhyme before SD"},
	{Name: "given_DE", About: "and before DE"},
	{Name: "given_nesting", About: "and again before DE for each phrase that ends there, up to three"},
}

// givenFactor stretches the last rhyme of a word by its place in a given tree.
func givenFactor(units []float32, b *Beat) float32 {
	const deepest = 3
	if b.strengthAfter == utterance.SD {
		return units[GivenSD]
	}
	factor := units[GivenDE]
	for range min(b.phrasesEnding, deepest) {
		factor *= units[GivenNesting]
	}
	return factor
}

// OnsetModel gives the log of the factor on the initial and the medial.
var OnsetModel = linear.New(
	linear.Flag("starts_word", "it is the first of its word", func(b *Beat) bool { return b.startsWord }),
	linear.Flag("starts_phrase", "it comes after a pause", startsPhrase),
	linear.Flag("after_stop", "the syllable before ends in a stop", func(b *Beat) bool {
		return b.previous != nil && b.previous.Sound.Final != thai.NoConsonant && b.previous.Sound.IsDead()
	}),
	linear.Flag("function_word", "it is in a function word", func(b *Beat) bool { return b.inFunctionWord }),
	linear.Flag("stressed", "it is stressed", isStressed),
	linear.Flag("before_pause", "its syllable comes before a pause", isBeforePause),
)

// RhymeModel gives the log of the factor on the vowel and the final. It starts
// with final lengthening.
var RhymeModel = linear.New(
	linear.Flag("before_pause", "final lengthening", isBeforePause),
	linear.Choice("before_pause", "and more, by the shape of the rhyme", shapeNames, beforePause(shapeOf)),
	linear.Choice("before_pause", "by the tone", toneNames, beforePause(toneOf)),
	linear.Flag("ends_sentence", "and at the end of a sentence", (*Beat).EndsSentence),

	linear.Choice("juncture", "all the rest is for mid-phrase: the boundary after the syllable", junctureNames, junctureOf),
	linear.Slope("near_pause", "to the power of the square root of its chance of a pause", nearPause),
	linear.Slope("phi", "for each doubling of its φ-break", phiAfter),
	linear.Flag("stressed", "the syllable is stressed", func(b *Beat) bool { return b.Stressed && !b.BeforePause }),
	linear.Flag("stressed_open", "and has no final", func(b *Beat) bool {
		return b.Stressed && !b.BeforePause && b.Sound.Final == thai.NoConsonant
	}),
	linear.Slope("units", "for each of its units in the foot, over one", func(b *Beat) float32 { return b.inside(b.Units - 1) }),
	linear.Flag("penultimate", "the next syllable comes before a pause", isPenultimate),
	linear.Slope("next_near_pause", "near_pause, of the next syllable", func(b *Beat) float32 { return nearPause(b.next) }),

	linear.Flag("linker", "it is a linking syllable or a weak /a/", (*Beat).isLinker),
	linear.Choice("inside_word", "it is not the last of its word", shapeNames,
		func(b *Beat) int { return linear.When(!b.endsWord, shapeOf(b)) }),
	linear.Flag("whole_word", "it is the only one", func(b *Beat) bool { return b.startsWord && b.endsWord && !b.BeforePause }),
	linear.Flag("echoed", "the next word repeats its word", isEchoed),
	linear.Slope("familiarity", "for each tenfold of its word's frequency in web text", familiarity),
	linear.Choice("class", "the class of its word, if it is the last syllable", phrasing.ClassNames, inMidPhrase(classOf)),
	linear.Choice("next_class", "and that of the next word", phrasing.ClassNames, nextClassOf),

	linear.Choice("initial", "its initial", mannerNames, inMidPhrase(mannerOf)),
	linear.Choice("vowel", "its vowel, in NECTEC's letters", []string{"a", "i", "v", "u", "e", "x", "o", "@", "q", "ia", "va", "ua"},
		inMidPhrase(func(b *Beat) int { return int(b.Sound.Vowel) })),
	linear.Flag("glide", "its final is w or j", endsInGlide),
	linear.Choice("tone", "its tone", toneNames, inMidPhrase(toneOf)),
	linear.Choice("open_before", "the next initial, if it has no final", mannerNames, nextMannerAfter(shortOpen)),
	linear.Choice("sonorant_before", "the same after a sonorant", mannerNames, nextMannerAfter(shortSonorant)),
	linear.Choice("stop_before", "the same after a stop", mannerNames, nextMannerAfter(shortStop)),
	linear.Choice("next_shape", "the next rhyme", shapeNames, func(b *Beat) int { return shapeOf(b.next) }),
	linear.Choice("next_tone", "the next tone", toneNames, func(b *Beat) int { return toneOf(b.next) }),
)

// ownLengths returns the length of each phone, in milliseconds, before its place
// is weighed. That of a stop includes its closure.
func (p *Profile) ownLengths(b *Beat) (ms [4]float32) {
	if b.Sound.Initial != thai.NoConsonant {
		ms[initial] = p[Onsets][OnsetOf(b.Sound.Initial)]
	}
	if b.Sound.Medial != thai.NoConsonant {
		ms[medial] = p[Onsets][MedialOnset]
	}
	ms[vowel], ms[final] = p.OwnRhyme(b.shape)
	return ms
}

// OwnRhyme returns the own lengths of the vowel and the final of a shape.
func (p *Profile) OwnRhyme(shape Shape) (vowelMs, finalMs float32) {
	if place := FinalOf(shape); place != linear.None {
		finalMs = p[Finals][place]
	}
	return p[Vowels][shape], finalMs
}

var finalLabels = labels("short_sonorant", "short_stop", "long_sonorant", "long_stop")

// FinalOf returns the place of a shape in the section Finals, or linear.None.
func FinalOf(shape Shape) int {
	return [...]int{shortOpen: linear.None, shortSonorant: 0, shortStop: 1, longOpen: linear.None, longSonorant: 2, longStop: 3}[shape]
}

func (p *Planner) markDurations() {
	pace, units := float32(1/p.settings.Rate), p.profile[Units]
	for i := range p.Beats {
		b := &p.Beats[i]
		own := p.profile.ownLengths(b)
		rhyme := own[vowel] + own[final]
		onsetScale := units[OwnShare] + units[unitMs]*b.Units/(own[initial]+own[medial]+rhyme)
		rhymeScale, plainMs := onsetScale, onsetScale*rhyme*pace
		if b.BeforePause {
			rhymeScale += units[pauseMs] / rhyme
		} else if b.breakAfter == 3 {
			rhymeScale += units[break3Ms] / rhyme
		}
		if p.isTreeGiven && b.endsWord && !b.inFunctionWord && !b.BeforePause {
			rhymeScale *= givenFactor(units, b)
		}
		onsetScale *= linear.Exp(OnsetModel.Sum(p.profile[Onset], b))
		rhymeScale *= linear.Exp(RhymeModel.Sum(p.profile[Rhyme], b))
		for phone, scale := range [...]float32{initial: onsetScale, medial: onsetScale, vowel: rhymeScale, final: rhymeScale} {
			if b.PhoneMs[phone] = 0; own[phone] > 0 {
				b.PhoneMs[phone] = wholeMs(own[phone] * scale * pace)
			}
		}
		if b.LengtheningMs = 0; b.BeforePause {
			b.LengtheningMs = uint16(max(0, int(b.PhoneMs[vowel]+b.PhoneMs[final])-int(wholeMs(plainMs))))
		}
	}
}

// wholeMs rounds a length, and keeps that of any edited profile within reason.
func wholeMs(ms float32) uint16 {
	const longestMs = 30_000
	if !(ms >= 1) {
		return 1
	}
	return uint16(min(ms, longestMs) + 0.5)
}
