package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const hotelExample = "../../examples/hotel.txt"

func TestUnderstand(t *testing.T) {
	model := filepath.Join(t.TempDir(), "hotel.model")
	trained := runSiang(t, "", "understand", "train", hotelExample, "-o", model)
	require.Equal(t, exitSuccess, trained.status, trained.stderr)
	assert.Contains(t, trained.stderr, "@datetime reservedate\n")
	const nothing = `{"goal":"","confidence":0,"concepts":[]}`

	t.Run("one line for each", func(t *testing.T) {
		lines := strings.Split(outputOf(t, "\nจองห้องพรุ่งนี้สองทุ่มครึ่ง\n", "understand", "--model", model, "--now", "2026-06-10 09:30+07:00"), "\n")
		require.Len(t, lines, 3)
		assert.Equal(t, nothing, lines[0])
		assert.Regexp(t, `^\{"goal":"book_room","confidence":[\d.]+,"concepts":\[\{"name":"reservedate","text":"พรุ่งนี้`, lines[1])
		assert.Contains(t, lines[1], `"start":7,`)
		assert.Contains(t, lines[1], `"value":"2026-06-11`)
	})

	t.Run("n-best", func(t *testing.T) {
		list := `[{"text": "ขอลองท้อง", "score": -20}, {"text": "ขอจองห้อง", "score": -21}]`
		lines := strings.Split(outputOf(t, list+"\n[]\n\n", "understand", "--model", model, "--from", "nbest"), "\n")
		assert.Contains(t, lines[0], `"text":"ขอจองห้อง","hypothesis":1}`)
		assert.Equal(t, []string{nothing, nothing, ""}, lines[1:])
		for _, bad := range []string{"ขอจอง", `[{"text": "ก"}]`, `[{"text": "ก", "score": "1"}]`} {
			got := runSiang(t, "[]\n"+bad, "understand", "--model", model, "--from", "nbest")
			assert.Equal(t, 1, got.status)
			assert.Contains(t, got.stderr, "standard input:2: ")
		}
	})

	t.Run("a long line is reported and passed", func(t *testing.T) {
		input := strings.Repeat("ก", 2001) + "\n\n"
		got := runSiang(t, input, "understand", "--model", model)
		assert.Equal(t, exitSuccess, got.status)
		assert.Contains(t, got.stderr, "standard input:1: the utterance is longer than the limit of 2000")
		assert.Regexp(t, `^\{"goal":"".*"error":"the utterance.*\n.*\n$`, got.stdout)
		assert.Equal(t, 1, runSiang(t, input, "understand", "--model", model, "--strict").status)
	})

	t.Run("a damaged model gets one line", func(t *testing.T) {
		whole := contentOf(t, model)
		for cause, content := range map[string]string{
			"not a siang model": "book: ก",
			"cut off":           whole[:len(whole)/2],
			"damaged":           whole[:999] + "????" + whole[1003:],
			"upgrade siang":     whole[:8] + "\x02" + whole[9:],
		} {
			got := runSiang(t, "", "understand", "--model", tempFile(t, "bad.model", content))
			assert.Equal(t, 1, got.status)
			assert.Regexp(t, `^[^\n]*bad\.model: [^\n]*`+cause+`[^\n]*\n$`, got.stderr)
		}
	})

	t.Run("a malformed file leaves the old model", func(t *testing.T) {
		before := contentOf(t, model)
		got := runSiang(t, "", "understand", "train", tempFile(t, "bad.txt", "a: ก\nb: [ข\n"), "-o", model)
		assert.Equal(t, 1, got.status)
		assert.Contains(t, got.stderr, "bad.txt:2: ")
		assert.Equal(t, before, contentOf(t, model))
	})

	t.Run("eval", func(t *testing.T) {
		report := outputOf(t, "", "eval", "understand", "--model", model, "--simulate", "3", hotelExample)
		assert.Regexp(t, `Text +Reg +Ngram .* LNgram\nconcept F-measure .*\nexact concept text +100\.0 `, report)
		assert.Contains(t, report, "Simulated 3-best")
		assert.Contains(t, outputOf(t, "", "eval", "understand", "--folds", "2", hotelExample), "61 utterances")
	})

	t.Run("wrong usage", func(t *testing.T) {
		for _, args := range []string{
			"understand", "understand train " + hotelExample, "eval understand " + hotelExample,
			"understand --model m --method best", "understand --model m --now soon", "understand --model m --theta 2",
			"understand --model m --mbest 0", "understand --model m --lambda NaN", "understand --model m --from xml",
			"eval understand --folds 1 " + hotelExample,
		} {
			assert.Equal(t, 2, runSiang(t, "", strings.Fields(args)...).status, args)
		}
	})
}

func FuzzParseHypotheses(f *testing.F) {
	f.Add(`[{"text": "ก", "score": -1.5}, null]`)
	f.Fuzz(func(t *testing.T, list string) {
		if hypotheses, err := parseHypotheses(list); err == nil {
			require.LessOrEqual(t, len(hypotheses), strings.Count(list, "{"))
		}
	})
}
