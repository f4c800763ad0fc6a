package cutting

import (
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/thai"
)

// Sure is the Doubt of a boundary that is past any.
const Sure = -100

// doubt returns the log-odds that two neighbours are one unknown word. The
// rarer they are, the less likely it is that they met by chance.
func (c *Cutter) doubt(left, right *Edge) float32 {
	const evenAtCost, rarest, perNat = 24, 13, 0.6
	at := c.Gaps[left.To].At
	first, second := c.letters[c.Gaps[left.From].At:at], c.letters[at:c.Gaps[right.To].At]
	known := left.Word != vocabulary.Unknown && right.Word != vocabulary.Unknown
	if left.Slip.Typed+right.Slip.Typed > 0 || known && !MayLink(first) && !MayClose(first, second) {
		return Sure
	}
	// What stands beside the boundary is a token of each.
	c.tokens[0], c.tokens[1] = c.model.AppendTokens(c.tokens[0][:0], left.Word, first), c.model.AppendTokens(c.tokens[1][:0], right.Word, second)
	last, next := c.tokens[0][len(c.tokens[0])-1], c.tokens[1][0]
	byWords := perNat * (min(c.model.Cost(last), rarest) + min(c.model.Cost(next), rarest) - evenAtCost)
	if left.Word != vocabulary.Unknown {
		byWords += float32(c.model.Bonds[left.Word]) / 8
	}
	return max(byWords, float32(c.asUnknown(left.From, right.To)-c.nodes[right.To].beforeCut())/Scale)
}

// LooksBorrowed reports whether a word has the letters of a loan from a modern language.
func LooksBorrowed(word []thai.Letter) bool {
	return slices.ContainsFunc(word, loanSigns.has) || slices.Contains(word[:len(word)-1], karan)
}

// MayBeIndic reports whether a word starts as one from Pali or Sanskrit may.
// No other takes a linking syllable before it.
func MayBeIndic(word []thai.Letter) bool {
	start := word[:min(len(word), 4)]
	return !slices.ContainsFunc(start, nativeSigns.has) && word[0] != saraAiMaiMuan && !(word[0] == saraE && slices.Contains(start, saraIi))
}

// MayLink reports whether a linking syllable could follow word. Only the
// final consonant of a Pali or Sanskrit stem links, alone or under a mark.
func MayLink(word []thai.Letter) bool {
	n := len(word)
	if !word[n-1].IsConsonant() {
		return markedFinal.has(word[n-1])
	}
	if nativeFinals.has(word[n-1]) || slices.ContainsFunc(word[max(0, n-3):], nativeSigns.has) {
		return false
	}
	// The vowels of จอก, เรียน and เดิน are not in Pali or Sanskrit.
	return !(n >= 3 && (word[n-2] == oAng || word[n-3] == saraIi && word[n-2] == yoYak) ||
		n >= 4 && word[n-4] == saraE && word[n-2] == saraI)
}

// MayClose reports whether the start of second could belong to the last
// syllable of first, as its final or as the rest of its vowel.
func MayClose(first, second []thai.Letter) bool {
	if !second[0].IsConsonant() || len(second) > 1 && second[1].IsDependent() {
		return false
	}
	n := len(first)
	return openEnds.has(first[n-1]) || n > 1 && first[n-2].IsLeadingVowel() && first[n-2] < saraAiMaiMuan
}

var (
	markedFinal  = setOf("ิุ์")      // ชาติ, เหตุ, สิทธิ์
	nativeFinals = setOf("งดบอ")     // Indic stems write these sounds otherwise
	nativeSigns  = setOf("่้๊๋็ึืแ") // never in an Indic stem
	loanSigns    = setOf("ซฟฮ๊๋็")
	openEnds     = setOf("าิีึุู่้๊๋อวย")
)

// A letterSet has a bit for each letter.
type letterSet [2]uint64

func setOf(letters string) (set letterSet) {
	for _, r := range letters {
		l := thai.LetterOf(r)
		set[l/64] |= 1 << (l % 64)
	}
	return set
}

func (s letterSet) has(l thai.Letter) bool { return s[l/64%2]>>(l%64)&1 != 0 }
