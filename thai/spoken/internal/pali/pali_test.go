package pali

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/thai"
)

func TestRead(t *testing.T) {
	for rule, pairs := range map[string]string{
		"unwritten a":        "ภควโต พะ-คะ-วะ-โต, อรหโต อะ-ระ-หะ-โต, สีเลน สี-เล-นะ",
		"no leading":         "สมาธิ สะ-มา-ทิ, สรณํ สะ-ระ-นัง",
		"nikhahit":           "เอวํ เอ-วัง, สุคตึ สุ-คะ-ติง, ภิกฺขุํ พิก-ขุง, สํวโร สัง-วะ-โร",
		"closes":             "คจฺฉามิ คัด-ฉา-มิ, ปญฺญา ปัน-ยา, เมตฺตา เมด-ตา, ปณฺฑิโต ปัน-ดิ-โต, ชิวฺหา ชิว-หา",
		"clusters":           "ตตฺร ตัด-ตฺระ, อินฺทฺริยํ อิน-ทฺริ-ยัง, พฺรูหิ พฺรู-หิ",
		"half said":          "ตสฺมา ตัด-สะ-หฺมา, สฺวากฺขาโต สะ-หฺวาก-ขา-โต, กลฺยาณํ กัน-ละ-ยา-นัง, คนฺตฺวา คัน-ตะ-วา",
		"doubles":            "พฺราหฺมโณ พฺราม-มะ-โน",
		"glides":             "เสยฺโย ไส-โย, มยฺหํ ไม-หัง, นิยฺยาติ นี-ยา-ติ",
		"either vowel place": "ตุมฺเห ตุม-เห, ตุเมฺห ตุม-เห, เทฺว ทะ-เว, ทฺเว ทะ-เว",
	} {
		for pair := range strings.SplitSeq(pairs, ", ") {
			word, want, _ := strings.Cut(pair, " ")
			syllables, ok := Read(word)
			assert.True(t, ok, "%s: %s", rule, word)
			assert.Equal(t, want, thai.Respell.Format(syllables), "%s: %s", rule, word)
		}
	}
}

func TestWhatIsNotPali(t *testing.T) {
	for _, word := range []string{"", "เ", "ฺ", "พุทธะ", "บาลี", "ว่า", "ของ", "เกา", "ตาํ", "สิทธฺ", "องคฺกร", "มฺพร", "ปํญหา", "mā"} {
		_, ok := Read(word)
		assert.False(t, ok, word)
	}
}

func TestEndsAsPali(t *testing.T) {
	for _, word := range strings.Fields("นโม ภควา สุตํ จ อถ สีเลน สุขาย กโรถ เทฺว") {
		assert.True(t, EndsAsPali(word), word)
	}
	for _, word := range strings.Fields("การ คน สมพร เลย ป") {
		assert.False(t, EndsAsPali(word), word)
	}
}
