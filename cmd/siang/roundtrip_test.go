package main

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/webtext"
)

// syllablesOf lists the syllables that annotate gives, with a mark at each token that is joined.
func syllablesOf(t *testing.T, input string, flags ...string) string {
	t.Helper()
	var all strings.Builder
	for line := range strings.Lines(outputOf(t, input, append([]string{"annotate", "--format", "json"}, flags...)...)) {
		var u struct {
			Words []struct {
				Joined    bool
				Written   string
				Syllables []struct{ Phones string }
			}
		}
		require.NoError(t, json.Unmarshal([]byte(line), &u))
		for _, w := range u.Words {
			if w.Joined && w.Written == "" {
				all.WriteString("+")
			}
			for _, s := range w.Syllables {
				all.WriteString(s.Phones + "\n")
			}
		}
	}
	return all.String()
}

func TestNothingIsLostThroughCoNLLU(t *testing.T) {
	forms := []string{
		"อุณหภูมิ -5 องศา", "พัก 3-5 วัน", "ลด 50% เหลือ ฿99", "เปิด 18.30 น.", "ชนะ 2-1", "โทร 081-234-5678", "เด็ก ๆ เล่น", "5 กม.",
		"อีเมล a@b.com", "10 + 3 = 13", "บ้านเลขที่ 99/1", "เจ้าหน้าที่ซื้อน้ำแข็ง", "ว่ายน้ำไหม? สระนี้ดี", "เรียนพยัญชนะไหม? สระนี้ดี", "โทรมานะ!", "1669",
		"**5** กม. <b>ดี</b>ๆ", `“เด็ก”ๆ "6" กม.`, "เเม่\u200bไป ท ุ่ง &amp; 😀 \xff", "www.a.com/?x=1&y_z=2",
	}
	lines := append(strings.Split(contentOf(t, "testdata/golden.txt"), "\n"), forms...)
	r := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		lines = append(lines, fmt.Sprintf("%s %s %s", forms[r.IntN(len(forms))], forms[r.IntN(len(forms))], forms[r.IntN(len(forms))]))
	}
	text := strings.Join(append(lines, webtext.Sample(t)...), "\n")
	want, trees := syllablesOf(t, text), outputOf(t, text, "parse")
	assert.Contains(t, trees, "Reading=")
	assert.Equal(t, want, syllablesOf(t, trees, "--from", "conllu"))
	assert.Equal(t, want, syllablesOf(t, outputOf(t, trees, "parse", "--from", "conllu"), "--from", "conllu"))
}

func TestSSMLOverridesPassThroughCoNLLU(t *testing.T) {
	const ssml = `<speak>ไป<phoneme ph="เพฺลา">บ้าน</phoneme> <say-as interpret-as="digits">25</say-as> <sub alias="มา">x</sub></speak>`
	assert.Equal(t, syllablesOf(t, ssml, "--from", "ssml"), syllablesOf(t, outputOf(t, ssml, "parse", "--from", "ssml"), "--from", "conllu"))
}

func TestGivenWordsAreReadAsTheyAreCut(t *testing.T) {
	// Each token is a form, a space and its MISC.
	phones := func(tokens ...string) string {
		var tree string
		for i, token := range tokens {
			form, misc, _ := strings.Cut(token, " ")
			tree += fmt.Sprintf("%d\t%s\t_\tNOUN\t_\t_\t%d\tdep\t_\t%s\n", i+1, form, i, misc)
		}
		return strings.ReplaceAll(syllablesOf(t, tree, "--from", "conllu"), "\n", " ")
	}
	assert.Equal(t, "t-aa-z^-0 kl-o-m^-0 ", phones("ตา SpaceAfter=No", "กลม _"))
	assert.Equal(t, "t-aa-k^-1 l-o-m^-0 ", phones("ตาก SpaceAfter=No", "ลม _"))
	assert.Equal(t, "r-a-t^-3 b-aa-n^-0 ", phones("รัฐ SpaceAfter=No", "บาล _"))
	assert.Equal(t, "r-a-t^-3 th-a-z^-1 +b-aa-n^-0 ", phones("รัฐ SpaceAfter=No", "บาล Joined=Yes"))
	assert.Equal(t, phones("06.30น. _"), phones("06.30 _", "น. _"))
	assert.Equal(t, "m-aa-z^-3 ", phones("ไป Reading=ม้า", "มา Reading=None"))
	got := runSiang(t, "1\tไป\t_\tVERB\t_\t_\t0\troot\t_\tReading=paj\n", "annotate", "--from", "conllu")
	assert.Contains(t, got.stderr, "standard input:1: the Reading: ")
}
