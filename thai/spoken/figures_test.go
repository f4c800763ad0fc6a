package spoken_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken"
	"github.com/siang-tts/siang/utterance"
)

// dataFolder returns the data folder for the tests that measure the figures of
// docs/text.md. They take minutes, so they run only on request.
func dataFolder(t *testing.T) string {
	if os.Getenv("SIANG_DATA") == "" {
		t.Skip("needs the data folder's absolute path in SIANG_DATA")
	}
	return os.Getenv("SIANG_DATA")
}

// eachLine visits the lines of the files of the data folder that match a pattern.
func eachLine(t *testing.T, pattern string, visit func(line string)) {
	paths, _ := filepath.Glob(filepath.Join(dataFolder(t), pattern))
	require.NotEmpty(t, paths, pattern)
	for _, path := range paths {
		s, err := textio.Open(path, textio.Auto)
		require.NoError(t, err)
		for s.Scan() {
			visit(s.Text())
		}
		require.NoError(t, s.Err())
		require.NoError(t, s.Close())
	}
}

type share struct{ part, whole int }

func (s *share) add(counts bool) {
	if s.whole++; counts {
		s.part++
	}
}

// report logs s, and fails if it is under floor percent.
func (s share) report(t *testing.T, name string, floor float64) {
	t.Helper()
	percent := 100 * float64(s.part) / float64(s.whole)
	t.Logf("%s: %.3f%%, %d of %d", name, percent, s.part, s.whole)
	assert.GreaterOrEqual(t, percent, floor, name)
}

func TestFigureCoverage(t *testing.T) {
	frontend, err := siang.New()
	require.NoError(t, err)
	expander := spoken.NewExpander(spoken.Options{})
	// The table has a form if it gives words for it here, alone, or after a number.
	inTable := func(written string, w *utterance.Word) bool {
		for _, context := range []string{written + "ไทย", "2 " + written} {
			for _, t := range expander.Expand(nil, context) {
				if t.Written == written && t.Run {
					return true
				}
			}
		}
		return w != nil && !strings.HasPrefix(w.Text, string([]rune(written)[0])+"อ")
	}
	var letters, abbreviations, listed share
	var u siang.Utterance
	eachLine(t, "webtext/*.gz", func(line string) {
		require.NoError(t, frontend.Fill(context.Background(), &u, line, siang.PhonesLayer))
		countLetters(&letters, &u)
		for i := range u.Words {
			if w := &u.Words[i]; w.Kind == utterance.Abbreviation && strings.Contains(w.Written, ".") && (i == 0 || u.Words[i-1].Span != w.Span) {
				abbreviations.add(inTable(w.Written, w))
			}
		}
	})
	eachLine(t, "lexicon/abbreviations.csv", func(row string) {
		if written, _, _ := strings.Cut(row, ","); strings.HasSuffix(written, ".") {
			listed.add(inTable(written, nil))
		}
	})
	letters.report(t, "letters and digits in a word with phones", 99.99)
	abbreviations.report(t, "dotted abbreviations that the table has words for", 87)
	listed.report(t, "dotted rows of the list that it has words for", 66)
}

// countLetters counts the Thai letters, digits and Latin letters of the user's line.
func countLetters(s *share, u *siang.Utterance) {
	position, words := 0, u.Words
	for _, r := range u.Text {
		for len(words) > 0 && (words[0].End <= position || !words[0].IsSpoken()) {
			words = words[1:]
		}
		if thai.LetterOf(r).Spells() || unicode.IsDigit(r) || unicode.Is(unicode.Latin, r) {
			s.add(len(words) > 0 && words[0].Start <= position)
		}
		position++
	}
}

func TestFigureSample(t *testing.T) {
	for _, path := range []string{"webtext/news-b.txt.gz", "webtext/social.txt.gz"} {
		kept := sample(t, path, 100)
		assert.Len(t, kept, 100)
		t.Log(path, "\n"+strings.Join(kept, "\n"))
	}
}

// sample returns expansions with the text around them, each drawn with the same chance.
func sample(t *testing.T, path string, size int) (kept []string) {
	const before, after, seed = 16, 10, 11
	var cleaner thai.Cleaner
	expander, random, seen := spoken.NewExpander(spoken.Options{}), rand.New(rand.NewPCG(seed, 0)), 0
	eachLine(t, path, func(line string) {
		line = cleaner.Clean(line)
		tokens := expander.Expand(nil, line)
		for i, t := range tokens {
			if t.Written == "" || i > 0 && tokens[i-1].Span == t.Span {
				continue
			}
			slot := seen
			if seen++; slot < size {
				kept = append(kept, "")
			} else if slot = random.IntN(seen); slot >= size {
				continue
			}
			text := []rune(line)
			kept[slot] = fmt.Sprintf("%s«%s»%s\t", string(text[max(0, t.Start-before):t.Start]), t.Written, string(text[t.End:min(len(text), t.End+after)]))
			for j := i; j < len(tokens) && tokens[j].Span == t.Span; j++ {
				kept[slot] += tokens[j].Text
			}
		}
	})
	return kept
}
