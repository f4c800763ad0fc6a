package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/utterance"
)

// shout is a filter that needs no model. It cannot speak "~", and fails on "bad".
func shout(dst []byte, in *line) ([]byte, error) {
	if in.text == "bad" {
		return nil, errors.New("that is bad")
	}
	if i := strings.Index(in.text, "~"); i >= 0 {
		in.noteUnspokenText("~", utterance.Span{Start: i, End: i + 1})
	}
	return append(append(dst, strings.ToUpper(in.text)...), '\n'), nil
}

func newFilterRoot(c conversion) *cobra.Command {
	if c.newConverter == nil {
		c.newConverter = func() converter { return shout }
	}
	var flags filterFlags
	cmd := &cobra.Command{Use: "shout", RunE: func(cmd *cobra.Command, args []string) error { return flags.run(cmd, args, c) }}
	flags.addTo(cmd)
	root := newRootCommand()
	root.AddCommand(cmd)
	return root
}

func runFilter(t *testing.T, c conversion, stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	status := execute(t.Context(), newFilterRoot(c), append([]string{"shout"}, args...), strings.NewReader(stdin), &stdout, &stderr)
	return outcome{stdout.String(), stderr.String(), status}
}

func runShout(t *testing.T, stdin string, args ...string) outcome {
	return runFilter(t, conversion{}, stdin, args...)
}

// manyLines is enough text for every job to take several batches.
func manyLines(t *testing.T) string {
	cores := runtime.GOMAXPROCS(4)
	t.Cleanup(func() { runtime.GOMAXPROCS(cores) })
	var text strings.Builder
	for i := range 50_000 {
		fmt.Fprintln(&text, "line", i, strings.Repeat("x", i%50))
	}
	return text.String()
}

func TestFilterReadsEveryKindOfInput(t *testing.T) {
	file := tempFile(t, "in.txt", "a\r\n\r\nb")
	assert.Equal(t, outcome{stdout: "A\n\nB\nC\nA\n\nB\n"}, runShout(t, "c", file, "-", file))
	assert.Equal(t, outcome{stdout: "%PDF-\nB\n"}, runShout(t, "unread", "--text", "%PDF-\nb"))
	assert.Equal(t, outcome{stdout: "\n"}, runShout(t, "unread", "--text", ""))
	assert.Equal(t, outcome{}, runShout(t, ""))
	assert.Equal(t, outcome{stdout: "รฉ\n"}, runShout(t, "é", "--encoding", "tis-620"))
}

func TestJobsKeepTheOrder(t *testing.T) {
	text := manyLines(t)
	for _, jobs := range []string{"1", "4", "1000000"} {
		got := runShout(t, text+"a~\n"+text+"~", "--jobs", jobs)
		assert.True(t, got.stdout == strings.ToUpper(text+"a~\n"+text+"~\n"), jobs)
		assert.Equal(t, "siang: 2 characters were not spoken, starting with \"~\" at standard input:50001:2\n", got.stderr)
		assert.Equal(t, exitSuccess, got.status)

		got = runShout(t, text+"bad\n"+text+"bad", "--jobs", jobs)
		assert.True(t, got.stdout == strings.ToUpper(text), jobs)
		assert.Equal(t, "siang: standard input:50001: that is bad\n", got.stderr)
		assert.Equal(t, exitFailure, got.status)
	}
}

func TestFilterAnswersAHeldPipe(t *testing.T) {
	backlog := manyLines(t)
	stdin, ask := io.Pipe()
	answers, stdout := io.Pipe()
	status := make(chan int)
	go func() {
		status <- execute(t.Context(), newFilterRoot(conversion{}), []string{"shout"}, stdin, stdout, io.Discard)
	}()
	reader := bufio.NewReader(answers)
	for _, question := range []string{"a\n", "\n", backlog, "b\n", "c\n", backlog} {
		go io.WriteString(ask, question)
		answer := make([]byte, len(question))
		_, err := io.ReadFull(reader, answer)
		require.NoError(t, err)
		assert.True(t, string(answer) == strings.ToUpper(question))
	}
	go io.WriteString(ask, "bad\n")
	assert.Equal(t, exitFailure, <-status, "a failure must not wait for the pipe to close")
	ask.Close()
}

// A longestWrite discards what it is given, but for the greatest length.
type longestWrite int

func (w *longestWrite) Write(p []byte) (int, error) {
	*w = max(*w, longestWrite(len(p)))
	return len(p), nil
}

func TestBatchesShrinkWhenOutputIsLarge(t *testing.T) {
	c := conversion{newConverter: func() converter {
		return func(dst []byte, in *line) ([]byte, error) { return append(dst, strings.Repeat(in.text, 1000)...), nil }
	}}
	var longest longestWrite
	stdin := strings.NewReader(strings.Repeat("some words\n", 5000))
	require.Equal(t, exitSuccess, execute(t.Context(), newFilterRoot(c), []string{"shout"}, stdin, &longest, io.Discard))
	assert.Less(t, int(longest), 2*batchOutput)
}

func TestStrictStopsAtUnspokenText(t *testing.T) {
	assert.Equal(t, outcome{"A\n", "siang: standard input:2: \"~\" at column 3 cannot be spoken (--strict)\n", exitFailure},
		runShout(t, "a\nbc~\nd\n", "--strict"))
}

func TestDocumentsAndBlocks(t *testing.T) {
	c := conversion{header: "<", footer: ">", blocks: true, newConverter: func() converter {
		return func(dst []byte, in *line) ([]byte, error) {
			return fmt.Appendf(dst, "%d@%d%q", in.index, in.number, in.text), nil
		}
	}}
	assert.Equal(t, outcome{stdout: `<0@2"a\nb"1@6"c">`}, runFilter(t, c, "\na\nb\n \n\nc"))
}

func TestOutputFileIsAllOrNothing(t *testing.T) {
	path := tempFile(t, "out.txt", "old\n")
	assert.Equal(t, exitFailure, runShout(t, "a\nbad\n", "-o", path).status)
	assert.Equal(t, exitFailure, runShout(t, "", path, path+".missing", "-o", path).status)
	assert.Equal(t, "old\n", contentOf(t, path))

	assert.Equal(t, outcome{}, runShout(t, "", path, path, "-o", path))
	assert.Equal(t, "OLD\nOLD\n", contentOf(t, path))
}

func TestAnInterruptLeavesTheOutputFile(t *testing.T) {
	path := tempFile(t, "out.txt", "old\n")
	ctx, interrupt := context.WithCancel(t.Context())
	c := conversion{newConverter: func() converter {
		interrupt()
		return shout
	}}
	var stderr strings.Builder
	status := execute(ctx, newFilterRoot(c), []string{"shout", "-o", path}, strings.NewReader("a\n"), io.Discard, &stderr)
	assert.Equal(t, outcome{"old\n", "siang: interrupted\n", exitFailure}, outcome{contentOf(t, path), stderr.String(), status})
}

func TestAppendingToAnInputIsRefused(t *testing.T) {
	path := tempFile(t, "in.txt", "a\n")
	stdout, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	require.NoError(t, err)
	defer stdout.Close()
	assert.Equal(t, exitFailure, execute(t.Context(), newFilterRoot(conversion{}), []string{"shout", path}, nil, stdout, io.Discard))
	assert.Equal(t, "a\n", contentOf(t, path))
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	reader, stdout, err := os.Pipe()
	require.NoError(t, err)
	defer stdout.Close()
	reader.Close()
	var stderr strings.Builder
	status := execute(t.Context(), newFilterRoot(conversion{}), []string{"shout"}, strings.NewReader(manyLines(t)), stdout, &stderr)
	assert.Equal(t, outcome{}, outcome{stderr: stderr.String(), status: status})
}

func TestOutDirGoesOnPastABadFile(t *testing.T) {
	first, bad, last := tempFile(t, "a.txt", "a"), tempFile(t, "b.pdf", "%PDF-1.4"), tempFile(t, "c.v2.csv", "c")
	dir := filepath.Join(t.TempDir(), "new")
	got := runFilter(t, conversion{extension: ".up"}, "", first, bad, last, "--out-dir", dir)
	assert.Equal(t, outcome{"", "siang: " + bad + ": this is a PDF file, not text\nsiang: 1 of 3 files could not be converted\n", exitFailure}, got)
	assert.Equal(t, "A\n", contentOf(t, filepath.Join(dir, "a.up")))
	assert.Equal(t, "C\n", contentOf(t, filepath.Join(dir, "c.v2.up")))
	assert.NoFileExists(t, filepath.Join(dir, "b.up"))
}

func TestWrongUsage(t *testing.T) {
	file, namesake, dir := tempFile(t, "a.txt", "a"), tempFile(t, "a.csv", "b"), t.TempDir()
	for cause, args := range map[string][]string{
		"unknown flag":           {"--loud"},
		"cannot be negative":     {"--jobs", "-1"},
		"choose auto":            {"--encoding", "klingon"},
		"not both":               {"--text", "a", file},
		"none of the others":     {"-o", file, "--out-dir", dir, file},
		"needs named files":      {"--out-dir", dir},
		"would both be written":  {"--out-dir", dir, file, namesake},
		"would replace an input": {"--out-dir", filepath.Dir(file), file},
	} {
		got := runShout(t, "", args...)
		assert.Equal(t, exitUsage, got.status, cause)
		assert.Contains(t, got.stderr, cause)
		assert.Equal(t, 1, strings.Count(got.stderr, "\n"), cause)
	}
}

func TestRootCommand(t *testing.T) {
	assert.True(t, strings.HasPrefix(outputOf(t, "", "--version"), "siang "+version))
	assert.Contains(t, outputOf(t, "", "--help"), "eval")
	assert.Equal(t, outcome{"", "siang: unknown command \"evil\"; did you mean eval? (see 'siang --help')\n", exitUsage},
		runSiang(t, "", "evil", "--folds", "5"))
	assert.Equal(t, exitUsage, runSiang(t, "").status)
	assert.Equal(t, exitUsage, runSiang(t, "", "eval", "nothing").status)
}

func TestAnEarlyWarningComesBeforeTheAnswer(t *testing.T) {
	var both strings.Builder
	execute(t.Context(), newFilterRoot(conversion{}), []string{"shout", "--warn-early"}, strings.NewReader("a~\n"), &both, &both)
	assert.Equal(t, "siang: 1 character was not spoken: \"~\" at standard input:1:2\nA~\n", both.String())
}
