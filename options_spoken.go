package siang

// WithEmojiNames speaks a short Thai name for each of the commonest emoji, once in
// a run of them. By default emoji are unspoken.
func WithEmojiNames() Option {
	return func(c *config) error {
		c.pronunciation.Spoken.EmojiNames = true
		return nil
	}
}

// WithNuengAfterHundreds reads a last 1 as หนึ่ง unless it follows a tens word:
// 101 is หนึ่งร้อยหนึ่ง. The default is เอ็ด, as the Royal Society has it.
func WithNuengAfterHundreds() Option {
	return func(c *config) error {
		c.pronunciation.Spoken.NuengAfterHundreds = true
		return nil
	}
}
