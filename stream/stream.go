// Package stream converts text that arrives in pieces, as a chat model writes
// it, and gives each phrase as soon as it has settled.
//
// It knows nothing of how words are read or pauses placed. It converts the text
// that it holds, converts it again as it might go on, and gives out the phrases
// on which those readings agree. docs/streaming.md has the measured agreement
// with converting whole lines.
package stream

import (
	"context"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/utterance"
)

// A Phrase is the text up to a pause or the end of its line, with phones and
// prosody. The Texts of a line's phrases make up that line.
//
// Spans and feet count through the line. A Head counts the words of the phrase,
// and is 0 if it lies in another.
type Phrase struct {
	utterance.Utterance
	Offset   int  // the code points of the line before Text
	EndsLine bool // every line has one such phrase, even an empty line
}

// PauseMs returns the length of the pause after p.
func (p *Phrase) PauseMs() int {
	for i := len(p.Words) - 1; i >= 0; i-- {
		if p.Words[i].IsSpoken() {
			return p.Words[i].PauseMs
		}
	}
	return 0
}

// A Stream converts one text, in bounded memory however long its lines are. It
// is for one goroutine; any number may share a Frontend.
type Stream struct {
	window
	givesWindows bool
	trial        utterance.Utterance // for the readings that are only compared
	tried        int                 // the bytes that were held at the last attempt
	afterCR      bool                // a line feed that comes next belongs to the last line
	phrases      []Phrase            // for the call in progress to return
}

// New returns a Stream of plain text, with the options of frontend.
func New(frontend *siang.Frontend) *Stream {
	return &Stream{window: window{converter: &converter{frontend: frontend, layer: siang.ProsodyLayer}}}
}

// NewMarkdown is New for Markdown.
func NewMarkdown(frontend *siang.Frontend) *Stream {
	s := New(frontend)
	s.markdown = new(document.MarkdownReader)
	return s
}

// Feed takes the next piece of UTF-8 text, which may be cut anywhere, even
// inside a character. It returns the phrases that have settled, which are the
// caller's to keep. The end of a line settles all before it.
//
// It fails only if ctx is cancelled, and the Stream is then of no more use.
func (s *Stream) Feed(ctx context.Context, piece string) ([]Phrase, error) {
	for piece != "" {
		if s.afterCR {
			piece = strings.TrimPrefix(piece, "\n")
		}
		size := min(len(piece), windowSize)
		step := s.settle
		if s.givesWindows {
			step = s.giveWindow
		}
		end := strings.IndexAny(piece[:size], "\r\n")
		if s.afterCR = end >= 0 && piece[end] == '\r'; end >= 0 {
			s.text, piece, step = append(s.text, piece[:end]...), piece[end+1:], s.endLine
		} else {
			s.text, piece = append(s.text, piece[:size]...), piece[size:]
		}
		if err := step(ctx); err != nil {
			return nil, err
		}
	}
	return s.take(), nil
}

// Flush ends the text, and returns the rest of its phrases. The Stream can then
// take another.
func (s *Stream) Flush(ctx context.Context) (_ []Phrase, err error) {
	if len(s.text) > 0 || s.given > 0 {
		err = s.endLine(ctx)
	}
	if s.afterCR = false; s.markdown != nil {
		*s.markdown = document.MarkdownReader{} // an answer that was cut off may have left a block open
	}
	return s.take(), err
}

func (s *Stream) take() []Phrase {
	phrases := s.phrases
	s.phrases = nil
	return phrases
}

func (s *Stream) endLine(ctx context.Context) error {
	r, err := s.read(ctx, new(utterance.Utterance), len(s.held()), nil)
	if err != nil {
		return err
	}
	if !s.givesWindows {
		s.giveUpTo(&r, r.pauses())
	}
	last := s.give(&r, len(r.words))
	last.EndsLine = true
	s.pass(s.text)
	s.phrases, s.window, s.tried = append(s.phrases, last), window{converter: s.converter}, 0
	return nil
}

// giveUpTo gives a phrase for each of the first pauses of r.
func (s *Stream) giveUpTo(r *reading, pauses []pause) {
	done := 0
	for _, p := range pauses {
		s.phrases, done = append(s.phrases, s.give(r, p.cut-done)), p.cut
	}
}

// wholeCharacters returns text without a last character that has yet to arrive in full.
func wholeCharacters(text []byte) []byte {
	for end := len(text) - 1; end >= max(0, len(text)-utf8.UTFMax); end-- {
		if utf8.RuneStart(text[end]) {
			if !utf8.FullRune(text[end:]) {
				return text[:end]
			}
			break
		}
	}
	return text
}
