// Package pronounce finds the words of a line and their readings. It cuts runs
// of Thai into words, scores each word's lattice, chooses between homographs,
// and lets the user's lexicon win.
package pronounce

import (
	"context"
	"errors"

	"github.com/siang-tts/siang/pronounce/internal/homograph"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/pronounce/internal/stored"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken"
	"github.com/siang-tts/siang/utterance"
)

// Options say what a Pronouncer knows. The zero value stands for the defaults.
type Options struct {
	// Model, if set, replaces all that the embedded models know about pronunciation.
	Model *Model
	// Method, if set, replaces the one that the model was trained for.
	Method  *Method
	Lexicon Lexicon
	Spoken  spoken.Options
}

// A Pronouncer takes one line at a time. It owns its buffers, so each goroutine
// needs its own Clone.
type Pronouncer struct {
	*shared
	ctx context.Context
	u   *utterance.Utterance

	cleaner  thai.Cleaner
	expander *spoken.Expander
	cutter   Cutter
	reader   *reader.Reader

	line, clean string
	chosen      []utterance.Override // by the writer, in the cleaned line
	tokens      []spoken.Token
	letters     []thai.Letter
	run         string                       // that is being cut
	spelling    []thai.Letter                // of one word
	unpacked    [mostLetters]reader.Syllable // of one stored reading
	pins        []pin
	read        []readWord
	// overrides replace the best reading of some words, by index.
	overrides map[int]reader.Reading
}

// shared is what clones have in common.
type shared struct {
	model    *reader.Model
	embedded bool
	method   Method
	lexicon  Lexicon
	spoken   spoken.Options
	cache    reader.Cache
	stored   *stored.Readings // nil unless they are this model's and method's
}

// New returns a Pronouncer.
func New(o Options) (*Pronouncer, error) {
	s := &shared{embedded: o.Model == nil, lexicon: o.Lexicon, spoken: o.Spoken}
	if s.embedded {
		s.model = reader.Embedded()
	} else {
		s.model = o.Model.model
	}
	if s.method = s.model.Method; o.Method != nil {
		s.method = *o.Method
	}
	if s.method == Full && s.model.Method != Full {
		return nil, errors.New("the model was trained for the bigram method alone")
	}
	if s.embedded && s.method == Full {
		s.stored = stored.Embedded()
	}
	return (&Pronouncer{shared: s}).Clone(), nil
}

// Clone returns a Pronouncer with buffers of its own. It shares the models, and
// the bounded memory of the words that have been read. Any goroutine may call it.
func (p *Pronouncer) Clone() *Pronouncer {
	return &Pronouncer{shared: p.shared, expander: spoken.NewExpander(p.spoken), reader: reader.New(p.model, p.method)}
}

// Pronounce overwrites u with the words of a line, in which the overrides count
// code points. It stops early if ctx is cancelled.
func (p *Pronouncer) Pronounce(ctx context.Context, u *utterance.Utterance, line string, overrides ...utterance.Override) {
	p.tokenize(line, overrides)
	p.pronounce(ctx, u)
}

func (p *Pronouncer) tokenize(line string, overrides []utterance.Override) {
	p.line, p.clean = line, p.cleaner.Clean(line)
	p.chosen = p.inCleanLine(p.chosen[:0], overrides)
	p.tokens = p.expander.ExpandAs(p.tokens[:0], p.clean, p.chosen)
}

// pronounce fills u with the words of the tokens.
func (p *Pronouncer) pronounce(ctx context.Context, u *utterance.Utterance) {
	p.ctx, p.u = ctx, u
	defer func() { p.ctx, p.u = nil, nil }()
	p.addWords(nil)
	// Which matches of the user's lexicon are words shows only after cutting.
	p.pins = p.withWritersPins(p.lexicon.find(p.pins[:0], p.clean, u.Words))
	if len(p.pins) > 0 {
		p.addPinnedWords()
	}
	p.chooseHomographs(u)
	if p.clean != p.line {
		p.restoreSpans()
	}
}

// chooseHomographs rereads the words whose reading depends on their neighbours.
func (p *Pronouncer) chooseHomographs(u *utterance.Utterance) {
	if !p.embedded || p.method != Full {
		return
	}
	i := -1
	for whole := range utterance.DictionaryWords(u.Words) {
		for n := range whole {
			word := &whole[n]
			i++
			if word.Kind != utterance.Thai && word.Kind != utterance.Repeat || word.FromLexicon || !homograph.Is(word.Text) || p.isOverridden(i) {
				continue
			}
			// A compound that the reader knows has its own reading.
			if text := whole.Text(); !homograph.IsSimple(text) && p.reader.Knows(thai.Letters(text)) {
				continue
			}
			if sounds, probability, ok := homograph.Choose(u.Words, i); ok {
				p.impose(u, word, sounds)
				word.Confidence = probability
			}
		}
	}
}

// restoreSpans moves the spans from the cleaned line to the user's.
func (p *Pronouncer) restoreSpans() {
	for i := range p.u.Words {
		word := &p.u.Words[i]
		word.Start, word.End = p.cleaner.Origin(word.Start, word.End)
		for n := range word.Syllables {
			s := &word.Syllables[n]
			s.Start, s.End = p.cleaner.Origin(s.Start, s.End)
		}
	}
}
