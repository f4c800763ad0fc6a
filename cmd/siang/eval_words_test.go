package main

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/thai"
)

func TestEvalWords(t *testing.T) {
	row := func(id, form string) string { return id + "\t" + form + "\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No\n" }
	treebank := row("1", "ฉัน") + row("2", "ไม่กิน") + row("3", "25") + "\n"
	assert.Equal(t, "words\t3\nfound\t4\nprecision\t50.00\nrecall\t66.67\nF1\t57.14\n", outputOf(t, treebank, "eval", "words", "-"))
	assert.Contains(t, runSiang(t, "", "eval", "words", "-").stderr, "has no sentences")
}

func TestWordsMeetTheirFloor(t *testing.T) {
	const treebank = "../../../shared/data/treebank/tud-test.conllu"
	if _, err := os.Stat(treebank); err != nil {
		t.Skip("needs the treebank: ", err)
	}
	_, figure, _ := strings.Cut(outputOf(t, "", "eval", "words", treebank), "F1\t")
	f1, err := strconv.ParseFloat(strings.TrimSpace(figure), 64)
	require.NoError(t, err)
	assert.GreaterOrEqual(t, f1, 88.0)
}

func TestHomographsInFreshSentences(t *testing.T) {
	frontend, err := siang.New()
	require.NoError(t, err)
	_, table, _ := strings.Cut(contentOf(t, "testdata/homographs.tsv"), "\n")
	right, total := 0, 0
	for row := range strings.Lines(table) {
		fields := strings.Fields(row)
		spelling, sentence := fields[0], fields[2]
		want, err := thai.ParseNECTEC(fields[1])
		require.NoError(t, err)
		u, err := frontend.Phones(sentence)
		require.NoError(t, err)

		start := strings.Index(sentence, spelling) / len("ก")
		var got []thai.Syllable
		for _, word := range u.Words {
			for _, s := range word.Syllables {
				if s.Start >= start && s.Start < start+len(spelling)/len("ก") {
					got = append(got, s.Sound)
				}
			}
		}
		if total++; slices.Equal(got, want) {
			right++
		} else {
			t.Logf("%s: %v, not %v", sentence, got, want)
		}
	}
	t.Logf("%d of %d are right", right, total)
	assert.GreaterOrEqual(t, right, total*7/10)
}
