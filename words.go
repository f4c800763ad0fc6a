package siang

import (
	"slices"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken"
	"github.com/siang-tts/siang/utterance"
)

// letterSize is the length of every Thai letter in UTF-8.
const letterSize = 3

// addWords makes the words of the tokens, with the user's readings at pins.
func (w *worker) addWords(pins []pin) {
	w.u.Reset(w.line)
	// Each token makes at least a word, and a long number has a token for each.
	w.u.Words, w.groups = slices.Grow(w.u.Words, len(w.tokens)), slices.Grow(w.groups[:0], len(w.tokens))
	done := 0 // where the last pin ended
	for _, token := range w.tokens {
		for len(pins) > 0 && pins[0].Start < token.End {
			if pins[0].Start > max(token.Start, done) {
				w.addToken(partOf(token, max(token.Start, done), pins[0].Start))
			}
			w.addPin(pins[0], token)
			done, pins = pins[0].End, pins[1:]
		}
		if done <= token.Start {
			w.addToken(token)
		} else if done < token.End {
			w.addToken(partOf(token, done, token.End))
		}
	}
}

// partOf returns a part of a plain run of Thai.
func partOf(run spoken.Token, start, end int) spoken.Token {
	run.Text = run.Text[letterSize*(start-run.Start) : letterSize*(end-run.Start)]
	run.SpaceBefore = run.SpaceBefore && start == run.Start
	run.Span = utterance.Span{Start: start, End: end}
	return run
}

func (w *worker) addToken(token spoken.Token) {
	switch token.Kind {
	case utterance.Punctuation, utterance.Unspoken:
		w.addWord(&token, token.Text)
	case utterance.Repeat:
		w.addRepeat(&token)
	default:
		w.addSpoken(&token)
	}
}

func (w *worker) addWord(token *spoken.Token, text string) *utterance.Word {
	w.u.Words = append(w.u.Words, utterance.Word{})
	word := &w.u.Words[len(w.u.Words)-1]
	word.Text, word.Written, word.Span, word.Kind, word.SpaceBefore = text, token.Written, token.Span, token.Kind, token.SpaceBefore
	token.SpaceBefore = false
	return word
}

func (w *worker) addRepeat(token *spoken.Token) {
	said := w.u.Words[repeated(w.u.Words):]
	if len(said) == 0 {
		token.Kind, token.Written = utterance.Punctuation, ""
		w.addWord(token, "ๆ")
	}
	for i := range said {
		token.Written = "ๆ"
		word := w.addWord(token, said[i].Text)
		word.Confidence, word.FromLexicon = said[i].Confidence, said[i].FromLexicon
		word.Syllables = w.u.NewSyllables(len(said[i].Syllables))
		for n, s := range said[i].Syllables {
			s.Span = token.Span
			word.Syllables[n] = s
		}
	}
}

func (w *worker) addPin(p pin, token spoken.Token) {
	if token.SpaceBefore = token.SpaceBefore && p.Start == token.Start; token.Kind >= utterance.Repeat {
		token.Kind = utterance.Symbol
	}
	token.Span, token.Written = p.Span, ""
	text := p.text
	if !thai.IsWord(text) {
		text, token.Written = respelled(p.sounds), text
	}
	word := w.addWord(&token, text)
	w.impose(w.u, word, p.sounds)
	word.Confidence, word.FromLexicon = 1, true
}
