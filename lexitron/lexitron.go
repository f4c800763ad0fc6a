// Package lexitron reads pronunciation dictionaries and word lists, among
// them the files in which NECTEC's LEXiTRON is passed around.
//
// A dictionary is a table of words and readings, as an editor or a spreadsheet
// saves it. Its encoding, separator, header and notation are recognised.
package lexitron

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/thai"
)

// A Lexicon is the content of one file.
type Lexicon struct {
	// Entries are in the file's order. A word repeats for each of its readings;
	// a word list has each word once.
	Entries []Entry
	// BadRows has an error for each row that was left out, which names the
	// file, the line and the cause.
	BadRows []error

	columns   layout
	separator string
}

// An Entry is a word, with its typing faults mended, and one way to read it.
type Entry struct {
	Word      string
	Syllables []thai.Syllable // none in a word list
	Line      int             // counted from 1
}

// HasPhones reports whether the entries have readings. All do, or none.
func (l *Lexicon) HasPhones() bool { return len(l.Entries) > 0 && len(l.Entries[0].Syllables) > 0 }

// WithPhonesFrom returns the entries of dictionary for the words of l, in the
// dictionary's order. The readings of l, if it has any, are not used.
func (l *Lexicon) WithPhonesFrom(dictionary *Lexicon) *Lexicon {
	listed := map[string]bool{}
	for _, entry := range l.Entries {
		listed[entry.Word] = true
	}
	joined := &Lexicon{BadRows: slices.Concat(l.BadRows, dictionary.BadRows)}
	for _, entry := range dictionary.Entries {
		if listed[entry.Word] {
			joined.Entries = append(joined.Entries, entry)
		}
	}
	return joined
}

// Row returns a line, without its end, that adds an entry to the file of l: it
// has the file's separator and order of columns.
func (l *Lexicon) Row(word, reading, comment string) string {
	columns := l.columns
	if columns.reading == noColumn || columns.reading == columns.word {
		columns = layout{word: 0, reading: 1}
	}
	cells := make([]string, max(columns.word, columns.reading)+1)
	cells[columns.word], cells[columns.reading] = word, reading
	if comment != "" {
		cells = append(cells, "# "+comment)
	}
	separator := cmp.Or(l.separator, "\t")
	for i, cell := range cells {
		if strings.ContainsAny(cell, separator+`"`) {
			cells[i] = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
	}
	return strings.Join(cells, separator)
}

// ReadFile reads the lexicon at path, as Read does.
func ReadFile(path string) (*Lexicon, error) {
	file, err := textio.OpenFile(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Read(file, path)
}

// Read reads a lexicon, which errors will call name. It fails only if r
// cannot be read as text; faults in rows go into BadRows.
func Read(r io.Reader, name string) (*Lexicon, error) {
	var lines []string
	scanner := textio.NewScanner(r, name, textio.Auto)
	for scanner.Scan() {
		lines = append(lines, scanner.Text())
	}
	if err := scanner.Err(); err != nil {
		return nil, err
	}
	b := builder{name: name, listed: map[string]bool{}}
	if isTelex(lines) {
		b.readTelex(lines)
	} else {
		rows := splitRows(lines)
		b.readTable(rows)
		if len(rows) > 0 {
			b.separator = separatorOf(lines[rows[len(rows)-1].line-1])
		}
	}
	return &b.Lexicon, nil
}

// ParseReading reads the syllables of a word or phrase in NECTEC's notation,
// in IPA with tone letters, or in Thai respelling with hyphens. It returns at
// least one syllable or an error.
func ParseReading(text string) ([]thai.Syllable, error) {
	text = strings.Trim(trim(text), "[]/")
	parse := parseIPA
	if hasThai(text) {
		parse = parseRespelling
	} else if strings.ContainsAny(text, "^|0123456789") && !strings.ContainsFunc(text, isToneLetter) {
		parse = thai.ParseNECTEC
	}
	syllables, err := parse(text)
	if err != nil {
		return nil, err
	}
	if len(syllables) == 0 {
		return nil, errors.New("there is no reading")
	}
	return syllables, nil
}

type builder struct {
	Lexicon
	name    string
	cleaner thai.Cleaner
	listed  map[string]bool
}

// add adds a word with its reading, or with none to a word list.
func (b *builder) add(line int, word string, syllables []thai.Syllable) {
	switch word = trim(b.cleaner.Clean(word)); {
	case word == "":
		b.reject(line, "there is no word")
	case strings.ContainsRune(word, utf8.RuneError):
		b.reject(line, "%.40q has bytes that are not text", word)
	case syllables != nil:
		b.Entries = append(b.Entries, Entry{word, slices.Clip(syllables), line})
	case !b.listed[word]:
		b.listed[word] = true
		b.Entries = append(b.Entries, Entry{Word: word, Line: line})
	}
}

func (b *builder) reject(line int, format string, args ...any) {
	b.BadRows = append(b.BadRows, &textio.Error{Name: b.name, Line: line, Err: fmt.Errorf(format, args...)})
}

func hasThai(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return thai.LetterOf(r).Spells() })
}

// trim removes spaces and invisible characters from both ends of text.
func trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.In(r, unicode.Cf, unicode.Cc) })
}
