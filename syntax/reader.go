package syntax

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/utterance"
)

// The columns of a CoNLL-U row.
const (
	idColumn       = 0
	formColumn     = 1
	tagColumn      = 3
	headColumn     = 6
	relationColumn = 7
	miscColumn     = 9
	columnCount    = 10
)

// A Sentence is one sentence of a CoNLL-U file. Its Text is made of the forms
// and their spaces. The words of a multiword token share its Span, and have
// its form in Written. Empty nodes are left out.
type Sentence struct {
	utterance.Utterance
	Comments []string // without the leading "# "
	Line     int      // where it starts in the file, from 1
}

// Comment returns the value of the comment "key = value", or "".
func (s *Sentence) Comment(key string) string {
	for _, comment := range s.Comments {
		if k, value := splitComment(comment); k == key {
			return value
		}
	}
	return ""
}

func splitComment(comment string) (key, value string) {
	key, value, _ = strings.Cut(comment, "=")
	return strings.TrimSpace(key), strings.TrimSpace(value)
}

// A Reader reads CoNLL-U one sentence at a time.
type Reader struct {
	// WordsOnly ignores tags, heads and relations, which may then be "_".
	// Otherwise each sentence must be a tree with one root.
	WordsOnly bool

	name  string
	lines lineScanner
	line  int
}

type lineScanner interface {
	Scan() bool
	Text() string
	Err() error
}

// NewReader returns a reader of r, which its errors call name. It detects the
// encoding, and reads gzip.
func NewReader(r io.Reader, name string) *Reader {
	return &Reader{name: name, lines: textio.NewScanner(r, name, textio.Auto)}
}

// NewExcerptReader returns a reader of text that was taken from the named file,
// where it began at firstLine.
func NewExcerptReader(text, name string, firstLine int) *Reader {
	return &Reader{name: name, lines: &excerpt{rest: text}, line: firstLine - 1}
}

type excerpt struct{ line, rest string }

func (e *excerpt) Scan() bool {
	more := e.rest != ""
	e.line, e.rest, _ = strings.Cut(e.rest, "\n")
	return more
}

func (e *excerpt) Text() string { return e.line }
func (e *excerpt) Err() error   { return nil }

// ReadAll returns the remaining sentences.
func (r *Reader) ReadAll() ([]*Sentence, error) {
	var all []*Sentence
	for {
		s, err := r.Read()
		if err == io.EOF {
			return all, nil
		}
		if err != nil {
			return nil, err
		}
		all = append(all, s)
	}
}

// Read returns the next sentence as soon as the blank line after it arrives,
// or io.EOF. Any other error names the file and line, and ends the reading.
func (r *Reader) Read() (*Sentence, error) {
	var d draft
	for r.lines.Scan() {
		r.line++
		line := strings.TrimPrefix(r.lines.Text(), "\uFEFF")
		if strings.TrimSpace(line) == "" {
			if d.hasRows() {
				break
			}
			continue
		}
		if d.Line == 0 {
			d.Line = r.line
		}
		if err := r.addLine(&d, line); err != nil {
			return nil, r.errorAt(r.line, err)
		}
	}
	switch err := r.lines.Err(); {
	case err != nil:
		return nil, err
	case !d.hasRows():
		return nil, io.EOF
	case d.tokenEnd > len(d.Words):
		return nil, r.errorAt(d.tokenLine, fmt.Errorf("the multiword token ends at word %d, but the sentence has %d", d.tokenEnd, len(d.Words)))
	}
	if !r.WordsOnly {
		if word, err := checkTree(d.Words); err != nil {
			return nil, r.errorAt(d.wordLines[word], err)
		}
	}
	d.Text = d.text.String()
	d.Words[0].StartsSentence = true
	return &d.Sentence, nil
}

func (r *Reader) errorAt(line int, err error) error {
	return &textio.Error{Name: r.name, Line: line, Err: err}
}

// A draft is a sentence that is being read.
type draft struct {
	Sentence
	wordLines  []int
	text       strings.Builder
	token      utterance.Word // what the next word takes from its token
	tokenEnd   int            // the ID of the token's last word
	tokenLine  int
	spaceAfter bool
}

func (d *draft) hasRows() bool { return d.tokenEnd > 0 }

func (r *Reader) addLine(d *draft, line string) error {
	if !utf8.ValidString(line) {
		return errors.New("the line is not UTF-8")
	}
	if comment, found := strings.CutPrefix(line, "#"); found {
		d.Comments = append(d.Comments, strings.TrimSpace(comment))
		return nil
	}
	if n := strings.Count(line, "\t") + 1; n != columnCount {
		return fmt.Errorf("a row needs %d columns separated by tabs, and this has %d", columnCount, n)
	}
	row := strings.Split(line, "\t")
	id, form := row[idColumn], strings.TrimSpace(row[formColumn])
	if isEmptyNode(id) {
		return nil
	}
	next := len(d.Words) + 1
	first, last, isRange := strings.Cut(id, "-")
	if first != strconv.Itoa(next) {
		return fmt.Errorf("the ID is %.20q where %d should follow", id, next)
	}
	if form == "" {
		return errors.New("the form is empty")
	}
	if isRange {
		end, err := strconv.Atoi(last)
		if err != nil || end < next || d.tokenEnd >= next {
			return fmt.Errorf("the range %.20q is backward, overlaps another or is not of numbers", id)
		}
		for attribute := range strings.SplitSeq(strings.TrimSpace(row[miscColumn]), "|") {
			if spaced, found := strings.CutPrefix(attribute, writtenAttribute); found && spaced != "" {
				form = unescapeMisc.Replace(spaced)
			}
		}
		d.startToken(form, row[miscColumn], end, r.line)
		d.token.Written = form
		return nil
	}
	if d.tokenEnd < next {
		d.startToken(form, row[miscColumn], next, r.line)
	}
	word := d.token
	word.Text = form
	d.token.SpaceBefore = false
	if err := readAttributes(&word, row[miscColumn]); err != nil {
		return err
	}
	word.Joined = word.Joined && next > 1
	if !r.WordsOnly {
		head, err := strconv.ParseUint(row[headColumn], 10, 31)
		if err != nil {
			return fmt.Errorf("the head is missing: %.20q is not the number of a word", row[headColumn])
		}
		word.Syntax = utterance.Syntax{Tag: given(row[tagColumn]), Relation: given(row[relationColumn]), Head: int(head)}
	}
	d.Words, d.wordLines = append(d.Words, word), append(d.wordLines, r.line)
	return nil
}

func (d *draft) startToken(form, misc string, end, line int) {
	start := d.token.End
	if d.spaceAfter {
		d.text.WriteByte(' ')
		start++
	}
	d.text.WriteString(form)
	d.token = utterance.Word{SpaceBefore: d.spaceAfter, Span: utterance.Span{Start: start, End: start + utf8.RuneCountInString(form)}}
	d.tokenEnd, d.tokenLine = end, line
	d.spaceAfter = !slices.Contains(strings.Split(strings.TrimSpace(misc), "|"), "SpaceAfter=No")
}

func isEmptyNode(id string) bool {
	word, node, found := strings.Cut(id, ".")
	return found && word != "" && node != "" && strings.Trim(word+node, "0123456789") == ""
}

// given returns a column's value, or "" for the placeholder.
func given(column string) string {
	if column == "_" {
		return ""
	}
	return column
}

// checkTree returns the index of a word that keeps words from being one tree.
func checkTree(words []utterance.Word) (int, error) {
	root := -1
	for i := range words {
		switch head := words[i].Head; {
		case head > len(words):
			return i, fmt.Errorf("the head is missing: it is %d, but the sentence ends at word %d", head, len(words))
		case head == 0 && root >= 0:
			return i, fmt.Errorf("a second root: word %d has head 0 too", root+1)
		case head == 0:
			root = i
		}
	}
	// Each climb marks its path; to meet its own mark is to go round.
	climbedBy := make([]int, len(words)+1)
	for start := 1; start <= len(words); start++ {
		at := start
		for ; at != 0 && climbedBy[at] == 0; at = words[at-1].Head {
			climbedBy[at] = start
		}
		if climbedBy[at] == start {
			return at - 1, fmt.Errorf("a cycle: the heads of word %d lead back to it", at)
		}
	}
	return 0, nil
}
