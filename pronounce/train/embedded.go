package train

import (
	"bytes"
	"context"
	_ "embed"
	"path/filepath"
	"slices"
	"strings"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/pronounce/internal/stored"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// The project's own lexicons, which are model-labelled.
var (
	//go:embed readings.tsv
	readingsTable string
	//go:embed names.tsv
	namesTable string
)

// Labelled returns the usual reading of each word in the project's own lexicons.
func Labelled() ([]lexitron.Entry, error) {
	lexicon, err := lexitron.Read(strings.NewReader(readingsTable+namesTable), "readings.tsv and names.tsv")
	if err != nil {
		return nil, err
	}
	if len(lexicon.BadRows) > 0 {
		return nil, lexicon.BadRows[0]
	}
	return slices.CompactFunc(lexicon.Entries, func(a, b lexitron.Entry) bool { return a.Word == b.Word }), nil
}

// Embedded learns the model that is built into siang from the data folder.
func Embedded(ctx context.Context, folder string) ([]byte, error) {
	s, err := readSources(ctx, folder)
	if err != nil {
		return nil, err
	}
	result, err := s.train(ctx)
	if err != nil {
		return nil, err
	}
	return result.Model.Bytes(), nil
}

// Readings returns what the built-in model says of each word of the vocabulary, as a model file.
func Readings(folder string) ([]byte, error) {
	s, err := readLexicons(folder)
	if err != nil {
		return nil, err
	}
	phrases, err := phrasesAmong(s.words())
	if err != nil {
		return nil, err
	}
	return stored.Bytes(reader.New(reader.Embedded(), reader.Full), vocabulary.Embedded().Spellings(), s.words(), phrases), nil
}

// phrasesAmong keeps the headwords that are read as several words.
func phrasesAmong(headwords [][]thai.Letter) ([][]thai.Letter, error) {
	// A copy of the model does without the stored readings that are being replaced.
	model, err := pronounce.ReadModel(bytes.NewReader(reader.Embedded().Bytes()))
	if err != nil {
		return nil, err
	}
	p, err := pronounce.New(pronounce.Options{Model: model})
	if err != nil {
		return nil, err
	}
	var u utterance.Utterance
	return slices.DeleteFunc(headwords, func(headword []thai.Letter) bool {
		p.Pronounce(context.Background(), &u, thai.Spell(headword))
		return len(u.Words) < 2 || !slices.ContainsFunc(u.Words[1:], func(w utterance.Word) bool { return !w.Joined })
	}), nil
}

// sources are what the embedded model is learned from.
type sources struct {
	Options
	wiktionary, labelled, thaieng, volubilis, composed []lexitron.Entry
}

func (s sources) train(ctx context.Context) (*Result, error) {
	s.harmonise = true
	// Our own readings keep to Wiktionary's habits of tone and length.
	first := append(chosen(s.wiktionary, s.labelled), without(s.labelled, s.wiktionary)...)
	known := slices.Concat(first, s.thaieng)
	// Rows of known words would only slow training.
	volubilis := slices.DeleteFunc(without(s.volubilis, known), newRowFinder(known).isRow)
	return Train(ctx, [][]lexitron.Entry{first, s.thaieng, volubilis, without(s.composed, known)}, s.Options)
}

// A dataFolder reads its files until the first fails.
type dataFolder struct {
	path string
	err  error
}

func (f *dataFolder) scan(read func(*textio.Scanner) error, names ...string) {
	for _, name := range names {
		var lines *textio.Scanner
		if f.err == nil {
			lines, f.err = textio.Open(filepath.Join(f.path, name), textio.Auto)
		}
		if f.err == nil {
			f.err = read(lines)
			lines.Close()
		}
	}
}

func (f *dataFolder) rows(add func(columns []string), names ...string) {
	f.scan(func(lines *textio.Scanner) error {
		for lines.Scan() {
			add(append(strings.Split(lines.Text(), "\t"), "", ""))
		}
		return lines.Err()
	}, names...)
}

func (f *dataFolder) entries(name string, wanted func(flag string) bool) (entries []lexitron.Entry) {
	f.rows(func(columns []string) {
		if sounds, err := lexitron.ParseReading(columns[1]); err == nil && wanted(columns[2]) {
			entries = append(entries, lexitron.Entry{Word: columns[0], Syllables: sounds})
		}
	}, name)
	return entries
}

func readLexicons(folder string) (s sources, err error) {
	if s.labelled, err = Labelled(); err != nil {
		return s, err
	}
	f, all := dataFolder{path: folder}, func(string) bool { return true }
	s.wiktionary, s.thaieng = f.entries("lexicon/wiktionary.tsv", all), f.entries("lexicon/thaieng.tsv", all)
	s.volubilis = f.entries("lexicon/volubilis.tsv", func(flag string) bool { return flag == "ok" })
	f.rows(func(columns []string) { s.romanised = append(s.romanised, romanised{columns[0], columns[1]}) }, "lexicon/places-rtgs.tsv")
	stems := readStems()
	f.rows(func(columns []string) {
		if sounds := stems.compose(columns[0]); sounds != nil {
			s.composed = append(s.composed, lexitron.Entry{Word: columns[0], Syllables: sounds})
		}
	}, "lexicon/person-names.tsv")
	return s, f.err
}

// words returns each word of the lexicons once.
func (s sources) words() (words [][]thai.Letter) {
	for _, e := range slices.Concat(s.wiktionary, s.labelled, s.thaieng, s.volubilis, s.composed) {
		words = append(words, thai.Letters(e.Word))
	}
	for _, r := range s.romanised {
		words = append(words, thai.Letters(r.word))
	}
	slices.SortFunc(words, slices.Compare)
	return slices.CompactFunc(words, slices.Equal)
}

func readSources(ctx context.Context, folder string) (s sources, err error) {
	const leastPatternCount = 5
	if s, err = readLexicons(folder); err != nil {
		return s, err
	}
	f := dataFolder{path: folder}
	s.Phrases = &Phrases{}
	f.rows(func(columns []string) { s.Phrases.Add(columns[0]) }, "webtext/wikipedia.txt.gz", "webtext/sentences.txt.gz", "webtext/news-a.txt.gz")
	inducer := induce.NewInducer()
	for _, name := range []string{"law", "news-a", "news-b", "sentences", "social", "wikipedia"} {
		f.scan(func(lines *textio.Scanner) error { return inducer.Add(ctx, lines) }, "webtext/"+name+".txt.gz")
	}
	s.Patterns = inducer.Finish()
	s.Patterns.DropRare(leastPatternCount)
	return s, f.err
}

// without returns the entries for words that others lack.
func without(entries, others []lexitron.Entry) []lexitron.Entry {
	have := map[string]bool{}
	for _, e := range others {
		have[e.Word] = true
	}
	return slices.DeleteFunc(slices.Clone(entries), func(e lexitron.Entry) bool { return have[e.Word] })
}

// chosen returns entries, but of a word that has one of the choices, that reading alone.
func chosen(entries, choices []lexitron.Entry) []lexitron.Entry {
	byWord, choice := newRowFinder(entries), map[string][]thai.Syllable{}
	for _, c := range choices {
		if slices.ContainsFunc(byWord[c.Word], func(e lexitron.Entry) bool { return slices.Equal(e.Syllables, c.Syllables) }) {
			choice[c.Word] = c.Syllables
		}
	}
	return slices.DeleteFunc(slices.Clone(entries), func(e lexitron.Entry) bool {
		return choice[e.Word] != nil && !slices.Equal(e.Syllables, choice[e.Word])
	})
}

// A rowFinder holds entries by their words.
type rowFinder map[string][]lexitron.Entry

func newRowFinder(entries []lexitron.Entry) rowFinder {
	f := rowFinder{}
	for _, e := range entries {
		f[e.Word] = append(f[e.Word], e)
	}
	return f
}

// isRow reports whether e is a row of f's words, each said as it is alone, tone
// and length aside.
func (f rowFinder) isRow(e lexitron.Entry) bool {
	for end := len(e.Word); end > len("ก"); end -= len("ก") {
		for _, first := range f[e.Word[:end]] {
			n := len(first.Syllables)
			if n <= len(e.Syllables) && slices.EqualFunc(first.Syllables, e.Syllables[:n], sameSegments) &&
				f.isRow(lexitron.Entry{Word: e.Word[end:], Syllables: e.Syllables[n:]}) {
				return true
			}
		}
	}
	return e.Word == "" && len(e.Syllables) == 0
}
