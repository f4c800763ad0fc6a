package speech

import "github.com/siang-tts/siang/thai"

// No one of espeak-ng's phoneme tables has the sounds of Thai, so each sound
// comes from the table that does it best: candidates with the right formants
// were ranked by how well Whisper followed sentences made with them.

// vowels gives the table in which the whole voiced part of a syllable is said.
// The plain vowel is one that every table has, to colour a consonant's noise.
var vowels = [...]struct{ table, phoneme, plain string }{
	thai.A:   {"base2", "a/", "a"},
	thai.I:   {"base2", "i", "i"},
	thai.Ue:  {"ro", "y", "@"},
	thai.U:   {"base2", "u", "u"},
	thai.E:   {"base2", "e", "e"},
	thai.Ae:  {"base2", "E", "e"},
	thai.O:   {"shn", "o", "o"},
	thai.Aw:  {"hi", "O", "o"},
	thai.Oe:  {"base2", "@", "@"},
	thai.Ia:  {"fi", "ie", "i"},
	thai.Uea: {"ro", "y|@", "@"},
	thai.Ua:  {"vi", "u@", "u"},
}

type manner uint8

const (
	stop manner = iota // silence, then a burst
	voicedStop
	fricative
	sonorant
)

// A noise is the first ms of a phoneme's recording, at a gain.
type noise struct {
	table, phoneme string
	ms             int
	gain           float32
}

type consonant struct {
	manner
	// phoneme is said with the vowel, to bend its formants. After aspiration
	// they have already settled, as they have after h.
	phoneme string
	// place is the final that an open syllable leans toward before it.
	place  thai.Consonant
	noises []noise
}

var aspiration = noise{"base1", "h", 45, 1}

var consonants = [...]consonant{
	thai.P:       {stop, "p", thai.P, []noise{{"base2", "p", 15, 0.6}}},
	thai.T:       {stop, "t", thai.T, []noise{{"base2", "t", 18, 1.6}}},
	thai.C:       {stop, "tS;", thai.T, []noise{{"base1", "tS;", 30, 0.7}}},
	thai.K:       {stop, "k", thai.K, []noise{{"base2", "k", 28, 1}}},
	thai.Glottal: {stop, "", thai.NoConsonant, nil},
	thai.Ph:      {stop, "h", thai.P, []noise{{"base1", "p", 27, 1.3}, aspiration}},
	thai.Th:      {stop, "h", thai.T, []noise{{"base1", "t", 30, 1.3}, aspiration}},
	thai.Ch:      {stop, "tS;", thai.T, []noise{{"cmn", "tS;h", 90, 0.7}}},
	thai.Kh:      {stop, "h", thai.K, []noise{{"cmn", "kh", 75, 1}}},
	thai.B:       {voicedStop, "b", thai.P, []noise{{"base1", "b", 10, 1}}},
	thai.D:       {voicedStop, "d", thai.T, []noise{{"base1", "d", 14, 1.7}}},
	thai.M:       {sonorant, "m", thai.M, nil},
	thai.N:       {sonorant, "n", thai.N, nil},
	thai.Ng:      {sonorant, "N", thai.Ng, nil},
	thai.F:       {fricative, "f", thai.P, []noise{{"base1", "f", 100, 1}}},
	thai.S:       {fricative, "s", thai.T, []noise{{"base1", "s", 110, 1}}},
	thai.H:       {fricative, "h", thai.NoConsonant, []noise{{"base1", "h", 80, 1}}},
	thai.R:       {sonorant, "r", thai.T, nil},
	thai.L:       {sonorant, "l", thai.T, nil},
	thai.W:       {sonorant, "w", thai.W, nil},
	thai.J:       {sonorant, "j", thai.J, nil},
}

func isVoiced(c thai.Consonant) bool {
	return consonants[c].manner == voicedStop || consonants[c].manner == sonorant
}

// voicedPrompt parts the phonemes with bars, lest two be read as one.
func voicedPrompt(s thai.Syllable) prompt {
	v := vowels[s.Vowel]
	onset := consonants[s.Initial].phoneme + "|" + consonants[s.Medial].phoneme
	return prompt{v.table, onset + "|'" + v.phoneme + "|" + consonants[s.Final].phoneme}
}

func (n noise) before(v thai.Vowel) prompt { return prompt{n.table, n.phoneme + "'" + vowels[v].plain} }
