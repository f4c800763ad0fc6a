package siang

import "github.com/siang-tts/siang/annotate"

// WithRate sets the speed of speech, from 0.25 to 4. At 2, syllables and pauses
// take half as long as at the default, 1, which 0 also stands for.
func WithRate(rate float64) Option {
	return withProsody(func(o *annotate.Options) { o.Rate = rate })
}

// WithPitchRange keeps pitch targets between two frequencies, which lie from 30
// to 1000 Hz. The default is 100 to 180.
func WithPitchRange(lowHz, highHz float64) Option {
	return withProsody(func(o *annotate.Options) { o.PitchLowHz, o.PitchHighHz = lowHz, highHz })
}

// WithStyle chooses how weak syllables are spoken. The default is
// annotate.Citation, in which Annotate gives the same tones as Phones.
func WithStyle(style annotate.Style) Option {
	return withProsody(func(o *annotate.Options) { o.Style = style })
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
