package main

import (
	"bufio"
	"encoding/json"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const longSentence = "รัฐบาลจ่ายเงินเยียวยา 1,250.50 บาท ให้ชาวบ้านทุกครัวเรือนแล้ว ส่วนผู้ที่ยังไม่ได้รับเงินให้ติดต่อที่ว่าการอำเภอ"

// rejoined makes one line of the phrases of each.
var rejoined = strings.NewReplacer("\n\n", "\n", "\n", " ").Replace

func TestStreamAnswersBeforeTheLineEnds(t *testing.T) {
	stdin, feed := io.Pipe()
	answers, stdout := io.Pipe()
	go func() {
		run(t.Context(), []string{"phones", "--stream"}, stdin, stdout, io.Discard)
		stdout.Close()
	}()
	io.WriteString(feed, longSentence)
	reader := bufio.NewReader(answers)
	first, err := reader.ReadString('\n')
	require.NoError(t, err)
	feed.Close()
	rest, err := io.ReadAll(reader)
	require.NoError(t, err)
	assert.Equal(t, outputOf(t, longSentence, "phones"), rejoined(first+string(rest)))
}

func TestStreamTakesAByteAtATimeInAnyEncoding(t *testing.T) {
	const text = longSentence + "\r\nไป 5 กม.\r\n"
	legacy, _ := charmap.Windows874.NewEncoder().String(text)
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	for _, saved := range []string{text, "\uFEFF" + text, legacy, wide} {
		var stdout, stderr strings.Builder
		run(t.Context(), []string{"phones", "--stream"}, iotest.OneByteReader(strings.NewReader(saved)), &stdout, &stderr)
		assert.Equal(t, outputOf(t, text, "phones"), rejoined(stdout.String()))
		assert.Empty(t, stderr.String())
	}
}

func TestStreamEndsEachLineWithOneEmptyLine(t *testing.T) {
	got := runSiang(t, "5\n\n😀\n6", "normalize", "--stream")
	assert.Equal(t, "ห้า\n\n\n\nหก\n\n", got.stdout)
	assert.Contains(t, got.stderr, "standard input:3:1")

	got = runSiang(t, "5\nไป 😀\n6", "normalize", "--stream", "--strict")
	assert.Equal(t, outcome{"ห้า\n\n", "siang: standard input:2: \"😀\" at column 4 cannot be spoken (--strict)\n", exitFailure}, got)
}

func TestStreamedJSONCountsThroughTheLine(t *testing.T) {
	phrases := strings.Split(strings.TrimSpace(outputOf(t, longSentence, "annotate", "--stream", "--format=json")), "\n")
	require.Greater(t, len(phrases), 1)
	for _, row := range phrases {
		var phrase struct {
			Offset int
			Text   string
			Words  []struct{ Start int }
		}
		require.NoError(t, json.Unmarshal([]byte(row), &phrase))
		assert.Equal(t, phrase.Offset, phrase.Words[0].Start)
		assert.True(t, strings.HasPrefix(string([]rune(longSentence)[phrase.Offset:]), phrase.Text))
	}
}

func TestLockstepAnswersEachPiece(t *testing.T) {
	answers := strings.Split(outputOf(t, `"2"`+"\n"+`"5\n"`+"\n", "normalize", "--stream=lockstep"), "\n")
	require.Len(t, answers, 3)
	assert.Equal(t, "[]", answers[0])
	assert.Contains(t, answers[1], `"result":"ยี่สิบห้า"`)
	assert.Contains(t, runSiang(t, "ไป\n", "normalize", "--stream=lockstep").stderr, "standard input:1: --stream=lockstep takes a JSON string")
}

func TestStreamRefusesWhatHasNoPhrases(t *testing.T) {
	for _, args := range []string{
		"annotate --format=ssml", "annotate --format=textgrid", "annotate --format=conllu", "annotate --from=conllu", "phones --nbest=2",
	} {
		assert.Equal(t, exitUsage, runSiang(t, "ไป", append(strings.Fields(args), "--stream")...).status, args)
	}
}
