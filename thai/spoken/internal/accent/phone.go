package accent

import (
	"slices"
	"strings"
)

// A Phone is an English phone. A vowel may have the bit Stress. Zero is none.
type Phone uint8

// Stress marks the vowel that has a word's main stress.
const Stress Phone = 0x40

// The phones, in ARPAbet. AX is the reduced vowel, which CMUdict writes AH0.
// The stored model relies on their numbers.
const (
	AA Phone = iota + 1
	AE
	AH
	AO
	AW
	AX
	AY
	EH
	ER
	EY
	IH
	IY
	OW
	OY
	UH
	UW
	B
	CH
	D
	DH
	F
	G
	HH
	JH
	K
	L
	M
	N
	NG
	P
	R
	S
	SH
	T
	TH
	V
	W
	Y
	Z
	ZH
)

var phoneNames = strings.Fields("- AA AE AH AO AW AX AY EH ER EY IH IY OW OY UH UW B CH D DH F G HH JH K L M N NG P R S SH T TH V W Y Z ZH")

// ParsePhone reads a phone as CMUdict writes it. Secondary stress is not kept:
// a Thai accent shows only whether such a vowel is reduced.
func ParsePhone(name string) (p Phone, ok bool) {
	if name == "AH0" {
		return AX, true
	}
	i := slices.Index(phoneNames, strings.TrimRight(name, "012"))
	if p = Phone(max(i, 0)); p.IsVowel() && strings.HasSuffix(name, "1") {
		p |= Stress
	}
	return p, i > 0
}

// Plain returns p without its stress.
func (p Phone) Plain() Phone { return p &^ Stress }

// IsStressed reports whether p has the main stress.
func (p Phone) IsStressed() bool { return p&Stress != 0 }

// IsVowel reports whether p is the nucleus of a syllable.
func (p Phone) IsVowel() bool { return p != 0 && p.Plain() <= UW }

func (p Phone) String() string {
	if p.IsStressed() {
		return phoneNames[p.Plain()] + "1"
	}
	return phoneNames[p]
}

// A Sound is a phone with the index of the letter that gives it.
type Sound struct {
	Phone
	Letter int
}
