package pronounce

import (
	"math/bits"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken"
	"github.com/siang-tts/siang/utterance"
)

// A readWord is a dictionary word that the reader was asked about.
type readWord struct {
	text        string
	from, to    int  // the tokens that it became
	repeatsLast bool // ๆ repeats only the last of them
}

// addSpoken finds the dictionary words of a token, and reads each whole.
func (p *Pronouncer) addSpoken(token *spoken.Token) {
	p.run, p.letters = token.Text, thai.AppendLetters(p.letters[:0], token.Text)
	pieces := []cutting.Word{{End: len(p.letters)}}
	if token.Run || len(p.letters) > reader.MaxLetters {
		pieces = p.cutter.dictionaryWords(p.letters)
	} else {
		pieces[0].ID = vocabulary.Embedded().Find(p.letters)
	}
	for start := 0; len(pieces) > 0 && !p.isCancelled(); {
		for pieces[0].End-start > reader.MaxLetters {
			end := start + reader.MaxLetters
			p.addDictionaryWord(token, start, []cutting.Word{{End: end}}, p.cache.Read(p.reader, p.letters[start:end]))
			start = end
		}
		size, reading := p.nextWord(pieces, start)
		p.addDictionaryWord(token, start, pieces[:size], reading)
		start, pieces = pieces[size-1].End, pieces[size:]
	}
}

// isCancelled looks at the context now and then.
func (p *Pronouncer) isCancelled() bool { return len(p.read)%1024 == 1023 && p.ctx.Err() != nil }

// addDictionaryWord adds the letters from start to the last of pieces, as a token
// for each of their divisions that no syllable of the reading crosses.
func (p *Pronouncer) addDictionaryWord(token *spoken.Token, start int, pieces []cutting.Word, reading reader.Reading) {
	end := pieces[len(pieces)-1].End
	text := token.Text[letterSize*start : letterSize*end]
	if slip := pieces[0].Slip; len(pieces) == 1 && slip.Typed > 0 {
		text = thai.Spell(slip.AppendMended(nil, p.letters[start:end]))
	}
	if other, overridden := p.overrides[len(p.read)]; overridden {
		reading = other
	}
	first, syllables, from := len(p.u.Words), reading.Syllables, 0
	add := func(to, size int) {
		word := p.addWord(token, text[letterSize*from:letterSize*to])
		word.Joined = from > 0
		if word.Written == "" {
			word.Span = utterance.Span{Start: token.Start + start + from, End: token.Start + start + to}
		}
		setSyllables(p.u, word, syllables[:size], from)
		word.Confidence = reading.ChanceOf(syllables[:size])
		if size == 0 {
			word.Kind, word.Confidence = utterance.Unspoken, 0 // marks with no consonant to carry them
		}
		syllables, from = syllables[size:], to
	}
	division := divisionOf(pieces, start)
	for cuts := uint32(division &^ cutting.RepeatsLast); cuts != 0; cuts &= cuts - 1 {
		at := bits.TrailingZeros32(cuts)
		if chance, _ := reader.Crossing(syllables, at); chance == 0 && reader.SyllablesBefore(syllables, at) > 0 {
			add(at, reader.SyllablesBefore(syllables, at))
		}
	}
	add(len(text)/letterSize, len(syllables))
	if last := &p.u.Words[len(p.u.Words)-1]; last.Written == "" {
		last.End = token.Start + end // with any letters that mending dropped
	}
	p.read = append(p.read, readWord{text, first, len(p.u.Words), division&cutting.RepeatsLast != 0})
}

// divisionOf returns where the tokens of a word's pieces start.
func divisionOf(pieces []cutting.Word, start int) (division cutting.Division) {
	if len(pieces) == 1 {
		return pieces[0].Division
	}
	offset := 0
	for _, piece := range pieces {
		division |= (piece.Division | 1) << offset
		offset = piece.End - start
	}
	return division &^ cutting.RepeatsLast
}
