package induce

import (
	"math/bits"
	"slices"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

const (
	karan   = '์' - thai.Block
	phinthu = 'ฺ' - thai.Block
)

// AppendMatches appends every pronounceable pattern that starts text and that
// the letter after it allows.
func AppendMatches(dst []Pattern, text []thai.Letter) []Pattern {
	m := matcher{compiledRules: rules(), text: text, found: dst}
	switch first := m.at(0); {
	case first.IsLeadingVowel():
		m.onsets(m.forms[first], 1, 0)
		if leader := m.at(1); leader.IsConsonant() {
			m.onsets(m.forms[first], 2, leader)
		}
	case first.IsConsonant():
		m.onsets(m.forms[0], 0, 0)
	default:
		m.vowels(&m.onsetless, 0, Pattern{Class: thai.LowClass})
	}
	return m.found
}

// Fits reports whether p may be followed by next, which is zero at the end.
// A letter that depends on the final rules out all but a shared final.
func (p *Pattern) Fits(next thai.Letter) bool { return p.Coda&Shared != 0 || !next.IsDependent() }

// A matcher reads a syllable from left to right. Each step passes on the
// pattern so far, and the position that it has reached.
type matcher struct {
	*compiledRules
	text  []thai.Letter
	found []Pattern
}

func (m *matcher) at(i int) thai.Letter {
	if i < len(m.text) {
		return m.text[i]
	}
	return 0
}

func (m *matcher) onsets(forms *formSet, i int, leader thai.Letter) {
	first := m.at(i)
	start := func(o onset) Pattern {
		p := Pattern{Sound: thai.Syllable{Initial: o.initial, Medial: o.medial}, Class: o.class, Lead: leader, Onset: o.kind}
		if leader != 0 {
			p.Class = tone.Led(leader.Class(), p.Class, o.initial)
		}
		return p
	}
	for _, initial := range m.initials[first] {
		m.vowels(forms, i+1, start(onset{initial: initial, class: first.Class()}))
	}
	for _, pair := range m.pairs[first] {
		if pair.second == m.at(i+1) {
			m.vowels(forms, i+2, start(pair.onset))
		}
	}
}

func (m *matcher) vowels(forms *formSet, i int, onset Pattern) {
	for allowed := forms.before[m.at(i)]; allowed != 0; allowed &= allowed - 1 {
		f := &forms.forms[bits.TrailingZeros64(allowed)]
		end, mark, ok := m.vowelSigns(f, i)
		if !ok || f.marked && (mark == tone.NoMark || m.at(end) != 0) {
			continue
		}
		p := onset
		p.Rule, p.Mark, p.Sound.Vowel, p.Sound.Final = f.position, mark, f.vowel, f.final
		p.Sound.Long = f.length == long || f.length == shortIfMarked && mark == tone.NoMark || f.length == shortIfMaiEk && mark != tone.MaiEk
		switch {
		case f.liquid != thai.NoConsonant && !m.addLiquid(&p, f.liquid):
		case f.closed:
			m.codas(f, end, p)
		case len(f.after) == 0:
			m.add(end, p) // nothing is silent after a bare consonant
		default:
			m.silentEnds(end, p)
		}
	}
}

func (m *matcher) vowelSigns(f *form, i int) (end int, mark tone.Mark, ok bool) {
	for _, want := range f.after {
		switch l := m.at(i); {
		case want == toneSlot && l.IsToneMark():
			mark = tone.MarkOf(l)
		case want == toneSlot:
			continue
		case want != l:
			return 0, 0, false
		}
		i++
	}
	return i, mark, true
}

// addLiquid makes the consonant in ฤ or ฦ the initial, or part of a cluster.
func (m *matcher) addLiquid(p *Pattern, liquid thai.Consonant) bool {
	if p.Sound.Initial == thai.NoConsonant {
		p.Sound.Initial = liquid
		return true
	}
	p.Sound.Medial = liquid
	return p.Onset == Single && slices.ContainsFunc(m.pairs[m.text[0]], func(c pair) bool { return c.medial == liquid })
}

func (m *matcher) codas(f *form, i int, p Pattern) {
	m.finalsAt(f, i, p)
	if f.finals != "" || f.dotted {
		return // a rule for certain finals takes nothing before them
	}
	p.Coda |= MuteBefore
	if m.at(i).IsConsonant() && m.at(i+1) == karan {
		m.finalsAt(f, i+2, p)
	} else if m.muteBefore[m.at(i)] {
		m.finalsAt(f, i+1, p)
	}
}

func (m *matcher) finalsAt(f *form, i int, open Pattern) {
	letter, next := m.at(i), m.at(i+1)
	if !f.allowed[letter] || f.dotted && next != phinthu {
		return
	}
	for _, final := range m.finals[letter] {
		if m.clashes[final.sound][f.vowel] {
			continue
		}
		p := open
		p.Sound.Final = final.sound
		p.Coda |= final.coda
		if next == phinthu {
			if f.form != "CtF" { // Pali has no implicit /o/
				m.add(i+2, p)
			}
			continue
		}
		m.silentEnds(i+1, p)
		m.add(i+1, p.with(Shared))
		for _, ending := range m.muteEndings[letter] {
			if m.spells(i, ending) {
				size := len(ending)
				if ending[size-1] == 0 {
					size--
				}
				m.add(i+size, p.with(MuteAfter|Karan))
			}
		}
		if slices.Contains(m.mutePairs[letter], next) {
			m.add(i+2, p.with(MuteAfter))
			if m.muteVowels[m.at(i+2)] {
				m.add(i+3, p.with(MuteAfter)) // วุฑฒิ
			}
		} else if m.muteVowels[next] {
			m.silentEnds(i+2, p.with(MuteAfter)) // ชาติ, ปาฏิหาริย์
		}
	}
}

// spells reports whether letters stand at i. Zero matches the end of the word.
func (m *matcher) spells(i int, letters []thai.Letter) bool {
	for n, l := range letters {
		if m.at(i+n) != l {
			return false
		}
	}
	return true
}

func (p Pattern) with(coda Coda) Pattern {
	p.Coda |= coda
	return p
}

// silentEnds adds p as it is, and with each run of letters after it that
// การันต์ silences: up to three consonants, as in ศักดิ์ and ลักษมณ์.
func (m *matcher) silentEnds(i int, p Pattern) {
	m.add(i, p)
	for range 3 {
		if !m.at(i).IsConsonant() {
			return
		}
		if i++; m.muteVowels[m.at(i)] {
			i++
		}
		if m.at(i) == karan {
			i++
			m.add(i, p.with(Karan))
			if m.muteAfterKaran[m.at(i)] && m.at(i+1) == 0 {
				m.add(i+1, p.with(MuteAfter|Karan))
			}
		}
	}
}

func (m *matcher) add(end int, p Pattern) {
	if end > MaxLetters || !p.Fits(m.at(end)) {
		return
	}
	p.Letters = uint8(end)
	p.Sound.Tone = tone.Rule(p.Class, p.Mark, p.Sound)
	m.found = append(m.found, p)
}
