package document

import (
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// A Line is a part of a document that becomes one utterance.
type Line struct {
	// Source is the part as it was typed, with line feeds if it has several lines.
	Source string
	// Number is the line of the file in which Source starts, from 1.
	Number int
	// Text is what is to be read.
	Text string
	// Overrides are in order, and count the code points of Text.
	Overrides []utterance.Override
	// IsSentence tells that the document marks Text as one sentence.
	IsSentence bool
	// IsStructure marks what is not said but holds a subtitle file together,
	// such as the number and the times of a cue.
	IsStructure bool

	markup utterance.Markup
	// Text comes from Source in two steps: the format's, then that for stray markup.
	format, stray offsets
	breaks        []pause
	voices        []voiceChange
}

// Restore makes u, which has the words of Text, an utterance of Source. Spans
// then point into Source, and words know of the breaks that are asked for.
func (l *Line) Restore(u *utterance.Utterance) {
	u.Text, u.Markup = l.Source, l.markup
	if l.format == nil && l.stray == nil {
		return
	}
	for i := range u.Words {
		w := &u.Words[i]
		w.Span = l.format.back(l.stray.back(w.Span))
		for n := range w.Syllables {
			s := &w.Syllables[n]
			s.Span = l.format.back(l.stray.back(s.Span))
		}
	}
	l.demandBreaks(u.Words)
}

// A piece is a span of a text, and the span of its source that it stands for.
type piece struct {
	text, source utterance.Span
	isCopy       bool
}

// offsets are the pieces of a text, in order. Nil stands for a whole copy.
type offsets []piece

// back maps a span of the text to its source. A span that touches a
// replacement takes all that was replaced.
func (o offsets) back(s utterance.Span) utterance.Span {
	if o == nil {
		return s
	}
	at := func(position int) *piece {
		return &o[sort.Search(len(o)-1, func(i int) bool { return o[i].text.End > position })]
	}
	first, last := at(s.Start), at(max(s.Start, s.End-1))
	source := utterance.Span{Start: first.source.Start, End: last.source.End}
	if first.isCopy {
		source.Start += s.Start - first.text.Start
	}
	if last.isCopy {
		source.End -= last.text.End - s.End
	}
	return source
}

// forward maps a place in the source to the text.
func (o offsets) forward(position int) int {
	p := &o[sort.Search(len(o)-1, func(i int) bool { return o[i].source.End > position })]
	return min(p.text.Start+max(0, position-p.source.Start), p.text.End)
}

// A builder makes a line from the consecutive parts of its source.
type builder struct {
	text          []byte
	written, read int // in code points, of the text and of the source
	pieces        offsets
	skipped       []utterance.Span
	overrides     []utterance.Override
	breaks        []pause
	voices        []voiceChange
}

// keep reads source as it stands.
func (b *builder) keep(source string) { b.add(source, source, true) }

// replace reads text in the place of source.
func (b *builder) replace(source, text string) { b.add(source, text, false) }

// drop passes over markup.
func (b *builder) drop(source string) { b.read += utf8.RuneCountInString(source) }

// skip passes over content, which the user will be told of.
func (b *builder) skip(source string) {
	trimmed := strings.TrimSpace(source)
	if trimmed != "" {
		start := b.read + utf8.RuneCountInString(source[:strings.Index(source, trimmed)])
		b.skipped = append(b.skipped, utterance.Span{Start: start, End: start + utf8.RuneCountInString(trimmed)})
	}
	b.drop(source)
}

func (b *builder) add(source, text string, isCopy bool) {
	// Two invalid bytes could make a character if what parts them went.
	if len(b.text) > 0 && text != "" && !utf8.RuneStart(text[0]) {
		b.add("", " ", false)
	}
	p := piece{utterance.Span{Start: b.written}, utterance.Span{Start: b.read}, isCopy}
	b.drop(source)
	if text == "" {
		return
	}
	b.text, b.written = append(b.text, text...), b.written+utf8.RuneCountInString(text)
	p.text.End, p.source.End = b.written, b.read
	if n := len(b.pieces) - 1; n >= 0 && isCopy && b.pieces[n].isCopy && b.pieces[n].source.End == p.source.Start {
		b.pieces[n].text.End, b.pieces[n].source.End = b.written, b.read
	} else {
		b.pieces = append(b.pieces, p)
	}
}

// keepAs reads source as a form.
func (b *builder) keepAs(source string, as utterance.Form) {
	start := b.written
	b.keep(source)
	b.overrides = append(b.overrides, utterance.Override{Span: utterance.Span{Start: start, End: b.written}, As: as})
}

// divide reads a break for source, such as the end of a cell.
func (b *builder) divide(source string) {
	if len(b.text) == 0 {
		b.drop(source)
		return
	}
	b.breaks = append(b.breaks, pause{at: b.read, demand: utterance.Pause})
	b.replace(source, " ")
	b.keepAs("", utterance.Afresh)
}

// line returns what was built from source.
func (b *builder) line(source string) *Line {
	l := &Line{Source: source, Text: string(b.text), Overrides: b.overrides, format: b.pieces, breaks: b.breaks, voices: b.voices}
	l.markup.IsSource = true
	l.dropStrayMarkup(b.skipped)
	return l
}

// quote returns each of the spans, which are in order, with its text in source.
func quote(source string, spans []utterance.Span) (quoted []utterance.Skipped) {
	position := 0
	cut := func(end int) string {
		size := 0
		for ; position < end; position++ {
			_, n := utf8.DecodeRuneInString(source[size:])
			size += n
		}
		text := source[:size]
		source = source[size:]
		return text
	}
	for _, s := range spans {
		if s.Start = max(s.Start, position); s.Start < s.End {
			cut(s.Start)
			quoted = append(quoted, utterance.Skipped{Text: cut(s.End), Span: s})
		}
	}
	return quoted
}
