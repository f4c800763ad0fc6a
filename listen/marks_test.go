package listen_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/listen"
	"github.com/siang-tts/siang/listen/cdg"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/utterance"
)

func wordsOf(t testing.TB, marked string) []listen.Word {
	words, err := listen.ParseWords(marked)
	require.NoError(t, err)
	return words
}

func TestMarksImplyEachOther(t *testing.T) {
	words := wordsOf(t, "a #1 b #4 ^c")
	assert.Equal(t, cdg.Prosody{Group: 1}, words[0].Prosody)
	assert.Equal(t, cdg.Prosody{Strength: utterance.SD, Final: true, HasStrength: true, Break: 1, HasBreak: true, Group: 1}, words[1].Prosody)
	assert.Equal(t, cdg.Prosody{Strength: utterance.ID, Final: true, HasStrength: true, Break: 4, HasBreak: true,
		Group: 2, Pause: cues.ShortPause, Pitch: cues.High}, words[2].Prosody)
	for _, breaks := range []string{"1 4", "_,1,4"} {
		listed := wordsOf(t, "a b ^c")
		require.NoError(t, listen.Mark(listed, "", breaks))
		assert.Equal(t, words, listed)
	}
}

func TestRivalsMakeAGraph(t *testing.T) {
	var got []string
	for _, w := range wordsOf(t, "a {b c|d/X/Y} 1/2 -3") {
		got = append(got, fmt.Sprintf("%s:%s:%d-%d", w.Text, w.Category, w.From, w.To))
	}
	assert.Equal(t, "a::0-1 b::1-2 c::2-4 d:X:1-4 d:Y:1-4 1/2::4-5 -3::5-6", strings.Join(got, " "))
}

func TestBadMarksNameTheCause(t *testing.T) {
	for marked, message := range map[string]string{
		"a { b | c": "never closed", "a | b": `has no "{"`, "{ a | }": "needs a word", "{ a { b } }": "cannot nest",
		"a #7 b": "not a break index", strings.Repeat("a ", 5000): "limit is 60 words",
	} {
		_, err := listen.ParseWords(marked)
		assert.ErrorContains(t, err, message)
	}
	assert.ErrorContains(t, listen.Mark(wordsOf(t, "a b"), "SI DE DE", ""), "3 strengths for 2 words")
	assert.ErrorContains(t, listen.Mark(wordsOf(t, "a b"), "SI XX", ""), `"XX" is not a strength`)
	assert.ErrorContains(t, listen.Mark(wordsOf(t, "{ a | b }"), "SI", ""), "rival words")
}

func TestStrengthsThatNoParseMeetsAreReported(t *testing.T) {
	best := readingsOf(t, parserOf(t, "cdg/testdata/curry.cdg"), "แกง SD เผ็ด SD มาก SD ไป")[0]
	assert.NotEmpty(t, best.Broken)
}

func TestFunctionWordsAloneHaveAParse(t *testing.T) {
	parser := parserOf(t, "thai")
	for _, marked := range []string{"ครับ", "นี้", "และ", "นี้ DE นะ", "ๆ"} {
		assert.Len(t, readingsOf(t, parser, marked)[0].Words, len(wordsOf(t, marked)))
	}
	_, err := parser.Parse(wordsOf(t, "ครับ/PART"), 1)
	assert.ErrorIs(t, err, cdg.ErrNoParse, "a category that is given stands")
}

func FuzzMarkedWords(f *testing.F) {
	f.Add("SI แกง/noun #2 { เผ็ด/verb * ^มาก | มาก } <ไป> **//", "SI DE")
	f.Add("แกง เผ็ด มาก ไป", "SD DE DE")
	parser := parserOf(f, "cdg/testdata/curry.cdg")
	f.Fuzz(func(t *testing.T, marked, strengths string) {
		words, err := listen.ParseWords(marked)
		if err != nil || listen.Mark(words, strengths, "") != nil || len(words) > 12 {
			return
		}
		if readings, err := parser.Parse(words, 2); err == nil {
			require.NotEmpty(t, listen.AppendCoNLLU(nil, readings, "1"))
		}
	})
}

func BenchmarkSixtyWords(b *testing.B) {
	parser := parserOf(b, "thai")
	words := wordsOf(b, strings.Repeat("คน ที่ มา จาก เมือง ไทย จะ ไป ซื้อ ของ ใน ตลาด กับ เพื่อน และ ", 4))
	for b.Loop() {
		_, err := parser.Parse(words, 1)
		require.NoError(b, err)
	}
}
