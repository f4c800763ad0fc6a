package main

import (
	"encoding/binary"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const documents = "../../document/testdata/"

func TestEveryTextCommandReadsDocuments(t *testing.T) {
	const page = "<style>p{}</style><p>อีก <b>5</b> กม.</p>"
	for _, command := range [][]string{{"phones"}, {"phones", "--nbest", "2"}, {"phones", "--doubtful"}, {"normalize"}, {"annotate"}, {"parse"}, {"dictionary"}} {
		want := outputOf(t, "อีก 5 กม.", command...)
		assert.Equal(t, want, outputOf(t, page, append(command, "--from", "html")...), command)
		assert.Equal(t, want, outputOf(t, "", append(command, tempFile(t, "a.HTML", page))...), command)
	}
	assert.Contains(t, outputOf(t, page, "explain", "--from", "html"), "กิโลเมตร")
	assert.NotEqual(t, outputOf(t, "", "phones", documents+"page.html"), outputOf(t, "", "phones", "--from", "text", documents+"page.html"))
	assert.Equal(t, exitUsage, runSiang(t, "", "phones", "--from", "conllu").status)
}

func TestMarkdownKeepsItsLinesOnAnyNumberOfCores(t *testing.T) {
	source := strings.Repeat(contentOf(t, documents+"answer.md"), 100)
	one := runSiang(t, source, "normalize", "--from", "markdown", "--jobs", "1")
	assert.Equal(t, strings.Count(source, "\n"), strings.Count(one.stdout, "\n"))
	assert.Contains(t, one.stderr, `00 characters were not spoken, starting with "print(\"hi\")" at standard input:26:1`)
	assert.Equal(t, one, runSiang(t, source, "normalize", "--from", "markdown"))
}

func TestUnspokenTextIsPlacedInTheFile(t *testing.T) {
	got := runSiang(t, "<p>ไป</p>\n<p>มา\n <b>😀</b>", "phones", "--from", "html", "--strict")
	assert.Equal(t, exitFailure, got.status)
	assert.Contains(t, got.stderr, `standard input:3: "😀" at column 5`)
	assert.Contains(t, runSiang(t, "ไป<b>มา</b>", "phones").stderr, `7 characters were not spoken, starting with "<b>"`)
}

func TestNormalizeKeepsSubtitlesValid(t *testing.T) {
	const cue = "1\n00:00:01,000 --> 00:00:03,500\n"
	source, dir := tempFile(t, "film.srt", cue+"♪\n<i>5 กม.</i>\n\n"), t.TempDir()
	outputOf(t, "", "normalize", source, "--out-dir", dir)
	assert.Equal(t, cue+"…\nห้า กิโลเมตร\n\n", contentOf(t, filepath.Join(dir, "film.srt")))
	assert.True(t, strings.HasPrefix(outputOf(t, "", "phones", source), cue))
	assert.NotContains(t, outputOf(t, "", "annotate", "--format", "piper", source), "-->")
}

func TestHardWrappedTextIsWarnedOfOnce(t *testing.T) {
	const wrapped = documents + "wrapped.txt"
	assert.Equal(t, 1, strings.Count(runSiang(t, "", "phones", wrapped, wrapped).stderr, "--unwrap"))
	assert.Empty(t, runSiang(t, "", "phones", "--unwrap", wrapped).stderr)
	assert.NotContains(t, runSiang(t, "", "phones", "testdata/golden.txt").stderr, "--unwrap")
}

func TestMalformedSSMLLeavesTheOldOutput(t *testing.T) {
	output := tempFile(t, "out.txt", "old")
	got := runSiang(t, "<speak><s>ไป</s>\n<s>มา</speak>", "phones", "--from", "ssml", "-o", output)
	assert.Equal(t, exitFailure, got.status)
	assert.Contains(t, got.stderr, "standard input:2: the SSML is not well-formed")
	content, err := os.ReadFile(output)
	require.NoError(t, err)
	assert.Equal(t, "old", string(content))
}

func TestSSMLIsHeard(t *testing.T) {
	if _, err := exec.LookPath("espeak-ng"); err != nil {
		t.Skip("needs espeak-ng")
	}
	say := func(ssml string) (seconds, peak float64) {
		samples := []byte(outputOf(t, ssml, "say", "--from", "ssml"))[44:]
		for sample := range slices.Chunk(samples, 2) {
			peak = max(peak, float64(int16(binary.LittleEndian.Uint16(sample))))
		}
		return float64(len(samples)) / 2 / 22050, peak
	}
	seconds, peak := say(`มา<break time="1s"/>มา`)
	longer, _ := say(`<break time="0.5s"/>มา<break time="3s"/>มา`)
	assert.InDelta(t, seconds+2.5, longer, 0.01)
	slower, softer := say(`<prosody volume="-6dB">มา<break time="1s"/>มา</prosody>`)
	assert.Equal(t, seconds, slower)
	assert.InEpsilon(t, peak/2, softer, 0.01)
	slower, _ = say(`<prosody rate="slow">มา<break time="1s"/>มา</prosody>`)
	assert.Greater(t, slower, seconds+0.2)
}
