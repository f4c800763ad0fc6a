package pronounce

import (
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// setSyllables gives word the syllables of a reading, in which its first letter is at offset.
func setSyllables(u *utterance.Utterance, word *utterance.Word, syllables []reader.Syllable, offset int) {
	word.Syllables = u.NewSyllables(len(syllables))
	for i := range syllables {
		from, to := &syllables[i], &word.Syllables[i]
		start, end := int(from.Start)-offset, int(from.End)-offset
		to.Sound, to.Link, to.LengthDeparts, to.ToneDeparts = from.Sound, from.Link, from.LengthDeparts, from.ToneDeparts
		to.Spelling, to.Span = word.Text[letterSize*start:letterSize*end], word.Span
		if word.Written == "" {
			to.Span = utterance.Span{Start: word.Start + start, End: word.Start + end}
		}
	}
}

// impose gives word a reading that is known. Where its spelling cannot give
// that reading, each syllable spans all of it.
func (p *Pronouncer) impose(u *utterance.Utterance, word *utterance.Word, sounds []thai.Syllable) {
	p.spelling = thai.AppendLetters(p.spelling[:0], word.Text)
	if syllables, ok := p.cache.Align(p.reader, p.spelling, sounds); ok {
		setSyllables(u, word, syllables, 0)
		return
	}
	word.Syllables = u.NewSyllables(len(sounds))
	for i, sound := range sounds {
		word.Syllables[i] = utterance.Syllable{Sound: sound, Spelling: word.Text, Span: word.Span}
	}
}
