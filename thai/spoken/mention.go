package spoken

import (
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// markNames spell out the Thai letters that are not consonants.
var markNames = map[rune]string{
	'ะ': "สะ หระ อะ", 'ั': "ไม้ หัน อากาศ", 'า': "สะ หระ อา", 'ำ': "สะ หระ อำ", 'ิ': "สะ หระ อิ", 'ี': "สะ หระ อี", 'ึ': "สะ หระ อึ", 'ื': "สะ หระ อือ",
	'ุ': "สะ หระ อุ", 'ู': "สะ หระ อู", 'เ': "สะ หระ เอ", 'แ': "สะ หระ แอ", 'โ': "สะ หระ โอ", 'ใ': "ไม้ ม้วน", 'ไ': "ไม้ มลาย", '็': "ไม้ ไต่ คู้",
	'่': "ไม้ เอก", '้': "ไม้ โท", '๊': "ไม้ ตรี", '๋': "ไม้ จัตวา", '์': "การันต์", 'ๆ': "ไม้ ยมก", 'ฯ': "ไปยาล น้อย",
	'ๅ': "ลาก ข้าง", 'ํ': "นิคหิต", 'ฺ': "พินทุ",
}

// mentionNames are said for any other mark that is talked about, not used. A name
// that starts with a dash needs เครื่องหมาย in its place, unless that is written.
var mentionNames = map[string]string{
	"ฯลฯ": "ไปยาล ใหญ่", "๏": "ฟองมัน", "๚": "อังคั่น คู่", "๛": "โคมูตร",
	"?": "-คำถาม", "!": "-ตกใจ", ".": "จุด", ",": "จุลภาค", ":": "ทวิภาค", ";": "อัฒภาค", "…": "จุด ไข่ปลา", "...": "จุด ไข่ปลา",
	"-": "ขีด", "–": "ขีด", "—": "ขีด ยาว", "_": "ขีด ล่าง", "/": "ทับ", `\`: "แบ็กสแลช", "|": "ขีด ตั้ง",
	"(": "วงเล็บ เปิด", ")": "วงเล็บ ปิด", "()": "วงเล็บ", "( )": "วงเล็บ", "[]": "วงเล็บเหลี่ยม", "[ ]": "วงเล็บเหลี่ยม", "{}": "ปีกกา", "{ }": "ปีกกา",
	"“”": "อัญประกาศ", "“ ”": "อัญประกาศ",
	"#": "สี่เหลี่ยม", "*": "ดอกจัน", "@": "แอท", "&": "แอนด์", "$": "ดอลลาร์", "%": "เปอร์เซ็นต์", "^": "หมวก", "~": "ตัวหนอน",
	"+": "บวก", "−": "ลบ", "=": "เท่ากับ", "<": "น้อย กว่า", ">": "มาก กว่า",
	"©": "ลิขสิทธิ์", "®": "-จดทะเบียน", "™": "-การค้า", "✓": "-ถูก", "✔": "-ถูก", "✗": "กากบาท", "→": "ลูกศร",
}

const (
	// mentionCues come before any mark that is talked about, and keyCues before a key.
	mentionCues cues = "เครื่องหมาย สัญลักษณ์ อักขระ"
	keyCues     cues = "กด ปุ่ม ตามด้วย"
	// markSynonyms are the other names that may be written before a mark.
	markSynonyms cues = "ยมก ปรัศนี อัศเจรีย์ มหัพภาค ยัติภังค์ ลูกน้ำ ทัณฑฆาต คอมมา โคลอน ไปยาล"
	// definitions follow a mark that starts a sentence about itself.
	definitions cues = "คือ เรียกว่า อ่านว่า หมายถึง เป็นเครื่องหมาย ใช้"
	markLinks   cues = "และ หรือ กับ ,"
)

var closers = map[rune]string{'"': `"`, '\'': "'", '`': "`", '“': "”", '‘': "’", '«': "»", '(': ")", '[': "]"}

// cutMark cuts the longest mark that has a name. A dash or a dotted circle may
// stand in for the consonant that a vowel or a tone mark needs.
func cutMark(s string) (name, rest string) {
	if after := strings.TrimPrefix(strings.TrimPrefix(s, "-"), "◌"); firstLetter(after).IsDependent() {
		s = after
	}
	for size, count := 0, 0; size < len(s) && count < 3; count++ {
		_, width := utf8.DecodeRuneInString(s[size:])
		size += width
		if longer, ok := mentionNames[s[:size]]; ok {
			name, rest = longer, s[size:]
		}
	}
	if name != "" {
		return name, rest
	}
	if r := firstRune(s); markNames[r] != "" && (!isThai(r) || thaiRun(s[thaiSize:]) == 0) {
		return markNames[r], s[thaiSize:]
	}
	return "", s
}

// readMention reads a mark by its name, if it stands alone in quotation marks or after a word such as เครื่องหมาย.
func (e *Expander) readMention() bool {
	opener, size := utf8.DecodeRuneInString(e.rest)
	var name, rest string
	enclosed := false
	if closer := closers[opener]; closer != "" {
		name, rest = cutMark(skipSpaces(e.rest[size:]))
		rest, enclosed = strings.CutPrefix(skipSpaces(rest), closer)
	}
	if name == "" || !enclosed {
		opener = 0
		name, rest = cutMark(e.rest)
	}
	if name == "" {
		return false
	}
	name, bound := strings.CutPrefix(name, "-")
	left := e.left()
	glossed := (strings.HasSuffix(left, strings.ReplaceAll(name, " ", "")) || markSynonyms.end(left)) && (opener != 0 || name == markNames['ๆ'] && e.space)
	switch {
	case glossed: // ไม้ยมก (ๆ)
		e.keep(rest, utterance.Punctuation)
		return true
	case !e.isMention(opener, rest):
		return false
	case bound && !strings.HasSuffix(left, "เครื่องหมาย"):
		name = "เครื่องหมาย " + name
	case strings.HasSuffix(left, "สระ"):
		name = strings.TrimPrefix(name, "สะ หระ ")
	}
	e.say(name)
	e.finish(rest, utterance.Symbol, markForm)
	return true
}

// isMention reports whether the mark up to rest is talked about. opener is the sign that encloses it, or zero.
func (e *Expander) isMention(opener rune, rest string) bool {
	left, written := e.left(), e.rest[:len(e.rest)-len(rest)]
	ofThaiScript := strings.ContainsFunc(written, func(r rune) bool { return thai.LetterOf(r) != 0 })
	listed := e.follows(markForm, markLinks)
	cued := listed || mentionCues.end(left) || ofThaiScript && cues("สระ วรรณยุกต์").end(left)
	if strings.Contains(written, "...") || strings.Contains(written, "…") { // in quotation marks, a silence
		return cued && opener != 0
	}
	switch opener {
	case 0:
	case '(', '[':
		return cued || ofThaiScript && !strings.Contains(written, "ฯลฯ")
	case '"', '\'', '`':
		// It may close one quotation, with the next soon to open: "ก","ข".
		return cued || e.space || left == "" || ofThaiScript && strings.Count(e.behind(), string(opener))%2 == 0
	default:
		return true
	}
	if ofThaiScript {
		return cued && (e.space || written != "ฯ") || left == "" && definitions.follow(rest)
	}
	touchesText := rest != "" && rest[0] != ' ' && !isThai(firstRune(rest)) || startsWithDigit(skipSpaces(rest))
	isKey := (written == "#" || written == "*") && keyCues.end(left) && (written == "*" || !isThai(firstRune(rest)) || cues("เพื่อ แล้ว").follow(rest))
	// These as often just punctuate what follows the cue.
	punctuates := cues(", : - – — . ( )").follow(written) && !(e.space && strings.HasSuffix(left, "เครื่องหมาย") && written != "(")
	return !touchesText && (isKey || cued && !punctuates)
}

func isNamedMark(s string) bool {
	name, rest := cutMark(s)
	return name != "" && rest == ""
}
