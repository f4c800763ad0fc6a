// Package learn is the linear learner that the trained parts share. Features
// are hashed to keys; package fit learns a row of weights for each; a Table
// holds those weights as small integers and is read straight from a model file.
package learn

// A Key names a feature: a template number, extended with what it looked at.
//
//	Key(wordAndTag).With(word).With(tag)
//
// Stored models depend on this hash, so it never changes.
type Key uint64

// With returns k extended with one value.
func (k Key) With(value uint64) Key {
	h := (uint64(k)*0xD6E8FEB86659FD93 + value + 1) * 0x9E3779B97F4A7C15
	return Key(h ^ h>>29)
}

// WithText returns k extended with a string or with a run of letters.
func WithText[T ~uint8](k Key, text []T) Key {
	for _, b := range text {
		k = k.With(uint64(b))
	}
	return k
}

// WithString returns k extended with s.
func (k Key) WithString(s string) Key {
	for ; len(s) >= 8; s = s[8:] {
		k = k.With(uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
			uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56)
	}
	tail := uint64(len(s))
	for i := range len(s) {
		tail = tail<<8 | uint64(s[i])
	}
	return k.With(tail)
}

// WithFlag returns k extended with a truth value.
func (k Key) WithFlag(flag bool) Key {
	if flag {
		return k.With(1)
	}
	return k.With(0)
}
