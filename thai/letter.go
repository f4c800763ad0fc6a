// Package thai describes the Thai script and the Thai syllable: letters and
// their classes, the clean-up of typed text, and the notations for phones.
package thai

import "unicode/utf8"

// A Letter is a character of the Thai block in one byte: its distance from
// U+0E00. Zero stands for anything else.
type Letter uint8

// Block is the first code point of the Thai block, so that 'ก' - Block is a
// constant Letter.
const Block = 0x0E00

// LetterOf returns r as a Letter, or zero if r is not in the Thai block.
func LetterOf(r rune) Letter {
	if r <= Block || r > '๛' {
		return 0
	}
	return Letter(r - Block)
}

// Rune returns the code point of l.
func (l Letter) Rune() rune { return Block + rune(l) }

// IsConsonant reports whether l is one of the 44 consonants. ฤ and ฦ are not.
func (l Letter) IsConsonant() bool { return l.Class() != NoClass }

// IsLeadingVowel reports whether l is written before the consonant that it
// follows in speech: เ แ โ ใ ไ.
func (l Letter) IsLeadingVowel() bool { return l >= 'เ'-Block && l <= 'ไ'-Block }

// IsToneMark reports whether l is one of the four tone marks.
func (l Letter) IsToneMark() bool { return l >= '่'-Block && l <= '๋'-Block }

// IsDependent reports whether l cannot begin a syllable: a mark above or below
// a consonant, or one of ะ า ำ ๅ.
func (l Letter) IsDependent() bool {
	return l >= 'ะ'-Block && l <= 'ฺ'-Block || l == 'ๅ'-Block || l >= '็'-Block && l <= '๎'-Block
}

// Spells reports whether l is part of the spelling of words, which digits,
// ๆ, ฯ and the other signs are not.
func (l Letter) Spells() bool {
	return l >= 'ก'-Block && l <= 'ฮ'-Block || l.IsLeadingVowel() || l.IsDependent()
}

// A Class is the tone class of a consonant.
type Class uint8

// The consonant classes. Low sonorants take the class of a leading consonant.
const (
	NoClass Class = iota
	MidClass
	HighClass
	LowClass
)

var classes = func() (byLetter [256]Class) {
	for class, letters := range [...]string{
		MidClass:  "กจฎฏดตบปอ",
		HighClass: "ขฃฉฐถผฝศษสห",
		LowClass:  "คฅฆงชซฌญฑฒณทธนพฟภมยรลวฬฮ",
	} {
		for _, r := range letters {
			byLetter[LetterOf(r)] = Class(class)
		}
	}
	return byLetter
}()

// Class returns the tone class of l, or NoClass if l is not a consonant.
func (l Letter) Class() Class { return classes[l] }

// AppendLetters appends one Letter for each code point of s.
func AppendLetters(dst []Letter, s string) []Letter {
	for i := 0; i < len(s); {
		// U+0E00 to U+0E7F are E0 B8 80 to E0 B9 BF.
		if s[i] == 0xE0 && i+2 < len(s) && s[i+1]&0xFE == 0xB8 && s[i+2]&0xC0 == 0x80 {
			dst = append(dst, LetterOf(Block+rune(s[i+1]&1<<6|s[i+2]&0x3F)))
			i += 3
			continue
		}
		_, size := utf8.DecodeRuneInString(s[i:])
		dst = append(dst, 0)
		i += size
	}
	return dst
}

// Letters returns one Letter for each code point of s.
func Letters(s string) []Letter { return AppendLetters(make([]Letter, 0, len(s)/3), s) }

// Spell returns letters as text.
func Spell(letters []Letter) string {
	text := make([]byte, 0, 3*len(letters))
	for _, l := range letters {
		text = utf8.AppendRune(text, l.Rune())
	}
	return string(text)
}

// IsWord reports whether s is not empty and holds only letters that spell.
func IsWord(s string) bool {
	for _, r := range s {
		if !LetterOf(r).Spells() {
			return false
		}
	}
	return s != ""
}
