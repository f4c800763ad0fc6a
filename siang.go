// Package siang is a Thai text-to-speech front end. Any line of text goes in;
// out come its words, their phones with tones, and the prosody that a
// synthesizer needs.
package siang

import (
	"context"
	"fmt"
	"runtime"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/pronounce"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

// An Utterance is one line of text and what is known about it.
type Utterance = utterance.Utterance

// A Frontend converts lines of text. It is safe for concurrent use, and meant
// to be shared: it remembers, in bounded memory, the words that it has read.
type Frontend struct {
	config
	pronouncer *pronounce.Pronouncer // for workers to clone
	idle       chan *worker
}

// New returns a Frontend. With no options it uses the embedded models.
func New(options ...Option) (*Frontend, error) {
	f := &Frontend{idle: make(chan *worker, 2*runtime.GOMAXPROCS(0))}
	for _, option := range options {
		if err := option(&f.config); err != nil {
			return nil, err
		}
	}
	var err error
	if f.pronouncer, err = pronounce.New(f.pronunciation); err != nil {
		return nil, &textio.Error{Name: f.modelName, Err: err}
	}
	return f, nil
}

// A Layer says how far to take an utterance. Each includes those before it.
type Layer uint8

// The layers.
const (
	PhonesLayer  Layer = iota // spoken words and their syllables
	SyntaxLayer               // sentences, tags and trees
	ProsodyLayer              // strengths, breaks, feet, durations and pitch
)

// A stage is the work of a layer after the first. Each method names only those that
// it needs, so that a program that asks only for phones links no others.
type stage func(w *worker, u *Utterance, line *document.Line)

// Phones returns the words of a line with their syllables.
func (f *Frontend) Phones(line string) (*Utterance, error) { return f.convert(line) }

// Parse is Phones with sentences, parts of speech and dependency trees.
func (f *Frontend) Parse(line string) (*Utterance, error) { return f.convert(line, (*worker).parse) }

// Annotate is Parse with prosody.
func (f *Frontend) Annotate(line string) (*Utterance, error) { return f.convert(line, stages[:]...) }

// Normalize returns the Thai words that are spoken for a line.
func (f *Frontend) Normalize(line string) (string, error) {
	u, err := f.Phones(line)
	if err != nil {
		return "", err
	}
	return string(u.AppendSpoken(nil, false)), nil
}

func (f *Frontend) convert(line string, later ...stage) (*Utterance, error) {
	u, ctx, plain := &Utterance{}, context.Background(), document.Plain(line)
	if err := f.withWorker(ctx, line, func(w *worker) { w.fill(ctx, u, &plain, later...) }); err != nil {
		return nil, err
	}
	return u, nil
}

// Fill converts a line up to the given layer. It overwrites u and reuses its
// memory. It fails only if the line is over 64 MiB or ctx is cancelled.
func (f *Frontend) Fill(ctx context.Context, u *Utterance, line string, layer Layer) error {
	plain := document.Plain(line)
	return f.FillLine(ctx, u, &plain, layer)
}

// stages are those of the layers after the first, in order.
var stages = [...]stage{(*worker).parse, (*worker).annotate}

func (w *worker) fill(ctx context.Context, u *Utterance, line *document.Line, later ...stage) {
	w.pronouncer.Pronounce(ctx, u, line.Text, line.Overrides...) // clean, spoken form, words, lattice, best path, tone
	line.Restore(u)
	for _, stage := range later {
		if ctx.Err() == nil {
			stage(w, u, line)
		}
	}
}

func (w *worker) parse(u *Utterance, line *document.Line) {
	if line.IsSentence {
		w.parser.ParseSentence(u.Words)
	} else {
		w.parser.Parse(u.Words)
	}
}

func (w *worker) annotate(u *Utterance, line *document.Line) {
	w.annotator().Annotate(u.Words)
	line.Deliver(u)
}

// AnnotateTree adds phones and prosody to words whose Text, Span, SpaceBefore
// and Syntax are given, as syntax.Reader gives them. It keeps their number.
func (f *Frontend) AnnotateTree(ctx context.Context, u *Utterance) error {
	return f.withWorker(ctx, u.Text, func(w *worker) {
		w.pronounceWords(ctx, u)
		w.annotator().AnnotateTree(u.Words)
	})
}

// PronounceWords is AnnotateTree without prosody, and so needs no Syntax.
func (f *Frontend) PronounceWords(ctx context.Context, u *Utterance) error {
	return f.withWorker(ctx, u.Text, func(w *worker) { w.pronounceWords(ctx, u) })
}

func (w *worker) pronounceWords(ctx context.Context, u *Utterance) {
	w.fill(ctx, &w.running, new(document.Plain(u.Text)))
	u.Markup.Skipped = w.running.Markup.Skipped
	w.pronouncer.PronounceWords(ctx, u, w.running.Words)
}

// A worker takes one line at a time through the stages, and owns their buffers.
type worker struct {
	*config
	pronouncer *pronounce.Pronouncer
	running    Utterance // the text of given words, as we would cut it
	parser     syntax.Parser
	prosodist  *annotate.Annotator
}

// annotator is made on first use, so that phones alone never open its model.
func (w *worker) annotator() *annotate.Annotator {
	if w.prosodist == nil {
		w.prosodist = annotate.New(w.prosody)
	}
	return w.prosodist
}

// withWorker lends work the buffers that it needs for one line.
func (f *Frontend) withWorker(ctx context.Context, line string, work func(*worker)) error {
	// The buffers of a longer line than this are let go.
	const worthKeeping = 1 << 20
	if len(line) > textio.MaxLine {
		return fmt.Errorf("siang: %w", textio.ErrLongLine)
	}
	var w *worker
	select {
	case w = <-f.idle:
	default:
		w = &worker{config: &f.config, pronouncer: f.pronouncer.Clone()}
	}
	work(w)
	if len(line) <= worthKeeping {
		select {
		case f.idle <- w:
		default:
		}
	}
	return ctx.Err()
}
