package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestFoldersAreMirrored(t *testing.T) {
	inFolderWith(t, map[string]string{
		"in/b.txt": "b", "in/a/b.txt": "ab", "in/a/b.wav": "RIFF", "in/.git/c.txt": "hidden", "more/b.txt": "more",
	})
	note := "siang: in: files of sound, pictures or video passed over: 1\n"
	assert.Equal(t, outcome{stdout: "AB\nB\n", stderr: note}, runShout(t, "", "in"))
	for range 2 {
		assert.Equal(t, outcome{stderr: note}, runShout(t, "", "in", "--out-dir", "in/out"))
	}
	assert.Equal(t, "AB\n", contentOf(t, "in/out/a/b.txt"))
	assert.Equal(t, "B\n", contentOf(t, "in/out/b.txt"))
	assert.NoDirExists(t, "in/out/out")

	assert.Equal(t, exitSuccess, runShout(t, "", "in/a/", "more", "--out-dir", "both").status)
	assert.Equal(t, "AB\nMORE\n", contentOf(t, "both/a/b.txt")+contentOf(t, "both/more/b.txt"))

	link(t, "../in/a", "more/linked")
	link(t, "../../more", "in/a/loop")
	assert.Equal(t, "MORE\nAB\n", runShout(t, "", "more").stdout)
}

func TestWholeFormatsWriteAFileForEachInput(t *testing.T) {
	inFolderWith(t, map[string]string{"in/a.txt": "แมว", "in/sub/b.txt": "ปลา"})
	outputOf(t, "", "annotate", "--format", "textgrid", "in", "--out-dir", "out")
	outputOf(t, "", "explain", "in", "--out-dir", "out")
	for _, extension := range []string{".TextGrid", ".html"} {
		assert.Contains(t, contentOf(t, "out/a"+extension), "แมว")
		assert.Contains(t, contentOf(t, "out/sub/b"+extension), "ปลา")
		assert.NotContains(t, contentOf(t, "out/sub/b"+extension), "แมว")
	}
}

func TestMisleadingOutputNamesGetAHint(t *testing.T) {
	inFolderWith(t, nil)
	assert.Contains(t, runSiang(t, "มา", "annotate", "-o", "x.ssml").stderr, "add --format ssml")
	assert.Empty(t, runSiang(t, "มา", "annotate", "-o", "x.txt").stderr)
	assert.Empty(t, runSiang(t, "มา", "annotate", "--format", "azure", "-o", "x.ssml").stderr)

	t.Setenv("PATH", "")
	lines := strings.Split(runSiang(t, "มา", "say", "-o", "x.mp3").stderr, "\n")
	assert.Contains(t, lines[0], "x.mp3 gets WAV data")
	assert.Equal(t, "siang: espeak-ng is not installed, or not on PATH. To install it:", lines[1])
	assert.Equal(t, "  Debian, Ubuntu:  sudo apt install espeak-ng", lines[2])
}

func TestTablesKeepTheirKind(t *testing.T) {
	inFolderWith(t, map[string]string{
		"in/a.csv":   "text,id\n\"มา, 2\",u1\n",
		"in/b.tsv":   "path\tsentence\tvotes\na.mp3\tไป\t2\n",
		"in/c.jsonl": `{"id":"u1","text":"\u0e15\u0e32"}` + "\n",
		"in/d.txt":   "u1|ดี|\n",
		"prose.csv":  "มา, ไป\nตา\n",
	})
	outputOf(t, "", "metadata", "--format", "words", "in", "--out-dir", "out")
	for name, want := range map[string]string{
		"a.csv": "text,id\nมา สอง,u1\n", "b.tsv": "path\tsentence\tvotes\na.mp3\tไป\t2\n", "c.jsonl": `{"id":"u1","text":"ตา"}` + "\n", "d.csv": "u1|ดี|\n",
	} {
		assert.Equal(t, want, contentOf(t, "out/"+name))
	}
	words := outputOf(t, "มา สอง ไป ตา", "dictionary")
	assert.Equal(t, words, outputOf(t, "", "dictionary", "in/a.csv", "in/b.tsv", "in/c.jsonl"))
	assert.Equal(t, outputOf(t, "มา ไป ตา", "dictionary"), outputOf(t, "", "dictionary", "prose.csv"))
}
