package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const repository = "../.."

// TestMain makes the test binary the program itself when it is called by that
// name, which saves building it for the tests that need a process.
func TestMain(m *testing.M) {
	if filepath.Base(os.Args[0]) == "siang" {
		main()
	}
	m.Run()
}

// linkProgram returns the path of the program, alone in its folder.
func linkProgram(t *testing.T) string {
	t.Helper()
	self, err := os.Executable()
	require.NoError(t, err)
	path := filepath.Join(t.TempDir(), "siang")
	if err := os.Symlink(self, path); err != nil {
		t.Skip("needs symbolic links:", err)
	}
	return path
}

// TestManual checks the flags and arguments of every siang command in the
// manual. It runs, page by page, those that need only the files in
// testdata/manual, and compares the output that is shown after a "$ " prompt.
func TestManual(t *testing.T) {
	pages, err := filepath.Glob(repository + "/docs/*.md")
	require.NoError(t, err)
	require.NotEmpty(t, pages)
	for _, path := range append(pages, repository+"/README.md") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			rows := strings.Split(contentOf(t, path), "\n")
			shell, rewritten, done := newShell(t), []string{}, 0
			for _, e := range examplesIn(rows) {
				t.Run(e.name(), func(t *testing.T) {
					got := shell.try(t, e)
					switch {
					case !e.prompted || e.shows(got):
					case *update:
						rewritten, done = slices.Concat(rewritten, rows[done:e.outputFrom], e.indented(got)), e.outputTo
					default:
						require.Equal(t, e.output, got, "%s\n%s", e.command, updateHint)
					}
				})
			}
			if done > 0 {
				require.NoError(t, os.WriteFile(path, []byte(strings.Join(append(rewritten, rows[done:]...), "\n")), 0o666))
			}
		})
	}
}

// An example is a command in the manual that calls siang.
type example struct {
	command, indent string
	// After a prompt, the output is shown, in these rows of the page.
	prompted             bool
	output               string
	outputFrom, outputTo int
}

// examplesIn finds the examples in the shell blocks and indented blocks of a page,
// and after a prompt in any other block.
func examplesIn(rows []string) (examples []example) {
	const codeIndent = "    "
	fence := "" // the row that opened the block
	for i := 0; i < len(rows); i++ {
		var e example
		switch {
		case strings.HasPrefix(rows[i], "```") && fence == "":
			fence = rows[i]
			continue
		case strings.HasPrefix(rows[i], "```"):
			fence = ""
			continue
		case fence == "" && strings.HasPrefix(rows[i], codeIndent):
			e.indent = codeIndent
		case fence != "```sh" && fence != "```console" && (fence == "" || !strings.HasPrefix(rows[i], "$ ")):
			continue
		}
		e.command, e.prompted = strings.CutPrefix(rows[i][len(e.indent):], "$ ")
		for (strings.HasSuffix(e.command, `\`) || strings.HasSuffix(e.command, "|")) && i+1 < len(rows) {
			i++
			e.command = strings.TrimSuffix(e.command, `\`) + rows[i]
		}
		e.outputFrom = i + 1
		for e.prompted && i+1 < len(rows) {
			row, inBlock := strings.CutPrefix(rows[i+1], e.indent)
			if !inBlock || strings.HasPrefix(row, "$ ") || strings.HasPrefix(row, "```") {
				break
			}
			e.output += row + "\n"
			i++
		}
		e.output, e.outputTo = strings.TrimRight(e.output, "\n"), i+1
		if slices.ContainsFunc(e.calls(), func(words []string) bool { return slices.Contains(words, "siang") }) {
			examples = append(examples, e)
		}
	}
	return examples
}

func (e example) name() string {
	_, call, _ := strings.Cut(e.command, "siang ")
	name, _, _ := strings.Cut(call, " ")
	return name
}

// shows reports whether got is the shown output, in which "…" stands for any text.
func (e example) shows(got string) bool {
	return regexp.MustCompile(`(?s)^` + strings.ReplaceAll(regexp.QuoteMeta(e.output), "…", ".*") + `$`).MatchString(got)
}

func (e example) indented(output string) (rows []string) {
	for row := range strings.Lines(output) {
		rows = append(rows, e.indent+strings.TrimSuffix(row, "\n"))
	}
	return rows
}

var shellWord = regexp.MustCompile(`#.*|[|;&]+|\d?[<>]+&?\s*[^\s|;]+|(?:"[^"]*"|'[^']*'|[^\s|;&"'])+`)

// calls returns the words of each program's call, without quotes, redirections
// and comments.
func (e example) calls() [][]string {
	calls := [][]string{nil}
	for _, word := range shellWord.FindAllString(e.command, -1) {
		switch last := &calls[len(calls)-1]; {
		case strings.ContainsAny(word[:1], "|;&"):
			calls = append(calls, nil)
		case word == "'>'": // a redirection that is passed on to another shell
			calls = append(calls, []string{word})
		case !strings.ContainsAny(word[:1], "#<>") && !strings.HasPrefix(word, "2>"):
			*last = append(*last, strings.Trim(word, `("'`))
		}
	}
	return slices.DeleteFunc(calls, func(words []string) bool { return len(words) == 0 })
}

// A shell runs the examples of one page, in a folder of their own.
type shell struct{ dir, programDir string }

// plainPrograms are those that an example may call and still be run.
var plainPrograms = []string{"siang", "cat", "echo", "printf", "head", "tail", "cut", "grep", "sleep"}

var missingInput = regexp.MustCompile(`(?i).*(no such file|has no \.wav).*`)

func newShell(t *testing.T) shell {
	s := shell{t.TempDir(), filepath.Dir(linkProgram(t))}
	require.NoError(t, os.CopyFS(s.dir, os.DirFS("testdata/manual")))
	for _, name := range []string{"examples", "testdata", "listen/testdata"} {
		require.NoError(t, os.CopyFS(filepath.Join(s.dir, name), os.DirFS(filepath.Join(repository, name))))
	}
	for _, name := range []string{"news.txt", "book.txt", "corpus/news.txt", "texts/news.txt"} {
		require.NoError(t, os.MkdirAll(filepath.Join(s.dir, filepath.Dir(name)), 0o777))
		require.NoError(t, os.WriteFile(filepath.Join(s.dir, name), []byte(contentOf(t, repository+"/testdata/sample.txt")), 0o666))
	}
	return s
}

// try returns all that e prints. It skips an example that cannot run here,
// once its flags and arguments are known to be right.
func (s shell) try(t *testing.T, e example) string {
	needs := ""
	for _, words := range e.calls() {
		if at := slices.Index(words, "siang"); at >= 0 && (at == 0 || words[at-1] != "--siang") {
			cmd, args, err := newRootCommand().Find(words[at+1:])
			require.NoError(t, err, e.command)
			cmd.InitDefaultHelpFlag()
			require.NoError(t, cmd.ParseFlags(args), e.command)
			require.NoError(t, cmd.ValidateArgs(cmd.Flags().Args()), e.command)
			require.False(t, cmd.FParseErrWhitelist.UnknownFlags && cmd.Flags().NArg() > 0, "%s: a group has no such command", e.command)
			if cmd.Name() == "serve" {
				needs = "a client"
			} else if _, err := exec.LookPath("espeak-ng"); err != nil && cmd.Name() == "say" {
				needs = "espeak-ng"
			}
		}
		if !slices.Contains(plainPrograms, words[0]) {
			needs = cmp.Or(needs, words[0])
		}
	}
	require.False(t, e.prompted && needs != "", "%s shows output that cannot be checked: it needs %s", e.command, needs)
	if _, err := exec.LookPath("bash"); err != nil {
		needs = "bash"
	} else if strings.Contains(e.command, "$DATA") {
		needs = "the data folder"
	}
	if needs != "" {
		t.Skipf("%s: needs %s", e.command, needs)
	}
	cmd := exec.CommandContext(t.Context(), "bash", "-o", "pipefail", "-c", e.command)
	cmd.Dir, cmd.Env = s.dir, append(os.Environ(), "PATH="+s.programDir+string(os.PathListSeparator)+os.Getenv("PATH"))
	output, err := cmd.CombinedOutput()
	got := strings.TrimRight(string(output), "\n")
	if err != nil && e.output == "" && missingInput.MatchString(got) {
		t.Skipf("%s: needs a file of the reader's own: %s", e.command, missingInput.FindString(got))
	}
	if !strings.Contains(e.output, "siang: ") { // unless an error is what it shows
		require.NoError(t, err, "%s\n%s", e.command, got)
	}
	return got
}
