package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/syntax"
)

func parsedSentences(t *testing.T, conllu string) []*syntax.Sentence {
	sentences, err := syntax.NewExcerptReader(conllu, "output", 1).ReadAll()
	require.NoError(t, err)
	return sentences
}

func TestParseWritesTheTextAsItWasWritten(t *testing.T) {
	lines := []string{"เด็กๆ ซื้อเเมว ๒๕ ตัว ราคา 1,500 บาท", "ดร.สมชายใช้ iPhone (รุ่นใหม่) 😀", "ไปไหน? ไปตลาด"}
	sentences := parsedSentences(t, outputOf(t, lines[0]+"\n\n"+lines[1]+"\n"+lines[2]+"\n", "parse"))
	var texts, forms, ids []string
	for _, s := range sentences {
		assert.Equal(t, s.Text, s.Comment("text"))
		texts, ids = append(texts, s.Text), append(ids, s.Comment("sent_id"))
		for _, w := range s.Words {
			forms = append(forms, w.Text)
		}
	}
	assert.Equal(t, strings.Join(lines, " "), strings.Join(texts, " "))
	assert.Subset(t, forms, []string{"ๆ", "๒๕", "1,500", "iPhone", "😀"})
	assert.Equal(t, []string{"4-1", "4-2"}, ids[len(ids)-2:])
}

const wordsToParse = "# sent_id = mine\n" +
	"1\tฉัน\t_\tX\t_\t_\t1\tdep\t_\tSpaceAfter=No\n" +
	"2\tกิน\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No\n" +
	"3\tข้าว\t_\t_\t_\t_\t_\t_\t_\t_\n\n"

const parsedWords = "# sent_id = mine\n# text = ฉันกินข้าว\n" +
	"1\tฉัน\t_\tPRON\t_\t_\t2\tnsubj\t_\tSpaceAfter=No\n" +
	"2\tกิน\t_\tVERB\t_\t_\t0\troot\t_\tSpaceAfter=No\n" +
	"3\tข้าว\t_\tNOUN\t_\t_\t2\tobj\t_\t_\n\n"

func TestParseFromCoNLLUTakesOnlyTheWords(t *testing.T) {
	assert.Equal(t, parsedWords, outputOf(t, wordsToParse, "parse", "--from", "conllu"))
}

func TestParseRefusesBadInput(t *testing.T) {
	short := runSiang(t, wordsToParse+"# next\n1\tฉัน\n", "parse", "--from", "conllu")
	assert.Equal(t, 1, short.status)
	assert.Regexp(t, `standard input\D+7\D.*10 columns`, short.stderr)
	assert.Equal(t, 2, runSiang(t, "", "parse", "--from", "xml").status)
}

func TestEvalTreesAndSentenceEnds(t *testing.T) {
	treebank := tempFile(t, "gold.conllu", strings.Replace(parsedWords, "obj", "obl", 1))
	want := "sentences\t1\ntokens\t3\ntoken F1\t100.00\nUPOS\t100.00\nUAS\t100.00\nLAS\t66.67\n"
	assert.Equal(t, want, outputOf(t, "", "eval", "trees", treebank))
	assert.Equal(t, want, outputOf(t, "", "eval", "trees", "--raw", treebank))
	assert.Contains(t, outputOf(t, "", "eval", "sentence-ends", "--join", "2", treebank, treebank), "spaces\t1\nends\t1\n")
	assert.Equal(t, 2, runSiang(t, "", "eval", "sentence-ends", "--join", "0", treebank).status)
	assert.Contains(t, runSiang(t, "", "eval", "trees", "-").stderr, "no sentences")
	assert.Contains(t, runSiang(t, wordsToParse, "eval", "trees", "-").stderr, "head is missing")
}
