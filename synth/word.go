package synth

import (
	"slices"

	"github.com/siang-tts/siang/utterance"
)

// A unitFinder returns what is written as one word from a spoken token on, and
// the index after its last token.
type unitFinder func(tokens []utterance.Word, start int) (unit *utterance.Word, end int)

func tokenAt(tokens []utterance.Word, start int) (*utterance.Word, int) {
	return &tokens[start], start + 1
}

// dictionaryWordAt gives a word of several tokens the boundary of its first, the
// end of its last and the tag of its head. A pause that was asked for inside
// it parts it, and so is not lost.
func dictionaryWordAt(tokens []utterance.Word, start int) (*utterance.Word, int) {
	end := start + 1
	for end < len(tokens) && tokens[end].Joined && tokens[end].IsSpoken() && tokens[end-1].PauseMs == 0 {
		end++
	}
	parts := utterance.DictionaryWord(tokens[start:end])
	if len(parts) == 1 {
		return &parts[0], end
	}
	whole, last := parts[0], &parts[len(parts)-1]
	whole.Text, whole.End, whole.Final, whole.PauseMs = parts.Text(), last.End, last.Final, last.PauseMs
	whole.Syllables = nil
	for i := range parts {
		whole.Syllables = append(whole.Syllables, parts[i].Syllables...)
	}
	if head := slices.IndexFunc(parts, func(w utterance.Word) bool { return w.Head <= start || w.Head > end }); head >= 0 {
		whole.Tag = parts[head].Tag
	}
	return &whole, end
}
