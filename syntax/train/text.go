package train

import "github.com/siang-tts/siang/syntax/internal/parser"

// A corpus is raw text in tokens, held compactly. The zero corpus is empty.
type corpus struct {
	kinds     []parser.Token // each different token; the first stands for a line's end
	numbers   map[string]int32
	tokens    []int32 // indexes of kinds
	spaces    []bool
	lineStart int
	samples   []sentence
}

// add appends a token to the last line.
func (t *corpus) add(token string, spaceBefore bool) {
	if t.numbers == nil {
		t.kinds, t.numbers = make([]parser.Token, 1), map[string]int32{}
	}
	number, found := t.numbers[token]
	if !found {
		number = int32(len(t.kinds))
		t.numbers[token] = number
		t.kinds = append(t.kinds, parser.NewToken(token, false))
	}
	t.tokens, t.spaces = append(t.tokens, number), append(t.spaces, spaceBefore)
}

// endLine ends the last line, unless it is empty. A sample is also parsed and
// learned from.
func (t *corpus) endLine(isSample bool) {
	if t.lineStart == len(t.tokens) {
		return
	}
	if isSample {
		line := make(sentence, len(t.tokens)-t.lineStart)
		for i := range line {
			line[i] = t.kinds[t.tokens[t.lineStart+i]]
			if t.spaces[t.lineStart+i] {
				line[i].Space = 1
			}
		}
		t.samples = append(t.samples, line)
	}
	t.tokens, t.spaces = append(t.tokens, 0), append(t.spaces, true)
	t.lineStart = len(t.tokens)
}
