package siang_test

import (
	"cmp"
	"context"
	"encoding/json"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/eval"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

func frontendWith(t testing.TB, options ...siang.Option) *siang.Frontend {
	t.Helper()
	f, err := siang.New(options...)
	require.NoError(t, err)
	return f
}

func phonesOf(t *testing.T, f *siang.Frontend, line string) *siang.Utterance {
	t.Helper()
	u, err := f.Phones(line)
	require.NoError(t, err)
	return u
}

func TestReadingCases(t *testing.T) {
	alone, err := os.ReadFile("testdata/readings.tsv")
	require.NoError(t, err)
	inContext, err := os.ReadFile("testdata/in-context.tsv")
	require.NoError(t, err)
	f := frontendWith(t)
	for row := range strings.Lines(string(alone) + string(inContext)) {
		if row[0] == '#' {
			continue
		}
		fields := strings.Split(strings.TrimSpace(row), "\t")
		word := eval.Headword{Word: fields[1]}
		for _, phones := range fields[2:] {
			reading, err := thai.ParseNECTEC(phones)
			require.NoError(t, err)
			word.Readings = append(word.Readings, reading)
		}
		answers, err := eval.Ask(t.Context(), f, []string{word.Word}, 1, func() {})
		require.NoError(t, err)
		if fields[0] == "loanword" || fields[0] == "English" {
			for _, reading := range append(word.Readings, answers[0].Readings...) {
				blur(reading)
			}
		}
		assert.Empty(t, eval.Comparison{IgnoreWeakTones: true}.ScoreReadings([]eval.Headword{word}, answers).Errors, fields[0])
	}
}

// blur removes what speakers of a loanword differ in: tone, length and foreign finals.
func blur(reading []thai.Syllable) {
	native := map[thai.Consonant]thai.Consonant{thai.L: thai.N, thai.S: thai.T, thai.F: thai.P, thai.Ch: thai.T}
	for i := range reading {
		s := &reading[i]
		s.Tone, s.Long, s.Final = thai.Mid, false, cmp.Or(native[s.Final], s.Final)
	}
}

func TestLinksStayInsideWords(t *testing.T) {
	f := frontendWith(t)
	for text, want := range map[string]string{
		"รัฐบาล":            "รัด-ถะ-บาน",
		"โทรหาแม่":          "โท-หา แม่",
		"โทรศัพท์":          "โท-ระ-สับ",
		"วันพุธที่แล้ว":     "วัน พุด ที่-แล้ว",
		"ชาติพันธุ์":        "ชาด-ติ-พัน",
		"สมอ":               "สะ-หฺมอ",
		"นายกราเซีย":        "นาย กฺรา-เซีย",
		"คุณวรวุฒิสั่งข้าว": "คุน วอ-ระ-วุด สั่ง ข้าว",
		"รัฐจะช่วย":         "รัด จะ ช่วย",
		"คุณภาพดี":          "คุน-นะ-พาบ-ดี",
		"คุณพาเขาไป":        "คุน พา เขา ไป",
		"ได้รับผลแล้ว":      "ด้าย-รับ ผน แล้ว",
	} {
		assert.Equal(t, want, phonesOf(t, f, text).Phones(thai.Respell))
	}
}

func TestEachUseOfAHomographHasItsOwnContext(t *testing.T) {
	got := phonesOf(t, frontendWith(t), "เรียนพยัญชนะและสระ แล้วไปสระว่ายน้ำ").Phones(thai.RTGS)
	require.Equal(t, "rian phayanchana lae sara laeo pai sawainam", got)
}

func TestTokensLieInsideADictionaryWordThatIsReadWhole(t *testing.T) {
	u, err := frontendWith(t).Annotate("ขอน้ำแข็งให้นักเรียน")
	require.NoError(t, err)
	require.Equal(t, "ขอ น้ำ-แข็ง ไห้ นัก-เรียน", u.Phones(thai.Respell))
	var joined []string
	for _, w := range u.Words {
		if w.Joined {
			joined = append(joined, w.Text)
			assert.Equal(t, utterance.SD, w.Strength)
		}
	}
	require.Equal(t, []string{"แข็ง", "เรียน"}, joined)
}

func TestSlipsAreMendedTowardCommonWords(t *testing.T) {
	f := frontendWith(t)
	for typed, want := range map[string]string{
		"เขาปฎิบัติตามกฏหมาย": "เขาปฏิบัติตามกฎหมาย",
		"กรอกฟอรม์วันอาทิต์ย": "กรอกฟอร์มวันอาทิตย์",
		"ขอบคุณจร้า":          "ขอบคุณจ้า",
		"อร่อยมากกกครับ":      "อร่อยมากครับ",
		"ชอบบบมาก":            "ชอบมาก",
		"รู้อยุ่แล้ว":         "รู้อยู่แล้ว",
		"ไปคอนเสริ์ต":         "ไปคอนเสิร์ต",
		"บ้านโนนโดด":          "บ้านโนนโดด",
		"มีปํญหา":             "มีปัญหา",
		"เขายังงงอยู่":        "เขายังงงอยู่",
		"ระบบบริการ":          "ระบบบริการ",
		"ทอเสื่อกกขาย":        "ทอเสื่อกกขาย",
	} {
		u := phonesOf(t, f, typed)
		assert.Equal(t, want, string(u.AppendSpoken(nil, false)))
		assert.Equal(t, len([]rune(typed)), u.Words[len(u.Words)-1].End)
	}
}

func TestRespellingKeepsTheWrittenWayToAFallingTone(t *testing.T) {
	require.Equal(t, "ค่า ข้าว ห้า บาด", phonesOf(t, frontendWith(t), "ค่าข้าว 5 บาท").Phones(thai.Respell))
}

func TestSyllablesTellTheirLettersAndDepartures(t *testing.T) {
	words := phonesOf(t, frontendWith(t), "😀 รัฐบาล น้ำ เเสดง คอมพิวเตอร์").Words
	require.Equal(t, utterance.Unspoken, words[0].Kind)
	link := words[1].Syllables[1]
	require.True(t, link.Link)
	require.Equal(t, "ฐ", link.Spelling)
	require.Equal(t, utterance.Span{Start: 4, End: 5}, link.Span)
	require.True(t, words[2].Syllables[0].LengthDeparts)
	require.False(t, words[2].Syllables[0].ToneDeparts)
	require.Equal(t, "แสดง", words[3].Text)
	require.Equal(t, utterance.Span{Start: 13, End: 18}, words[3].Span, "เเ is two code points")
	require.True(t, words[4].Syllables[2].ToneDeparts)
}

func TestTheUsersReadingsWin(t *testing.T) {
	f := frontendWith(t,
		siang.WithReading("เพลา", "เพ-ลา"), siang.WithReading("มา", "หมา"), siang.WithReading("ภคพงษ์ชนา", "พัก-พง-ชะ-นา"),
		siang.WithReading("น้ำ", "น้ำ"), siang.WithReading("zorp", "ซอบ"), siang.WithReading("กทม.", "กอ-ทอ-มอ"), siang.WithReading("ขวด", "โถ"))
	for text, want := range map[string]string{
		"เพลารถหัก":          "เพ-ลา รด หัก",
		"เชิญภคพงษ์ชนามานี่": "เชิน พัก-พง-ชะ-นา หฺมา นี่",
		"สมาชิกมาก":          "สะ-มา-ชิก มาก", // มา is there only by chance
		"แม่น้ำ":             "แม่ น้ำ",
		"ขอน้ำแข็ง":          "ขอ น้ำ-แข็ง",
		"ใช้ ZORP ที่กทม.":   "ไช้ ซอบ ที่ กอ-ทอ-มอ",
		"ขวดๆ":               "โถ โถ",
	} {
		assert.Equal(t, want, phonesOf(t, f, text).Phones(thai.Respell))
	}
	word := phonesOf(t, f, "ดูเพลา").Words[1]
	require.True(t, word.FromLexicon)
	require.Equal(t, utterance.Span{Start: 2, End: 6}, word.Span)
}

func TestReadingsOfALine(t *testing.T) {
	const line = "เพลาหัก 2 ครั้งที่สระบุรี"
	f := frontendWith(t)
	var phones []string
	var costs []float64
	require.NoError(t, f.Readings(t.Context(), line, 200, func(u *siang.Utterance, cost float64) bool {
		phones, costs = append(phones, u.Phones(thai.IPA)), append(costs, cost)
		return true
	}))
	require.Equal(t, phonesOf(t, f, line).Phones(thai.IPA), phones[0])
	require.True(t, slices.IsSorted(costs))
	require.Len(t, slices.Compact(slices.Sorted(slices.Values(phones))), 200)
	require.ErrorContains(t, f.Readings(t.Context(), line, 1001, nil), "limit")
}

func TestLimitAndCancellation(t *testing.T) {
	f := frontendWith(t)
	_, err := f.Phones(strings.Repeat(" ", 64<<20+1))
	require.ErrorContains(t, err, "64 MiB")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	require.ErrorIs(t, f.Fill(ctx, new(siang.Utterance), strings.Repeat("ไปมา", 5000), siang.ProsodyLayer), context.Canceled)
	require.Equal(t, "paj˧", phonesOf(t, f, "ไป").Phones(thai.IPA))
}

func randomLine(random *rand.Rand) string {
	pieces := []string{"รัฐบาล", "เเมว", "สระ", "น้ำ", "ๆ", " ", " ", "12", ".", ",", "-", "ม.ค.", "km", "Go", "😀", "\xff", "ฯ", "&amp;", "\u200b", "%", "\"", "\n"}
	var line strings.Builder
	for range random.IntN(14) {
		if random.IntN(2) == 0 {
			line.WriteRune(thai.Block + 1 + random.Int32N(0x5B))
		} else {
			line.WriteString(pieces[random.IntN(len(pieces))])
		}
	}
	return line.String()
}

// checkLine holds a line to what is promised of every line.
func checkLine(t *testing.T, f *siang.Frontend, line string) {
	u, err := f.Annotate(line)
	require.NoError(t, err)
	runes := []rune(line)
	covered, last := make([]bool, len(runes)), utterance.Span{}
	for i, w := range u.Words {
		require.True(t, last.Start <= w.Start && w.Start < w.End && w.End <= len(runes), "%q: word %d spans %v", line, i, w.Span)
		require.Equal(t, w.Kind < utterance.Punctuation, w.IsSpoken(), "%q: word %d", line, i)
		require.Equal(t, i == len(u.Words)-1 || u.Words[i+1].Strength >= utterance.ID, w.Final, "%q: word %d", line, i)
		require.True(t, w.Confidence >= 0 && w.Confidence <= 1.0001, "%q: word %d", line, i)
		for _, s := range w.Syllables {
			require.True(t, w.Start <= s.Start && s.Start < s.End && s.End <= w.End, "%q: syllable %v of %v", line, s.Span, w.Span)
		}
		for at := w.Start; at < w.End; at++ {
			covered[at] = true
		}
		last = w.Span
	}
	for at, r := range runes {
		if !covered[at] && (thai.LetterOf(r).IsConsonant() || unicode.IsDigit(r)) && !strings.Contains(line, "&") {
			t.Fatalf("%q: %c at %d is in no word", line, r, at)
		}
	}
	require.Equal(t, phonesOf(t, f, line).Phones(thai.NECTEC), u.Phones(thai.NECTEC))
	var decoded struct{ Text string }
	require.NoError(t, json.Unmarshal(u.AppendJSON(nil, true), &decoded))
	require.Equal(t, string(runes), decoded.Text)
}

func frontendWithReadings(t testing.TB) *siang.Frontend {
	return frontendWith(t, siang.WithReading("น้ำ", "น้ำ"), siang.WithReading("go", "โก"), siang.WithReading("สระ 12", "สะ"), siang.WithReading("บาลแมว", "มา"))
}

func TestAnyLineKeepsThePromises(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for _, f := range []*siang.Frontend{frontendWith(t), frontendWithReadings(t)} {
		for range 1500 {
			checkLine(t, f, randomLine(random))
		}
	}
}

func FuzzLine(f *testing.F) {
	f.Add("รัฐบาลจ่าย 1,250.50 บาท ณ 5 ม.ค. ให้เด็กๆ ที่ www.example.com 😀 go น้ำ")
	frontend := frontendWithReadings(f)
	f.Fuzz(func(t *testing.T, line string) { checkLine(t, frontend, line) })
}

func TestAFrontendMayBeShared(t *testing.T) {
	random, shared, alone := rand.New(rand.NewPCG(5, 5)), frontendWith(t), frontendWith(t)
	want := map[string]string{}
	for range 200 {
		line := randomLine(random)
		u, err := alone.Annotate(line)
		require.NoError(t, err)
		want[line] = string(u.AppendJSON(nil, true))
	}
	var group sync.WaitGroup
	for range 6 {
		group.Go(func() {
			var u siang.Utterance
			for line := range want {
				assert.NoError(t, shared.Fill(t.Context(), &u, line, siang.ProsodyLayer))
				assert.Equal(t, want[line], string(u.AppendJSON(nil, true)))
			}
		})
	}
	group.Wait()
}
