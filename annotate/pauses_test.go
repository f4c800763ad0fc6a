package annotate_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
)

// pausesIn returns the places in a line, in code points, at which a spoken word
// follows a pause.
func pausesIn(t *testing.T, line string, amount float64) (places []int) {
	t.Helper()
	frontend, err := siang.New(siang.WithPauses(amount))
	require.NoError(t, err)
	u, err := frontend.Annotate(line)
	require.NoError(t, err)
	afterPause := false
	for _, w := range u.Words {
		if w.IsSpoken() {
			if afterPause {
				places = append(places, w.Start)
			}
			afterPause = w.PauseMs > 0
		}
	}
	return places
}

// A bar stands before a word that must follow a pause, and a tilde before one
// that must not, however many are asked for. The lines are model-labelled.
func TestConventions(t *testing.T) {
	for _, marked := range []string{
		"เต่าเดินต้วมเตี้ยม ~ต้วมเตี้ยม ไปตามทางจนถึงเส้นชัย",
		"ใบไม้แห้งค่อย ๆ ปลิวร่วงลงมาทีละใบ ~ทีละใบ",
		"ผู้สมัครทุกคนที่มีอายุเกิน ~30 ~ปีจะต้องยื่นเอกสารเพิ่มเติม",
		"ประชาชนสามารถลงทะเบียนผ่านเว็บไซต์ของธนาคาร ~ได้ตั้งแต่วันนี้",
		"เราไม่สามารถส่งเอกสารฉบับนี้ไปยังต่างประเทศ~ได้",
		"เราต้องการอาหารที่สะอาด ~และ~ปลอดภัยสำหรับเด็กทุกคน",
		"บริษัทกำลังมองหาพนักงานขายประจำสาขาต่างจังหวัดที่ขยัน~และซื่อสัตย์เข้าร่วมงานกับเรา",
		"โครงการนี้ได้รับความร่วมมือจากหน่วยงานทั้งภาครัฐ ~และเอกชนเป็นอย่างดี",
		"ดูรายชื่อร้านค้าที่เข้าร่วมงานทั้งหมด ~ได้ที่หน้าเว็บ",
		"แม่ซื้อไข่ไก่มา ~สิบ ~ฟอง",
		"การประชุมจัดขึ้น ณ ~ห้องประชุมใหญ่",
		"“ไปไหนมา” “|ไปตลาดมา”“|ซื้ออะไร”",
		`"กินข้าวหรือยัง" "|ยัง"`,
		"ที่ตลาดมีผลไม้หลายชนิด เช่น มะม่วง |ส้ม |กล้วย และทุเรียน",
		"ส่วนผสมมี |1) ไข่ |2) นม |3) แป้ง",
		"- ไข่ - |นม - |แป้ง",
		"โทร 02-|123-|4567 หรือ 081 |234 |5678",
	} {
		var line []rune
		var wanted, forbidden []int
		for _, r := range marked {
			switch r {
			case '|':
				wanted = append(wanted, len(line))
			case '~':
				forbidden = append(forbidden, len(line))
			default:
				line = append(line, r)
			}
		}
		for _, amount := range []float64{-2, 0, 2} {
			got := pausesIn(t, string(line), amount)
			assert.Subset(t, got, wanted, marked)
			for _, place := range forbidden {
				assert.NotContains(t, got, place, marked)
			}
		}
	}
}

func TestANounThatOpensTheNextClauseIsNoReduplication(t *testing.T) {
	const first = "เมื่อเช้านี้ครูใหญ่มอบรางวัลให้นักเรียน "
	assert.Contains(t, pausesIn(t, first+"นักเรียนทุกคนจึงดีใจกันมาก", 0), len([]rune(first)))
}

func TestMoreOrFewerPauses(t *testing.T) {
	line := strings.Repeat("ชาวบ้านที่อยู่ริมแม่น้ำ ต้องขนของขึ้นที่สูงทุกปี เพราะน้ำจะท่วมในเดือนตุลาคมและไม่มีใครมาช่วย ", 3)
	assert.IsIncreasing(t, []int{len(pausesIn(t, line, -4)), len(pausesIn(t, line, 0)), len(pausesIn(t, line, 4))})
}
