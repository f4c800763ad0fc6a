package induce

import "github.com/siang-tts/siang/thai"

// initialRules gives the sound of a consonant that begins a syllable. A letter
// in two rows has both sounds.
var initialRules = []struct {
	letters string
	sound   thai.Consonant
}{
	{"ก", thai.K},
	{"ขฃคฅฆ", thai.Kh},
	{"ง", thai.Ng},
	{"จ", thai.C},
	{"ฉชฌ", thai.Ch},
	{"ซศษส", thai.S},
	{"ญย", thai.J},
	{"ฐฑฒถทธ", thai.Th},
	{"ฎดฑ", thai.D}, // บัณฑิต
	{"ฏต", thai.T},
	{"ณน", thai.N},
	{"บ", thai.B},
	{"ป", thai.P},
	{"ผพภ", thai.Ph},
	{"ฝฟ", thai.F},
	{"ม", thai.M},
	{"ร", thai.R},
	{"ลฬ", thai.L},
	{"ว", thai.W},
	{"หฮ", thai.H},
	{"อ", thai.Glottal},
}

// pairRules lists the two consonants that may begin one syllable.
var pairRules = []struct {
	pairs string
	onset Onset
	sound thai.Consonant // of a false cluster
	class thai.Class     // if not that of the first letter
}{
	{pairs: "กร กล กว ขร ขล ขว ฃว ฅว คร คล คว ตร ปร ปล พร พล ผล", onset: Cluster},
	{pairs: "ทร ดร บร บล ฟร ฟล ภร", onset: Cluster},                          // จันทรา, ฟรี
	{pairs: "ทร ซร ศร สร", onset: FalseCluster, sound: thai.S},               // ทราบ, สร้าง
	{pairs: "จร", onset: FalseCluster, sound: thai.C},                        // จริง
	{pairs: "ชร", onset: FalseCluster, sound: thai.Ch},                       // เพชรบุรี
	{pairs: "รษ", onset: FalseCluster, sound: thai.S, class: thai.HighClass}, // ศีรษะ
	{pairs: "หง หญ หน หม หย หร หล หว อย", onset: SilentLeader},               // หมา, อยาก
}

// finalRules gives the sound of a consonant that ends a syllable.
var finalRules = []struct {
	letters string
	sound   thai.Consonant
	coda    Coda
}{
	{letters: "กขคฆ", sound: thai.K},
	{letters: "จชซฌฎฏฐฑฒดตถทธศษส", sound: thai.T},
	{letters: "บปพฟภ", sound: thai.P},
	{letters: "ง", sound: thai.Ng},
	{letters: "ญณนรลฬ", sound: thai.N},
	{letters: "ม", sound: thai.M},
	{letters: "ย", sound: thai.J},
	{letters: "ว", sound: thai.W},
	{"ซศษส", thai.S, LoanFinal}, // ก๊าซ
	{"ฟ", thai.F, LoanFinal},    // กราฟ
	{"ชจ", thai.Ch, LoanFinal},  // พีช
	{"ล", thai.L, LoanFinal},    // บอล
	{"ล", thai.W, LoanFinal},    // แคลเซียม
}

// clashingGlides lists the vowels that a final glide cannot follow.
var clashingGlides = map[thai.Consonant][]thai.Vowel{
	thai.J: {thai.I, thai.E, thai.Ae, thai.Ia},
	thai.W: {thai.U, thai.Ua, thai.Uea, thai.Ue},
}

// Letters that may be silent without การันต์.
const (
	muteBeforeFinal = "รห" // สามารถ, พรหม
	muteVowels      = "ิุ" // ชาติ, เหตุ
	// A word's last letter, where การันต์ was put one too early: ไดร์ฟ, มอเตอร์ส.
	muteAfterKaran = "สซฟทตดคก"
	// A final with the silent consonant that may follow it: บุตร, พุทธ.
	mutePairs = "กร คร ชร ตร ทร ปร ทธ ตต ตถ ฏฐ ฑฒ ชช ชฌ จจ จฉ กก กข คค ญญ ณณ นน มม ลล ปป พพ สส ฟฟ ซซ กซ กส กษ ทซ ตซ ทช ตช ดจ นธ นท นต นด นซ นส มป ษฐ สต งค งก"
)

// muteEndings are a final with the letters that are silent after it in some
// words alone. A dot stands for the end of the word.
var muteEndings = []string{
	"สตร",        // นิติศาสตรบัณฑิต
	"ศร.", "รณ.", // ภูเบศร, วชิราลงกรณ
	"ติ์", // สิริกิติ์
}
