package thai

import (
	"slices"
	"strings"
)

// Chat writers draw a word out by repeating its last letter: มากกกก. But Thai
// has no spaces, so sound text too has runs of three or four (ระบบบริการ,
// หรือออก, ถนนนนทบุรี), and a run is shortened only where no words could make it.

// doubledEndings are the words that end in a doubled consonant.
var doubledEndings = []string{
	"แบบ", "ระบบ", "ถนน", "แนน", "แดด", "โดด", "แวว", "เออ", "สรร", "โสมม",
}

// tripledEndings end in more than two, because กก, งง and ออ are words.
var tripledEndings = []string{
	"นกกก", "ลูกกก", "ดอกกก", "จากกก", "เออออ",
	"ยังงง", "ลังงง", "คงงง", "ต้องงง", "อย่างงง", "ต่างงง", "ถึงงง", "จึงงง", "ซึ่งงง",
}

// mayBeStretched reports whether a doubled letter, between two others, needs
// a closer look.
func mayBeStretched(before, doubled, after Letter) bool {
	mayBeFinal := doubled == 'ย'-Block || before.IsDependent()
	return roles[doubled] == consonantRole && (after == doubled || roles[after] == otherRole && mayBeFinal)
}

func shortenStretches(cells []cell) []cell {
	out := cells[:0]
	for i := 0; i < len(cells); {
		end := i + 1
		for end < len(cells) && cells[end].r == cells[i].r {
			end++
		}
		if end == i+1 {
			out, i = append(out, cells[i]), end
			continue
		}
		kept := end - i
		if is(cells, i, consonantRole) {
			kept = min(kept, stretch{out, cells[i].r, kept, cells[end:]}.intended())
		}
		last := cells[end-1].end
		out = append(out, cells[i:i+kept]...)
		out[len(out)-1].end, i = last, end
	}
	return out
}

// A stretch is a run of one consonant, with the text around it.
type stretch struct {
	before []cell
	letter rune
	count  int
	after  []cell
}

// intended returns how many of the letters belong to the words.
func (s stretch) intended() int {
	starts := !is(s.before, len(s.before)-1, ^otherRole)
	endsText := !is(s.after, 0, ^otherRole)
	dotted := runeAt(s.after, 0) == '.' && runeAt(s.after, 1) != '.'
	switch {
	case s.count == 2 && endsText && !dotted && s.isDoubledFinal():
		return 1
	case s.count == 2:
		return 2
	case endsText || is(s.after, 0, leadingRole):
		abbreviates := s.count == 3 && (dotted || s.letter == 'ส' || s.letter == 'ท' || s.letter == 'อ' && !endsText) // สสส., ททท
		switch {
		case starts && s.letter == 'ง':
			return 2
		case starts, abbreviates, s.endsIn(tripledEndings, s.count): // a run alone is laughter: ถถถถ
			return s.count
		}
		return s.final()
	case s.count == 3 && s.letter != 'ย',
		s.count == 4 && (s.letter == 'อ' || s.letter == 'ง' || s.final() == 2 || s.endsIn(tripledEndings, 3)):
		return s.count
	case is(s.after, 0, consonantRole):
		if starts && s.letter == 'อ' || s.letter == 'ร' && is(s.before, len(s.before)-1, consonantRole) {
			return 2 // ออก, กรรม
		}
		return s.final()
	case starts || is(s.before, len(s.before)-1, leadingRole):
		return 1
	}
	return s.final() + 1 // the last letter bears the next syllable's vowel
}

// final returns how many of the letters end the word before.
func (s stretch) final() int {
	if s.endsIn(doubledEndings, 2) {
		return 2
	}
	return 1
}

// isDoubledFinal reports whether the first of two letters must close a
// syllable, as in ครับบ, เลยย and มากก, which leaves the second with no vowel.
func (s stretch) isDoubledFinal() bool {
	vowel := len(s.before) - 1
	if is(s.before, vowel, toneRole) {
		vowel--
	}
	return runeAt(s.before, vowel) == 'ั' && strings.ContainsRune("งดบ", s.letter) ||
		s.letter == 'ย' && is(s.before, vowel, ^otherRole) ||
		s.endsIn([]string{"มากก", "อยากก", "แล้วว"}, 2)
}

// endsIn reports whether the text before, with count of the letter, ends in
// one of the words.
func (s stretch) endsIn(words []string, count int) bool {
	return slices.ContainsFunc(words, func(word string) bool {
		const size = len("ก")
		stem := strings.TrimRight(word, string(s.letter))
		if len(word)-len(stem) != count*size {
			return false
		}
		for i, r := range stem {
			if runeAt(s.before, len(s.before)-(len(stem)-i)/size) != r {
				return false
			}
		}
		return true
	})
}
