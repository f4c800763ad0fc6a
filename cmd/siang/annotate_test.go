package main

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/syntax"
)

// The model-labelled trees of Potisuk's two readings.
const curryTrees = `# sent_id = spicy
# gloss = The curry is too spicy.
1	แกง	_	NOUN	_	_	2	nsubj	_	SpaceAfter=No
2	เผ็ด	_	VERB	_	_	0	root	_	SpaceAfter=No
3	มาก	_	ADV	_	_	2	advmod	_	SpaceAfter=No
4	ไป	_	AUX	_	_	2	aux	_	_

# A block of only comments.

1	แกง	_	NOUN	_	_	3	nsubj	_	SpaceAfter=No
2	เผ็ด	_	VERB	_	_	1	compound	_	SpaceAfter=No
3	มาก	_	VERB	_	_	0	root	_	SpaceAfter=No
4	ไป	_	AUX	_	_	3	aux	_	_
`

const linesToAnnotate = `ถ้าฝนตก เราจะกลับบ้าน (ตอน 18.30 น.) นะครับ 😀

“เด็ก ๆ” ซื้อ iPhone 2 เครื่อง, ราคา 25,900 บาท!
...
รัฐบาลประกาศมาตรการใหม่เมื่อวานนี้ ประชาชนส่วนใหญ่เห็นด้วย
`

type annotatedWord struct {
	Text, Strength string
	Break          int
	BreakProb      float64 `json:"break_prob"`
	Final          bool
	PauseMs        int `json:"pause_ms"`
	Syllables      []struct {
		Phones  string
		Ms      int
		PitchHz []float64 `json:"pitch_hz"`
	}
}

func annotatedLines(t *testing.T, text string, flags ...string) (lines [][]annotatedWord) {
	t.Helper()
	for row := range strings.Lines(outputOf(t, text, append([]string{"annotate", "--format", "json"}, flags...)...)) {
		var object struct{ Words []annotatedWord }
		require.NoError(t, json.Unmarshal([]byte(row), &object))
		lines = append(lines, object.Words)
	}
	return lines
}

func TestAnnotateFromTrees(t *testing.T) {
	assert.Equal(t, "SI kɛːŋ˧ DE pʰet̚˨˩ SD maːk̚˥˩ DE paj˧ (final)\nSI kɛːŋ˧ SD pʰet̚˨˩ DE maːk̚˥˩ DE paj˧ (final)\n",
		outputOf(t, curryTrees, "annotate", "--from", "conllu"))
}

func TestAnnotateGivesThePhonesOfPhones(t *testing.T) {
	marks := regexp.MustCompile(`(SD|DE|ID|SI) | \(final\)`)
	assert.Equal(t, outputOf(t, linesToAnnotate, "phones"), marks.ReplaceAllString(outputOf(t, linesToAnnotate, "annotate"), ""))
}

func TestAnnotateMarksFinalWordsAmongSilentOnes(t *testing.T) {
	lines := annotatedLines(t, linesToAnnotate)
	require.Len(t, lines, 5)
	for _, words := range lines {
		for i, w := range words {
			assert.Equal(t, i+1 == len(words) || words[i+1].Strength == "ID" || words[i+1].Strength == "SI", w.Final, w.Text)
			assert.Equal(t, w.Final && len(w.Syllables) > 0, w.PauseMs > 0, w.Text)
		}
	}
}

func TestASpaceMakesAPauseLikelier(t *testing.T) {
	before := func(word, text string) annotatedWord {
		for _, w := range annotatedLines(t, text)[0] {
			if w.Text == word {
				return w
			}
		}
		require.Fail(t, "no such word", word)
		return annotatedWord{}
	}
	spaced := before("แต่", "ผมอยากไปทะเล แต่ฝนตกหนัก")
	hidden := before("แต่", "ผมอยากไปทะเลแต่ฝนตกหนัก")
	assert.GreaterOrEqual(t, spaced.Break, 4)
	assert.Greater(t, spaced.BreakProb, hidden.BreakProb)
	assert.Greater(t, hidden.BreakProb, 5*before("ไป", "ผมอยากไปทะเลแต่ฝนตกหนัก").BreakProb)
	assert.Less(t, before("ปลา", "เขาชอบกินไก่ทอด หรือ ปลาย่างกับข้าว").Break, 4, "one pause will do")
	assert.Less(t, before("บาท", "ข้าวจานละ 50 บาท").Break, 4, "spelling asks for this space")
}

func TestAnnotateFlags(t *testing.T) {
	first := func(flags ...string) annotatedWord { return annotatedLines(t, "สบาย", flags...)[0][0] }
	assert.InDelta(t, first().Syllables[1].Ms, 2*first("--rate", "2").Syllables[1].Ms, 3)
	assert.InDelta(t, 2*first().Syllables[1].PitchHz[0], first("--pitch", "200-360").Syllables[1].PitchHz[0], 0.2)
	assert.Equal(t, "s-a-z^-1", first().Syllables[0].Phones)
	assert.Equal(t, "s-a-z^-0", first("--style", "connected").Syllables[0].Phones)
}

func TestBreaksChoosesTheAlgorithm(t *testing.T) {
	tree := strings.ReplaceAll(`1 แมว _ NOUN _ _ 3 nsubj _ SpaceAfter=No
2 จะ _ AUX _ _ 3 aux _ SpaceAfter=No
3 กิน _ VERB _ _ 0 root _ SpaceAfter=No
4 ปลา _ NOUN _ _ 3 obj _ SpaceAfter=No
5 ใน _ ADP _ _ 6 case _ SpaceAfter=No
6 จาน _ NOUN _ _ 4 nmod _ _
`, " ", "\t")
	for algorithm, want := range map[string][]int{"gee-grosjean": {6, 3, 0, 2, 2, 0}, "wightman": {6, 2, 0, 3, 2, 0}} {
		var got []int
		for _, w := range annotatedLines(t, tree, "--from", "conllu", "--breaks", algorithm)[0] {
			got = append(got, w.Break)
		}
		assert.Equal(t, want, got, algorithm)
	}
}

func TestAnnotateWritesTreesThatItCanRead(t *testing.T) {
	trees, err := syntax.NewReader(strings.NewReader(outputOf(t, linesToAnnotate, "annotate", "--format", "conllu")), "output").ReadAll()
	require.NoError(t, err)
	assert.GreaterOrEqual(t, len(trees), 4)

	output := outputOf(t, curryTrees, "annotate", "--from", "conllu", "--format", "conllu")
	assert.Contains(t, output, "# gloss = The curry is too spicy.\n# sent_id = spicy\n")
	assert.Regexp(t, `\n4\tไป\t_\tAUX\t_\t_\t2\taux\t_\tStrength=DE\|Break=2\|BreakProb=0\.\d{3}\|Final=Yes\|PauseMs=\d+`+
		`\|Phones=paj˧\|Stressed=1\|Foot=\d\|Units=4\|Ms=\d+\n`, output)
}

func TestAnnotateWritesADocumentFromTrees(t *testing.T) {
	output := outputOf(t, curryTrees, "annotate", "--from", "conllu", "--format", "textgrid")
	assert.Equal(t, 2, strings.Count(output, `"แกง"`))
}

func TestAnnotateNamesTheLineOfABadTree(t *testing.T) {
	for fault, c := range map[string]struct{ good, bad, want string }{
		"cycle":        {"NOUN\t_\t_\t3", "NOUN\t_\t_\t2", `bad.conllu:1[01]: `},
		"missing head": {"1\tcompound", "_\tcompound", `bad.conllu:11: .*head`},
		"short row":    {"1\tcompound\t_\tSpaceAfter=No", "1", `bad.conllu:11: .*columns`},
	} {
		got := runSiang(t, "", "annotate", "--from", "conllu", tempFile(t, "bad.conllu", strings.Replace(curryTrees, c.good, c.bad, 1)))
		assert.Equal(t, 1, got.status, fault)
		assert.Regexp(t, c.want, got.stderr, fault)
	}
}

func TestAnnotateRefusesWrongUsage(t *testing.T) {
	for flags, want := range map[string]string{
		"--format wav":                  `no format "wav"`,
		"--from xml":                    "vtt or conllu",
		"--rate 0":                      "above 0",
		"--rate 9":                      "from 0.25 to 4",
		"--rate NaN":                    "from 0.25 to 4",
		"--pitch 200":                   "two frequencies",
		"--pitch 200-100":               "must rise",
		"--style fast":                  "citation, connected",
		"--breaks phi":                  "gee-grosjean",
		"--format textgrid --out-dir x": "use -o",
	} {
		got := runSiang(t, "มา", append([]string{"annotate"}, strings.Fields(flags)...)...)
		assert.Equal(t, 2, got.status, flags)
		assert.Contains(t, got.stderr, want, flags)
	}
}

func TestEvalPauses(t *testing.T) {
	report := outputOf(t, "1\tผม|อยาก|ไป|ทะเล|[sp]|แต่|ฝน|ตก\n\n", "eval", "pauses")
	assert.Regexp(t, `word boundaries +6\n`, report)
	assert.Regexp(t, `AUC of break_prob +1.000\n`, report)

	got := runSiang(t, "", "eval", "pauses", tempFile(t, "rows.tsv", "1\tฝน|ตก\nฝน|ตก\n"))
	assert.Contains(t, got.stderr, "rows.tsv:2: a row needs an id")
	assert.Contains(t, runSiang(t, "1\tฝน|ตก\n", "eval", "pauses").stderr, "need both kinds")
}

func TestEvalPhrasesFindsBreathsInALongRun(t *testing.T) {
	report := outputOf(t, strings.Repeat("ชาวบ้านช่วยกันปลูกต้นไม้ริมแม่น้ำ", 20), "eval", "phrases")
	assert.Regexp(t, `over 30 syllables +0.0% \(0 of \d+\)`, report)
}

func TestTextFormatIsTheSameWithoutRhythm(t *testing.T) {
	page := contentOf(t, "testdata/golden.txt")
	for _, style := range []annotate.Style{annotate.Citation, annotate.Connected} {
		frontend, err := siang.New(siang.WithStyle(style))
		require.NoError(t, err)
		var want []byte
		for line := range strings.Lines(page) {
			u, err := frontend.Annotate(strings.TrimSuffix(line, "\n"))
			require.NoError(t, err)
			want = append(appendMarkedPhones(want, u), '\n')
		}
		assert.Equal(t, string(want), outputOf(t, page, "annotate", "--style", style.String()))
	}
}
