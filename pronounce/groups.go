package pronounce

import (
	"slices"

	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken"
	"github.com/siang-tts/siang/utterance"
)

// A group is a word, or a few loosely cut ones, read as a whole.
type group struct {
	text     string
	from, to int // the words that it became
}

// addSpoken cuts a token into words and reads them.
func (p *Pronouncer) addSpoken(token *spoken.Token) {
	p.letters = thai.AppendLetters(p.letters[:0], token.Text)
	if token.Run || len(p.letters) > reader.MaxLetters {
		p.cuts = p.cutter.Cut(p.cuts[:0], p.letters)
	} else {
		p.cuts = append(p.cuts[:0], Cut{End: len(p.letters)})
	}
	// A familiar compound that stands alone, as in a word list, is read whole
	// however firmly it was cut.
	if len(p.cuts) > 1 && len(p.letters) <= longestGroup && p.reader.IsFamiliar(p.letters) {
		p.addGroup(token, 0, p.cuts)
		return
	}
	for start, cuts := 0, p.cuts; len(cuts) > 0 && !p.isCancelled(); {
		for cuts[0].End-start > reader.MaxLetters {
			p.addGroup(token, start, []Cut{{End: start + reader.MaxLetters}})
			start += reader.MaxLetters
		}
		size := groupSize(cuts, start)
		p.addGroup(token, start, cuts[:size])
		start, cuts = cuts[size-1].End, cuts[size:]
	}
}

// longestGroup bounds the letters that are read together, which keeps reading quick.
const longestGroup = 32

// groupSize counts the words, from the first of cuts, that are read together.
func groupSize(cuts []Cut, start int) int {
	// A word this common and this long, such as นาย or และ, is no part of an
	// unknown word after it.
	const commonest, shortest = 8000, 3
	size := 1
	if first := cuts[0]; first.Loose && first.Count >= commonest && first.End-start >= shortest && cuts[1].Count == 0 {
		return size
	}
	for cuts[size-1].Loose && cuts[size].End-start <= longestGroup {
		size++
	}
	return size
}

// isCancelled looks at the context now and then.
func (p *Pronouncer) isCancelled() bool { return len(p.groups)%1024 == 1023 && p.ctx.Err() != nil }

// addGroup reads the letters of token from start to the last of cuts. It keeps
// the cuts that the reading agrees with.
func (p *Pronouncer) addGroup(token *spoken.Token, start int, cuts []Cut) {
	end := cuts[len(cuts)-1].End
	g := group{text: token.Text[letterSize*start : letterSize*end], from: len(p.u.Words)}
	reading, overridden := p.overrides[len(p.groups)]
	if !overridden {
		reading = p.cache.Read(p.reader, p.letters[start:end])
	}
	guessed := !reading.Familiar && !overridden
	syllables, wordStart := reading.Syllables, start
	for i, cut := range cuts {
		size, linked := len(syllables), false
		if cut.End < end {
			size = syllablesBefore(syllables, cut.End-start)
			linked = endsInLink(syllables[:size])
			if size == 0 || linked && !(guessed && refusesLink(syllables[size-1], p.letters[cut.End:cuts[i+1].End], cuts[i+1].Count)) {
				continue
			}
		}
		own, offset, confidence := syllables[:size], wordStart-start, reading.ChanceOf(syllables[:size])
		// The model knows more about a familiar word than about new company for it.
		if letters := p.letters[wordStart:cut.End]; guessed && size < len(reading.Syllables) && (linked || p.reader.IsFamiliar(letters)) {
			alone := p.cache.Read(p.reader, letters)
			own, offset, confidence = alone.Syllables, 0, alone.Probability
		}
		word := p.addWord(token, token.Text[letterSize*wordStart:letterSize*cut.End])
		if word.Written == "" {
			word.Span = utterance.Span{Start: token.Start + wordStart, End: token.Start + cut.End}
		}
		setSyllables(p.u, word, own, offset)
		if word.Confidence = confidence; len(own) == 0 {
			word.Kind, word.Confidence = utterance.Unspoken, 0 // marks with no consonant to carry them
		}
		syllables, wordStart = syllables[size:], cut.End
	}
	g.to = len(p.u.Words)
	p.groups = append(p.groups, g)
}

// syllablesBefore counts the syllables before a cut. It returns zero if one
// crosses the cut, or if none follows it.
func syllablesBefore(syllables []reader.Syllable, cut int) int {
	size := slices.IndexFunc(syllables, func(s reader.Syllable) bool { return int(s.End) > cut })
	if size <= 0 {
		return 0
	}
	// The weak syllable of แสดง starts after the syllable that follows it.
	for _, s := range syllables[size:min(size+2, len(syllables))] {
		if int(s.Start) < cut {
			return 0
		}
	}
	return size
}

// endsInLink reports whether a word ends in a syllable that it has only inside
// a compound: รัฐ in รัฐบาล, ชาติ in ชาติพันธุ์, โทร in โทรศัพท์.
func endsInLink(word []reader.Syllable) bool {
	if len(word) < 2 {
		return false
	}
	before, last := &word[len(word)-2], &word[len(word)-1]
	rereads := last.Start == before.End-1 && before.End-before.Start > 1
	return rereads || last.End-last.Start == 1 && last.Sound.IsShortA()
}

// refusesLink reports whether a guessed link to the next word is too unlikely.
// Indic stems have no tone marks (วันพุธที่), and an everyday word ends a new
// compound only after the commonest kind of link (โทรหา).
func refusesLink(link reader.Syllable, next []thai.Letter, count uint32) bool {
	const everyday = 1000
	return count >= everyday && (!link.Link || slices.ContainsFunc(next, thai.Letter.IsToneMark))
}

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
	p.letters = thai.AppendLetters(p.letters[:0], word.Text)
	if syllables, ok := p.reader.Align(p.letters, sounds); ok {
		setSyllables(u, word, syllables, 0)
		return
	}
	word.Syllables = u.NewSyllables(len(sounds))
	for i, sound := range sounds {
		word.Syllables[i] = utterance.Syllable{Sound: sound, Spelling: word.Text, Span: word.Span}
	}
}
