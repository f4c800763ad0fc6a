package spoken

import (
	_ "embed"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

//go:embed abbreviations.tsv
var abbreviationTable string

// A sense is one row of the table: a reading and where it applies.
type sense struct{ reading, environments string }

// byLetters is the reading of an abbreviation that is said by its letter names.
const byLetters = "-"

// abbreviations gives the senses of each form, which is kept without its last dot.
var abbreviations = sync.OnceValue(func() map[string][]sense {
	all := map[string][]sense{}
	for row := range rows(abbreviationTable) {
		for written := range strings.FieldsSeq(row[0]) {
			key := strings.TrimSuffix(written, ".")
			all[key] = append(all[key], sense{row[1], row[2]})
		}
	}
	return all
})

// An abbreviation is a form with dots, found in a line.
type abbreviation struct {
	senses []sense // none if the table lacks it
	parts  int
	rest   string
}

const (
	maxPart     = 7 * thaiSize
	maxParts    = 5
	maxUndotted = 5 * thaiSize
)

func firstLetter(s string) thai.Letter { return thai.LetterOf(firstRune(s)) }

func onlyConsonants(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return !thai.LetterOf(r).IsConsonant() })
}

// cutAbbreviation cuts the longest form in the table that starts s, or else
// consonants with dots. The last of several dots may be missing: พ.ศ 2560.
func (e *Expander) cutAbbreviation(s string) (a abbreviation, ok bool) {
	var initials abbreviation // as far as the parts are single consonants
	e.text = e.text[:0]
	for parts, rest := 1, s; parts <= maxParts; parts++ {
		spaced := parts > 1 && strings.HasPrefix(rest, " ")
		if spaced {
			rest = rest[1:]
		}
		part := rest[:thaiRun(rest[:min(len(rest), maxPart+thaiSize)])]
		after, dotted := strings.CutPrefix(rest[len(part):], ".")
		if part == "" || len(part) > maxPart || !dotted && (parts == 1 || spaced) {
			break
		}
		e.text = append(e.text, part...)
		if senses, known := abbreviations()[string(e.text)]; known && (!spaced || len(part) == thaiSize && !senses[0].isUnit()) {
			a, ok = abbreviation{senses, parts, after}, true
		}
		oneLetterEach := len(e.text) == parts*(thaiSize+len("."))-len(".")
		if !spaced && onlyConsonants(part) && initials.parts == parts-1 && (parts == 1 || oneLetterEach) {
			initials = abbreviation{parts: parts, rest: after}
		}
		if !dotted {
			break
		}
		e.text, rest = append(e.text, '.'), after
	}
	// ก.พ.ร. is not ก.พ. and one more letter, but ต.ค.พ.ศ. is two forms.
	if initials.parts > a.parts && !(a.parts > 1 && cues("พ.ศ ค.ศ").follow(a.rest)) {
		// People put in dots that the table leaves out: ก.ท.ม.
		if initials.parts > 2 {
			initials.senses = abbreviations()[strings.ReplaceAll(s[:len(s)-len(initials.rest)], ".", "")]
		}
		return initials, true
	}
	return a, ok
}

// choose returns the first sense that applies between two texts.
func choose(senses []sense, before, after string) (chosen sense, ok bool) {
	for _, s := range senses {
		if s.environments == "" {
			return s, true
		}
		for environment := range strings.FieldsSeq(s.environments) {
			if applies(environment, before, after) {
				return s, true
			}
		}
	}
	return sense{}, false
}

// applies tests one environment. The head of abbreviations.tsv explains them.
func applies(environment, before, after string) bool {
	sides, hint, hasHint := strings.Cut(environment, "~")
	if hasHint && !holds(before, hint) && !holds(near(after), hint) {
		return false
	}
	left, right, _ := strings.Cut(sides, "_")
	right, touches := strings.CutPrefix(right, "+")
	before = strings.TrimRight(before, " ")
	if !touches {
		after = skipSpaces(after)
	}
	if left == "#" && !endsInAmount(before) || left != "#" && !strings.HasSuffix(before, left) {
		return false
	}
	switch right {
	case "#", "##":
		n, _ := numeral.CutInteger(near(after))
		return n.Count >= len(right)
	case "…":
		return firstLetter(after).Spells()
	}
	return strings.HasPrefix(after, right)
}

// holds reports whether text holds hint, in which a first # stands for a number.
func holds(text, hint string) bool {
	word, counted := strings.CutPrefix(hint, "#")
	before, _, found := strings.Cut(text, word)
	before = strings.TrimRight(before, " ")
	return found && (!counted || endsWithDigit(before) || cues("สอง สาม สี่ ห้า หก").end(before))
}

func endsInAmount(s string) bool {
	return endsWithDigit(s) || ("/ ละ ต่อ กี่ ครึ่ง หลาย " + scaleWords).end(s)
}

// isUnit reports whether s is read after a number, as measures are.
func (s sense) isUnit() bool { return strings.HasPrefix(s.environments, "#_") }

// startsWithThaiUnit reports whether s starts with a measure such as กก.
func (e *Expander) startsWithThaiUnit(s string) bool {
	a, ok := e.cutAbbreviation(s)
	if !ok {
		size := thaiRun(near(s))
		a = abbreviation{senses: abbreviations()[s[:size]], rest: s[size:]}
	}
	chosen, _ := choose(a.senses, "1", a.rest)
	return chosen.isUnit()
}

// The costs, in nats, with which the ways to read the end of a run are
// compared. A word costs the logarithm of its rarity.
const (
	corpusWords    = 7e6
	noWordCost     = 15 // of a letter in no word
	fullStopCost   = 5  // Thai seldom ends a sentence with one
	lineEndCost    = 2  // a full stop is likelier at the end of a line
	knownCost      = 10 // of an abbreviation in the table
	partBonus      = 8  // for each further dot inside it
	unknownCost    = 10 // of one that is not, and then for each letter:
	letterCost     = 3
	weighedLetters = 24
)

// readDotted reads a run of size bytes that a dot follows, unless the dot is a
// full stop. The abbreviation may be the end of the run, as in ที่รพ.
func (e *Expander) readDotted(size int) bool {
	from := max(0, size-weighedLetters*thaiSize)
	costs := e.wordCosts(e.rest[from:size], from > 0)
	best, start, found := costs[(size-from)/thaiSize]+fullStopCost, 0, abbreviation{}
	if len(e.rest) == size+1 || strings.HasPrefix(e.rest[size:], "..") {
		best += lineEndCost - fullStopCost
	}
	behind, offset := e.behind(), len(e.line)-len(e.rest)
	for at := max(0, size-maxPart); at < size; at += thaiSize {
		a, ok := e.cutAbbreviation(e.rest[at:])
		if !ok || firstLetter(e.rest[at:]).IsDependent() || splitsWord(e.rest, at) {
			continue
		}
		cost := costs[(at-from)/thaiSize] - float64(partBonus*(a.parts-1))
		_, known := choose(a.senses, e.line[max(0, offset+at-reach):offset+at], a.rest)
		switch {
		case at == 0 && (known || a.parts > 1 || size == thaiSize || isGloss(behind, a.rest)):
			cost = math.Inf(-1)
		case known:
			cost += knownCost
		case at == 0 && a.senses == nil && isWord(e.rest[:size]), !onlyConsonants(e.rest[at:size]), size-at == thaiSize && a.parts == 1:
			continue
		default:
			cost += float64(unknownCost + letterCost*(size-at)/thaiSize)
		}
		if cost < best {
			best, start, found = cost, at, a
		}
	}
	if found.parts == 0 {
		return false
	}
	if start > 0 {
		e.keepThai(start)
	}
	e.sayAbbreviation(found)
	return true
}

// wordCosts returns the cost of the best words for each prefix of a run. If the
// run is only the end of one, its words may start at any of its first letters.
func (e *Expander) wordCosts(run string, partial bool) (costs [weighedLetters + 1]float64) {
	e.letters = thai.AppendLetters(e.letters[:0], run)
	for i := 1; i < len(costs); i++ {
		if !partial || i > weighedLetters/3 {
			costs[i] = math.Inf(1)
		}
	}
	words := vocabulary.Embedded()
	for i := range e.letters {
		costs[i+1] = min(costs[i+1], costs[i]+noWordCost)
		for length, id := range words.Prefixes(e.letters[i:]) {
			if length > 1 {
				costs[i+length] = min(costs[i+length], costs[i]+math.Log(corpusWords/float64(words.CountOf(id))))
			}
		}
	}
	return costs
}

// hasVowel reports whether consonant letters end in the vowel อ, as the words สมอ and กรอ do.
func hasVowel(run string) bool { return strings.HasSuffix(run, "อ") }

func isWord(text string) bool { return vocabulary.Embedded().FindText(text) != vocabulary.Unknown }

// isGloss reports whether a form stands alone in brackets, as it does after its full name.
func isGloss(before, after string) bool {
	return strings.HasPrefix(after, ")") && cues("( หรือ").end(strings.TrimRight(before, " "))
}

const bodies cues = "สำนักงาน กระทรวง กรม คณะกรรมการ ธนาคาร กองทุน สถาบัน องค์การ"

func (e *Expander) sayAbbreviation(a abbreviation) {
	chosen, ok := choose(a.senses, e.behind(), a.rest)
	written, f := e.rest[:len(e.rest)-len(a.rest)], otherForm
	if chosen.isUnit() {
		f = unitForm
	}
	glossed := isGloss(e.behind(), a.rest) || strings.HasSuffix(e.left(), chosen.reading+" หรือ")
	initials := onlyConsonants(strings.ReplaceAll(written, ".", ""))
	if ok && chosen.reading != byLetters && !(glossed && initials && !a.senses[0].isUnit()) {
		// The first word may be written out already: สำนักงาน ปปง.
		if head, ok := bodies.start(chosen.reading); ok && head != chosen.reading && strings.HasSuffix(e.left(), head) {
			chosen.reading = chosen.reading[len(head):]
		}
		if after, power := cutPower(a.rest); power != "" && strings.HasSuffix(chosen.reading, "เมตร") {
			chosen.reading, a.rest = power+chosen.reading, after
		}
		e.sayRun(chosen.reading)
	} else {
		e.sayLetterNames(written)
	}
	e.finish(a.rest, utterance.Abbreviation, f)
}

// cutPower cuts the sign that makes a length an area or a volume.
func cutPower(s string) (rest, prefix string) {
	if rest, ok := strings.CutPrefix(s, "²"); ok {
		return rest, "ตาราง"
	}
	if rest, ok := strings.CutPrefix(s, "³"); ok {
		return rest, "ลูกบาศก์"
	}
	return s, ""
}

// readUndotted reads a short run of size bytes that is no word: a letter, a
// vehicle's plate, or an abbreviation whose dot was left out.
func (e *Expander) readUndotted(size int) bool {
	run, rest := e.rest[:size], e.rest[size:]
	if !onlyConsonants(run) && e.last != quantityForm {
		return false
	}
	if onlyConsonants(run) && e.readPlate(size) {
		return true
	}
	senses := abbreviations()[run]
	chosen, known := choose(senses, e.behind(), rest)
	measured := known && (e.last == quantityForm || e.last == perForm) &&
		(slices.Contains(numeral.Months[:], chosen.reading) || chosen.isUnit() && !startsWithDigit(skipSpaces(rest)))
	switch {
	case measured, known && size > thaiSize && !isWord(run), known && size > 2*thaiSize && chosen.environments == "" && !hasVowel(run):
		e.sayAbbreviation(abbreviation{senses: senses, rest: rest})
	case size == thaiSize && onlyConsonants(run) && !strings.Contains(oneLetterWords, run):
		e.sayAbbreviation(abbreviation{rest: rest})
	default:
		return false
	}
	return true
}

const oneLetterWords = "ณธ"

// letterNames holds two letters for each from ก to ฮ.
const letterNames = "กอขอขอคอคอฆองอจอฉอชอซอฌอญอฎอฏอฐอฑอฒอณอดอตอถอทอธอนอบอปอผอฝอพอฟอภอมอยอรอรึลอลึวอศอษอสอหอฬอออฮอ"

// sayLetterNames names the consonants in written.
func (e *Expander) sayLetterNames(written string) {
	for _, r := range written {
		if r >= 'ก' && r <= 'ฮ' {
			e.say(letterNames[2*thaiSize*(r-'ก'):][:2*thaiSize])
		}
	}
}
