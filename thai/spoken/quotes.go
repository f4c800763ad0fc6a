package spoken

import (
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// hiddenQuotes are the quotation marks that a line is read without, in order.
type hiddenQuotes []quote

type quote struct {
	text             string
	offset, position int // in the line, in bytes and in code points
	spaceBefore      bool
}

const (
	openingQuotes = `"“«'‘`
	closingQuotes = `"”»'’`
)

// quotesInTheWay finds the marks of pairs that part a number from the words
// beside it, or a word from its ๆ. A mark with no partner may be inches or feet.
func quotesInTheWay(line string) (hidden hiddenQuotes) {
	if !slices.ContainsFunc([]byte{'"', '\'', "“"[0], "«"[0]}, func(b byte) bool { return strings.IndexByte(line, b) >= 0 }) {
		return nil
	}
	var open [2]quote // a double mark and a single one
	position := -1
	for offset, r := range line {
		if position++; r >= 'ก' && r <= '๛' || !strings.ContainsRune(openingQuotes+closingQuotes, r) {
			continue
		}
		before, after := line[:offset], line[offset+utf8.RuneLen(r):]
		q := quote{line[offset : len(line)-len(after)], offset, position, unicode.IsSpace(lastRune(before))}
		opener := &open[0]
		if strings.ContainsRune(`'‘’`, r) {
			opener = &open[1]
		}
		isApostrophe := opener == &open[1] && isLatin(lastRune(before)) && isLatin(firstRune(after))
		switch {
		case isApostrophe:
		case opener.text != "" && isNamedMark(line[opener.offset+len(opener.text):offset]): // they show that it is talked about
			*opener = quote{}
		case opener.text != "" && strings.ContainsRune(closingQuotes, r) && !(q.spaceBefore && strings.ContainsRune(openingQuotes, r)):
			hidden = hidden.addPair(line, *opener, q)
			*opener = quote{}
		case strings.ContainsRune(openingQuotes, r) && !(r < utf8.RuneSelf && endsWithDigit(before) && !isThai(firstRune(after))):
			*opener = q
		}
	}
	slices.SortFunc(hidden, func(a, b quote) int { return a.offset - b.offset })
	return hidden
}

func (h hiddenQuotes) addPair(line string, opener, closer quote) hiddenQuotes {
	left, right := opener.besideNumbers(line)
	couldBeUnit := closer.position-opener.position <= 15
	hidesOpener := right && !left || left && !right && couldBeUnit
	if left, right = closer.besideNumbers(line); left && right {
		return h // the two numbers must stay apart, and the closer alone would be inches
	}
	if hidesOpener {
		h = append(h, opener)
	}
	if left || right || strings.HasPrefix(skipSpaces(line[closer.offset+len(closer.text):]), "ๆ") {
		h = append(h, closer)
	}
	return h
}

// besideNumbers tells on which sides of q there is a digit, spaces and other marks aside.
func (q quote) besideNumbers(line string) (left, right bool) {
	const between = ` "“”«»'‘’`
	return endsWithDigit(strings.TrimRight(line[max(0, q.offset-reach):q.offset], between)),
		startsWithDigit(strings.TrimLeft(near(line[q.offset:]), between))
}

func (h hiddenQuotes) without(line string) string {
	if len(h) == 0 {
		return line
	}
	var text strings.Builder
	done := 0
	for _, q := range h {
		text.WriteString(line[done:q.offset])
		done = q.offset + len(q.text)
	}
	return text.String() + line[done:]
}

// shorten maps a position in the line to the line without h.
func (h hiddenQuotes) shorten(position int) int {
	return position - sort.Search(len(h), func(i int) bool { return h[i].position >= position })
}

// putBack gives the tokens from first on their spans in the whole line, and a
// token to each mark. A mark inside a form, or before ๆ, becomes a part of it.
func (h hiddenQuotes) putBack(tokens []Token, first int) []Token {
	if len(h) == 0 {
		return tokens
	}
	read, tokens := slices.Clone(tokens[first:]), tokens[:first]
	passed := 0 // marks
	mark := func() {
		q := h[passed]
		tokens = append(tokens, Token{Text: q.text, Span: utterance.Span{Start: q.position, End: q.position + 1}, Kind: utterance.Punctuation, SpaceBefore: q.spaceBefore})
	}
	var short utterance.Span // of the last token, as it was read
	for i, t := range read {
		if i > 0 && t.Span == short {
			t.Span = tokens[len(tokens)-1].Span
			tokens = append(tokens, t)
			continue
		}
		short = t.Span
		start := -1
		for ; passed < len(h) && h[passed].position-passed <= short.Start; passed++ {
			if t.Kind != utterance.Repeat {
				mark()
				t.SpaceBefore = t.SpaceBefore && h[passed].position-passed < short.Start
			} else if start < 0 {
				start = h[passed].position
			}
		}
		if t.Start += passed; start >= 0 {
			t.Start = start
		}
		for passed < len(h) && h[passed].position-passed < short.End {
			passed++
		}
		t.End += passed
		tokens = append(tokens, t)
	}
	for ; passed < len(h); passed++ {
		mark()
	}
	return tokens
}
