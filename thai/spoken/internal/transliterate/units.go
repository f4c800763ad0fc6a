package transliterate

import (
	"strings"
	"sync"
)

// A unit is a consonant or a vowel of a Thai spelling. Units stand in the order
// of speech, like Latin letters: steak is ส ต เ- ก, and is written สเตก.
type unit struct {
	role          role
	before, after string // a vowel's letters on either side of the onset; a consonant has only after
}

type role uint8

const (
	boundary role = iota // the start or the end of a word
	lead                 // a consonant before a whole syllable: ส in สเตก
	onset
	medial
	freeVowel   // may take a final
	closedVowel // must take one
	openVowel   // takes none
	final
	silent
	illegal
)

const finals = "ก ค ง จ ช ซ ด ต ท ธ น บ ป พ ฟ ม ย ล ว ศ ส"

// inventory lists the units of each role. A hyphen stands for the onset.
var inventory = [...]string{
	lead:        "ก ค จ ช ซ ด ต ท บ ป พ ฟ ม ส ฮ",
	onset:       finals + " ร อ ฮ ห",
	medial:      "ร ล ว",
	freeVowel:   "-า -ิ -ี -ึ -ุ -ู เ- แ- โ- -อ เ-อ เ-ีย เ-ือ",
	closedVowel: "- -ั เ-็ แ-็ -็อ เ-ิ -ว -ื",
	openVowel:   "-ะ -ำ ไ- เ-า -ัว เ-ะ แ-ะ โ-ะ เ-าะ",
	final:       finals,
	silent:      finals + " ร ห",
}

// units returns every unit, indexed by the symbol that labels use. 0 is unused.
var units = sync.OnceValue(func() []unit {
	all := []unit{{}}
	for r, written := range inventory {
		for text := range strings.FieldsSeq(written) {
			u := unit{role: role(r), after: text}
			if before, after, isVowel := strings.Cut(text, "-"); isVowel {
				u.before, u.after = before, after
			}
			if u.role == silent {
				u.after += "์"
			}
			all = append(all, u)
		}
	}
	return all
})

func (r role) isVowel() bool { return r >= freeVowel && r <= openVowel }

// then returns the state of a spelling after one more unit, or illegal. A state
// is the role of the last unit that is not silent.
func (r role) then(next role) role {
	complete := r == freeVowel || r == openVowel || r == final
	switch {
	case next == silent && (complete || r == closedVowel):
		return r
	case next == boundary && complete,
		next == lead && (complete || r == boundary),
		next == onset && (complete || r == boundary || r == lead),
		next == medial && r == onset,
		next.isVowel() && (r == onset || r == medial),
		next == final && (r == freeVowel || r == closedVowel):
		return next
	}
	return illegal
}

// appendSpelling writes units in the order of the script.
func appendSpelling(dst []byte, labels []Label) []byte {
	all := units()
	var held [2]string // the onset and the medial, until their vowel is known
	for _, l := range labels {
		for ; l != 0; l >>= 8 {
			switch u := all[uint8(l)]; {
			case u.role == onset:
				held = [2]string{u.after}
			case u.role == medial:
				held[1] = u.after
			case u.role.isVowel():
				dst = append(append(append(append(dst, u.before...), held[0]...), held[1]...), u.after...)
			default:
				dst = append(dst, u.after...)
			}
		}
	}
	return dst
}

// ParseSpelling returns the ways to read a Thai spelling as units. Tone marks
// are left out: the convention is not to write them in loanwords.
func ParseSpelling(spelling string) (parses [][]byte) {
	const enough = 64
	all := units()
	var parse func(rest, vowelStart string, state role, symbols []byte)
	parse = func(rest, vowelStart string, state role, symbols []byte) {
		if rest == "" && state.then(boundary) != illegal {
			parses = append(parses, append([]byte(nil), symbols...))
		}
		for symbol := 1; symbol < len(all) && len(parses) < enough; symbol++ {
			u, text, start := all[symbol], rest, vowelStart
			if u.role == onset {
				start = text[:len(text)-len(strings.TrimLeft(text, "เแโไ"))]
				text = text[len(start):]
			}
			next := state.then(u.role)
			if next != illegal && strings.HasPrefix(text, u.after) && (!u.role.isVowel() || u.before == start) {
				parse(text[len(u.after):], start, next, append(symbols, byte(symbol)))
			}
		}
	}
	parse(strings.NewReplacer("่", "", "้", "", "๊", "", "๋", "", " ", "").Replace(spelling), "", boundary, nil)
	return parses
}

// UnitSort tells whether a symbol is plainly a vowel or plainly a consonant.
func UnitSort(symbol byte) (vowel, consonant bool) {
	if int(symbol) >= len(units()) {
		return false, false
	}
	u := units()[symbol]
	return u.role.isVowel(), !u.role.isVowel() && !strings.ContainsAny(u.after, "อยว")
}
