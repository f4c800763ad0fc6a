// Package corpus reads labelled utterances, in the column format of the public
// intent data or in a format that a person can type.
package corpus

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/listen/understand/internal/value"
	"github.com/siang-tts/siang/utterance"
)

// MaxLength is the most code points that an utterance may have.
const MaxLength = 2000

// NoGoal is the goal of an example that lies outside the domain.
const NoGoal = "none"

// A Corpus is the content of one or more training files.
type Corpus struct {
	Examples []Example
	Kinds    map[string]value.Kind // declared by the files, by concept name
}

// An Example is an utterance with its meaning.
type Example struct {
	Text     string
	Goal     string
	Concepts []Concept
}

// A Concept is one occurrence of a concept.
type Concept struct {
	Name  string
	Parts []utterance.Span // in order, and more than one if its words are apart
	Value string           // what these words stand for, if the file says
}

// Text returns the words of c in an utterance, with a space between parts.
func (c *Concept) Text(utterance []rune) string {
	parts := make([]string, len(c.Parts))
	for i, part := range c.Parts {
		parts[i] = string(utterance[part.Start:part.End])
	}
	return strings.Join(parts, " ")
}

// A Scanner gives the lines of a file, as a bufio.Scanner does.
type Scanner interface {
	Scan() bool
	Text() string
	Err() error
}

// Read adds the examples of a file in either format. An error names the file
// and the line.
func (c *Corpus) Read(file Scanner, name string) error {
	var lines []line
	for file.Scan() {
		l := line{len(lines) + 1, file.Text()}
		if !utf8.ValidString(l.text) {
			return &textio.Error{Name: name, Line: l.number, Err: errors.New("the line is not valid UTF-8")}
		}
		lines = append(lines, l)
	}
	if err := file.Err(); err != nil {
		return err
	}
	add, before := c.addTyped, len(c.Examples)
	if hasColumns(lines) {
		add = c.addColumns
	}
	err := add(lines)
	if err == nil && len(c.Examples) == before {
		err = line{}.errorf("the file holds no labelled utterances")
	}
	if placed, ok := errors.AsType[*textio.Error](err); ok {
		placed.Name = name
	}
	return err
}

type line struct {
	number int
	text   string
}

// errorf leaves the name of the file for Read to fill in.
func (l line) errorf(format string, args ...any) error {
	return &textio.Error{Line: l.number, Err: fmt.Errorf(format, args...)}
}

func (c *Corpus) add(e Example) error {
	text := []rune(e.Text)
	if len(text) > MaxLength {
		return fmt.Errorf("the utterance has %d characters, and the limit is %d", len(text), MaxLength)
	}
	if strings.TrimSpace(e.Text) == "" {
		return errors.New("the utterance is empty")
	}
	for _, concept := range e.Concepts {
		if strings.TrimSpace(concept.Text(text)) == "" {
			return fmt.Errorf("the concept %s has no words", concept.Name)
		}
	}
	c.Examples = append(c.Examples, e)
	return nil
}

// isName reports whether s can name a goal or a concept.
func isName(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool {
		return !unicode.IsGraphic(r) || unicode.IsSpace(r) || strings.ContainsRune(`[](),=#"`, r)
	})
}
