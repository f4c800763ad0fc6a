package synth

import "github.com/siang-tts/siang/thai"

// An alphabet is a column of the tables below.
type alphabet int

const (
	piper alphabet = iota
	kokoro
	vachana
	azure
	mfa
	espeak // its Shan table, which has no aspirated affricate: tS; and h stand for it
	sampa
	hts // letters only, since a label's fields are parted by signs
	alphabets
)

type symbols [alphabets]string

var consonants = [...]symbols{
	//            piper kokoro vachana azure mfa espeak sampa hts
	thai.P:       {"p", "p", "p", "p", "p", "p", "p", "p"},
	thai.T:       {"t", "t", "t", "t", "t", "t", "t", "t"},
	thai.C:       {"c", "ʨ", "tɕ", "t͡ɕ", "tɕ", "tS;", `ts\`, "c"},
	thai.K:       {"k", "k", "k", "k", "k", "k", "k", "k"},
	thai.Glottal: {"ʔ", "ʔ", "ʔ", "ʔ", "ʔ", "?", "?", "z"},
	thai.Ph:      {"pʰ", "pʰ", "pʰ", "pʰ", "pʰ", "p_h", "p_h", "ph"},
	thai.Th:      {"tʰ", "tʰ", "tʰ", "tʰ", "tʰ", "t_h", "t_h", "th"},
	thai.Ch:      {"cʰ", "ʨʰ", "tɕʰ", "tɕʰ", "tɕʰ", "tS;h", `ts\_h`, "ch"},
	thai.Kh:      {"kʰ", "kʰ", "kʰ", "kʰ", "kʰ", "k_h", "k_h", "kh"},
	thai.B:       {"b", "b", "b", "b", "b", "b", "b", "b"},
	thai.D:       {"d", "d", "d", "d", "d", "d", "d", "d"},
	thai.M:       {"m", "m", "m", "m", "m", "m", "m", "m"},
	thai.N:       {"n", "n", "n", "n", "n", "n", "n", "n"},
	thai.Ng:      {"ŋ", "ŋ", "ŋ", "ŋ", "ŋ", "N", "N", "ng"},
	thai.F:       {"f", "f", "f", "f", "f", "f", "f", "f"},
	thai.S:       {"s", "s", "s", "s", "s", "s", "s", "s"},
	thai.H:       {"h", "h", "h", "h", "h", "h", "h", "h"},
	thai.R:       {"r", "r", "r", "r", "r", "R", "r", "r"},
	thai.L:       {"l", "l", "l", "l", "l", "l", "l", "l"},
	thai.W:       {"w", "w", "w", "w", "w", "w", "w", "w"},
	thai.J:       {"j", "j", "j", "j", "j", "j", "j", "j"},
}

// unreleasedFinals replace the stops at the end of a syllable.
var unreleasedFinals = [thai.J + 1]symbols{
	thai.P: {mfa: "p̚", sampa: "p_}", hts: "P"},
	thai.T: {mfa: "t̚", sampa: "t_}", hts: "T"},
	thai.K: {mfa: "k̚", sampa: "k_}", hts: "K"},
}

var shortVowels = [...]symbols{
	thai.A:   {"a", "a", "a", "a", "a", "a", "a", "a"},
	thai.I:   {"i", "i", "i", "i", "i", "i", "i", "i"},
	thai.Ue:  {"ɯ", "ɯ", "ɯ", "ɯ", "ɯ", "W", "M", "v"},
	thai.U:   {"u", "u", "u", "u", "u", "u", "u", "u"},
	thai.E:   {"e", "e", "e", "e", "e", "e", "e", "e"},
	thai.Ae:  {"ɛ", "ɛ", "ɛ", "ɛ", "ɛ", "E", "E", "E"},
	thai.O:   {"o", "o", "o", "o", "o", "o", "o", "o"},
	thai.Aw:  {"ɔ", "ɔ", "ɔ", "ɔ", "ɔ", "O", "O", "O"},
	thai.Oe:  {"ɤ", "ɤ", "ə", "ə", "ɤ", "@", "7", "q"},
	thai.Ia:  {"ia", "ia", "iə", "ia", "ia", "ia", "ia", "ia"},
	thai.Uea: {"ɯa", "ɯa", "ɯə", "ɯa", "ɯa", "Wa", "Ma", "va"},
	thai.Ua:  {"ua", "ua", "uə", "ua", "ua", "ua", "ua", "ua"},
}

var longVowels = [...]symbols{
	thai.A:   {"aː", "aː", "aː", "aː", "aː", "a:", "a:", "aa"},
	thai.I:   {"iː", "iː", "iː", "iː", "iː", "i:", "i:", "ii"},
	thai.Ue:  {"ɯː", "ɯː", "ɯː", "ɯː", "ɯː", "W:", "M:", "vv"},
	thai.U:   {"uː", "uː", "uː", "uː", "uː", "u:", "u:", "uu"},
	thai.E:   {"eː", "eː", "eː", "eː", "eː", "e:", "e:", "ee"},
	thai.Ae:  {"ɛː", "ɛː", "ɛː", "ɛː", "ɛː", "E:", "E:", "EE"},
	thai.O:   {"oː", "oː", "oː", "oː", "oː", "o:", "o:", "oo"},
	thai.Aw:  {"ɔː", "ɔː", "ɔː", "ɔː", "ɔː", "O:", "O:", "OO"},
	thai.Oe:  {"ɤː", "ɤː", "əː", "əː", "ɤː", "@:", "7:", "qq"},
	thai.Ia:  {"iːa", "ia", "iə", "ia", "ia", "ia", "i:a", "iia"},
	thai.Uea: {"ɯːa", "ɯa", "ɯə", "ɯa", "ɯa", "Wa", "M:a", "vva"},
	thai.Ua:  {"uːa", "ua", "uə", "ua", "ua", "ua", "u:a", "uua"},
}

// The sampa column is empty because a .pho file gives pitch in hertz, and
// vachana leaves the mid tone unmarked.
var tones = [...]symbols{
	thai.Mid:     {"1", "→", "", "\u0304", "˧", "3", "", "0"},
	thai.Low:     {"2", "↓", "\u0300", "\u0300", "˨˩", "2", "", "1"},
	thai.Falling: {"3", "↘", "\u0302", "\u0301\u030B\u0300", "˥˩", "5", "", "2"},
	thai.High:    {"4", "↑", "\u0301", "\u0301", "˦˥", "4", "", "3"},
	thai.Rising:  {"5", "↗", "\u030C", "\u0300\u030F\u0301", "˩˩˦", "1", "", "4"},
}

// phones returns the symbols of the initial, medial, vowel and final of s.
// Those that s lacks are empty.
func (a alphabet) phones(s thai.Syllable) [4]string {
	phones := [4]string{consonants[s.Initial][a], consonants[s.Medial][a], shortVowels[s.Vowel][a], consonants[s.Final][a]}
	if s.Long {
		phones[vowel] = longVowels[s.Vowel][a]
	}
	if stop := unreleasedFinals[s.Final][a]; stop != "" {
		phones[final] = stop
	}
	return phones
}

// appendSyllable appends the phones of s and then its tone.
func (a alphabet) appendSyllable(dst []byte, s thai.Syllable) []byte {
	for _, phone := range a.phones(s) {
		dst = append(dst, phone...)
	}
	return append(dst, tones[s.Tone][a]...)
}

// closed makes the glottal stop after a short open syllable its final, as
// dictionaries do at the end of a word.
func closed(s thai.Syllable) thai.Syllable {
	if !s.Long && s.Final == thai.NoConsonant {
		s.Final = thai.Glottal
	}
	return s
}
