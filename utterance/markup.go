package utterance

import "github.com/siang-tts/siang/thai"

// Markup is what a document, or stray markup in plain text, adds to an utterance.
type Markup struct {
	// IsSource tells that Text is a piece of a document as it was typed, so
	// that what lies between the words is no part of the sentence.
	IsSource bool
	// Line and Column, from 1, place Text in a document that is not read line
	// for line. Otherwise they are 0.
	Line, Column int
	// LeadMs is the length of a break that is asked for before the first word.
	LeadMs int
	// Skipped is what was left out and is reported: code, or a stray tag.
	Skipped []Skipped
}

// Skipped is a stretch of an utterance's Text that no word stands for.
type Skipped struct {
	Text string
	Span
}

// An Override is the writer's own choice of how a span of a line is read. No
// word or written form reaches across either of its ends.
type Override struct {
	Span
	Sounds []thai.Syllable // the reading, if it is given
	As     Form
	Fields string // of a Date or a Duration, their order: "dmy", "ms"
}

// A Form is a way to read what is written.
type Form uint8

// The forms.
const (
	AsWritten  Form = iota
	Characters      // letters by name, and digit by digit
	Digits
	Cardinal
	Ordinal
	Fraction
	Date
	Time
	Duration
	// Afresh has an empty span. What follows is no continuation of the form
	// before it, as between the cells of a table.
	Afresh
)

// A Demand is what markup asks of the boundary before a word.
type Demand uint8

// The demands.
const (
	NoDemand Demand = iota
	NoPause
	Pause
)

func (m *Markup) appendJSON(dst []byte) []byte {
	if m.Line > 0 {
		dst = appendInt(append(dst, `,"line":`...), m.Line)
		dst = appendInt(append(dst, `,"column":`...), m.Column)
	}
	if m.LeadMs > 0 {
		dst = appendInt(append(dst, `,"lead_ms":`...), m.LeadMs)
	}
	if len(m.Skipped) == 0 {
		return dst
	}
	dst = append(dst, `,"skipped":[`...)
	for _, s := range m.Skipped {
		dst = appendString(append(dst, `{"text":`...), s.Text)
		dst = append(s.Span.appendJSON(dst), "},"...)
	}
	return append(dst[:len(dst)-1], ']')
}
