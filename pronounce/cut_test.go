package pronounce

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
)

// showCuts writes | at each firm boundary and ~ at each loose one.
func showCuts(text string) string {
	var c Cutter
	var shown strings.Builder
	letters, start := thai.Letters(text), 0
	for _, cut := range c.Cut(nil, letters) {
		shown.WriteString(thai.Spell(letters[start:cut.End]))
		if start = cut.End; cut.Loose {
			shown.WriteByte('~')
		} else if start < len(letters) {
			shown.WriteByte('|')
		}
	}
	return shown.String()
}

func TestCutFindsWords(t *testing.T) {
	for _, want := range []string{
		"",
		"ฉัน|กิน|ข้าว|กับ|เพื่อน",
		"รัฐบาล|ประกาศ|นโยบาย|ใหม่",
		"เขา|ไม่|ได้|ไป|มหาวิทยาลัย",
	} {
		assert.Equal(t, want, strings.ReplaceAll(showCuts(strings.ReplaceAll(want, "|", "")), "~", "|"))
	}
}

func TestNeighboursDecideWhereAConsonantBelongs(t *testing.T) {
	for text, want := range map[string]string{
		"นั่งตากลมทะเล":              "ตาก|ลม",
		"เด็กตากลมโต":                "ตา|กลม",
		"เอาผ้าไปตากลมให้แห้ง":       "ตาก|ลม",
		"เธอมีตากลมและผมยาว":         "ตา|กลม",
		"เขาทำงานที่นี่มากว่าสิบปี":  "มา|กว่า",
		"ฉันดีใจมากว่าเธอจะกลับบ้าน": "มาก|ว่า",
		"ประชากรโลกมากกว่าครึ่ง":     "มาก|กว่า",
		"ว่าอย่าพักดีกว่า":           "ดี|กว่า",
		"แม่ซื้อขนมอบกรอบ":           "ขนม|อบ",
	} {
		assert.Contains(t, strings.ReplaceAll(showCuts(text), "~", "|"), want)
	}
}

func TestNamesAndIndicCompoundsHaveNoFirmBoundary(t *testing.T) {
	for _, word := range []string{"ศุภชัย", "ธรรมวิจัย", "สุทธมนัสวงษ์", "อินฟลูเอ็นเซอร์", "รัตนโกศล", "พุทธศิลป์"} {
		assert.NotContains(t, showCuts(word), "|")
	}
}

func TestCutCountsOnlyKnownWords(t *testing.T) {
	var c Cutter
	cuts := c.Cut(nil, thai.Letters("ของอ็อพพ็อนเฮ่ร์"))
	require.Len(t, cuts, 2)
	assert.Greater(t, cuts[0].Count, uint32(1000))
	assert.Zero(t, cuts[1].Count)
}

// requireCover checks the promises that hold for any letters.
func requireCover(t *testing.T, letters []thai.Letter, cuts []Cut) {
	start := 0
	for _, cut := range cuts {
		if cut.End <= start {
			t.Fatalf("an empty word at %d of %q", start, thai.Spell(letters))
		}
		start = cut.End
	}
	require.Equal(t, len(letters), start)
	require.False(t, len(cuts) > 0 && cuts[len(cuts)-1].Loose)
}

func TestCutNeverSplitsACluster(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var c Cutter
	for range 2000 {
		letters := make([]thai.Letter, 1+random.IntN(40))
		for i := range letters {
			letters[i] = thai.Letter(1 + random.IntN(int(thai.LetterOf('์'))))
		}
		cuts := c.Cut(nil, letters)
		requireCover(t, letters, cuts)
		for _, cut := range cuts[:len(cuts)-1] {
			require.True(t, cutting.Breakable(letters, cut.End))
		}
	}
}

func TestLongRunsAreCutLikeShortOnes(t *testing.T) {
	const sentence, times = "รัฐบาลประกาศนโยบายใหม่", 1000
	assert.Equal(t, strings.Repeat("รัฐบาล|ประกาศ|นโยบาย|ใหม่|", times),
		strings.ReplaceAll(showCuts(strings.Repeat(sentence, times)), "~", "|")+"|")

	var c Cutter
	for _, letter := range []string{"ก", "เ", "า", "ฟร็อ"} {
		letters := thai.Letters(strings.Repeat(letter, 10000))
		requireCover(t, letters, c.Cut(nil, letters))
	}
}

var cutSample = thai.Letters("กระทรวงสาธารณสุขเตรียมยกระดับโรงพยาบาลในต่างจังหวัดให้ดูแลผู้ป่วยฉุกเฉินได้ตลอดทั้งคืน")

func TestCutDoesNotAllocate(t *testing.T) {
	var c Cutter
	cuts := c.Cut(nil, cutSample)
	assert.Zero(t, testing.AllocsPerRun(10, func() { cuts = c.Cut(cuts[:0], cutSample) }))
}

func FuzzCut(f *testing.F) {
	f.Add([]byte{21, 50, 1, 37, 33, 0, 255})
	f.Fuzz(func(t *testing.T, data []byte) {
		letters := make([]thai.Letter, len(data))
		for i, b := range data {
			letters[i] = thai.Letter(b)
		}
		var c Cutter
		requireCover(t, letters, c.Cut(nil, letters))
	})
}

func BenchmarkCut(b *testing.B) {
	for name, letters := range map[string][]thai.Letter{
		"sentence": cutSample,
		"10MB":     thai.Letters(strings.Repeat(thai.Spell(cutSample), 10_000_000/3/len(cutSample))),
	} {
		b.Run(name, func(b *testing.B) {
			var c Cutter
			var cuts []Cut
			for b.Loop() {
				cuts = c.Cut(cuts[:0], letters)
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*len(letters)), "ns/letter")
		})
	}
}
