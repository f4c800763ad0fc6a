package siang

import (
	"io"

	"github.com/siang-tts/siang/annotate"
)

// WithProfile speaks as the voice profile in the file at path does. The names
// annotate.DefaultProfile and annotate.FirstReleaseProfile stand for the built-in ones.
func WithProfile(path string) Option {
	return func(c *config) (err error) {
		c.prosody.Profile, err = annotate.OpenProfile(path)
		return err
	}
}

// WithProfileFrom is WithProfile for a profile that r holds. Errors call it name.
func WithProfileFrom(r io.Reader, name string) Option {
	profile, err := annotate.ReadProfile(r, name)
	return func(c *config) error {
		c.prosody.Profile = profile
		return err
	}
}

// WithPauses asks for fewer or more pauses than the profile makes, from -5 to 5.
func WithPauses(amount float64) Option {
	return withProsody(func(o *annotate.Options) { o.Pauses = amount })
}

// WithRate sets the speed of speech, from 0.25 to 4. At 2, syllables and pauses
// take half as long as at the default, 1, which 0 also stands for.
func WithRate(rate float64) Option {
	return withProsody(func(o *annotate.Options) { o.Rate = rate })
}

// WithPitchRange keeps pitch targets between two frequencies, which lie from 30
// to 1000 Hz. The default is the profile's: 100 to 180 for the built-in ones.
func WithPitchRange(lowHz, highHz float64) Option {
	return withProsody(func(o *annotate.Options) { o.PitchLowHz, o.PitchHighHz = lowHz, highHz })
}

// WithStyle chooses how weak syllables are spoken. The default is
// annotate.Citation, in which Annotate gives the same tones as Phones.
func WithStyle(style annotate.Style) Option {
	return withProsody(func(o *annotate.Options) { o.Style = style })
}

// WithoutRhythm saves the time of stress, feet, durations and pitch, as
// annotate.Options.SkipRhythm does.
func WithoutRhythm() Option {
	return withProsody(func(o *annotate.Options) { o.SkipRhythm = true })
}

// WithBreaks chooses the algorithm for break indices. The default is
// annotate.Wightman.
func WithBreaks(algorithm annotate.Algorithm) Option {
	return withProsody(func(o *annotate.Options) { o.Breaks = algorithm })
}

func withProsody(set func(*annotate.Options)) Option {
	return func(c *config) error {
		set(&c.prosody)
		return c.prosody.Validate()
	}
}
