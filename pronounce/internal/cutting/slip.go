package cutting

import (
	"slices"

	"github.com/siang-tts/siang/thai"
)

// A Slip is how a word was mistyped: at its letter At, Typed letters stand
// where Meant should. The zero Slip changes nothing.
type Slip struct {
	At, Typed uint8
	Meant     [3]thai.Letter // zero where there are fewer
}

// AppendMended appends the word that letters were meant to be.
func (s Slip) AppendMended(dst, letters []thai.Letter) []thai.Letter {
	return append(append(append(dst, letters[:s.At]...), s.meant()...), letters[s.At+s.Typed:]...)
}

func (s *Slip) meant() []thai.Letter {
	if end := slices.Index(s.Meant[:], 0); end >= 0 {
		return s.Meant[:end]
	}
	return s.Meant[:]
}

// cost is how much less likely a word is for being typed so.
func (s Slip) cost() int32 {
	switch {
	case s.Typed == 0:
		return 0
	case s.Meant[0] != 0:
		return 2 * Scale
	}
	if s.Typed == 1 {
		return 6 * Scale // a name may well double a letter
	}
	return 4 * Scale // the letters that are dropped may be a word of their own
}

// leastMeant is how often text must have a word for a slip to be mended toward it.
const leastMeant = 10

// mayStartSlip rules out nearly every letter at a glance.
func mayStartSlip(word []thai.Letter, at int) bool {
	return slipLetters.has(word[at]) || at+1 < len(word) && word[at+1] == karan
}

var slipLetters = setOf("ฎฏ์รํุ")

// chatInitials make no cluster with ร, which chat puts after them for effect.
var chatInitials = setOf("จงนมยวฮ")

// slipsAt appends the slips that could start at word[at], which is not the first letter.
func slipsAt(slips []Slip, word []thai.Letter, at int) []Slip {
	before, next := word[at-1], thai.Letter(0)
	if at+1 < len(word) {
		next = word[at+1]
	}
	add := func(typed uint8, meant ...thai.Letter) {
		s := Slip{At: uint8(at), Typed: typed}
		copy(s.Meant[:], meant)
		slips = append(slips, s)
	}
	if next == karan && word[at].IsConsonant() { // ฟิลม์
		add(2, karan, word[at])
	}
	switch word[at] {
	case doChada: // ปฎิเสธ
		add(1, toPatak)
	case toPatak: // กรกฏาคม
		add(1, doChada)
	case nikhahit: // ปํญหา
		add(1, maiHanAkat)
	case saraU:
		if next.IsToneMark() { // อยุ่
			add(1, saraUu)
		}
	case karan:
		if before == saraI { // จักรพรรดิ์
			add(1)
		}
		if next.IsConsonant() { // ดาว์น
			add(2, next, karan)
		}
	case roRuea:
		if chatInitials.has(before) && next.IsToneMark() { // จร้า
			add(1)
		}
		if next == saraI && at+2 < len(word) && word[at+2] == karan { // คอนเสริ์ต
			add(3, saraI, roRuea, karan)
		}
	}
	return slips
}

var clusterEnds = setOf("รลว")

// stretchOf returns how many times the last letter of word[:end] comes again
// after it, if it may be a final: มากกก, but not โนน.
func stretchOf(word []thai.Letter, end int) (extra int) {
	const most = 3
	for extra < most && end+extra < len(word) && word[end+extra] == word[end-1] {
		extra++
	}
	if !word[end-1].IsConsonant() || end < 2 || word[end-2].IsLeadingVowel() {
		return 0
	}
	if word[end-1] == ngoNgu && extra == 2 || extra == 1 && end+1 < len(word) && clusterEnds.has(word[end+1]) {
		return 0 // they are more likely งง, or the start of a cluster
	}
	return extra
}
