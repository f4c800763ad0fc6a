package cutting

import "github.com/siang-tts/siang/thai"

// The letters that the rules below name.
const (
	koKai         thai.Letter = 'ก' - thai.Block
	ngoNgu        thai.Letter = 'ง' - thai.Block
	doChada       thai.Letter = 'ฎ' - thai.Block
	toPatak       thai.Letter = 'ฏ' - thai.Block
	roRuea        thai.Letter = 'ร' - thai.Block
	yoYak         thai.Letter = 'ย' - thai.Block
	oAng          thai.Letter = 'อ' - thai.Block
	hoHip         thai.Letter = 'ห' - thai.Block
	maiHanAkat    thai.Letter = 'ั' - thai.Block
	saraI         thai.Letter = 'ิ' - thai.Block
	saraIi        thai.Letter = 'ี' - thai.Block
	saraUee       thai.Letter = 'ื' - thai.Block
	saraU         thai.Letter = 'ุ' - thai.Block
	saraUu        thai.Letter = 'ู' - thai.Block
	saraE         thai.Letter = 'เ' - thai.Block
	saraAiMaiMuan thai.Letter = 'ใ' - thai.Block
	maiTaiKhu     thai.Letter = '็' - thai.Block
	nikhahit      thai.Letter = 'ํ' - thai.Block
	karan         thai.Letter = '์' - thai.Block
)

// Breakable reports whether spelling allows a syllable to end between
// letters[i-1] and letters[i]. The stretches that it never breaks are clusters.
func Breakable(letters []thai.Letter, i int) bool {
	at := func(i int) thai.Letter {
		if uint(i) < uint(len(letters)) {
			return letters[i]
		}
		return 0
	}
	next := letters[i]
	if next.IsDependent() || letters[i-1].IsLeadingVowel() {
		return false
	}
	if !next.IsConsonant() {
		return true
	}
	if mark := at(i + 1); mark == karan || (mark == saraI || mark == saraU) && at(i+2) == karan {
		return false // a silent letter: จันทร์, ศักดิ์, พันธุ์
	}
	vowel := i - 1
	if letters[vowel].IsToneMark() {
		vowel--
	}
	// These vowels are never written without one more consonant.
	switch at(vowel) {
	case maiHanAkat, saraUee: // กัน, มือ
		return false
	case maiTaiKhu: // เป็น, but ก็
		return at(vowel-1) == koKai && !at(vowel-2).IsLeadingVowel()
	case saraI: // เดิน
		return at(vowel-2) != saraE
	case saraIi: // เสีย, เหนียว
		return next != yoYak || at(vowel-2) != saraE && (at(vowel-2) != hoHip || at(vowel-3) != saraE)
	}
	return true
}

// signs let most places be settled without Breakable. They hold a byte for each
// of the four letters before a place and the four after it, the last lowest.
type signs uint64

const (
	dependent signs = 1 << iota
	leading
	consonant
	toneMark
	wantsFinal
	silencer
)

var signsOf = func() (byLetter [256]uint8) {
	for i := range byLetter {
		l := thai.Letter(i)
		wantsFinal := l == maiHanAkat || l == saraUee || l == maiTaiKhu || l == saraI || l == saraIi
		for bit, holds := range [...]bool{l.IsDependent(), l.IsLeadingVowel(), l.IsConsonant(), l.IsToneMark(), wantsFinal, l == karan} {
			byLetter[l] |= uint8(oneIf(holds)) << bit
		}
	}
	return byLetter
}()

func (s signs) then(l thai.Letter) signs { return s<<8 | signs(signsOf[l]) }

// has returns 1 if the letter so far after the place has a sign.
func (s signs) has(offset int, sign signs) int32 { return int32(s >> (24 - 8*offset) / sign & 1) }

func (s signs) mayBreak() int32 { return 1 ^ (s.has(0, dependent) | s.has(-1, leading)) }

func (s signs) needRules() bool {
	return s.has(0, consonant)&(s.has(-1, wantsFinal)|s.has(-1, toneMark)&s.has(-2, wantsFinal)|s.has(1, silencer)|s.has(2, silencer)) != 0
}
