package thai

import (
	"fmt"
	"strings"
	"unicode"
)

func appendNECTEC(dst []byte, s Syllable) []byte {
	dst = append(dst, consonantSymbols[s.Initial].nectec...)
	dst = append(dst, consonantSymbols[s.Medial].nectec...)
	dst = append(dst, '-')
	vowel := vowelSymbols[s.Vowel].nectec
	dst = append(appendIf(dst, s.Long, vowel[:1]), vowel...)
	dst = append(dst, '-')
	if s.Final == NoConsonant {
		s.Final = Glottal
	}
	dst = append(dst, consonantSymbols[s.Final].nectec...)
	return append(dst, '^', '-', '0'+byte(s.Tone))
}

// ParseNECTEC reads syllables in NECTEC's notation, with bars, asterisks or
// spaces between them.
func ParseNECTEC(text string) ([]Syllable, error) {
	fields := strings.FieldsFunc(text, func(r rune) bool { return r == '|' || r == '*' || unicode.IsSpace(r) })
	syllables := make([]Syllable, len(fields))
	for i, field := range fields {
		var err error
		if syllables[i], err = parseNECTECSyllable(field); err != nil {
			return nil, fmt.Errorf("syllable %q: %w", field, err)
		}
	}
	return syllables, nil
}

func parseNECTECSyllable(text string) (s Syllable, err error) {
	parts := strings.Split(text, "-")
	if len(parts) == 3 {
		parts = []string{parts[0], parts[1], "z^", parts[2]}
	}
	if len(parts) != 4 {
		return s, fmt.Errorf("want initial-vowel-final-tone, as in %s", Syllable{Initial: M, Long: true})
	}
	initial, vowel, final, tone := parts[0], parts[1], parts[2], parts[3]

	s.Initial = nectecConsonant(initial)
	if s.Initial == NoConsonant && len(initial) > 1 {
		s.Medial = nectecConsonant(initial[len(initial)-1:])
		if s.Medial == R || s.Medial == L || s.Medial == W {
			s.Initial = nectecConsonant(initial[:len(initial)-1])
		}
	}
	if s.Initial == NoConsonant {
		return s, fmt.Errorf("unknown initial %q", initial)
	}

	if len(vowel) > 1 && vowel[0] == vowel[1] {
		s.Long, vowel = true, vowel[1:]
	}
	for vowelSymbols[s.Vowel].nectec != vowel {
		if s.Vowel++; s.Vowel > Ua {
			return s, fmt.Errorf("unknown vowel %q", parts[1])
		}
	}

	switch s.Final = nectecConsonant(strings.TrimSuffix(final, "^")); s.Final {
	case NoConsonant:
		return s, fmt.Errorf("unknown final %q", final)
	case Glottal:
		s.Final = NoConsonant
	}

	if len(tone) != 1 || tone[0] < '0' || tone[0] > '4' {
		return s, fmt.Errorf("tone %q is not 0 to 4", tone)
	}
	s.Tone = Tone(tone[0] - '0')
	return s, nil
}

func nectecConsonant(symbol string) Consonant {
	for c, symbols := range consonantSymbols {
		if symbols.nectec == symbol {
			return Consonant(c)
		}
	}
	return NoConsonant
}
