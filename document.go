package siang

import (
	"context"
	"io"
	"iter"

	"github.com/siang-tts/siang/document"
)

// Document converts a document, which its errors call name, up to the given
// layer. It yields an utterance for each line that a [document.Reader] gives,
// and ends after any error.
func (f *Frontend) Document(ctx context.Context, r io.Reader, name string, o document.Options, layer Layer) iter.Seq2[*Utterance, error] {
	return func(yield func(*Utterance, error) bool) {
		for lines := document.NewReader(r, name, o); ; {
			u := &Utterance{}
			line, err := lines.Read()
			if err == io.EOF {
				return
			}
			if err == nil {
				err = f.FillLine(ctx, u, line, layer)
			}
			if err != nil {
				yield(nil, err)
				return
			}
			if !yield(u, nil) {
				return
			}
		}
	}
}

// FillLine is Fill for a line of a document. The Text of u is the line's
// Source, into which its spans point.
func (f *Frontend) FillLine(ctx context.Context, u *Utterance, line *document.Line, layer Layer) error {
	return f.withWorker(ctx, line.Source, func(w *worker) { w.fill(ctx, u, line, stages[:min(layer, ProsodyLayer)]...) })
}
