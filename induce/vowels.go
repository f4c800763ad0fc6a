package induce

import "github.com/siang-tts/siang/thai"

// A length is what a spelling says about its vowel's length.
type length uint8

const (
	short length = iota
	long
	// ไม้ไต่คู้ gives way to a tone mark, so a marked syllable may be short
	// without showing it.
	shortIfMarked // เล่น, เต้น
	shortIfMaiEk  // แข่ง, ร่อง
)

// A vowelRule is one way to write a vowel. In its form, C is the initial
// consonant or pair, t an optional tone mark and F a final consonant.
type vowelRule struct {
	form   string
	vowel  thai.Vowel
	length length
	name   string         // tells apart the rules that share a form
	finals string         // if set, the only letters that F may be
	except string         // letters that F may not be
	marked bool           // it needs a tone mark, and ends its word
	final  thai.Consonant // a final that the vowel sign itself spells
	liquid thai.Consonant // the consonant that ฤ or ฦ spells
}

// vowelRules is the syllable-to-phone table. Models store a rule's position,
// so new rules go at the end.
var vowelRules = [...]vowelRule{
	// Implicit vowels.
	{form: "C", vowel: thai.A, name: "a"},                                // ขนม, ณ
	{form: "Ct", vowel: thai.Aw, length: long, name: "@@"},               // บริษัท, บ่
	{form: "CtF", vowel: thai.O, except: "ยว"},                           // ผม
	{form: "CtF", vowel: thai.Aw, length: long, name: "@@", finals: "ร"}, // นคร
	{form: "CF", vowel: thai.A, name: "a", finals: "ม"},                  // อมฤต
	{form: "CF", vowel: thai.U, name: "u", finals: "ต"},                  // สมมติ
	{form: "CรF", vowel: thai.A, finals: "ร"},                            // บรรจุ
	{form: "CรรF", vowel: thai.A},                                        // ธรรม

	{form: "Ctะ", vowel: thai.A},
	{form: "CัtF", vowel: thai.A},
	{form: "Ctา", vowel: thai.A, length: long},
	{form: "CtาF", vowel: thai.A, length: long},
	{form: "Ctำ", vowel: thai.A, final: thai.M},
	{form: "ไCt", vowel: thai.A, final: thai.J},
	{form: "ใCt", vowel: thai.A, final: thai.J},
	{form: "ไCtF", vowel: thai.A, finals: "ย"}, // ไทย
	{form: "เCtา", vowel: thai.A, final: thai.W},

	{form: "Cิt", vowel: thai.I},
	{form: "CิtF", vowel: thai.I},
	{form: "Cีt", vowel: thai.I, length: long},
	{form: "CีtF", vowel: thai.I, length: long},
	{form: "Cึt", vowel: thai.Ue},
	{form: "CึtF", vowel: thai.Ue},
	{form: "Cืtอ", vowel: thai.Ue, length: long},
	{form: "CืtF", vowel: thai.Ue, length: long},
	{form: "Cุt", vowel: thai.U},
	{form: "CุtF", vowel: thai.U},
	{form: "Cูt", vowel: thai.U, length: long},
	{form: "CูtF", vowel: thai.U, length: long},

	{form: "เCtะ", vowel: thai.E},
	{form: "เC็F", vowel: thai.E},
	{form: "เCt", vowel: thai.E, length: long},
	{form: "เCtF", vowel: thai.E, length: shortIfMarked},
	{form: "แCtะ", vowel: thai.Ae},
	{form: "แC็F", vowel: thai.Ae},
	{form: "แCt", vowel: thai.Ae, length: long},
	{form: "แCtF", vowel: thai.Ae, length: shortIfMaiEk},
	{form: "โCtะ", vowel: thai.O},
	{form: "โCt", vowel: thai.O, length: long},
	{form: "โCtF", vowel: thai.O, length: long},
	{form: "เCtาะ", vowel: thai.Aw},
	{form: "C็อF", vowel: thai.Aw},
	{form: "C็", vowel: thai.Aw, length: long}, // ก็
	{form: "Ctอ", vowel: thai.Aw, length: long},
	{form: "CtอF", vowel: thai.Aw, length: shortIfMaiEk},
	{form: "เCtอะ", vowel: thai.Oe},
	{form: "เCtอ", vowel: thai.Oe, length: long},
	{form: "เCtอF", vowel: thai.Oe, length: long}, // เทอม
	{form: "เCิtF", vowel: thai.Oe, length: shortIfMaiEk},
	{form: "เCtF", vowel: thai.Oe, length: long, name: "qq", finals: "ย"}, // เลย

	{form: "เCีtยะ", vowel: thai.Ia},
	{form: "เCีtย", vowel: thai.Ia, length: long},
	{form: "เCีtยF", vowel: thai.Ia, length: long},
	{form: "เCืtอะ", vowel: thai.Uea},
	{form: "เCืtอ", vowel: thai.Uea, length: long},
	{form: "เCืtอF", vowel: thai.Uea, length: long},
	{form: "Cัtวะ", vowel: thai.Ua},
	{form: "Cัtว", vowel: thai.Ua, length: long},
	{form: "CtวF", vowel: thai.Ua, length: long},

	// ฤ and ฦ are a consonant and a vowel in one letter.
	{form: "ฤ", vowel: thai.Ue, liquid: thai.R},                                         // ฤดู
	{form: "ฤ", vowel: thai.I, liquid: thai.R, name: "i"},                               // กฤติกา
	{form: "ฤF", vowel: thai.Ue, liquid: thai.R},                                        // มฤค
	{form: "ฤF", vowel: thai.I, liquid: thai.R, name: "i"},                              // ฤทธิ์
	{form: "ฤF", vowel: thai.Oe, length: long, liquid: thai.R, name: "qq", finals: "ก"}, // ฤกษ์
	{form: "Cฤ", vowel: thai.Ue, liquid: thai.R},                                        // พฤหัส
	{form: "Cฤ", vowel: thai.I, liquid: thai.R, name: "i"},                              // ตฤณมัย
	{form: "CฤF", vowel: thai.Ue, liquid: thai.R},                                       // พฤกษ์
	{form: "CฤF", vowel: thai.I, liquid: thai.R, name: "i"},                             // อังกฤษ
	{form: "ฤๅ", vowel: thai.Ue, length: long, liquid: thai.R},                          // ฤๅษี
	{form: "ฤา", vowel: thai.Ue, length: long, liquid: thai.R},
	{form: "ฦ", vowel: thai.Ue, liquid: thai.L},
	{form: "ฦF", vowel: thai.Ue, liquid: thai.L},
	{form: "ฦๅ", vowel: thai.Ue, length: long, liquid: thai.L}, // ฦๅชา
	{form: "ฦา", vowel: thai.Ue, length: long, liquid: thai.L},

	// Spellings of loanwords and of talk.
	{form: "เCิt", vowel: thai.Oe, length: long},  // เซิร์
	{form: "CืtอF", vowel: thai.Ue, length: long}, // อือม
	{form: "CัtวF", vowel: thai.Ua, length: long}, // ทัวริสต์, ชัวร์
	{form: "C็F", vowel: thai.Aw},                 // ช็ค
	{form: "เC็อF", vowel: thai.Oe},
	{form: "โC็F", vowel: thai.O},
	{form: "โCtร", vowel: thai.O, length: long}, // โทร

	// Pali, where a dot below marks a final.
	{form: "CFฺ", vowel: thai.A}, // ธมฺม

	// Cries, drawn out with a silent ว.
	{form: "Cูtว", vowel: thai.U, length: long, marked: true}, // อู้ว
	{form: "Cุtว", vowel: thai.U, marked: true},
}

// implicitA is the position of the rule for a bare consonant read with /a/.
const implicitA = 0

func (r *vowelRule) String() string {
	if r.name == "" {
		return r.form
	}
	return r.form + "=" + r.name
}
