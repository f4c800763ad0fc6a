// Package words learns the vocabulary, the word cutter, the collocations
// and the homographs, each from the data folder and the models before it.
package words

import (
	"compress/gzip"
	"fmt"
	"io"
	"iter"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// Data is what the models are learned from.
type Data struct {
	Folder   string
	Treebank [][]utterance.Word // the training sentences
	Labelled []string           // the words of the project's own lexicons
}

// webTexts are the raw texts. Government news is nine tenths of them, so the
// others count for more wherever everyday language matters.
var webTexts = []struct {
	name   string
	weight float32
}{
	{"webtext/news-a.txt.gz", 0.25}, {"webtext/news-b.txt.gz", 0.25}, {"webtext/law.txt.gz", 0.25},
	{"webtext/social.txt.gz", 3}, {"webtext/wikipedia.txt.gz", 3}, {"webtext/sentences.txt.gz", 4},
	{"moretext/health.txt.gz", 3}, {"moretext/names-tagged.txt.gz", 2}, {"moretext/subtitle-phrases.tsv", 5},
}

// A line is a line of web text. A zero letter ends each run, and ๆ is a run of its own.
type line struct {
	letters []thai.Letter
	weight  float32
}

const repeatMark = 'ๆ' - thai.Block

// runs yields the stretches of l that hold only spelling letters.
func (l line) runs() iter.Seq[[]thai.Letter] {
	return func(yield func([]thai.Letter) bool) {
		start := 0
		for end, letter := range l.letters {
			if letter == 0 {
				if !yield(l.letters[start:end]) {
					return
				}
				start = end + 1
			}
		}
	}
}

// nameTag marks the start or end of a name in the tagged news.
var nameTag = regexp.MustCompile(`\[/?[A-Z]+\]`)

func (d Data) read(name string) (string, error) {
	file, err := os.Open(filepath.Join(d.Folder, name))
	if err != nil {
		return "", err
	}
	defer file.Close()
	var r io.Reader = file
	if strings.HasSuffix(name, ".gz") {
		if r, err = gzip.NewReader(file); err != nil {
			return "", fmt.Errorf("%s: %w", file.Name(), err)
		}
	}
	var text strings.Builder
	if _, err := io.Copy(&text, r); err != nil {
		return "", fmt.Errorf("%s: %w", file.Name(), err)
	}
	return strings.NewReplacer("\ufeff", "", "\r", "").Replace(text.String()), nil
}

// webLines returns the web text without abbreviations, and without the
// repeats of a long run, which are boilerplate.
func (d Data) webLines() ([]line, error) {
	const longRun, shortestBeforeDot = 25, 5
	var lines []line
	var cleaner thai.Cleaner
	seen := map[string]bool{}
	for _, source := range webTexts {
		text, err := d.read(source.name)
		if err != nil {
			return nil, err
		}
		for text := range strings.Lines(nameTag.ReplaceAllString(text, "")) {
			var letters []thai.Letter
			for run, after := range spelledRuns(cleaner.Clean(text)) {
				if strings.HasPrefix(after, ".") && len(run) < 3*shortestBeforeDot || seen[run] {
					continue
				}
				if len(run) >= 3*longRun {
					seen[run] = true
				}
				letters = append(thai.AppendLetters(letters, run), 0)
				if strings.HasPrefix(strings.TrimPrefix(after, " "), "ๆ") {
					letters = append(letters, repeatMark, 0)
				}
			}
			if letters != nil {
				lines = append(lines, line{letters, source.weight})
			}
		}
	}
	return lines, nil
}

// spelledRuns yields each run of spelling letters, and the text after it.
func spelledRuns(text string) iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		start := -1
		for i, r := range text + "\n" {
			switch spells := thai.LetterOf(r).Spells(); {
			case spells && start < 0:
				start = i
			case !spells && start >= 0:
				if !yield(text[start:i], text[i:]) {
					return
				}
				start = -1
			}
		}
	}
}

// wordLists propose words. Only their spellings are read.
var wordLists = slices.Concat(dictionaries, []string{"lexicon/thaieng.tsv", loanwordList, generalList, "lexicon/volubilis.tsv"}, nameLists)

// dictionaries say what a dictionary word is. The other lists also hold phrases.
var dictionaries = []string{"lexicon/lexitron-headwords.txt", "lexicon/wiktionary.tsv"}

var nameLists = []string{"lexicon/places-rtgs.tsv", "lexicon/person-names.tsv"}

const generalList = "words/word-list.txt"

const loanwordList = "lexicon/transliterations.tsv"

// headwords returns the plausible words in the first column of some lists.
func (d Data) headwords(names ...string) (words []string, err error) {
	for _, name := range names {
		text, err := d.read(name)
		if err != nil {
			return nil, err
		}
		for row := range strings.Lines(text) {
			if word, _, _ := strings.Cut(strings.TrimSpace(row), "\t"); plausible(word) {
				words = append(words, word)
			}
		}
	}
	return words, nil
}

// nationalCounts returns the word counts of the Thai National Corpus.
func (d Data) nationalCounts() (map[string]int, error) {
	text, err := d.read("words/tnc-frequencies.tsv")
	counts := map[string]int{}
	for row := range strings.Lines(text) {
		var word string
		var count int
		if _, err := fmt.Sscan(row, &word, &count); err == nil && plausible(word) {
			counts[word] += count
		}
	}
	return counts, err
}

// plausible reports whether word is made of whole clusters and is of a length
// that a vocabulary should hold.
func plausible(word string) bool {
	const longest = 24
	letters := thai.Letters(word)
	return thai.IsWord(word) && len(letters) >= 2 && len(letters) <= longest && !letters[0].IsDependent() &&
		cutting.Breakable(append(letters, thai.LetterOf('ก')), len(letters))
}

// A corpus is a source of text that people have cut into words. Each has its
// own idea of a word, and the cutter follows the treebank's.
type corpus uint8

const (
	treebank corpus = iota
	wisesight
	talpco
	invented // see staged
)

// A phrase is the tokens of one run of Thai letters.
type phrase struct {
	words  []string
	corpus corpus
}

// appendPhrases divides tokens at each one that is not a Thai word.
func appendPhrases(phrases []phrase, tokens []string, c corpus) []phrase {
	start := 0
	for i := range len(tokens) + 1 {
		if i == len(tokens) || !thai.IsWord(tokens[i]) {
			if i > start {
				phrases = append(phrases, phrase{tokens[start:i], c})
			}
			start = i + 1
		}
	}
	return phrases
}

// trainingPhrases returns the phrases of every training corpus.
func (d Data) trainingPhrases() ([]phrase, error) {
	var tokens []string
	for _, sentence := range d.Treebank {
		for i, w := range sentence {
			if i == 0 || w.SpaceBefore {
				tokens = append(tokens, " ")
			}
			tokens = append(tokens, w.Text)
		}
	}
	phrases := appendPhrases(nil, tokens, treebank)
	text, err := d.read("words/wisesight-segmented.txt")
	if err != nil {
		return nil, err
	}
	phrases = appendPhrases(phrases, strings.Split(strings.ReplaceAll(text, "\n", "| |"), "|"), wisesight)
	text, err = d.read("words/talpco-segmented.txt")
	return appendPhrases(phrases, strings.Split(text, "\n"), talpco), err
}
