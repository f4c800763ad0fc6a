package thai

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCleanMendsFaults(t *testing.T) {
	for kind, pairs := range map[string][][2]string{
		"sara am":    {{"ทํางาน", "ทำงาน"}, {"นํ้า", "น้ำ"}, {"น้ํา", "น้ำ"}, {"นำ้", "น้ำ"}, {"นํา้", "น้ำ"}, {"ทำางาน", "ทำงาน"}, {"ทํๅ", "ทำ"}},
		"look-alike": {{"เเมว", "แมว"}, {"ภๅษๅ", "ภาษา"}, {"ถิํง", "ถึง"}, {"ดีๆๅ", "ดีๆๆ"}},
		"order":      {{"ท่ี", "ที่"}, {"ผู้", "ผู้"}, {"สิทธ์ิ", "สิทธิ์"}, {"ไ่ม", "ไม่"}, {"ไมไ่ด้", "ไม่ได้"}, {"ทีไ่หน", "ที่ไหน"}, {"รถใ้ช้", "รถใช้"}, {"ไืทย", "ไทย"}, {"เิงน", "เงิน"}, {"ขา้ว", "ข้าว"}, {"คะ่", "ค่ะ"}},
		"doubled":    {{"บ้้้าน", "บ้าน"}, {"ที่ี่", "ที่"}, {"ได้่", "ได้"}, {"ช้า่", "ช้า"}, {"และัใน", "และใน"}, {"แแบบ", "แบบ"}, {"กระะ", "กระ"}},
		"space":      {{"ท ุ่งนา", "ทุ่งนา"}, {"ที  ่นี่", "ที่นี่"}, {"ท างาน", "ทำงาน"}, {"น้ ามัน", "น้ำมัน"}, {"ภ าษา", "ภาษา"}, {"ค ว า ม", "ค วา ม"}},
		"stretched": {
			{"ดีมากกกกก", "ดีมาก"}, {"มากกก", "มาก"}, {"มากกกเลย", "มากเลย"}, {"มากกกกครับ", "มากครับ"}, {"ค่าาาา", "ค่า"},
			{"การรรร", "การ"}, {"ธรรรรม", "ธรรม"}, {"แบบบบบ", "แบบ"}, {"ระบบบ", "ระบบ"}, {"ไปปปป", "ไป"}, {"เอออออออ", "เออ"},
			{"งงงงง", "งง"}, {"ชอออออบ", "ชอบ"}, {"มมมมมาก", "มาก"}, {"เลยยยยัง", "เลยยัง"}, {"ครับบ", "ครับ"}, {"ด้วยย!", "ด้วย!"},
			{"แล้ววว...", "แล้ว..."},
		},
		"invisible": {{"โรง\u200bเรียน", "โรงเรียน"}, {"\ufeffก\u00adา\u200d\u202c", "กา"}, {"มา\u00a0ดี\u2011", "มา ดี-"}, {"เ\u200bเมว", "แมว"}},
		"pdf":       {{"ป\uf701ด\uf70bาน\uf70fาฝ\uf710\uf713ง", "ปิด้านญาฝั่ง"}, {"น\uf711\uf714า", "น้ำ"}},
		"entity":    {{"&lt;ก&gt;&nbsp;&amp;", "<ก> &"}, {"&#3585;&#xE32;", "กา"}, {"&amp;quot;", `"`}, {"a&#10;b", "a b"}},
	} {
		for _, pair := range pairs {
			assert.Equal(t, pair[1], new(Cleaner).Clean(pair[0]), "%s: %s", kind, pair[0])
		}
	}
}

func TestCleanLeavesSoundText(t *testing.T) {
	for text := range strings.SplitSeq("กก|ธรรม|ธัมม|รอออเจ้า|นกกก|นกกกบิน|ออกกฎ|แบบบ้าน|ระบบบริการ|หรือออกไป|ถนนนนทบุรี|เออออ|เออออห่อหมก|"+
		"พิศวงงงงวย|ยังงงอยู่|ยังงง|แวววาว|ไอออน|จัดสรรระบบ|สสส.|ของททท|จากกก.|ฤๅษี|เกาะ|ก็|สิทธิ์|พุทฺธํ|ดีๆๆ|๑๐๐๐|"+
		"R&D; AT&T ?a=1&copy=2 &copyright;|www 555 aaa|👨\u200d👩\u200d👧 ❤\ufe0f 1\ufe0f\u20e3|a\xffb\xe0\xb8|", "|") {
		assert.Equal(t, text, new(Cleaner).Clean(text))
	}
}

func TestOriginCoversWhatWasTyped(t *testing.T) {
	const line = "\u200bเเมว &amp; ท ุ่ง มากกก"
	var c Cleaner
	require.Equal(t, "แมว & ทุ่ง มาก", c.Clean(line))
	for span, want := range map[[2]int]string{{0, 3}: "เเมว", {4, 5}: "&amp;", {6, 10}: "ท ุ่ง", {11, 14}: "มากกก", {14, 14}: ""} {
		start, end := c.Origin(span[0], span[1])
		assert.Equal(t, want, string([]rune(line)[start:end]))
	}
}

func TestCleanAllocatesNothingForSoundText(t *testing.T) {
	var c Cleaner
	assert.Zero(t, testing.AllocsPerRun(10, func() { c.Clean("ระบบบริการน้ำประปา 24 ชม.") }))
}

func checkCleaning(t *testing.T, line string) {
	var c, thorough Cleaner
	clean := c.Clean(line)
	if mended := thorough.mend(line); clean != mended {
		t.Fatalf("the quick check passed %q, which mends to %q", line, mended)
	}
	previous, length := 0, utf8.RuneCountInString(line)
	for i := range utf8.RuneCountInString(clean) {
		start, end := c.Origin(i, i+1)
		if start < previous || end <= start || end > length {
			t.Fatalf("%q: code point %d comes from [%d, %d)", line, i, start, end)
		}
		previous = end
	}
}

func TestCleanKeepsOffsetsOnRandomText(t *testing.T) {
	pieces := strings.Split("ก ก ก ง อ ร ย ฤ เ แ ไ า ำ ะ ๅ ๆ ั ิ ุ ฺ ็ ่ ้ ์ ํ . a \xe0 \xb8 \u200b \u200d \uf70a &amp; &#3656; ;", " ")
	pieces = append(pieces, " ", " ", "\u00a0")
	random := rand.New(rand.NewPCG(1, 2))
	for range 200_000 {
		line := ""
		for range random.IntN(8) {
			line += pieces[random.IntN(len(pieces))]
		}
		checkCleaning(t, line)
	}
}

func FuzzClean(f *testing.F) {
	f.Add("เเมวนํ้า ท ุ่ง มากกกก&amp;lt;\u200bไ่ม่\uf70a\xff")
	f.Fuzz(checkCleaning)
}

func BenchmarkClean(b *testing.B) {
	sound := strings.Repeat("รัฐบาลจัดสรรงบประมาณ 250 ล้านบาทเพื่อแก้ปัญหาน้ำท่วม ", 20)
	for name, line := range map[string]string{"sound": sound, "faulty": sound + "เเละ"} {
		b.Run(name, func(b *testing.B) {
			var c Cleaner
			b.SetBytes(int64(len(line)))
			for b.Loop() {
				c.Clean(line)
			}
		})
	}
}
