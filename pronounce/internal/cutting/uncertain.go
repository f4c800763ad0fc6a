package cutting

import (
	"slices"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/thai"
)

// uncertain reports whether the boundary after c.path[i] may lie inside one
// lexical word, in a way that could change the sound.
func (c *Cutter) uncertain(letters []thai.Letter, i int) bool {
	left, right := c.path[i], c.path[i+1]
	from := c.path[i-1].end
	start, at, end := c.Gaps[from].At, c.Gaps[left.end].At, c.Gaps[right.end].At
	first, second := letters[start:at], letters[at:end]
	if left.word == vocabulary.Unknown || right.word == vocabulary.Unknown {
		return true
	}
	// The commonest words, such as การ and ความ, link to nothing.
	const functionWord = 8000
	if !(mayLink(first) && c.model.Vocabulary.CountOf(left.word) < functionWord) && !mayClose(first, second) {
		return false
	}
	if joined := c.edge(from, right.end); joined != vocabulary.Unknown {
		return c.model.Words[joined] != Barred
	}
	return c.fragment(left.word, first) || c.fragment(right.word, second) ||
		c.nodes[right.end].beforeCut()-c.asUnknown(from, right.end) < closeCall
}

// fragment reports whether a word is so rare for its length that it may be a
// chance piece of a longer one.
func (c *Cutter) fragment(word vocabulary.ID, letters []thai.Letter) bool {
	const rare, rareIfShort, short = 10, 100, 3
	count := c.model.Vocabulary.CountOf(word)
	return count < rare || len(letters) <= short && count < rareIfShort
}

// mayLink reports whether a linking syllable could follow word. Only the
// final consonant of a Pali or Sanskrit stem links, alone or under a mark.
func mayLink(word []thai.Letter) bool {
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

// mayClose reports whether the start of second could belong to the last
// syllable of first, as its final or as the rest of its vowel.
func mayClose(first, second []thai.Letter) bool {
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
