package thai

import (
	"fmt"
	"strings"
)

// A Notation is a way to write syllables.
type Notation uint8

// The notations, each with its form of สวัสดี.
const (
	IPA     Notation = iota // sa˨˩.wat̚˨˩.diː˧
	NECTEC                  // s-a-z^-1|w-a-t^-1|d-ii-z^-0|*
	Respell                 // สะ-หวัด-ดี
	RTGS                    // sawatdi
	Paiboon                 // sà-wàt-dii
)

var notationNames = [...]string{IPA: "ipa", NECTEC: "nectec", Respell: "respell", RTGS: "rtgs", Paiboon: "paiboon"}

func (n Notation) String() string { return notationNames[n] }

// ParseNotation returns the notation with the given lower-case name.
func ParseNotation(name string) (Notation, error) {
	for n, known := range notationNames {
		if name == known {
			return Notation(n), nil
		}
	}
	return 0, fmt.Errorf("unknown notation %q: choose from %s", name, strings.Join(notationNames[:], ", "))
}

// Format returns the syllables of one word in notation n.
func (n Notation) Format(word []Syllable) string { return string(n.Append(nil, word)) }

// Append appends the syllables of one word in notation n.
func (n Notation) Append(dst []byte, word []Syllable) []byte {
	for i, s := range word {
		last := i == len(word)-1
		switch n {
		case IPA:
			dst = appendIPA(appendIf(dst, i > 0, "."), s, last)
		case NECTEC:
			dst = appendIf(append(appendNECTEC(dst, s), '|'), last, "*")
		case Respell:
			dst = AppendRespelling(appendIf(dst, i > 0, "-"), s, "")
		case RTGS:
			dst = appendRTGS(appendIf(dst, i > 0 && needsHyphen(word[i-1], s), "-"), s)
		case Paiboon:
			dst = appendPaiboon(appendIf(dst, i > 0, "-"), s)
		}
	}
	return dst
}

func appendIf(dst []byte, wanted bool, text string) []byte {
	if wanted {
		return append(dst, text...)
	}
	return dst
}

var consonantSymbols = [...]struct{ nectec, ipa, ipaFinal, rtgs, rtgsFinal, paiboon, paiboonFinal string }{
	P:       {"p", "p", "p̚", "p", "p", "bp", "p"},
	T:       {"t", "t", "t̚", "t", "t", "dt", "t"},
	C:       {"c", "t͡ɕ", "t͡ɕ", "ch", "t", "j", "j"},
	K:       {"k", "k", "k̚", "k", "k", "g", "k"},
	Glottal: {"z", "ʔ", "ʔ", "", "", "", ""},
	Ph:      {"ph", "pʰ", "pʰ", "ph", "p", "p", "p"},
	Th:      {"th", "tʰ", "tʰ", "th", "t", "t", "t"},
	Ch:      {"ch", "t͡ɕʰ", "t͡ɕʰ", "ch", "t", "ch", "ch"},
	Kh:      {"kh", "kʰ", "kʰ", "kh", "k", "k", "k"},
	B:       {"b", "b", "b", "b", "p", "b", "b"},
	D:       {"d", "d", "d", "d", "t", "d", "d"},
	M:       {"m", "m", "m", "m", "m", "m", "m"},
	N:       {"n", "n", "n", "n", "n", "n", "n"},
	Ng:      {"ng", "ŋ", "ŋ", "ng", "ng", "ng", "ng"},
	F:       {"f", "f", "f", "f", "p", "f", "f"},
	S:       {"s", "s", "s", "s", "t", "s", "s"},
	H:       {"h", "h", "h", "h", "", "h", "h"},
	R:       {"r", "r", "r", "r", "n", "r", "r"},
	L:       {"l", "l", "l", "l", "n", "l", "l"},
	W:       {"w", "w", "w", "w", "o", "w", "o"},
	J:       {"j", "j", "j", "y", "i", "y", "i"},
}

var vowelSymbols = [...]struct{ nectec, ipa, rtgs, paiboon string }{
	A:   {"a", "a", "a", "a"},
	I:   {"i", "i", "i", "i"},
	Ue:  {"v", "ɯ", "ue", "ʉ"},
	U:   {"u", "u", "u", "u"},
	E:   {"e", "e", "e", "e"},
	Ae:  {"x", "ɛ", "ae", "ɛ"},
	O:   {"o", "o", "o", "o"},
	Aw:  {"@", "ɔ", "o", "ɔ"},
	Oe:  {"q", "ɤ", "oe", "ə"},
	Ia:  {"ia", "ia̯", "ia", "ia"},
	Uea: {"va", "ɯa̯", "uea", "ʉa"},
	Ua:  {"ua", "ua̯", "ua", "ua"},
}

var toneSymbols = [...]struct{ ipa, accent string }{
	Mid:     {"˧", ""},
	Low:     {"˨˩", "\u0300"},
	Falling: {"˥˩", "\u0302"},
	High:    {"˦˥", "\u0301"},
	Rising:  {"˩˩˦", "\u030C"},
}

func appendIPA(dst []byte, s Syllable, endsWord bool) []byte {
	dst = append(dst, consonantSymbols[s.Initial].ipa...)
	dst = append(dst, consonantSymbols[s.Medial].ipa...)
	dst = append(dst, vowelSymbols[s.Vowel].ipa...)
	dst = appendIf(dst, s.Long && !s.Vowel.IsDiphthong(), "ː")
	dst = append(dst, consonantSymbols[s.Final].ipaFinal...)
	dst = appendIf(dst, endsWord && !s.Long && s.Final == NoConsonant, "ʔ")
	return append(dst, toneSymbols[s.Tone].ipa...)
}
