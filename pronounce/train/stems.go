package train

import (
	_ "embed"
	"slices"
	"strings"

	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
)

//go:embed stems.tsv
var stemsTable string

// A stem has its usual readings in a name, which are nil where it does not stand.
type stem struct{ linking, last []thai.Syllable }

type stems map[string]stem

func readStems() stems {
	usual := func(readings string) []thai.Syllable {
		first, _, _ := strings.Cut(readings, ",")
		sounds, _ := lexitron.ParseReading(first) // a hyphen is no reading
		return sounds
	}
	all := stems{}
	for row := range strings.Lines(stemsTable) {
		if columns := strings.Split(strings.TrimSpace(row), "\t"); len(columns) == 3 && row[0] != '#' {
			all[columns[0]] = stem{usual(columns[1]), usual(columns[2])}
		}
	}
	return all
}

// compose reads a name as the fewest stems that spell it, or returns nil. Of
// equally few, those with the longest first stem win.
func (s stems) compose(name string) []thai.Syllable {
	const mostStems = 3
	for count := 2; count <= mostStems; count++ {
		if sounds := s.composeFrom(name, count); sounds != nil {
			return sounds
		}
	}
	return nil
}

func (s stems) composeFrom(name string, count int) []thai.Syllable {
	if count == 1 {
		return s[name].last
	}
	for end := len(name) - 1; end > 0; end-- {
		if first := s[name[:end]].linking; first != nil {
			if rest := s.composeFrom(name[end:], count-1); rest != nil {
				return slices.Concat(first, rest)
			}
		}
	}
	return nil
}
