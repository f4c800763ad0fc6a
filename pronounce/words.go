package pronounce

import (
	"slices"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken"
	"github.com/siang-tts/siang/utterance"
)

// letterSize is the length of every Thai letter in UTF-8.
const letterSize = 3

// addWords makes the words of the tokens, with the user's readings at pins.
func (p *Pronouncer) addWords(pins []pin) {
	p.u.Reset(p.line)
	// Each token makes at least a word, and a long number has a token for each.
	p.u.Words, p.read = slices.Grow(p.u.Words, len(p.tokens)), slices.Grow(p.read[:0], len(p.tokens))
	done := 0 // where the last pin ended
	for _, token := range p.tokens {
		for len(pins) > 0 && pins[0].Start < token.End {
			if pins[0].Start > max(token.Start, done) {
				p.addToken(partOf(token, max(token.Start, done), pins[0].Start))
			}
			p.addPin(pins[0], token)
			done, pins = pins[0].End, pins[1:]
		}
		if done <= token.Start {
			p.addToken(token)
		} else if done < token.End {
			p.addToken(partOf(token, done, token.End))
		}
	}
}

// addPinnedWords makes the words again with the readings at p.pins. A pinned
// token stays inside its dictionary word.
func (p *Pronouncer) addPinnedWords() {
	joints := map[int]bool{}
	for i := range p.u.Words {
		joints[p.u.Words[i].Start] = p.u.Words[i].Joined && p.u.Words[i].Written == ""
	}
	p.addWords(p.pins)
	for i := 1; i < len(p.u.Words); i++ {
		word, before := &p.u.Words[i], &p.u.Words[i-1]
		word.Joined = word.Joined || joints[word.Start] && word.Written == "" && word.IsSpoken() && before.IsSpoken()
	}
}

// partOf returns a part of a plain run of Thai.
func partOf(run spoken.Token, start, end int) spoken.Token {
	run.Text = run.Text[letterSize*(start-run.Start) : letterSize*(end-run.Start)]
	run.SpaceBefore = run.SpaceBefore && start == run.Start
	run.Span = utterance.Span{Start: start, End: end}
	return run
}

func (p *Pronouncer) addToken(token spoken.Token) {
	switch token.Kind {
	case utterance.Punctuation, utterance.Unspoken:
		p.addWord(&token, token.Text)
	case utterance.Repeat:
		p.addRepeat(&token)
	default:
		if token.Sounds == nil {
			p.addSpoken(&token)
			return
		}
		word := p.addWord(&token, token.Text)
		p.impose(p.u, word, *token.Sounds)
		word.Confidence = 1
	}
}

func (p *Pronouncer) addWord(token *spoken.Token, text string) *utterance.Word {
	p.u.Words = append(p.u.Words, utterance.Word{})
	word := &p.u.Words[len(p.u.Words)-1]
	word.Text, word.Written, word.Span, word.Kind, word.SpaceBefore = text, token.Written, token.Span, token.Kind, token.SpaceBefore
	token.SpaceBefore = false
	return word
}

func (p *Pronouncer) addRepeat(token *spoken.Token) {
	from := repeated(p.u.Words)
	if last := len(p.read) - 1; last >= 0 && p.read[last].repeatsLast && p.read[last].from == from {
		from = p.read[last].to - 1
	}
	said := p.u.Words[from:]
	if len(said) == 0 {
		token.Kind, token.Written = utterance.Punctuation, ""
		p.addWord(token, "ๆ")
	}
	for i := range said {
		token.Written = "ๆ"
		word := p.addWord(token, said[i].Text)
		word.Joined = i > 0 && said[i].Joined
		word.Confidence, word.FromLexicon = said[i].Confidence, said[i].FromLexicon
		word.Syllables = p.u.NewSyllables(len(said[i].Syllables))
		for n, s := range said[i].Syllables {
			s.Span = token.Span
			word.Syllables[n] = s
		}
	}
}

func (p *Pronouncer) addPin(match pin, token spoken.Token) {
	if token.SpaceBefore = token.SpaceBefore && match.Start == token.Start; token.Kind >= utterance.Repeat {
		token.Kind = utterance.Symbol
	}
	token.Span, token.Written = match.Span, ""
	text := match.text
	if !thai.IsWord(text) {
		text, token.Written = respelled(match.sounds), text
	}
	word := p.addWord(&token, text)
	p.impose(p.u, word, match.sounds)
	word.Confidence, word.FromLexicon = 1, true
}
