package main

import (
	"encoding/json"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/thai"
)

// longProse has a few windows, and a little of everything.
func longProse(t *testing.T) string {
	page := strings.ReplaceAll(contentOf(t, "testdata/golden.txt"), "\n", " ") + `<b>"จบ"</b> `
	return strings.Repeat(page, 2*longLine/len(page))
}

func TestALongLineReadsAsItDoesWhole(t *testing.T) {
	frontend, err := siang.New()
	require.NoError(t, err)
	for _, text := range []string{longProse(t), strings.ReplaceAll(longProse(t), " ", ""), strings.Repeat("0", 70_000), strings.Repeat(" ", 2*longLine)} {
		whole, err := frontend.Phones(text)
		require.NoError(t, err)
		for args, want := range map[string]string{
			"phones": whole.Phones(thai.IPA), "phones --format=nectec": whole.Phones(thai.NECTEC), "normalize": string(whole.AppendSpoken(nil, false)),
		} {
			got := strings.Split(outputOf(t, "\n"+text+"\r\n"+text, strings.Fields(args)...), "\n")
			require.Len(t, got, 4)
			assert.True(t, got[0] == "" && got[1] == want && got[2] == want, "%s of %.30q", args, text)
		}
	}
}

func TestALongLineIsOneObject(t *testing.T) {
	text := longProse(t)
	var got struct {
		Text    string
		Skipped []struct{ Start, End int }
		Words   []struct {
			Text, Kind, Relation string
			Start, End, Head     int
		}
	}
	require.NoError(t, json.Unmarshal([]byte(outputOf(t, text, "annotate", "--format=json")), &got))
	require.True(t, got.Text == text)
	assert.Len(t, got.Skipped, 2*strings.Count(text, "<b>"))
	letters := []rune(text)
	for i, w := range got.Words {
		require.Equal(t, w.Relation == "root", w.Head == 0)
		require.True(t, w.Head == 0 || w.Head-i < 500 && i-w.Head < 500, "a head lies near its word")
		if w.Text == "จบ" {
			require.Equal(t, w.Text, string(letters[w.Start:w.End]))
		}
	}
	assert.JSONEq(t, `{"words":[],"text":"`+strings.Repeat(" ", 2*longLine)+`"}`, outputOf(t, strings.Repeat(" ", 2*longLine), "phones", "--format=json"))
}

func TestALongLineIsManyTrees(t *testing.T) {
	text := longProse(t)
	for _, args := range [][]string{{"parse"}, {"annotate", "--format=conllu"}} {
		trees := outputOf(t, "ไป\n"+text+"\nมา", args...)
		sentences, err := syntax.NewReader(strings.NewReader(trees), "trees").ReadAll()
		require.NoError(t, err)
		var joined strings.Builder
		ids := map[string]bool{}
		for _, s := range sentences {
			joined.WriteString(s.Text)
			ids[s.Comment("sent_id")] = true
		}
		assert.Len(t, ids, len(sentences))
		assert.True(t, ids["1"] && ids["2-1-1"] && ids["2-2-1"] && ids["3"])
		bare := strings.NewReplacer(" ", "", "<b>", "", "</b>", "").Replace
		assert.True(t, bare(joined.String()) == bare("ไป"+text+"มา"), args)
	}
}

func TestALongLineLosesNothingInAFormatOfBlocks(t *testing.T) {
	const times = longLine / 8
	for args, sign := range map[string]string{
		"annotate --format=ssml": "กิน", "annotate --format=azure": "กิน", "annotate --format=pho": "\nk ",
		"annotate --format=hts": "-k+", "annotate --format=textgrid": `"กิน"`, "phones --format=piper-ids": " 23 ",
	} {
		count := func(text string) int { return strings.Count(runSiang(t, text, strings.Fields(args)...).stdout, sign) }
		require.Positive(t, count("กิน"), args)
		assert.Equal(t, times*count("กิน"), count(strings.Repeat("กิน ", times)), args)
	}
	assert.Equal(t, outputOf(t, "กิน นอน", "dictionary"), outputOf(t, strings.Repeat("กิน ", times)+"นอน", "dictionary"))
}

func TestALongLineKeepsItsPlace(t *testing.T) {
	short := strings.Repeat("5\n", 40_000)
	got := runSiang(t, short+strings.Repeat("ไป ", longLine/3)+"😀\n"+short, "normalize")
	assert.True(t, strings.Repeat("ห้า\n", 40_000)+strings.Repeat("ไป ", longLine/3-1)+"ไป\n"+strings.Repeat("ห้า\n", 40_000) == got.stdout)
	assert.Contains(t, got.stderr, "standard input:40001:65536")
}

func TestALongLineIsAnsweredEarlyButMayBeSentWholeFirst(t *testing.T) {
	stdin, feed := io.Pipe()
	answers, stdout := io.Pipe()
	go func() {
		run(t.Context(), []string{"normalize"}, stdin, stdout, io.Discard)
		stdout.Close()
	}()
	text := strings.Repeat("ไป ", 2*longLine)
	io.WriteString(feed, text) // with nothing taking the answer
	first := make([]byte, longLine)
	_, err := io.ReadFull(answers, first) // with the line not ended
	require.NoError(t, err)
	feed.Close()
	rest, err := io.ReadAll(answers)
	require.NoError(t, err)
	assert.True(t, string(first)+string(rest) == strings.TrimSpace(text)+"\n")
}
