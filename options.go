package siang

import (
	"errors"
	"fmt"
	"io"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/internal/reader"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai/spoken"
)

// An Option changes what New builds.
type Option func(*config) error

type config struct {
	model     *reader.Model
	modelPath string         // empty for the embedded model
	method    *reader.Method // nil for the model's own
	lexicon   userLexicon
	spoken    spoken.Options
	prosody   annotate.Options
}

func (c *config) configure(options []Option) (err error) {
	for _, option := range options {
		if err := option(c); err != nil {
			return err
		}
	}
	if c.model == nil {
		if c.model, err = reader.Embedded(); err != nil {
			return fmt.Errorf("the embedded model: %w", err)
		}
	}
	if c.method == nil {
		c.method = &c.model.Method
	}
	if *c.method == reader.Full && c.model.Method != reader.Full {
		return fmt.Errorf("%s: the model was trained for the bigram method alone", c.modelPath)
	}
	return nil
}

// WithModel reads words with the model that `siang train` wrote to path.
// Nothing that the embedded models know about pronunciation is then used.
func WithModel(path string) Option {
	return func(c *config) error {
		file, err := textio.OpenFile(path)
		if err != nil {
			return err
		}
		defer file.Close()
		data, err := io.ReadAll(file)
		if err == nil {
			c.model, err = reader.Open(data)
		}
		if c.modelPath = path; err != nil {
			return &textio.Error{Name: path, Err: err}
		}
		return nil
	}
}

// WithMethod chooses how readings are scored: "full", with learned weights, or
// "bigram", as in the 2006 paper. The default is what the model was trained for.
func WithMethod(name string) Option {
	return func(c *config) error {
		c.method = new(reader.Method)
		return c.method.Set(name)
	}
}

// WithLexicon makes the readings in the file at path win over the model's. It
// may be in any form that package lexitron reads, and any bad row is an error.
// Of a word's readings the first in a file wins, and of files the last.
func WithLexicon(path string) Option {
	return func(c *config) error {
		lexicon, err := lexitron.ReadFile(path)
		switch {
		case err != nil:
			return err
		case len(lexicon.BadRows) > 1:
			return fmt.Errorf("%w (and %d more bad rows)", lexicon.BadRows[0], len(lexicon.BadRows)-1)
		case len(lexicon.BadRows) == 1:
			return lexicon.BadRows[0]
		case len(lexicon.Entries) > 0 && !lexicon.HasPhones():
			return &textio.Error{Name: path, Line: lexicon.Entries[0].Line, Err: errors.New("the word has no reading: write the word, a tab and its phones")}
		}
		for i := len(lexicon.Entries) - 1; i >= 0; i-- {
			c.lexicon.add(lexicon.Entries[i].Word, lexicon.Entries[i].Syllables)
		}
		return nil
	}
}

// WithReading makes one reading win over the model's. It may be in NECTEC's
// notation, IPA or Thai respelling.
func WithReading(word, reading string) Option {
	return func(c *config) error {
		sounds, err := lexitron.ParseReading(reading)
		if err != nil {
			return fmt.Errorf("the reading of %s: %w", word, err)
		}
		c.lexicon.add(word, sounds)
		return nil
	}
}
