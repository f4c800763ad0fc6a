package pronounce

import (
	"context"
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// PronounceWords gives each word of u the syllables that its text has alone.
func (p *Pronouncer) PronounceWords(ctx context.Context, u *utterance.Utterance) {
	var alone utterance.Utterance
	for i := range u.Words {
		word := &u.Words[i]
		var parts []utterance.Word
		if word.Text == "ๆ" {
			word.Kind, parts = utterance.Repeat, u.Words[repeated(u.Words[:i]):i]
		} else {
			p.Pronounce(ctx, &alone, word.Text)
			word.Kind, parts = kindOf(alone.Words), alone.Words
		}
		exact := word.Kind != utterance.Repeat && word.End-word.Start == utf8.RuneCountInString(word.Text)
		word.Syllables, word.Confidence, word.FromLexicon = nil, 1, false
		for _, part := range parts {
			if part.IsSpoken() {
				word.Confidence *= part.Confidence
				word.FromLexicon = word.FromLexicon || part.FromLexicon
			}
			for _, s := range part.Syllables {
				if s.Start, s.End = word.Start+s.Start, word.Start+s.End; !exact {
					s.Span = word.Span
				}
				word.Syllables = append(word.Syllables, s)
			}
		}
		if !word.IsSpoken() {
			word.Kind, word.Confidence = max(word.Kind, utterance.Punctuation), 0
		}
	}
	p.chooseHomographs(u)
}

// kindOf returns the kind of the first spoken part, or else the least speakable.
func kindOf(parts []utterance.Word) utterance.Kind {
	kind := utterance.Punctuation
	for i := range parts {
		if parts[i].IsSpoken() {
			return parts[i].Kind
		}
		kind = max(kind, parts[i].Kind)
	}
	return kind
}
