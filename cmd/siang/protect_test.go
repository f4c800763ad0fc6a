package main

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/siang-tts/siang/lexitron"
)

// inFolderWith moves the test to a new folder with these files.
func inFolderWith(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for path, content := range files {
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o777))
		require.NoError(t, os.WriteFile(path, []byte(content), 0o666))
	}
}

func link(t *testing.T, target, name string) {
	if err := os.Symlink(target, name); err != nil {
		t.Skip("no symbolic links:", err)
	}
}

func TestNoOutputReplacesWhatIsRead(t *testing.T) {
	files := map[string]string{"book.txt": "มา\n", "mine.txt": "มา\tม้า\n", "my.bin": "model", "texts/mine.txt": "ไป\n", "a.wav": "sound", "a.TextGrid": "grid"}
	inFolderWith(t, files)
	link(t, "mine.txt", "soft")
	link(t, ".", "here")
	require.NoError(t, os.Link("mine.txt", "hard"))
	for _, command := range []string{
		"phones --lexicon mine.txt book.txt -o mine.txt",
		"phones --lexicon mine.txt book.txt -o texts/../mine.txt",
		"phones --lexicon mine.txt book.txt -o soft",
		"phones --lexicon soft book.txt -o here/mine.txt",
		"normalize --lexicon book.txt --lexicon hard --text มา -o mine.txt",
		"phones --lexicon mine.txt texts --out-dir .",
		"phones --model my.bin book.txt -o my.bin",
		"phones --doubtful --model my.bin book.txt -o my.bin",
		"phones --doubtful book.txt -o book.txt",
		"phones texts -o texts/mine.txt",
		"annotate --format piper-ids --voice-config my.bin book.txt -o my.bin",
		"say --profile my.bin book.txt -o my.bin",
		"say book.txt -o book.txt",
		"explain book.txt -o ./book.txt",
		"dictionary book.txt -o book.txt",
		"induce book.txt -o book.txt",
		"induce texts -o texts/mine.txt",
		"train --lexicon mine.txt -o mine.txt",
		"train mine.txt --patterns my.bin -o my.bin",
		"train mine.txt --running-text book.txt -o book.txt",
		"eval crossval mine.txt --errors soft",
		"eval crossval mine.txt --plot mine.txt",
		"understand train book.txt -o book.txt",
		"understand --model my.bin book.txt -o my.bin",
		"listen label a.wav a.TextGrid -o a.wav",
		"listen label a.wav a.TextGrid --format json -o a.TextGrid",
		"train prosody . -o a.wav",
		"listen train . -o a.TextGrid",
	} {
		got := runSiang(t, "", strings.Fields(command)...)
		assert.Equal(t, exitUsage, got.status, command)
		assert.Contains(t, got.stderr, "would replace", command)
	}
	assert.Contains(t, runSiang(t, "", "eval", "crossval", "mine.txt", "-o", "new", "--errors", "here/new").stderr, "two outputs")

	require.NoError(t, os.Link("mine.txt", "two-0002.lab"))
	require.NoError(t, os.WriteFile("two.txt", []byte("มา\nไป\n"), 0o666))
	assert.Contains(t, runSiang(t, "", "annotate", "--format", "hts", "--lexicon", "mine.txt", "two.txt", "--out-dir", ".").stderr, "would replace")

	book, err := os.OpenFile("book.txt", os.O_RDWR|os.O_APPEND, 0)
	require.NoError(t, err)
	defer book.Close()
	assert.Equal(t, exitUsage, run(t.Context(), []string{"explain", "-o", "book.txt"}, book, io.Discard, io.Discard))
	assert.Equal(t, exitUsage, run(t.Context(), []string{"phones", "--lexicon", "book.txt", "--text", "มา"}, nil, book, io.Discard))
	for path, content := range files {
		assert.Equal(t, content, contentOf(t, path))
	}

	outputOf(t, "", "normalize", "--lexicon", "mine.txt", "book.txt", "-o", "book.txt")
	for range 2 {
		outputOf(t, "", "induce", "texts", "-o", "texts/patterns.tsv")
	}
}

// A flag is protected by its placeholder, so one that names a file must show that.
func TestFlagsThatNameFilesSaySo(t *testing.T) {
	takesFile := regexp.MustCompile(`\b(this|a|the) file\b[^']|\.json\b|\.tsv\b`)
	var visit func(*cobra.Command)
	visit = func(cmd *cobra.Command) {
		cmd.Flags().VisitAll(func(flag *pflag.Flag) {
			placeholder, usage := pflag.UnquoteUsage(flag)
			if strings.HasPrefix(flag.Value.Type(), "string") && (takesFile.MatchString(usage) || flag.Name == "profile") {
				assert.Contains(t, strings.ToLower(placeholder), "file", "%s --%s", cmd.CommandPath(), flag.Name)
			}
		})
		for _, sub := range cmd.Commands() {
			visit(sub)
		}
	}
	visit(newRootCommand())
}

func TestDoubtfulAddsToItsLexicon(t *testing.T) {
	const table = "id,คำอ่าน,คำ\r\n1,ม้า,กฤษฎางค์เพลา\r\n2,สะ-หยาม,สยาม"
	thai, err := charmap.Windows874.NewEncoder().String(table)
	require.NoError(t, err)
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(table)
	require.NoError(t, err)
	for name, content := range map[string]string{"plain": "# mine\nกฤษฎางค์เพลา\tม้า\t# sure\n", "table": table, "windows-874": thai, "utf-16": wide} {
		inFolderWith(t, map[string]string{"mine.tsv": content})
		old, err := lexitron.ReadFile("mine.tsv")
		require.NoError(t, err)
		round := func() string {
			outputOf(t, "กฤษฎางค์เพลา ฟรุ๊งกฤตพล\n", "phones", "--doubtful", "--lexicon", "mine.tsv", "-o", "./mine.tsv")
			return contentOf(t, "mine.tsv")
		}
		after := round()
		merged, err := lexitron.ReadFile("mine.tsv")
		require.NoError(t, err)
		assert.Empty(t, merged.BadRows, name)
		require.Greater(t, len(merged.Entries), len(old.Entries), name)
		assert.Equal(t, old.Entries, merged.Entries[:len(old.Entries)], name)
		if name == "plain" || name == "table" {
			assert.True(t, strings.HasPrefix(after, content), name)
		}
		assert.True(t, strings.HasPrefix(round(), after), name)
	}
}
