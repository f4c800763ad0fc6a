package thai

import (
	"strings"
	"unicode/utf8"
)

// phinthu, the dot below, binds a consonant to the next one: ปฺระ, หฺวัด.
const phinthu = "ฺ"

// consonantRespellings gives each phone's plainest letter. An initial has
// either a mid-class letter or a low-class and a high-class one.
var consonantRespellings = [...]struct{ mid, low, high, final string }{
	P:       {mid: "ป", final: "บ"},
	T:       {mid: "ต", final: "ด"},
	C:       {mid: "จ", final: "จ" + phinthu},
	K:       {mid: "ก", final: "ก"},
	Glottal: {mid: "อ"},
	B:       {mid: "บ", final: "บ" + phinthu},
	D:       {mid: "ด", final: "ด" + phinthu},
	Ph:      {low: "พ", high: "ผ", final: "พ" + phinthu},
	Th:      {low: "ท", high: "ถ", final: "ท" + phinthu},
	Ch:      {low: "ช", high: "ฉ", final: "ช" + phinthu},
	Kh:      {low: "ค", high: "ข", final: "ค" + phinthu},
	F:       {low: "ฟ", high: "ฝ", final: "ฟ" + phinthu},
	S:       {low: "ซ", high: "ส", final: "ส" + phinthu},
	H:       {low: "ฮ", high: "ห", final: "ฮ" + phinthu},
	M:       {low: "ม", high: "ห" + phinthu + "ม", final: "ม"},
	N:       {low: "น", high: "ห" + phinthu + "น", final: "น"},
	Ng:      {low: "ง", high: "ห" + phinthu + "ง", final: "ง"},
	R:       {low: "ร", high: "ห" + phinthu + "ร", final: "ร" + phinthu},
	L:       {low: "ล", high: "ห" + phinthu + "ล", final: "ล" + phinthu},
	W:       {low: "ว", high: "ห" + phinthu + "ว", final: "ว"},
	J:       {low: "ย", high: "ห" + phinthu + "ย", final: "ย"},
}

// In a vowel's respelling C is the initial, t the tone mark and F the final.
var vowelRespellings = [...]struct{ shortOpen, longOpen, shortClosed, longClosed string }{
	A:   {"Ctะ", "Ctา", "CัtF", "CtาF"},
	I:   {"Cิt", "Cีt", "CิtF", "CีtF"},
	Ue:  {"Cึt", "Cืtอ", "CึtF", "CืtF"},
	U:   {"Cุt", "Cูt", "CุtF", "CูtF"},
	E:   {"เCtะ", "เCt", "เC็tF", "เCtF"},
	Ae:  {"แCtะ", "แCt", "แC็tF", "แCtF"},
	O:   {"โCtะ", "โCt", "CtF", "โCtF"},
	Aw:  {"เCtาะ", "Ctอ", "C็tอF", "CtอF"},
	Oe:  {"เCtอะ", "เCtอ", "เCิ็tF", "เCิtF"},
	Ia:  {"เCีtยะ", "เCีtย", "เCีtยF", "เCีtยF"},
	Uea: {"เCืtอะ", "เCืtอ", "เCืtอF", "เCืtอF"},
	Ua:  {"Cัtวะ", "Cัtว", "CtวF", "CtวF"},
}

// rhymeRespellings are the rhymes that have a sign of their own.
var rhymeRespellings = map[Syllable]string{
	{Vowel: A, Final: M}:              "Ctำ",
	{Vowel: A, Final: J}:              "ไCt",
	{Vowel: A, Final: W}:              "เCtา",
	{Vowel: Oe, Long: true, Final: J}: "เCtย",
}

// AppendRespelling appends s as Respell writes it. Falling tone can be written
// in two ways, as in ข้าว and ค่า; it takes the one that spelling has.
func AppendRespelling(dst []byte, s Syllable, spelling string) []byte {
	initial, mark := respellTone(s)
	if high := consonantRespellings[s.Initial].high; high != "" && s.Tone == Falling && strings.Contains(spelling, "้") {
		initial, mark = high, "้"
	}
	for _, r := range rhymeRespelling(s) {
		switch r {
		case 'C':
			dst = append(dst, initial...)
			if s.Medial != NoConsonant {
				dst = append(append(dst, phinthu...), consonantRespellings[s.Medial].low...)
			}
		case 't':
			dst = append(dst, mark...)
		case 'F':
			dst = append(dst, consonantRespellings[s.Final].final...)
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return dst
}

func rhymeRespelling(s Syllable) string {
	if own, ok := rhymeRespellings[Syllable{Vowel: s.Vowel, Long: s.Long, Final: s.Final}]; ok {
		return own
	}
	forms := vowelRespellings[s.Vowel]
	switch open := s.Final == NoConsonant; {
	case open && s.Long:
		return forms.longOpen
	case open:
		return forms.shortOpen
	case s.Long:
		return forms.longClosed
	}
	return forms.shortClosed
}

// respellTone runs the tone rules backwards. The script cannot give a dead
// syllable mid tone, so a macron does.
func respellTone(s Syllable) (initial, mark string) {
	const macron = "\u0304"
	letters, dead := consonantRespellings[s.Initial], s.IsDead()
	if letters.mid != "" {
		marks := [...]string{Mid: "", Low: "่", Falling: "้", High: "๊", Rising: "๋"}
		if dead {
			marks[Mid], marks[Low] = macron, ""
		}
		return letters.mid, marks[s.Tone]
	}
	switch {
	case s.Tone == Mid && dead:
		return letters.low, macron
	case s.Tone == Low && dead, s.Tone == Rising && !dead:
		return letters.high, ""
	case s.Tone == Low:
		return letters.high, "่"
	case s.Tone == Rising:
		return letters.low, "๋"
	case s.Tone == Falling && !(dead && s.Long):
		return letters.low, "่"
	case s.Tone == High && !(dead && !s.Long):
		return letters.low, "้"
	}
	return letters.low, ""
}
