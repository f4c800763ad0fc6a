package thai

// A Consonant is a consonant phone. Zero means none.
type Consonant uint8

// The consonant phones, named as in NECTEC's notation.
const (
	NoConsonant Consonant = iota
	P
	T
	C
	K
	Glottal
	Ph
	Th
	Ch
	Kh
	B
	D
	M
	N
	Ng
	F
	S
	H
	R
	L
	W
	J
)

// IsSonorant reports whether c is a nasal, a liquid or a glide.
func (c Consonant) IsSonorant() bool { return c >= M && c <= Ng || c >= R }

// A Vowel is a vowel quality, without its length.
type Vowel uint8

// The vowels, named as in the Royal Thai General System, but for Aw.
const (
	A   Vowel = iota // a
	I                // i
	Ue               // ɯ
	U                // u
	E                // e
	Ae               // ɛ
	O                // o
	Aw               // ɔ
	Oe               // ɤ
	Ia               // ia
	Uea              // ɯa
	Ua               // ua
)

// IsDiphthong reports whether v is ia, ɯa or ua.
func (v Vowel) IsDiphthong() bool { return v >= Ia }

// A Tone is a lexical tone, numbered as in NECTEC's notation.
type Tone uint8

// The five tones.
const (
	Mid Tone = iota
	Low
	Falling
	High
	Rising
)

// A Syllable is the sound of one syllable. The glottal stop that closes a
// short open syllable is predictable, so it is not stored as a Final.
type Syllable struct {
	Initial Consonant
	Medial  Consonant // R, L or W in a cluster
	Vowel   Vowel
	Long    bool
	Final   Consonant
	Tone    Tone
}

// IsDead reports whether s ends in an obstruent or in a short vowel.
func (s Syllable) IsDead() bool {
	if s.Final == NoConsonant {
		return !s.Long
	}
	return !s.Final.IsSonorant()
}

// IsShortA reports whether s ends in a short /a/. Such a syllable is weak
// unless it is the last of its word.
func (s Syllable) IsShortA() bool { return s.Vowel == A && !s.Long && s.Final == NoConsonant }

// String returns s in NECTEC's notation, such as "k-xx-ng^-0".
func (s Syllable) String() string { return string(appendNECTEC(nil, s)) }
