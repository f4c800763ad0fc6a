package thai

import (
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

func appendRTGS(dst []byte, s Syllable) []byte {
	dst = append(dst, consonantSymbols[s.Initial].rtgs...)
	dst = append(dst, consonantSymbols[s.Medial].rtgs...)
	dst = append(dst, vowelSymbols[s.Vowel].rtgs...)
	return append(dst, consonantSymbols[s.Final].rtgsFinal...)
}

// needsHyphen reports whether RTGS would hide the boundary between two
// syllables, as in sa-at and sa-nga.
func needsHyphen(before, after Syllable) bool {
	endsInVowel := before.Final == NoConsonant || before.Final == W || before.Final == J
	return after.Initial == Glottal || after.Initial == Ng && endsInVowel
}

func appendPaiboon(dst []byte, s Syllable) []byte {
	dst = append(dst, consonantSymbols[s.Initial].paiboon...)
	dst = append(dst, consonantSymbols[s.Medial].paiboon...)

	vowel := vowelSymbols[s.Vowel].paiboon
	_, size := utf8.DecodeRuneInString(vowel)
	dst = append(dst, norm.NFC.String(vowel[:size]+toneSymbols[s.Tone].accent)...)
	triphthong := s.Vowel.IsDiphthong() && (s.Final == W || s.Final == J)
	dst = appendIf(dst, s.Long && !triphthong, vowel[:size])
	dst = append(dst, vowel[size:]...)

	if s.Vowel == I && s.Final == W {
		return append(dst, 'u')
	}
	return append(dst, consonantSymbols[s.Final].paiboonFinal...)
}
