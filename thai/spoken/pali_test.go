package spoken

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/thai"
)

// paliOf returns the words of line that are read as Pali.
func paliOf(line string) string {
	var words []string
	for _, t := range NewExpander(Options{}).Expand(nil, new(thai.Cleaner).Clean(line)) {
		if t.Sounds != nil {
			words = append(words, t.Text)
		}
	}
	return strings.Join(words, " ")
}

func TestAPaliPhraseIsReadWhole(t *testing.T) {
	for _, phrase := range []string{
		"นโม ตสฺส ภควโต อรหโต สมฺมาสมฺพุทฺธสฺส",
		"พุทฺธํ สรณํ คจฺฉามิ",
		"อเสวนา จ พาลานํ",
		"น หิ เวเรน เวรานิ สมฺมนฺตีธ กุทาจนํ",
		"สีเลน สุคตึ ยนฺติ",
		"อตฺถาย หิตาย สุขาย",
	} {
		assert.Equal(t, phrase, paliOf(phrase))
		assert.Equal(t, phrase, paliOf("พระสวดว่า "+phrase+" ทุกเวลา"))
	}
}

func TestThaiAroundPaliStaysThai(t *testing.T) {
	for line, want := range map[string]string{
		"คำว่า ธมฺม มาจาก ภาษาบาลี":           "ธมฺม",
		"การ กมฺม ตามเวลา":                    "กมฺม",
		"ปุตฺต ภรรยา มิตฺต":                   "ปุตฺต มิตฺต",
		"พระมหาสมชาย (สมชาย ธมฺมธโร)":         "ธมฺมธโร",
		"หลวงพ่อ ปริสุทฺโธ จ.เลย":             "ปริสุทฺโธ",
		"คำว่าพุทฺธํแปลว่าผู้รู้":             "พุทฺธํ",
		"ให้ภาวนาพุทฺโธทุกเวลาที่ว่าง":        "พุทฺโธ",
		"ดังคำว่า “วิสฺสาสปรมา ญาติ” นั่นเอง": "วิสฺสาสปรมา ญาติ",
		"เขาสอนเรื่อง สทฺธา ญาติ ก็มาฟัง":     "สทฺธา",
	} {
		assert.Equal(t, want, paliOf(line), line)
	}
}

func TestOtherUsesOfTheMarksAreNotPali(t *testing.T) {
	for _, line := range []string{"นโม ภควโต", "ทํางาน นํ้า สํานัก", "ปํญหา", "กว่าลํกค้า", "กํ มา", "องคฺกร", "อัลลอฮฺ", "ลฺหวี่", "สฺวิน", "กฺลาง", "ฺ", "ํ"} {
		assert.Empty(t, paliOf(line), line)
	}
}

func TestCleaningKeepsPaliAndMendsSaraAm(t *testing.T) {
	assert.Equal(t, "คำ พุทฺธํ อาทึ ภิกฺขุํ เทฺว", new(thai.Cleaner).Clean("คํา พุทฺธํ อาทิํ ภิกฺขุํ เทฺว"))
}

func TestPaliKeepsItsSpans(t *testing.T) {
	pieces := strings.Split("ต|ส|ม|ธ|ห|ร|อ|ฺ|ฺ|ํ|า|ิ|เ|โ|่|ตสฺส|นโม|ว่า|เวลา| | |.|,|\"|ๆ|5|กม.", "|")
	e, random := NewExpander(Options{}), rand.New(rand.NewPCG(3, 3))
	for range 30000 {
		var line string
		for range random.IntN(24) {
			line += pieces[random.IntN(len(pieces))]
		}
		checkTokens(t, e, line)
	}
}
