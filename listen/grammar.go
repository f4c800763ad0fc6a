package listen

import (
	"embed"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/listen/cdg"
)

//go:embed grammars/*.cdg
var grammarFiles embed.FS

// builtInParts returns the files of a built-in grammar, or nil.
func builtInParts(name string) []string {
	switch name {
	case "thai":
		return []string{"thai-syntax.cdg", "trees.cdg", "thai-prosody.cdg", "tone-groups.cdg"}
	case "english":
		return []string{"english.cdg", "trees.cdg", "tone-groups.cdg"}
	}
	return nil
}

// A Grammar is a constraint grammar. The built-in Thai one brings a tagger and
// scores for its arcs. It is safe for concurrent use.
type Grammar struct {
	rules  cdg.Grammar
	isThai bool
}

// LoadGrammar joins grammars, in order. Each name is "thai", "english" or the
// path of a file.
func LoadGrammar(names ...string) (*Grammar, error) {
	g := &Grammar{isThai: slices.Contains(names, "thai")}
	for _, name := range names {
		parts, read := builtInParts(name), readBuiltIn
		if parts == nil {
			parts, read = []string{name}, readText
		}
		for _, part := range parts {
			text, err := read(part)
			if err != nil {
				return nil, err
			}
			if err := g.rules.Read(part, text); err != nil {
				return nil, err
			}
		}
	}
	return g, nil
}

func readBuiltIn(name string) (string, error) {
	text, err := grammarFiles.ReadFile("grammars/" + name)
	return string(text), err
}

func readText(path string) (string, error) {
	lines, err := textio.Open(path, textio.Auto)
	if err != nil {
		return "", err
	}
	defer lines.Close()
	var text strings.Builder
	for lines.Scan() {
		text.Write(lines.Bytes())
		text.WriteByte('\n')
	}
	return text.String(), lines.Err()
}
