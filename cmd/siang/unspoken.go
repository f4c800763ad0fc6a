package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/utterance"
)

// An unspokenTally counts the text that was left silent, such as emoji, other
// scripts and invalid bytes, and remembers the first.
type unspokenTally struct {
	characters   int
	first, file  string
	line, column int
}

// noteUnspoken records what is unspoken or skipped in u, which was made from in.
func (in *line) noteUnspoken(u *utterance.Utterance) {
	skipped := u.Markup.Skipped
	note := func(text string, span utterance.Span) {
		isFirst := in.unspoken.characters == 0
		if in.noteUnspokenText(text, span); isFirst && u.Markup.Line > 0 {
			in.unspoken.line, in.unspoken.column = placeOf(u, span.Start)
		}
	}
	for i := range u.Words {
		if w := &u.Words[i]; w.Kind == utterance.Unspoken {
			for ; len(skipped) > 0 && skipped[0].Start < w.Start; skipped = skipped[1:] {
				note(skipped[0].Text, skipped[0].Span)
			}
			note(w.Text, w.Span)
		}
	}
	for _, s := range skipped {
		note(s.Text, s.Span)
	}
}

// placeOf returns the line and column, in its document, of a code point of u.
func placeOf(u *utterance.Utterance, position int) (line, column int) {
	line, column = u.Markup.Line, u.Markup.Column
	for _, r := range u.Text {
		if position--; position < 0 {
			break
		}
		if column++; r == '\n' {
			line, column = line+1, 1
		}
	}
	return line, column
}

// noteUnspokenText records one stretch of in that is not spoken.
func (in *line) noteUnspokenText(text string, span utterance.Span) {
	t := in.unspoken
	if t.characters == 0 {
		t.first, t.file, t.line, t.column = strings.Clone(abridge(text)), in.file, in.number, span.Start+1
	}
	t.characters += max(span.End-span.Start, 1)
}

func abridge(text string) string {
	const most = 20
	count := 0
	for i := range text {
		if count++; count > most {
			return text[:i] + "…"
		}
	}
	return text
}

// merge adds the tally of later text.
func (t *unspokenTally) merge(later unspokenTally) {
	if t.characters == 0 {
		*t = later
	} else {
		t.characters += later.characters
	}
}

// refusal is the error under --strict.
func (t *unspokenTally) refusal() error {
	return &textio.Error{Name: t.file, Line: t.line, Err: fmt.Errorf("%q at column %d cannot be spoken (--strict)", t.first, t.column)}
}

func (t *unspokenTally) summarize(cmd *cobra.Command) {
	place := fmt.Sprintf("%q at %s:%d:%d", t.first, t.file, t.line, t.column)
	if t.characters == 1 {
		warnf(cmd, "1 character was not spoken: %s", place)
	} else if t.characters > 1 {
		warnf(cmd, "%d characters were not spoken, starting with %s", t.characters, place)
	}
}
