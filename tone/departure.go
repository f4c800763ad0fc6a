package tone

import "github.com/siang-tts/siang/thai"

// A Variant is one way to say a written syllable: with any tone, and with its
// written length or the other.
type Variant uint8

// Variants is the number of variants.
const Variants = 2 * tones

const tones = 5

// VariantOf returns the variant that turns written into spoken.
func VariantOf(written, spoken thai.Syllable) Variant {
	if written.Long != spoken.Long && !written.Vowel.IsDiphthong() {
		return tones + Variant(spoken.Tone)
	}
	return Variant(spoken.Tone)
}

// ChangesLength reports whether v departs from the written length.
func (v Variant) ChangesLength() bool { return v >= tones }

// Tone returns the tone that v gives.
func (v Variant) Tone() thai.Tone { return thai.Tone(v % tones) }

// A Written is a syllable as its spelling gives it.
type Written struct {
	Sound thai.Syllable
	Class thai.Class
	Mark  Mark
}

// Regular returns the variant that the rules give.
func (w Written) Regular() Variant { return Variant(Rule(w.Class, w.Mark, w.Sound)) }

// Allows reports whether w has variant v. A diphthong's length is not
// distinctive, so it stays as written.
func (w Written) Allows(v Variant) bool { return !v.ChangesLength() || !w.Sound.Vowel.IsDiphthong() }

// Say returns variant v of w, and whether its tone departs from the one that
// the rules give at that length.
func (w Written) Say(v Variant) (spoken thai.Syllable, toneDeparts bool) {
	spoken = w.Sound
	spoken.Long, spoken.Tone = spoken.Long != v.ChangesLength(), v.Tone()
	return spoken, spoken.Tone != Rule(w.Class, w.Mark, spoken)
}

// Evidence is a sum of learned weights: one for each tone, one for changing
// the length, and one for following the tone rule.
type Evidence[T int32 | float32] [EvidenceWidth]T

// EvidenceWidth is the number of weights in Evidence.
const EvidenceWidth = tones + 2

const (
	forOtherLength = tones
	forRule        = tones + 1
)

// For returns the evidence for variant v of w.
func (e *Evidence[T]) For(w Written, v Variant) T {
	score := e[v.Tone()]
	if v.ChangesLength() {
		score += e[forOtherLength]
	}
	if _, departs := w.Say(v); !departs {
		score += e[forRule]
	}
	return score
}

// Add adds amount to each weight that counts for variant v of w.
func (e *Evidence[T]) Add(w Written, v Variant, amount T) {
	e[v.Tone()] += amount
	if v.ChangesLength() {
		e[forOtherLength] += amount
	}
	if _, departs := w.Say(v); !departs {
		e[forRule] += amount
	}
}
