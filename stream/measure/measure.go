// Package measure compares streaming with converting whole lines.
package measure

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/internal/edit"
	"github.com/siang-tts/siang/stream"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// A Trial streams lines in random pieces, and as a baseline cuts them at every
// space and converts the parts alone.
type Trial struct {
	// LargestPiece is in bytes; every size from 1 is as likely.
	LargestPiece int
	Random       *rand.Rand
	// Markdown, if not nil, says that the lines are those of a Markdown document.
	Markdown *document.MarkdownReader

	stream             *stream.Stream
	lines              int
	streamed, baseline score
}

// A score compares one way of cutting with whole lines.
type score struct {
	syllables, wrongSyllables       int
	pauses, givenPauses, samePauses int
	// Letters that had arrived and not been given: after each piece, and after
	// each phrase that came before the end of its line.
	afterPiece, afterPhrase []int
}

// Add tries one line.
func (t *Trial) Add(ctx context.Context, frontend *siang.Frontend, line string) error {
	parsed, newStream := new(document.Plain(line)), stream.New
	if t.Markdown != nil {
		parsed, newStream = t.Markdown.Line(line), stream.NewMarkdown
	}
	if t.stream == nil {
		t.stream = newStream(frontend)
	}
	var whole utterance.Utterance
	if err := frontend.FillLine(ctx, &whole, parsed, siang.ProsodyLayer); err != nil {
		return err
	}
	var pieces []string
	for rest := line; rest != ""; {
		size := min(len(rest), 1+t.Random.IntN(t.LargestPiece))
		pieces, rest = append(pieces, rest[:size]), rest[size:]
	}
	t.lines++
	if err := t.streamed.add(ctx, t.stream.Feed, pieces, whole.Words); err != nil {
		return err
	}
	return t.baseline.add(ctx, cutAtSpaces(frontend), pieces, whole.Words)
}

type feeder func(ctx context.Context, piece string) ([]stream.Phrase, error)

func cutAtSpaces(frontend *siang.Frontend) feeder {
	held, offset := "", 0
	return func(ctx context.Context, piece string) (phrases []stream.Phrase, err error) {
		for held += piece; strings.ContainsAny(held, " \n") && err == nil; {
			p := stream.Phrase{Offset: offset}
			end := strings.IndexAny(held, " \n") + 1
			err = frontend.Fill(ctx, &p.Utterance, strings.TrimSuffix(held[:end], "\n"), siang.ProsodyLayer)
			for i := range p.Words {
				p.Words[i].Start += offset
			}
			phrases, held, offset = append(phrases, p), held[end:], offset+utf8.RuneCountInString(p.Text)
		}
		return phrases, err
	}
}

func (s *score) add(ctx context.Context, feed feeder, pieces []string, whole []utterance.Word) error {
	var words []utterance.Word
	held := 0
	for _, piece := range append(slices.Clip(pieces), "\n") {
		phrases, err := feed(ctx, piece)
		if err != nil {
			return err
		}
		for _, b := range []byte(piece) {
			if utf8.RuneStart(b) {
				held++
			}
		}
		for _, p := range phrases {
			words, held = append(words, p.Words...), held-utf8.RuneCountInString(p.Text)
			if piece != "\n" {
				s.afterPhrase = append(s.afterPhrase, held)
			}
		}
		if piece != "\n" {
			s.afterPiece = append(s.afterPiece, held)
		}
	}
	wantSounds, wantPauses := heard(whole)
	sounds, pauses := heard(words)
	s.syllables, s.wrongSyllables = s.syllables+len(wantSounds), s.wrongSyllables+edit.Distance(wantSounds, sounds)
	s.pauses, s.givenPauses = s.pauses+len(wantPauses), s.givenPauses+len(pauses)
	for _, place := range pauses {
		if slices.Contains(wantPauses, place) {
			s.samePauses++
		}
	}
	return nil
}

// A place is before a word: where its text starts, and how many words of that
// text, as of a number, come first.
type place struct{ start, word int }

// heard returns the syllables of a line, and the pauses inside it.
func heard(words []utterance.Word) (sounds []thai.Syllable, pauses []place) {
	at, paused := place{start: -1}, false
	for i := range words {
		w := &words[i]
		if !w.IsSpoken() {
			continue
		}
		if at.word++; w.Start != at.start {
			at = place{start: w.Start}
		}
		if paused {
			pauses = append(pauses, at)
		}
		sounds, paused = w.AppendSounds(sounds), w.Final
	}
	return sounds, pauses
}

// Report returns the table of results.
func (t *Trial) Report() (string, error) {
	if t.streamed.syllables == 0 {
		return "", errors.New("there is no text to stream")
	}
	a, b := &t.streamed, &t.baseline
	report := fmt.Sprintf("%d lines, %d syllables and %d pauses inside lines, in pieces of 1 to %d bytes\n\n",
		t.lines, a.syllables, a.pauses, t.LargestPiece)
	row := func(name, streamed, baseline string) {
		report += fmt.Sprintf("%-44s%10s%18s\n", name, streamed, baseline)
	}
	row("", "streamed", "cut at spaces")
	row("syllables as in the whole line", share(a.syllables-a.wrongSyllables, a.syllables, 3), share(b.syllables-b.wrongSyllables, b.syllables, 3))
	row("the whole line's pauses that are kept", share(a.samePauses, a.pauses, 1), share(b.samePauses, b.pauses, 1))
	row("pauses that the whole line has too", share(a.samePauses, a.givenPauses, 1), share(b.samePauses, b.givenPauses, 1))
	row("letters held after a piece: median, 99%", spread(a.afterPiece), spread(b.afterPiece))
	row("letters held after a phrase: median, 99%", spread(a.afterPhrase), spread(b.afterPhrase))
	return report, nil
}

func share(part, whole, places int) string {
	if whole == 0 {
		return "-"
	}
	return fmt.Sprintf("%.*f%%", places, 100*float64(part)/float64(whole))
}

func spread(counts []int) string {
	if len(counts) == 0 {
		return "-"
	}
	slices.Sort(counts)
	return fmt.Sprintf("%d, %d", counts[len(counts)/2], counts[len(counts)*99/100])
}
