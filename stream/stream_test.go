package stream_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/stream"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

var frontend = sync.OnceValue(func() *siang.Frontend {
	f, err := siang.New()
	if err != nil {
		panic(err)
	}
	return f
})

func Example() {
	frontend, _ := siang.New()
	s, ctx := stream.New(frontend), context.Background()
	for _, piece := range []string{"ค่าส่งทั้งหมด 1,2", "50 บาทค่ะ ลูกค้าจะชำระ", "เงินปลายทางไหมคะ"} {
		phrases, _ := s.Feed(ctx, piece)
		fmt.Println(len(phrases) > 0)
	}
	rest, _ := s.Flush(ctx)
	fmt.Println(rest[len(rest)-1].EndsLine)
	// Output:
	// false
	// true
	// false
	// true
}

// feed streams text in pieces of the sizes that size gives.
func feed(t testing.TB, s *stream.Stream, text string, size func() int) (phrases []stream.Phrase) {
	for text != "" {
		n := min(len(text), size())
		settled, err := s.Feed(t.Context(), text[:n])
		require.NoError(t, err)
		phrases, text = append(phrases, settled...), text[n:]
	}
	rest, err := s.Flush(t.Context())
	require.NoError(t, err)
	return append(phrases, rest...)
}

func every(bytes int) func() int { return func() int { return bytes } }

func wordsOf(phrases []stream.Phrase) (words []utterance.Word) {
	for _, p := range phrases {
		words = append(words, p.Words...)
	}
	return words
}

func soundsOf(words []utterance.Word) string {
	return thai.IPA.Format(utterance.DictionaryWord(words).AppendSounds(nil))
}

func annotated(t testing.TB, line string) []utterance.Word {
	u, err := frontend().Annotate(line)
	require.NoError(t, err)
	return u.Words
}

func variedLines(t testing.TB) []string {
	text, err := os.ReadFile("../cmd/siang/testdata/golden.txt")
	require.NoError(t, err)
	return strings.Split(strings.TrimSpace(string(text)), "\n")
}

// requireWellFormed checks what Phrase promises, whatever the text.
func requireWellFormed(t testing.TB, text string, phrases []stream.Phrase) {
	var written strings.Builder
	offset, foot := 0, int32(0)
	for _, p := range phrases {
		require.Equal(t, offset, p.Offset)
		offset += utf8.RuneCountInString(p.Text)
		for _, w := range p.Words {
			require.True(t, p.Offset <= w.Start && w.End <= offset, "%q lies outside %q", w.Text, p.Text)
			require.True(t, 0 <= w.Head && w.Head <= len(p.Words))
			for _, s := range w.Syllables {
				require.Contains(t, []int32{foot, foot + 1}, s.Foot)
				foot = s.Foot
			}
		}
		if written.WriteString(p.Text); p.EndsLine {
			offset, foot = 0, 0
			written.WriteString("\n")
		}
	}
	want := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	require.Equal(t, strings.TrimSuffix(want, "\n"), strings.TrimSuffix(written.String(), "\n"))
}

func TestRandomPiecesGiveTheWholeLinesPhonesAndPauses(t *testing.T) {
	random, s := rand.New(rand.NewPCG(1, 2)), stream.New(frontend())
	pauses, kept := 0, 0
	for _, line := range variedLines(t) {
		whole := annotated(t, line)
		for _, largest := range []int{1, 12, 60} {
			phrases := feed(t, s, line, func() int { return 1 + random.IntN(largest) })
			requireWellFormed(t, line, phrases)
			words := wordsOf(phrases)
			require.Equal(t, soundsOf(whole), soundsOf(words), line)
			for _, w := range whole[:max(0, len(whole)-1)] {
				if w.PauseMs > 0 {
					pauses++
					if slices.ContainsFunc(words, func(got utterance.Word) bool { return got.Span == w.Span && got.PauseMs > 0 }) {
						kept++
					}
				}
			}
			for i := 1; i < len(phrases); i++ {
				assert.Positive(t, phrases[i-1].PauseMs(), line)
				assert.GreaterOrEqual(t, phrases[i].Words[0].Strength, utterance.ID, line)
			}
		}
	}
	assert.Greater(t, float64(kept), 0.95*float64(pauses))
}

func TestALineThatArrivesWholeIsAnnotatedAsEver(t *testing.T) {
	for _, line := range variedLines(t) {
		want, got := annotated(t, line), wordsOf(feed(t, stream.New(frontend()), line+"\n", every(1<<20)))
		require.Len(t, got, len(want))
		for i := range want {
			want[i].Head = got[i].Head
			require.Equal(t, want[i], got[i])
		}
	}
}

func TestLineEnds(t *testing.T) {
	const text = "ไป\r\n\r\nมา\r\rกิน\n\nนอน"
	for _, size := range []int{1, 7, 100} {
		phrases := feed(t, stream.New(frontend()), text, every(size))
		requireWellFormed(t, text, phrases)
		assert.Len(t, phrases, 7)
	}
	assert.Empty(t, feed(t, stream.New(frontend()), "", nil))
}

func TestTextWithoutPausesIsNotHeldForEver(t *testing.T) {
	for _, unit := range []string{"7", "่", " ", "a", "😀", "\xff", "<b ", "["} {
		s, text, given := stream.New(frontend()), strings.Repeat(unit, 9000/len(unit)), 0
		for piece := range slices.Chunk([]byte(text), 401) {
			phrases, err := s.Feed(t.Context(), string(piece))
			require.NoError(t, err)
			for _, p := range phrases {
				given += len(p.Text)
			}
		}
		assert.Less(t, len(text)-given, 5000, "%q", unit)
	}
}

func TestWindowsAreBoundedAndLoseNothing(t *testing.T) {
	for _, unit := range []string{strings.Join(variedLines(t), " "), "ก", "่", "a", "!,", "\xff", "**ไป ", "<b>"} {
		text := strings.Repeat(unit, 50_000/len(unit))
		windows := feed(t, stream.NewWindows(frontend(), siang.ProsodyLayer), text, every(7001))
		requireWellFormed(t, text, windows)
		for _, w := range windows {
			assert.Less(t, len(w.Text), 33<<10, "%.20q", unit)
		}
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := stream.New(frontend()).Feed(ctx, "ไปตลาดกันไหม\n")
	assert.ErrorIs(t, err, context.Canceled)
}

var fragments = []string{
	"ไปตลาด", "เด็ก", "ๆ", "แล้วก็กลับบ้าน", "่", "เเม่", " ", " ", "\n", "\r", "1,250", "฿", "%", "กม.", "09.30", "น.", "-", "ok", "😀", "\xe0\xb8",
	"**", "*", "_", "`", "```", "[", "](", ")", "<b>", "<", "|", "$", "\\", "# ", "1. ", "\"", "!",
}

func TestAnyMixOfFragmentsIsWellFormed(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for i := range 300 {
		var text strings.Builder
		for range random.IntN(60) {
			text.WriteString(fragments[random.IntN(len(fragments))])
		}
		s := stream.New(frontend())
		if i%2 == 0 {
			s = stream.NewMarkdown(frontend())
		}
		requireWellFormed(t, text.String(), feed(t, s, text.String(), func() int { return 1 + random.IntN(12) }))
	}
}

func FuzzStream(f *testing.F) {
	f.Add(strings.Join(fragments, ""), uint8(9))
	f.Fuzz(func(t *testing.T, text string, size uint8) {
		requireWellFormed(t, text, feed(t, stream.New(frontend()), text, every(1+int(size))))
		requireWellFormed(t, text, feed(t, stream.NewMarkdown(frontend()), text, every(1+int(size))))
	})
}

func BenchmarkFeed(b *testing.B) {
	text := strings.Join(variedLines(b), "\n")
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		feed(b, stream.New(frontend()), text, every(9))
	}
}

func TestMarkupCutAnywhereIsNeverSpoken(t *testing.T) {
	const answer = "## วิธีทำต้มยำกุ้งน้ำข้น สำหรับผู้เริ่มต้นหัดทำอาหาร\n" +
		"1. เตรียมของให้ครบก่อน ราคารวม **1,250** บาท และ **ต้องใช้กุ้งสดเท่านั้น ห้ามใช้กุ้งแช่แข็งเด็ดขาด เพราะเนื้อจะเละ** นะครับ\n" +
		"- [x] อ่านเพิ่มได้ที่ [สูตรเต็มของร้านป้าแดง ฉบับปรับปรุงใหม่](https://example.com/recipes/tom_(yum)?page=2&lang=th) ก่อนลงมือทำ\n" +
		"| กุ้งแม่น้ำตัวใหญ่ | 5 | 120 บาท | ซื้อจากตลาดตอนเช้า |\n|---|---|---|---|\n" +
		"```python\nprint(\"ต้มน้ำให้เดือด แล้วใส่กุ้งลงไป จากนั้นรอสามนาที\")\n```\n" +
		"พื้นที่ของก้นหม้อคือ $\\pi r^2 + \\frac{1}{2}$ ตารางนิ้ว ให้ใช้ <span class=\"note important\">ไฟกลาง</span> ตลอดเวลา[^1] ครับ\n"
	var markdown document.MarkdownReader
	var want []utterance.Word
	skipped := 0
	for line := range strings.Lines(answer) {
		var u utterance.Utterance
		require.NoError(t, frontend().FillLine(t.Context(), &u, markdown.Line(strings.TrimSuffix(line, "\n")), siang.ProsodyLayer))
		want, skipped = append(want, u.Words...), skipped+len(u.Markup.Skipped)
	}
	for _, size := range []int{1, 5, 40} {
		phrases, reported := feed(t, stream.NewMarkdown(frontend()), answer, every(size)), 0
		requireWellFormed(t, answer, phrases)
		assert.Equal(t, soundsOf(want), soundsOf(wordsOf(phrases)))
		for _, p := range phrases {
			reported += len(p.Markup.Skipped)
		}
		assert.Equal(t, skipped, reported)
	}
}
