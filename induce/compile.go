package induce

import (
	"cmp"
	"strings"
	"sync"

	"github.com/siang-tts/siang/thai"
)

// letterCount bounds every thai.Letter.
const letterCount = 0x60

type letterSet [letterCount]bool

func setOf(letters string) (set letterSet) {
	for _, l := range thai.Letters(letters) {
		set[l] = true
	}
	return set
}

type onset struct {
	initial, medial thai.Consonant
	kind            Onset
	class           thai.Class
}

type pair struct {
	second thai.Letter
	onset
}

type final struct {
	sound thai.Consonant
	coda  Coda
}

// toneSlot stands for a form's t among its letters.
const toneSlot thai.Letter = 0

// A form is a vowelRule as the matcher wants it.
type form struct {
	*vowelRule
	position uint8
	after    []thai.Letter // what follows the onset, up to any final
	closed   bool
	dotted   bool      // the final has a dot below
	allowed  letterSet // the letters that the final may be
}

// compiledRules holds the tables of consonants.go and vowels.go by letter.
type compiledRules struct {
	initials       [letterCount][]thai.Consonant
	pairs          [letterCount][]pair
	finals         [letterCount][]final
	mutePairs      [letterCount][]thai.Letter
	muteBefore     letterSet
	muteVowels     letterSet
	muteAfterKaran letterSet
	muteEndings    [letterCount][][]thai.Letter
	clashes        [thai.J + 1][thai.Ua + 1]bool
	// forms are grouped by the vowel written before the onset, or zero.
	forms     [letterCount]*formSet
	onsetless formSet
}

// A formSet holds up to 64 forms, with a bit for each that a letter allows
// right after the onset.
type formSet struct {
	forms  []form
	before [letterCount]uint64
}

func (s *formSet) add(f form) {
	signs := f.after
	marked := len(signs) > 0 && signs[0] == toneSlot
	if marked {
		signs = signs[1:]
	}
	for l := range thai.Letter(letterCount) {
		if marked && l.IsToneMark() || len(signs) > 0 && l == signs[0] || len(signs) == 0 && (!f.closed || l.IsConsonant()) {
			s.before[l] |= 1 << len(s.forms)
		}
	}
	s.forms = append(s.forms, f)
}

var rules = sync.OnceValue(func() *compiledRules {
	c := &compiledRules{muteBefore: setOf(muteBeforeFinal), muteVowels: setOf(muteVowels), muteAfterKaran: setOf(muteAfterKaran)}
	c.addConsonants()
	c.addVowels()
	return c
})

func (c *compiledRules) addConsonants() {
	for _, rule := range initialRules {
		for _, l := range thai.Letters(rule.letters) {
			c.initials[l] = append(c.initials[l], rule.sound)
		}
	}
	for _, rule := range pairRules {
		for letters := range strings.FieldsSeq(rule.pairs) {
			two := thai.Letters(letters)
			first, second := c.initials[two[0]][0], c.initials[two[1]][0]
			o := onset{initial: rule.sound, kind: rule.onset, class: cmp.Or(rule.class, two[0].Class())}
			switch rule.onset {
			case Cluster:
				o.initial, o.medial = first, second
			case SilentLeader:
				o.initial = second
			}
			c.pairs[two[0]] = append(c.pairs[two[0]], pair{two[1], o})
		}
	}
	for _, rule := range finalRules {
		for _, l := range thai.Letters(rule.letters) {
			c.finals[l] = append(c.finals[l], final{rule.sound, rule.coda})
		}
	}
	for letters := range strings.FieldsSeq(mutePairs) {
		two := thai.Letters(letters)
		c.mutePairs[two[0]] = append(c.mutePairs[two[0]], two[1])
	}
	for _, ending := range muteEndings {
		letters := thai.Letters(ending)
		c.muteEndings[letters[0]] = append(c.muteEndings[letters[0]], letters)
	}
	for glide, vowels := range clashingGlides {
		for _, v := range vowels {
			c.clashes[glide][v] = true
		}
	}
}

func (c *compiledRules) addVowels() {
	for i := range vowelRules {
		f := form{vowelRule: &vowelRules[i], position: uint8(i)}
		for l := range thai.Letter(letterCount) {
			f.allowed[l] = (f.finals == "" || strings.ContainsRune(f.finals, l.Rune())) && !strings.ContainsRune(f.except, l.Rune())
		}
		open, dot, closed := strings.Cut(f.form, "F")
		f.closed, f.dotted = closed, dot != ""
		before, after, hasOnset := strings.Cut(open, "C")
		if !hasOnset {
			f.after = thai.Letters(open)
			c.onsetless.add(f)
			continue
		}
		f.after = thai.Letters(after) // t is no Thai letter, so it becomes toneSlot
		var leading thai.Letter
		if before != "" {
			leading = thai.Letters(before)[0]
		}
		if c.forms[leading] == nil {
			c.forms[leading] = &formSet{}
		}
		c.forms[leading].add(f)
	}
}
