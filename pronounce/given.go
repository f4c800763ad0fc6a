package pronounce

import (
	"context"
	"slices"
	"unicode/utf8"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// PronounceWords gives syllables to the words of u, which someone else has cut.
// running are the words that Pronounce finds in u.Text. Where the two cuts agree
// a word is read as it is there, so that -5 keeps its sign. Elsewhere it is read
// alone, or with the tokens that are joined to it.
func (p *Pronouncer) PronounceWords(ctx context.Context, u *utterance.Utterance, running []utterance.Word) {
	var alone utterance.Utterance
	var kept []utterance.Word
	var readAlone []int // the words that have yet to see their neighbours
	lastAgreed := true
	for from := 0; from < len(u.Words) && ctx.Err() == nil; {
		to, n := agreeingEnds(u.Words, from, running)
		given, found := u.Words[from:to], running[:n]
		kept = append(kept[:0], given...)
		agrees := (lastAgreed || given[0].Text != "ๆ") && shareOut(given, found)
		if !agrees {
			p.readApart(ctx, &alone, u.Words[:to], from)
			if isOneForm(found) && !slices.Equal(soundsOf(given), soundsOf(found)) {
				giveToFirst(given, found) // 18.30 and น. are one time of day
				agrees = true
			}
		}
		for i := range given {
			if kept[i].ReadingGiven && !given[i].FromLexicon {
				keepReading(&given[i], kept[i].Syllables)
			} else if !agrees && !given[i].Joined && (i+1 == len(given) || !given[i+1].Joined) {
				readAlone = append(readAlone, from+i)
			}
		}
		from, running, lastAgreed = to, running[n:], agrees
	}
	if len(readAlone) > 0 {
		chosen := utterance.Utterance{Words: slices.Clone(u.Words)}
		p.chooseHomographs(&chosen)
		for _, i := range readAlone {
			u.Words[i] = chosen.Words[i]
		}
	}
}

// agreeingEnds returns where given, from an index on, and running next end a
// word at the same place. Joined tokens and the words of one form stay together.
func agreeingEnds(given []utterance.Word, from int, running []utterance.Word) (to, n int) {
	to, end := from+1, given[from].End
	for {
		switch {
		case to < len(given) && (given[to].Joined || given[to].Start < end):
			to, end = to+1, max(end, given[to].End)
		case n < len(running) && running[n].Start < end:
			n, end = n+1, max(end, running[n].End)
		default:
			return to, n
		}
	}
}

// shareOut gives each given word the reading of the found words that it covers,
// if it can do so for all of them.
func shareOut(given, found []utterance.Word) bool {
	sameText := func(a, b utterance.Word) bool { return a.Text == b.Text }
	if slices.EqualFunc(given, found, sameText) {
		for i := range given {
			setReading(&given[i], found[i:i+1])
		}
		return true
	}
	shares := make([][]utterance.Word, len(given))
	for i := range given {
		n := 0
		for n < len(found) && found[n].End <= given[i].End {
			n++
		}
		// The words of a multiword token are spelled out already.
		if n == 0 || given[i].Written != "" || n < len(found) && found[n].Start < given[i].End {
			return false
		}
		shares[i], found = found[:n], found[n:]
	}
	for i := range given {
		setReading(&given[i], shares[i])
	}
	return true
}

func isOneForm(found []utterance.Word) bool {
	return len(found) > 0 && found[0].Written != "" && found[0].Kind != utterance.Repeat && found[0].Span == found[len(found)-1].Span
}

func soundsOf(words []utterance.Word) []thai.Syllable {
	return utterance.DictionaryWord(words).AppendSounds(nil)
}

// giveToFirst gives the reading of a form to the first of the tokens that it was cut into.
func giveToFirst(given, form []utterance.Word) {
	if given[0].Written != "" {
		return
	}
	for i := range given {
		setReading(&given[i], form)
		for n := range given[i].Syllables {
			given[i].Syllables[n].Span = given[i].Span
		}
		form = nil
	}
}

// readApart reads each dictionary word of words, from an index on, as if it stood alone.
func (p *Pronouncer) readApart(ctx context.Context, alone *utterance.Utterance, words []utterance.Word, from int) {
	for whole := range utterance.DictionaryWords(words[from:]) {
		if whole[0].Text == "ๆ" && len(whole) == 1 {
			setReading(&whole[0], words[repeated(words[:from]):from])
			if placeSyllables(&whole[0], 0, false); whole[0].IsSpoken() {
				whole[0].Kind = utterance.Repeat
			}
		} else {
			p.Pronounce(ctx, alone, whole.Text())
			divide(whole, alone.Words)
		}
		from += len(whole)
	}
}

// divide gives each token of a word the syllables that start in it.
func divide(tokens utterance.DictionaryWord, parts []utterance.Word) {
	var whole utterance.Word
	setReading(&whole, parts)
	start := 0
	for i := range tokens {
		token, length := &tokens[i], utf8.RuneCountInString(tokens[i].Text)
		share := whole
		if n := slices.IndexFunc(whole.Syllables, func(s utterance.Syllable) bool { return s.Start >= start+length }); n >= 0 {
			share.Syllables = whole.Syllables[:n]
		}
		whole.Syllables = whole.Syllables[len(share.Syllables):]
		setReading(token, []utterance.Word{share})
		placeSyllables(token, start, token.End-token.Start == length)
		start += length
	}
}

// placeSyllables moves spans that count from start into word, or else gives each all of it.
func placeSyllables(word *utterance.Word, start int, exact bool) {
	for n := range word.Syllables {
		s := &word.Syllables[n]
		if s.Start, s.End = word.Start+s.Start-start, min(word.Start+s.End-start, word.End); !exact {
			s.Span = word.Span
		}
	}
}

// setReading gives word the syllables of parts, and the kind of the first that
// is spoken, or else of the least speakable.
func setReading(word *utterance.Word, parts []utterance.Word) {
	word.Syllables, word.Kind, word.Confidence, word.FromLexicon = nil, utterance.Punctuation, 0, false
	for i := range parts {
		switch part := &parts[i]; {
		case part.IsSpoken():
			if !word.IsSpoken() {
				word.Kind, word.Confidence = part.Kind, 1
			}
			word.Syllables, word.Confidence = append(word.Syllables, part.Syllables...), word.Confidence*part.Confidence
			word.FromLexicon = word.FromLexicon || part.FromLexicon
		case !word.IsSpoken():
			word.Kind = max(word.Kind, part.Kind)
		}
	}
}

// keepReading gives word back the syllables that it came with.
func keepReading(word *utterance.Word, syllables []utterance.Syllable) {
	kind := word.Kind
	if kind >= utterance.Punctuation && len(syllables) > 0 {
		kind = utterance.Symbol
	}
	setReading(word, []utterance.Word{{Kind: kind, Confidence: 1, Syllables: syllables}})
}
