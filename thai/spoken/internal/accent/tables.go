package accent

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/siang-tts/siang/thai"
)

// The head of each table explains its notation.
var (
	//go:embed vowels.tsv
	vowelTable string
	//go:embed consonants.tsv
	consonantTable string
	//go:embed tones.tsv
	toneTable string
)

type vowelRule struct {
	environment
	syllable condition
	rhyme    thai.Syllable
	link     Phone // starts the next syllable
	silent   string
}

type consonantRule struct {
	environment
	initial, final string
}

type toneRule struct {
	condition
	rhymes []thai.Syllable
	tone   thai.Tone
}

func (r toneRule) fits(s *syllable) bool {
	return r.holds(s.traits) && (r.rhymes == nil || slices.ContainsFunc(r.rhymes, func(rhyme thai.Syllable) bool {
		return rhyme.Vowel == s.Vowel && rhyme.Final == s.Final
	}))
}

// tables holds the rules, those of vowels and consonants by their first replaced phone.
type tables struct {
	vowels     [Stress][]*vowelRule
	consonants [Stress][]*consonantRule
	tones      []toneRule
}

var rules = sync.OnceValue(parseTables)

func parseTables() *tables {
	var t tables
	for _, row := range rowsOf(vowelTable) {
		rhyme, link, _ := strings.Cut(row[3], ".")
		r := &vowelRule{parseEnvironment(row[0], row[1]), parseCondition(row[2]), parseRhyme(rhyme), links[link], row[4]}
		for _, p := range r.starts() {
			t.vowels[p] = append(t.vowels[p], r)
		}
	}
	for _, row := range rowsOf(consonantTable) {
		r := &consonantRule{parseEnvironment(row[0], row[1]), row[2], row[3]}
		for _, p := range r.starts() {
			t.consonants[p] = append(t.consonants[p], r)
		}
	}
	for _, row := range rowsOf(toneTable) {
		r := toneRule{condition: parseCondition(row[0]), tone: thai.Tone(indexIn("mid low falling high rising", row[2]))}
		for rhyme := range strings.FieldsSeq(row[1]) {
			r.rhymes = append(r.rhymes, parseRhyme(rhyme))
		}
		t.tones = append(t.tones, r)
	}
	return &t
}

// rowsOf returns the cells of each row of a table. A comment has no tab.
func rowsOf(table string) (rows [][]string) {
	for line := range strings.Lines(table) {
		if cells := strings.Split(strings.TrimSpace(line), "\t"); len(cells) > 1 {
			for i, cell := range cells {
				if cell == "-" {
					cells[i] = ""
				}
			}
			rows = append(rows, cells)
		}
	}
	return rows
}

// indexIn panics on an unknown term, since the tables are part of the program.
func indexIn(terms, term string) int {
	i := slices.Index(strings.Fields(terms), term)
	if i < 0 {
		panic(fmt.Sprintf("accent: %q is none of %s", term, terms))
	}
	return i
}

var links = map[string]Phone{"w": W, "j": Y}

var finals = map[byte]thai.Consonant{'j': thai.J, 'w': thai.W, 'n': thai.N, 'l': thai.L}

func parseRhyme(ipa string) (s thai.Syllable) {
	if s.Final = finals[ipa[len(ipa)-1]]; s.Final != thai.NoConsonant {
		ipa = ipa[:len(ipa)-1]
	}
	ipa, s.Long = strings.CutSuffix(ipa, "ː")
	s.Vowel = thai.Vowel(indexIn("a i ɯ u e ɛ o ɔ ɤ ia ɯa ua", ipa))
	s.Long = s.Long || s.Vowel.IsDiphthong()
	return s
}

// traits are what a syllable is like, in the order of traitNames.
type traits uint16

const traitNames = "first last closed weak dead long plain clipped fricative voiced"

const (
	first traits = 1 << iota
	last
	closed
	weak
	dead
	long
	plain
	clipped
	fricative
	voiced
)

func (t traits) when(holds bool) traits {
	if holds {
		return t
	}
	return 0
}

type condition struct{ has, lacks traits }

func parseCondition(text string) (c condition) {
	for term := range strings.FieldsSeq(text) {
		name, negated := strings.CutPrefix(term, "not-")
		trait := traits(1) << indexIn(traitNames, name)
		c.has, c.lacks = c.has|trait.when(!negated), c.lacks|trait.when(negated)
	}
	return c
}

func (c condition) holds(t traits) bool { return t&c.has == c.has && t&c.lacks == 0 }

// A phoneSet has a place for each phone, stressed or not. The zero phone is the edge of the word.
type phoneSet [2 * Stress]bool

const vowelNames = "AA/AE/AH/AO/AW/AX/AY/EH/ER/EY/IH/IY/OW/OY/UH/UW"

var classes = map[string]string{
	"vowel":     vowelNames,
	"weak":      "AX/ER0/IH0/IY0/OW0",
	"voiceless": "P/T/K/CH/F/TH/S/SH",
	"cons":      "voiceless/B/D/G/JH/V/DH/Z/ZH/HH/M/N/NG/L/R/W/Y",
	"any":       "vowel/cons",
}

var voiceless = parseSet("voiceless")

func parseSet(text string) *phoneSet {
	var set phoneSet
	set.add(text)
	return &set
}

func (set *phoneSet) add(text string) {
	for name := range strings.SplitSeq(text, "/") {
		switch p, ok := ParsePhone(strings.TrimRight(name, "01")); {
		case ok:
			set[p] = set[p] || !strings.HasSuffix(name, "1")
			set[p|Stress] = set[p|Stress] || !strings.HasSuffix(name, "0")
		case name == "#":
			set[0] = true
		case classes[name] != "":
			set.add(classes[name])
		default:
			panic(fmt.Sprintf("accent: %q is no phone or class", name))
		}
	}
}

// An environment is where a rule applies.
type environment struct {
	phones       []*phoneSet
	before, size int // how many of phones precede the replaced ones, and how many those are
	spellings    []spelling
}

type spelling struct{ before, from string }

func parseEnvironment(phones, spelled string) (e environment) {
	for i, term := range strings.Fields(phones) {
		if strings.HasPrefix(term, "[") {
			e.before = i
		}
		if strings.HasSuffix(term, "]") {
			e.size = i + 1 - e.before
		}
		e.phones = append(e.phones, parseSet(strings.Trim(term, "[]")))
	}
	for term := range strings.FieldsSeq(spelled) {
		end := strings.IndexByte(term, ')')
		e.spellings = append(e.spellings, spelling{strings.Trim(term[:end+1], "()"), term[end+1:]})
	}
	return e
}

// starts returns the plain phones with which the replaced ones may start.
func (e *environment) starts() (phones []Phone) {
	for p := range Stress {
		if set := e.phones[e.before]; set[p] || set[p|Stress] {
			phones = append(phones, p)
		}
	}
	return phones
}

// fits reports whether e is found at sound i of w, whose spelling starts at a letter.
func (e *environment) fits(w *english, i, letter int) bool {
	for n, set := range e.phones {
		if !set[w.phone(i-e.before+n)] {
			return false
		}
	}
	before, from := w.edged[:letter+len("#")], w.edged[letter+len("#"):]
	return len(e.spellings) == 0 || slices.ContainsFunc(e.spellings, func(s spelling) bool {
		return strings.HasPrefix(from, s.from) && strings.HasSuffix(before, s.before)
	})
}
