package listen_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/listen"
)

func parserOf(t testing.TB, grammars ...string) *listen.Parser {
	grammar, err := listen.LoadGrammar(grammars...)
	require.NoError(t, err)
	return listen.NewParser(listen.Options{Grammar: grammar, Breaks: annotate.GeeGrosjean, LikelihoodWeight: listen.GivenLikelihoodWeight})
}

func readingsOf(t testing.TB, parser *listen.Parser, marked string) []listen.Reading {
	words, err := listen.ParseWords(marked)
	require.NoError(t, err)
	readings, err := parser.Parse(words, 20)
	require.NoError(t, err, marked)
	return readings
}

// arcs writes the tree of a reading as relation-head for each word.
func arcs(r listen.Reading) string {
	var parts []string
	for _, w := range r.Words {
		parts = append(parts, fmt.Sprintf("%s-%d", w.Relation, w.Head))
	}
	return strings.Join(parts, " ")
}

func TestTheThaiGrammarChoosesEachCurry(t *testing.T) {
	parser := parserOf(t, "thai")
	const words = "SI แกง/NOUN %s เผ็ด/VERB %s มาก/ADV/VERB DE ไป/AUX"
	assert.Equal(t, "nsubj-2 root-0 advmod-2 aux-2", arcs(readingsOf(t, parser, fmt.Sprintf(words, "DE", "SD"))[0]))
	assert.Equal(t, "nsubj-3 compound-1 root-0 aux-3", arcs(readingsOf(t, parser, fmt.Sprintf(words, "SD", "DE"))[0]))
}

func TestFiveKindsOfCompound(t *testing.T) {
	parser := parserOf(t, "thai")
	for words, compound := range map[string]string{
		"เขา/PRON DE ให้/VERB DE ลูก/NOUN _ น้ำ/NOUN":         `^\S+ \S+ \S+ (compound|flat|clf)-3$`,
		"เขา/PRON DE สอน/VERB DE คน/NOUN _ ไทย/PROPN":         `^\S+ \S+ \S+ (compound|flat)-3$`,
		"ฉัน/PRON DE เห็น/VERB DE น้ำ/NOUN _ ตก/VERB":         `^\S+ \S+ \S+ compound-3$`,
		"คน/NOUN _ ขับ/VERB _ รถ/NOUN DE มา/VERB DE แล้ว/AUX": `^\S+ compound-1 (obj|compound)-[12]`,
		"เขา/PRON DE ขาย/VERB _ หน้า/NOUN":                    `^\S+ \S+ compound-2$`,
	} {
		assert.Regexp(t, compound, arcs(readingsOf(t, parser, strings.ReplaceAll(words, "_", "SD"))[0]), words)
		phrase := readingsOf(t, parser, strings.ReplaceAll(words, "_", "DE"))[0]
		assert.NotRegexp(t, compound, arcs(phrase), words)
	}
}

func TestWearDown(t *testing.T) {
	readings := readingsOf(t, parserOf(t, "english"), "they #1 may #1 wear #4 down #1 the #0 word")
	require.Len(t, readings, 2)
	assert.Equal(t, "nsubj-3 aux-3 root-0 case-6 det-6 obl-3", arcs(readings[0]))
	assert.Equal(t, []float64{1, 0, 4, 1, 0}, readings[0].Predicted)
	assert.InDelta(t, 0.96, readings[0].Correlation, 0.005)
	assert.Equal(t, "nsubj-3 aux-3 root-0 compound:prt-3 det-6 obj-3", arcs(readings[1]))
	assert.Equal(t, []float64{1, 1, 0, 3, 0}, readings[1].Predicted)
	assert.InDelta(t, -0.27, readings[1].Correlation, 0.005)
}

func TestToneGroupsChooseAsInRowles(t *testing.T) {
	parser := parserOf(t, "english")
	for marked, want := range map[string]string{
		"<he gave> * <up to two hundred policemen>":        "nsubj-2 root-0 advmod-6 fixed-3 compound-6 nummod-7 obj-2",
		"<he gave up> * <to two hundred policemen>":        "nsubj-2 root-0 compound:prt-2 case-7 compound-6 nummod-7 obl-2",
		"<I would like> <information on her arrival>":      "nsubj-3 aux-3 root-0 obj-3 case-7 det-7 nmod-4",
		"<I would like> <information> ** <on her arrival>": "nsubj-3 aux-3 root-0 obj-3 case-7 det-7 obl-3",
		"<old> * <men and women in glasses>":               "amod-2 root-0 cc-4 conj-2 case-6 nmod-2 shared",
		"<old men> * <and women in glasses>":               "amod-2 root-0 cc-4 conj-2 case-6 nmod-4",
		"<old men> * <and women> ** <in glasses>":          "amod-2 root-0 cc-4 conj-2 case-6 nmod-2",
	} {
		readings := readingsOf(t, parser, marked)
		got := arcs(readings[0])
		if strings.Contains(string(listen.AppendCoNLLU(nil, readings[:1], "1")), "scope=shared-2") {
			got += " shared"
		}
		assert.Equal(t, want, got, marked)
		assert.Zero(t, readings[0].Yields, marked)
		assert.Positive(t, readings[1].Yields, "%s: the tone groups should leave one reading, not also %s", marked, arcs(readings[1]))
	}
}

// Rowles's (5.5): one does not like something on a panel beater.
func TestAPreferenceYieldsToMeaning(t *testing.T) {
	meaning := filepath.Join(t.TempDir(), "meaning.cdg")
	require.NoError(t, os.WriteFile(meaning, []byte("(if (eq (word x) beaters) (not (eq (lab x) obl)))"), 0o644))
	best := readingsOf(t, parserOf(t, "english", meaning), "<I would like> <information> ** <on some panel beaters>")[0]
	assert.Equal(t, "nsubj-3 aux-3 root-0 obj-3 case-8 det-8 compound-8 nmod-4", arcs(best))
	assert.Equal(t, []string{"a prepositional phrase that opens a tone group does not modify a noun of the last"}, best.Broken)
}

func TestToneGroupsChooseInThai(t *testing.T) {
	parser := parserOf(t, "thai")
	for marked, head := range map[string]int{
		"ตำรวจ จับ * ขโมย/NOUN ใน ตลาด":             3,
		"ตำรวจ จับ ขโมย/NOUN * ใน ตลาด":             2,
		"เรา ช่วย เด็ก * และ ผู้หญิง ใน หมู่บ้าน":   5,
		"เรา ช่วย เด็ก และ ผู้หญิง * ที่ ป่วย/VERB": 3,
	} {
		best := readingsOf(t, parser, marked)[0]
		assert.Equal(t, head, best.Words[len(best.Words)-1].Head, "%s: %s", marked, arcs(best))
	}
}

func TestProsodyChoosesAmongRivalWords(t *testing.T) {
	parser := parserOf(t, "thai")
	readings := readingsOf(t, parser, "เขา DE { ตาก/VERB DE ลม/NOUN | ตา/ADP DE กลม/NOUN }")
	assert.Equal(t, "ตาก", readings[0].Words[1].Text, "a preposition is never DE from its noun")
}

func Example() {
	grammar, _ := listen.LoadGrammar("thai")
	parser := listen.NewParser(listen.Options{Grammar: grammar, LikelihoodWeight: listen.GivenLikelihoodWeight})
	for _, marked := range []string{"แกง DE เผ็ด/VERB SD มาก DE ไป/AUX", "แกง SD เผ็ด/VERB DE มาก DE ไป/AUX"} {
		words, _ := listen.ParseWords(marked)
		readings, _ := parser.Parse(words, 1)
		fmt.Println(readings[0].Words[1].Text, readings[0].Words[1].Relation)
	}
	// Output:
	// เผ็ด root
	// เผ็ด compound
}
