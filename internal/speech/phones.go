package speech

import "github.com/siang-tts/siang/thai"

// No one of espeak-ng's phoneme tables has the sounds of Thai, so each sound
// comes from the table that does it best.

// vowels gives the table for the voiced part of a syllable.
var vowels = [...]prompt{
	thai.A:   {"base2", "a/"},
	thai.I:   {"shn", "i"},
	thai.Ue:  {"ro", "y"},
	thai.U:   {"shn", "u"},
	thai.E:   {"base2", "e"},
	thai.Ae:  {"base2", "E"},
	thai.O:   {"hi", "o:"},
	thai.Aw:  {"hi", "O"},
	thai.Oe:  {"shn", "@"},
	thai.Ia:  {"shn", "i|@"},
	thai.Uea: {"ro", "y|@"},
	thai.Ua:  {"shn", "u|@"},
}

// A noise is the first ms of a recording, at a gain. In its phonemes, V stands
// for the nearest vowel.
type noise struct {
	prompt
	ms   int
	gain float32
}

// A consonant is said with the vowel, to bend its formants, and if it is an
// obstruent its noises are played before.
type consonant struct {
	phoneme string
	voiced  bool
	noises  []noise
}

var consonants = [...]consonant{
	thai.P:       {"p", false, []noise{{prompt{"base2", "p'V"}, 15, 1}}},
	thai.T:       {"t", false, []noise{{prompt{"base2", "t'V"}, 15, 1}}},
	thai.C:       {"tS;", false, []noise{{prompt{"base1", "tS;'V"}, 40, 0.7}}},
	thai.K:       {"k", false, []noise{{prompt{"base2", "k'V"}, 25, 1}}},
	thai.Glottal: {"", false, nil},
	thai.Ph:      {"h", false, []noise{{prompt{"cmn", "ph'V"}, 70, 1}}},
	thai.Th:      {"h", false, []noise{{prompt{"cmn", "th'V"}, 70, 1}}},
	thai.Ch:      {"tS;", false, []noise{{prompt{"cmn", "tS;h'V"}, 90, 1}}},
	thai.Kh:      {"h", false, []noise{{prompt{"cmn", "kh'V"}, 80, 1}}},
	thai.B:       {"b", true, []noise{{prompt{"base1", "b'V"}, 10, 1}}},
	thai.D:       {"d", true, []noise{{prompt{"base1", "d'V"}, 10, 1}}},
	thai.M:       {"m", true, nil},
	thai.N:       {"n", true, nil},
	thai.Ng:      {"N", true, nil},
	thai.F:       {"f", false, []noise{{prompt{"base1", "f'V"}, 100, 1}}},
	thai.S:       {"s", false, []noise{{prompt{"base1", "s'V"}, 110, 1}}},
	thai.H:       {"h", false, []noise{{prompt{"base1", "h'V"}, 80, 1}}},
	thai.R:       {"r", true, nil},
	thai.L:       {"l", true, nil},
	thai.W:       {"w", true, nil},
	thai.J:       {"j", true, nil},
}

// noiseVowels gives the vowel, of the five that every table has, that colours
// a noise.
var noiseVowels = [...]string{
	thai.A: "a", thai.I: "i", thai.Ue: "@", thai.U: "u", thai.E: "e", thai.Ae: "e",
	thai.O: "o", thai.Aw: "o", thai.Oe: "@", thai.Ia: "i", thai.Uea: "@", thai.Ua: "u",
}

var finals [thai.J + 1]string
