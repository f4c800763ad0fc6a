package siang

// WithNuengAfterHundreds reads a last 1 as หนึ่ง unless it follows a tens word:
// 101 is หนึ่งร้อยหนึ่ง. The default is เอ็ด, as the Royal Society has it.
func WithNuengAfterHundreds() Option {
	return func(c *config) error {
		c.pronunciation.Spoken.NuengAfterHundreds = true
		return nil
	}
}
