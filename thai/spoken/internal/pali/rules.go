package pali

import "github.com/siang-tts/siang/thai"

const (
	phinthu  = 'ฺ' // the consonant has no vowel
	nikhahit = 'ํ' // the syllable ends in ṃ, which is said ง
	carrier  = 'อ' // bears a vowel that starts a word
)

// consonants gives the sounds of each letter, by place of articulation. Those
// that are missing, such as ซ, ด, บ and ฟ, were made for Thai.
var consonants = []consonant{
	{"ก", thai.K, thai.K}, {"ขคฆ", thai.Kh, thai.K}, {"ง", thai.Ng, thai.Ng},
	{"จ", thai.C, thai.T}, {"ฉชฌ", thai.Ch, thai.T}, {"ญ", thai.J, thai.N},
	{"ฏต", thai.T, thai.T}, {"ฑ", thai.D, thai.T}, {"ฐฒถทธ", thai.Th, thai.T}, {"ณน", thai.N, thai.N},
	{"ป", thai.P, thai.P}, {"ผพภ", thai.Ph, thai.P}, {"ม", thai.M, thai.M},
	{"ย", thai.J, thai.J}, {"ร", thai.R, thai.N}, {"ลฬ", thai.L, thai.N}, {"ว", thai.W, thai.W},
	{"ศษส", thai.S, thai.T}, {"ห", thai.H, thai.NoConsonant}, {"อ", thai.Glottal, thai.NoConsonant},
}

type consonant struct {
	letters        string
	initial, final thai.Consonant
}

// vowels gives the sound of each vowel sign. A consonant with none has a short a.
var vowels = map[rune]thai.Syllable{
	'า': {Vowel: thai.A, Long: true},
	'ิ': {Vowel: thai.I},
	'ึ': {Vowel: thai.I, Final: thai.Ng}, // ิ with a nikhahit: กึ
	'ี': {Vowel: thai.I, Long: true},
	'ุ': {Vowel: thai.U},
	'ู': {Vowel: thai.U, Long: true},
	'เ': {Vowel: thai.E, Long: true},
	'โ': {Vowel: thai.O, Long: true},
}

// A joint is the way that a consonant with a phinthu meets the next one.
type joint uint8

const (
	noJoint joint = iota
	// It ends the syllable before: พุทฺโธ is พุด-โท.
	closes
	// It starts a cluster, and ends any open syllable before: ตตฺร is ตัด-ตฺระ.
	clusters
	// Thai has no such cluster, so it takes a short a, and leads the next
	// consonant: ตสฺมา is ตัด-สะ-หฺมา.
	halfSaid
	// It is silent, and the next consonant is doubled: พฺรหฺมา is พฺรำ-มา.
	doubles
)

const nasals = "งญณนม"

// conjuncts lists the consonants that may meet; the first row that fits holds.
// Any other pair shows that the dot is a slip, or transcribes another language.
var conjuncts = []struct {
	first, second string
	joint         joint
}{
	{"ก", "กข", closes}, {"ค", "คฆ", closes},
	{"จ", "จฉ", closes}, {"ช", "ชฌ", closes},
	{"ฏ", "ฏฐ", closes}, {"ฑ", "ฑฒ", closes},
	{"ต", "ตถ", closes}, {"ท", "ทธ", closes},
	{"ป", "ปผ", closes}, {"พ", "พภ", closes},
	{"ย", "ย", closes}, {"ล", "ล", closes}, {"ส", "ส", closes},
	{"ยลวฬ", "ห", closes}, // มยฺหํ, ชิวฺหา

	{"กขคตทปพ", "ร", clusters},
	{"กขคปพ", "ล", clusters},
	{"กขค", "ว", clusters},

	{"กขคตถทธนพภมลวส", "ยว", halfSaid}, // กลฺยาณ, ทฺเว
	{"ส", "ตนม", halfSaid},
	{"ห", "ม", doubles},

	{nasals, "กขคฆงจฉชฌญฏฐฑฒณตถทธนปผพภมยรลสห", closes}, // สงฺโฆ, ตณฺหา
}

// glides are the rhymes that Thai lacks, with what is said for them.
var glides = map[thai.Syllable]thai.Syllable{
	{Vowel: thai.E, Long: true, Final: thai.J}: {Vowel: thai.A, Final: thai.J}, // เสยฺโย
	{Vowel: thai.I, Final: thai.J}:             {Vowel: thai.I, Long: true},    // นิยฺยาติ
}

// particles are the common words that end in an unwritten a and need no mark.
const particles = "จ น ว ปน อถ อิธ อิว เอว ตว มม สห นาม ยาว ตาว"

// endings are the inflections that end in an unwritten a; a hyphen is a consonant.
var endings = []string{
	"เ-น", // สีเลน
	"-าย", // สุขาย
	"เ-ถ", // ภาเวถ
	"โ-ถ", // กโรถ
	"เ-ว", // ตเถว
}
