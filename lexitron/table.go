package lexitron

import (
	"slices"
	"strings"
	"unicode"

	"github.com/siang-tts/siang/thai"
)

// The names that a header gives to its columns, best first, in lower case and
// with only their letters.
var (
	lexitronHeadings = []string{"tsearch", "tentry"}
	wordHeadings     = append(slices.Clone(lexitronHeadings),
		"word", "words", "headword", "thaiword", "spelling", "grapheme", "graphemes", "orthography", "term", "entry", "thai", "text",
		"คำ", "คำศัพท์", "ศัพท์", "คำเขียน", "คำไทย")
	readingHeadings = []string{
		"phones", "phone", "phonemes", "phoneme", "phonetic", "phonetics", "pronunciation", "pron", "reading",
		"transcription", "nectec", "ipa", "respelling", "respell",
		"คำอ่าน", "การอ่าน", "เสียงอ่าน", "อ่านว่า", "อ่าน", "การออกเสียง", "ออกเสียง", "สัทอักษร"}
)

const (
	noColumn = -1
	// topRows is how far down a header may lie, and sampleRows how many rows
	// are enough to tell the columns by their content.
	topRows    = 10
	sampleRows = 500
	// mostColumns is how far to the right they are looked for.
	mostColumns = 64
)

// A layout tells which columns matter. A word list has no reading column.
type layout struct{ word, reading int }

func (b *builder) readTable(rows []row) {
	header := slices.IndexFunc(rows[:min(len(rows), topRows)], isHeader)
	var columns layout
	if header >= 0 {
		columns = layoutOf(rows[header], rows[header+1:])
	} else {
		columns = guessLayout(rows, noColumn)
	}
	b.columns = columns
	for i, r := range rows {
		atTop := i < header || len(b.Entries)+len(b.BadRows) == 0 && header < 0 && i < min(topRows, len(rows)-1)
		// A header comes again where files were joined.
		if header >= 0 && slices.Equal(r.cells, rows[header].cells) || atTop && columns.isTitle(r, i < header) {
			continue
		}
		word := r.cell(columns.word)
		if columns.reading == noColumn {
			b.add(r.line, word, nil)
		} else if syllables, err := ParseReading(r.cell(columns.reading)); err != nil {
			b.reject(r.line, "%.40s: %w", strings.ReplaceAll(word, "\n", " "), err)
		} else {
			b.add(r.line, word, syllables)
		}
	}
}

// isTitle reports whether r, which comes before any entry, is a title or a
// header in unknown words. What may be a faulty entry is not, and is reported.
func (l layout) isTitle(r row, aboveHeader bool) bool {
	word, reading := r.cell(l.word), r.cell(l.reading)
	if _, err := ParseReading(reading); err == nil || slices.ContainsFunc(r.cells, looksLikeReading) {
		return false
	}
	switch {
	case aboveHeader:
		return true
	case l.reading == noColumn:
		return !hasThai(word) && (strings.Contains(word, " ") || len(r.cells) > 1 || headingIndex(r, wordHeadings) >= 0)
	case reading == "":
		return strings.Contains(strings.Join(r.cells, " "), " ")
	}
	return !hasThai(word) && !hasThai(reading) && !strings.Contains(reading, "-")
}

// isHeader reports whether r names its columns. คำ and อ่าน are also words, so
// one name is enough only in a row without Thai.
func isHeader(r row) bool {
	word, reading := headingIndex(r, wordHeadings), headingIndex(r, readingHeadings)
	if slices.ContainsFunc(r.cells, looksLikeReading) {
		return false
	}
	return word >= 0 && reading >= 0 || len(r.cells) > 1 && max(word, reading) >= 0 && !slices.ContainsFunc(r.cells, hasThai)
}

// headingIndex returns the column of r that has the best of the names.
func headingIndex(r row, names []string) int {
	headings := make([]string, len(r.cells))
	var cleaner thai.Cleaner
	for i, cell := range r.cells {
		cell, _, _ = strings.Cut(cleaner.Clean(cell), "(")
		headings[i] = strings.Map(func(r rune) rune {
			if unicode.IsLetter(r) || unicode.IsMark(r) {
				return unicode.ToLower(r)
			}
			return -1
		}, cell)
	}
	for _, name := range names {
		if i := slices.Index(headings, name); i >= 0 {
			return i
		}
	}
	return noColumn
}

func layoutOf(header row, rows []row) layout {
	named := layout{headingIndex(header, wordHeadings), headingIndex(header, readingHeadings)}
	switch {
	case named.word == noColumn:
		if named.word = guessLayout(rows, noColumn).word; named.word == named.reading {
			named.word = max(1-named.reading, 0)
		}
	case named.reading == noColumn && headingIndex(header, lexitronHeadings) == noColumn:
		// Under another name, the column may hold glosses.
		guess := guessLayout(rows, named.word).reading
		if c := survey(rows, guess); c.readable > 0 && 2*c.readable >= c.filled {
			named.reading = guess
		}
	}
	return named
}

// guessLayout tells columns by their content, given the word's or noColumn.
// Columns of numbers are passed over.
func guessLayout(rows []row, word int) layout {
	var columns []column
	for i := range mostColumns {
		if c := survey(rows, i); i != word && c.filled > 0 && 2*c.numeric <= c.filled && !c.isSparse() {
			columns = append(columns, c)
		}
	}
	if word == noColumn {
		i := slices.IndexFunc(columns, func(c column) bool { return 2*c.notated <= c.filled })
		// If numbers are all that stands before the readings, they are the words.
		if len(columns) == 1 && columns[0].index > 0 && 2*columns[0].notated > columns[0].filled {
			return layout{0, columns[0].index}
		} else if i < 0 {
			return layout{0, noColumn}
		}
		word = columns[i].index
		columns = slices.Delete(columns, i, i+1)
	}
	most := 0
	for _, c := range columns {
		most = max(most, c.readable)
	}
	for _, c := range columns {
		if 2*c.readable >= most {
			return layout{word, c.index}
		}
	}
	return layout{word, noColumn}
}

// A column counts the cells of a sample of rows by what they hold.
type column struct {
	index, sampled            int
	filled, numeric, readable int
	romanized                 int // readable, and not in Thai letters
	notated                   int // readable, and not a plain word
}

func survey(rows []row, index int) column {
	c := column{index: index}
	for i := 0; i < len(rows); i += 1 + len(rows)/sampleRows {
		c.sampled++
		cell := rows[i].cell(index)
		if cell == "" {
			continue
		}
		c.filled++
		if !strings.ContainsFunc(cell, unicode.IsLetter) {
			c.numeric++
		} else if _, err := ParseReading(cell); err == nil {
			c.readable++
			if !hasThai(cell) {
				c.romanized++
			}
			if !hasThai(cell) || looksLikeReading(cell) {
				c.notated++
			}
		}
	}
	return c
}

// isSparse reports whether c is too empty to be a column of the table, as
// when a few phrases of a word list have a comma.
func (c column) isSparse() bool {
	return c.romanized == 0 && 100*c.notated < c.sampled && 10*c.filled < c.sampled
}
