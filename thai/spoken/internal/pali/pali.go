// Package pali reads Pali in Thai script, as it is chanted. Its spelling is
// regular, and unlike Thai's: every consonant has a vowel unless a dot below
// (phinthu) says otherwise, and a circle above (nikhahit) is a final ง.
package pali

import (
	"slices"
	"strings"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// Marks are the two signs that ordinary Thai does not use.
const Marks = string(phinthu) + string(nikhahit)

// IsLetter reports whether Pali is written with r.
func IsLetter(r rune) bool {
	_, isVowel := vowels[r]
	return isVowel || r == phinthu || r == nikhahit || soundsOf(r).initial != thai.NoConsonant
}

// EndsAsPali reports whether word ends as one does in a Pali sentence. Thai
// words mostly end in a bare consonant, and few Pali ones do.
func EndsAsPali(word string) bool {
	shape := strings.Map(func(r rune) rune {
		if thai.LetterOf(r).IsConsonant() {
			return '-'
		}
		return r
	}, word)
	shape = strings.ReplaceAll(shape, "-"+string(phinthu), "")
	if !strings.HasSuffix(shape, "-") || strings.HasSuffix(shape, "เ-") || strings.HasSuffix(shape, "โ-") {
		return true
	}
	last := word[len(word)-len("น"):]
	return IsParticle(word) || slices.ContainsFunc(endings, func(ending string) bool {
		return strings.HasSuffix(shape[:len(shape)-1]+last, ending)
	})
}

// IsParticle reports whether word is one of the few that Thai spelling would
// give a letter's name or a final consonant.
func IsParticle(word string) bool { return strings.Contains(" "+particles+" ", " "+word+" ") }

// Read returns the syllables of word, or false if it is not spelled as Pali.
func Read(word string) ([]thai.Syllable, bool) {
	var r reader
	for rest := []rune(word); len(rest) > 0; {
		a, size := cutAkkhara(rest)
		if size == 0 || !r.add(a) {
			return nil, false
		}
		rest = rest[size:]
	}
	for i, class := range r.classes {
		r.syllables[i].Tone = tone.Rule(class, tone.NoMark, r.syllables[i])
	}
	return r.syllables, len(r.syllables) > 0
}

// An akkhara is a written syllable: the consonants before a vowel, and that vowel.
type akkhara struct {
	consonants []rune
	rhyme      thai.Syllable
}

// cutAkkhara returns the akkhara that starts text, and its size, or else 0.
// เ and โ may stand before any of its consonants: ตุมฺเห, ตุเมฺห.
func cutAkkhara(text []rune) (a akkhara, size int) {
	takes := func(fits func(rune) bool) bool {
		if size == len(text) || !fits(text[size]) {
			return false
		}
		size++
		return true
	}
	var vowel rune
	for {
		if vowel == 0 && takes(func(r rune) bool { return r == 'เ' || r == 'โ' }) {
			vowel = text[size-1]
		}
		if !takes(func(r rune) bool { return soundsOf(r).initial != thai.NoConsonant }) {
			return a, 0
		}
		a.consonants = append(a.consonants, text[size-1])
		if !takes(func(r rune) bool { return r == phinthu }) {
			break
		}
	}
	if vowel == 0 && takes(func(r rune) bool { return strings.ContainsRune("าิึีุู", r) }) {
		vowel = text[size-1]
	}
	a.rhyme = vowels[vowel]
	if !a.rhyme.Long && takes(func(r rune) bool { return r == nikhahit }) {
		a.rhyme.Final = thai.Ng
	}
	return a, size
}

// A reader collects syllables, and the class of each, which gives its tone once
// its final is known.
type reader struct {
	syllables []thai.Syllable
	classes   []thai.Class
}

// add sounds out an akkhara, and reports whether it may stand where it does.
func (r *reader) add(a akkhara) bool {
	first, last := a.consonants[0], len(a.consonants)-1
	// A nikhahit before a nasal is a slip for ไม้หันอากาศ: ปํญหา.
	if len(r.syllables) > 0 && (first == carrier || !r.isOpen() && strings.ContainsRune(nasals, first)) {
		return false
	}
	s, class := a.rhyme, classOf(a.consonants[last])
	s.Initial = soundsOf(a.consonants[last]).initial
	for i, letter := range a.consonants[:last] {
		next, sounds := a.consonants[i+1], soundsOf(letter)
		switch j := jointOf(letter, next); {
		case j == closes && r.isOpen():
			r.close(sounds.final)
		case j == doubles && r.isOpen():
			r.close(soundsOf(next).final)
		case j == clusters && i+1 == last:
			r.close(sounds.final)
			s.Initial, s.Medial, class = sounds.initial, s.Initial, classOf(letter)
		case j == halfSaid:
			r.close(sounds.final)
			r.append(thai.Syllable{Initial: sounds.initial}, classOf(letter))
			class = tone.Led(classOf(letter), class, s.Initial)
		default:
			return false
		}
	}
	r.append(s, class)
	return true
}

func (r *reader) append(s thai.Syllable, class thai.Class) {
	r.syllables, r.classes = append(r.syllables, s), append(r.classes, class)
}

// isOpen reports whether there is a syllable that can still take a final.
func (r *reader) isOpen() bool {
	return len(r.syllables) > 0 && r.syllables[len(r.syllables)-1].Final == thai.NoConsonant
}

// close gives the last syllable a final, if it is open.
func (r *reader) close(final thai.Consonant) {
	if !r.isOpen() {
		return
	}
	s := &r.syllables[len(r.syllables)-1]
	s.Final = final
	if said, ok := glides[thai.Syllable{Vowel: s.Vowel, Long: s.Long, Final: final}]; ok {
		s.Vowel, s.Long, s.Final = said.Vowel, said.Long, said.Final
	}
}

func soundsOf(letter rune) consonant {
	for _, c := range consonants {
		if strings.ContainsRune(c.letters, letter) {
			return c
		}
	}
	return consonant{}
}

// classOf is a letter's class in Thai, but that ฑ goes with ด, whose sound it has.
func classOf(letter rune) thai.Class {
	if letter == 'ฑ' {
		return thai.MidClass
	}
	return thai.LetterOf(letter).Class()
}

func jointOf(first, second rune) joint {
	for _, c := range conjuncts {
		if strings.ContainsRune(c.first, first) && strings.ContainsRune(c.second, second) {
			return c.joint
		}
	}
	return noJoint
}
