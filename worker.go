package siang

import (
	"context"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/internal/homograph"
	"github.com/siang-tts/siang/internal/reader"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken"
	"github.com/siang-tts/siang/utterance"
)

// A worker takes one line at a time through the stages, and owns their buffers.
type worker struct {
	*Frontend
	ctx context.Context
	u   *Utterance

	cleaner   thai.Cleaner
	expander  *spoken.Expander
	cutter    syntax.Cutter
	reader    *reader.Reader
	parser    syntax.Parser
	prosodist *annotate.Annotator

	line, clean string
	tokens      []spoken.Token
	letters     []thai.Letter
	cuts        []syntax.Cut
	pins        []pin
	groups      []group
	// overrides replace the best reading of some groups, by index.
	overrides map[int]reader.Reading
}

func newWorker(f *Frontend) *worker {
	return &worker{Frontend: f, expander: spoken.NewExpander(f.spoken), reader: reader.New(f.model, *f.method)}
}

func (w *worker) tokenize(line string) {
	w.line, w.clean = line, w.cleaner.Clean(line)
	w.tokens = w.expander.Expand(w.tokens[:0], w.clean)
}

// pronounce fills u with the words of the tokens.
func (w *worker) pronounce(u *Utterance) {
	w.u = u
	w.addWords(nil)
	// Which matches of the user's lexicon are words shows only after cutting.
	if w.pins = w.lexicon.find(w.pins[:0], w.clean, u.Words); len(w.pins) > 0 {
		w.addWords(w.pins)
	}
	w.chooseHomographs(u)
	if w.clean != w.line {
		w.restoreSpans()
	}
}

// chooseHomographs rereads the words whose reading depends on their neighbours.
func (w *worker) chooseHomographs(u *Utterance) {
	if w.modelPath != "" || *w.method != reader.Full {
		return
	}
	for i := range u.Words {
		word := &u.Words[i]
		if word.Kind != utterance.Thai && word.Kind != utterance.Repeat || word.FromLexicon || !homograph.Is(word.Text) || w.isOverridden(i) {
			continue
		}
		if sounds, probability, ok := homograph.Choose(u.Words, i); ok {
			w.impose(u, word, sounds)
			word.Confidence = probability
		}
	}
}

// restoreSpans moves the spans from the cleaned line to the user's.
func (w *worker) restoreSpans() {
	for i := range w.u.Words {
		word := &w.u.Words[i]
		word.Start, word.End = w.cleaner.Origin(word.Start, word.End)
		for n := range word.Syllables {
			s := &word.Syllables[n]
			s.Start, s.End = w.cleaner.Origin(s.Start, s.End)
		}
	}
}

// annotator is made on first use, so that phones alone never open its model.
func (w *worker) annotator() *annotate.Annotator {
	if w.prosodist == nil {
		w.prosodist = annotate.New(w.prosody)
	}
	return w.prosodist
}
