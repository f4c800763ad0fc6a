package stream

import (
	"context"
	"regexp"
	"slices"
	"unicode/utf8"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/utterance"
)

// A window is the part of a line that is in memory: a little text that has been
// given out, kept as context, and then the text that is held back. Places are
// counted in letters from the start of the line.
type window struct {
	*converter
	text       []byte
	start      int // of text
	given      int // where the held text starts
	givenBytes int // the same, in text

	feet int32             // given so far
	next utterance.Prosody // of the boundary at given
}

// A converter reads texts that lie in one line of a document.
type converter struct {
	frontend *siang.Frontend
	layer    siang.Layer
	markdown *document.MarkdownReader // as it stands before the window; nil for plain text
}

func (c *converter) fill(ctx context.Context, u *utterance.Utterance, text string) error {
	if c.markdown == nil {
		return c.frontend.Fill(ctx, u, text, c.layer)
	}
	trial := *c.markdown
	return c.frontend.FillLine(ctx, u, trial.Line(text), c.layer)
}

// pass moves past text for good.
func (c *converter) pass(text []byte) {
	if c.markdown != nil {
		c.markdown.Line(string(text))
	}
}

func (c *converter) openMarkup() *regexp.Regexp {
	if c.markdown != nil {
		return openInMarkdown()
	}
	return openInText()
}

// held returns the text that has not been given out.
func (w *window) held() []byte { return w.text[w.givenBytes:] }

// read converts the context and the first size bytes of the held text. It
// returns the words after the context, which live in u. If the line goes on,
// it is read as if with the text in more, which may be empty.
func (w *window) read(ctx context.Context, u *utterance.Utterance, size int, more *string) (reading, error) {
	text := string(w.text[:w.givenBytes+size])
	if more != nil {
		text = closed(text + *more)
	}
	if err := w.fill(ctx, u, text); err != nil {
		return reading{}, err
	}
	u.Shift(w.start)
	r := reading{markup: u.Markup, end: w.given + utf8.RuneCount(w.held()[:size])}
	for r.words = u.Words; len(r.words) > 0 && r.words[0].Start < w.given; r.words, r.passed = r.words[1:], r.passed+1 {
		if r.words[0].End > w.given { // a word now reaches back into what is gone
			w.forget(w.givenBytes)
			return w.read(ctx, u, size, more)
		}
	}
	r.words = slices.DeleteFunc(r.words, func(word utterance.Word) bool { return more != nil && word.Start >= r.end })
	return r, nil
}

// give makes a Phrase of the first words of r, or of all, and takes them off r.
// The Phrase shares their memory.
func (w *window) give(r *reading, to int) Phrase {
	letters := r.end - w.given
	if to < len(r.words) {
		letters = r.words[to].Start - w.given
	}
	size := sizeOf(w.held(), letters)
	p := Phrase{Offset: w.given}
	p.Text, p.Words = string(w.held()[:size]), r.words[:to:to]
	p.Markup = r.markupOf(w.given, w.given+letters)
	w.renumber(p.Words, r.passed)
	w.open(p.Words)
	r.words, r.passed = r.words[to:], r.passed+to
	if i := slices.IndexFunc(r.words, isSpoken); i >= 0 {
		w.next = r.words[i].Prosody
	}
	w.given, w.givenBytes = w.given+letters, w.givenBytes+size
	return p
}

// renumber makes heads count within words, and feet follow those that are gone.
func (w *window) renumber(words []utterance.Word, passed int) {
	from, to := int32(-1), w.feet
	for i := range words {
		word := &words[i]
		if word.Head -= passed; word.Head < 0 || word.Head > len(words) {
			word.Head = 0
		}
		for n := range word.Syllables {
			s := &word.Syllables[n]
			if from < 0 {
				from = s.Foot
			}
			s.Foot += to - from
			w.feet = s.Foot + 1
		}
	}
}

// open puts back the pause before words, if more text has since moved it: it
// has been spoken by now.
func (w *window) open(words []utterance.Word) {
	for i := range words[:slices.IndexFunc(words, isSpoken)+1] {
		if p := &words[i].Prosody; w.next.Strength >= utterance.ID && p.Strength < utterance.ID {
			p.Strength, p.Break, p.BreakProb = w.next.Strength, w.next.Break, w.next.BreakProb
		}
	}
	w.next = utterance.Prosody{}
}

// The context has at least leastContext bytes, and up to mostContext if that
// keeps a mark with its partner.
const leastContext, mostContext = 240, 2 << 10

// trim lets go of what the context can do without.
func (w *window) trim() {
	if spare := w.givenBytes - leastContext; spare > 0 {
		size := markupBoundary(w.text, spare, w.openMarkup())
		if w.givenBytes-size > mostContext {
			size = len(wholeCharacters(w.text[:spare]))
		}
		w.forget(size)
	}
}

// forget lets go of the first bytes of the context.
func (w *window) forget(size int) {
	if size > 0 {
		w.pass(w.text[:size])
		w.text, w.start, w.givenBytes = w.text[size:], w.start+utf8.RuneCount(w.text[:size]), w.givenBytes-size
	}
}

// sizeOf returns the bytes in the first letters of text.
func sizeOf(text []byte, letters int) (size int) {
	for range letters {
		_, n := utf8.DecodeRune(text[size:])
		size += n
	}
	return size
}

func isSpoken(w utterance.Word) bool { return w.IsSpoken() }
