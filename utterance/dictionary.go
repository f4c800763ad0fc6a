package utterance

import (
	"iter"

	"github.com/siang-tts/siang/thai"
)

// A DictionaryWord is a token with those that are Joined to it, such as เจ้า,
// หน้า and ที่. It is read, repeated and spoken as one.
type DictionaryWord []Word

// DictionaryWords yields the dictionary words that tokens make up.
func DictionaryWords(tokens []Word) iter.Seq[DictionaryWord] {
	return func(yield func(DictionaryWord) bool) {
		for start, end := 0, 1; start < len(tokens); start, end = end, end+1 {
			for end < len(tokens) && tokens[end].Joined {
				end++
			}
			if !yield(tokens[start:end]) {
				return
			}
		}
	}
}

// Text returns the spelling of d.
func (d DictionaryWord) Text() string {
	text := d[0].Text
	for i := 1; i < len(d); i++ {
		text += d[i].Text
	}
	return text
}

// AppendSounds appends the sound of each syllable of d.
func (d DictionaryWord) AppendSounds(dst []thai.Syllable) []thai.Syllable {
	for i := range d {
		dst = d[i].AppendSounds(dst)
	}
	return dst
}

// AppendPhones appends the phones of d in notation n.
func (d DictionaryWord) AppendPhones(dst []byte, n thai.Notation) []byte {
	if n != thai.Respell {
		var sounds [16]thai.Syllable
		return n.Append(dst, d.AppendSounds(sounds[:0]))
	}
	start := len(dst)
	for i := range d {
		for _, s := range d[i].Syllables {
			if len(dst) > start {
				dst = append(dst, '-')
			}
			dst = thai.AppendRespelling(dst, s.Sound, s.Spelling)
		}
	}
	return dst
}
