package siang

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce"
)

// An Option changes what New builds.
type Option func(*config) error

type config struct {
	pronunciation pronounce.Options
	modelName     string
	prosody       annotate.Options
}

// fromFile is the option that with makes of the file at path.
func fromFile(path string, with func(r io.Reader, name string) Option) Option {
	return func(c *config) error {
		file, err := textio.OpenFile(path)
		if err != nil {
			return err
		}
		defer file.Close()
		return with(file, path)(c)
	}
}

// WithModel reads words with the model that `siang train` wrote to path.
// Nothing that the embedded models know about pronunciation is then used.
func WithModel(path string) Option { return fromFile(path, WithModelFrom) }

// WithModelFrom is WithModel for a stream, which errors call by name.
func WithModelFrom(r io.Reader, name string) Option {
	return func(c *config) error {
		model, err := pronounce.ReadModel(r)
		if err != nil {
			return &textio.Error{Name: name, Err: err}
		}
		c.pronunciation.Model, c.modelName = model, name
		return nil
	}
}

// WithMethod chooses how readings are scored: "full", with learned weights, or
// "bigram", as in the 2006 paper. The default is what the model was trained for.
func WithMethod(name string) Option {
	return func(c *config) error {
		c.pronunciation.Method = new(pronounce.Method)
		return c.pronunciation.Method.Set(name)
	}
}

// WithLexicon makes the readings in the file at path win over the model's. It
// may be in any form that package lexitron reads, and any bad row is an error.
// Of a word's readings the first in a file wins, and of files the last.
func WithLexicon(path string) Option { return fromFile(path, WithLexiconFrom) }

// WithLexiconFrom is WithLexicon for a stream, which errors call by name.
func WithLexiconFrom(r io.Reader, name string) Option {
	return func(c *config) error {
		lexicon, err := lexitron.Read(r, name)
		switch {
		case err != nil:
			return err
		case len(lexicon.BadRows) > 1:
			return fmt.Errorf("%w (and %d more bad rows)", lexicon.BadRows[0], len(lexicon.BadRows)-1)
		case len(lexicon.BadRows) == 1:
			return lexicon.BadRows[0]
		case len(lexicon.Entries) > 0 && !lexicon.HasPhones():
			return &textio.Error{Name: name, Line: lexicon.Entries[0].Line, Err: errors.New("the word has no reading: write the word, a tab and its phones")}
		}
		for _, entry := range slices.Backward(lexicon.Entries) {
			c.pronunciation.Lexicon.Add(entry.Word, entry.Syllables)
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
		c.pronunciation.Lexicon.Add(word, sounds)
		return nil
	}
}
