// Package induce knows how Thai syllables are spelled, and induces from raw,
// unsegmented text the inventory of syllable patterns that occur in it, after
// Thangthai and others (2006).
package induce

import (
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// An Onset tells how the start of a syllable is written.
type Onset uint8

// The kinds of onset.
const (
	Single       Onset = iota
	Cluster            // กลัว
	FalseCluster       // ทราบ
	SilentLeader       // หมา
)

// A Coda is a set of facts about how the end of a syllable is written.
type Coda uint8

// The facts about a coda.
const (
	// Shared means that the final letter also starts the next syllable, as a
	// link (รัฐบาล) or with a written vowel (จัตุรัส).
	Shared     Coda = 1 << iota
	LoanFinal       // a final that native words lack: กราฟ
	MuteBefore      // a silent letter before the final: สามารถ, ฟิล์ม
	MuteAfter       // a silent letter after it: บุตร, ชาติ
	Karan           // letters at the end, silenced by การันต์: จันทร์
)

// A Pattern is one way to read a run of letters as a syllable. Where a vowel
// is written before a leading consonant (แสดง), it covers that consonant's
// weak syllable too.
type Pattern struct {
	// Sound has the written length, and the tone that the rules give it alone.
	Sound thai.Syllable
	Class thai.Class // of Sound's initial, after any leader inside the pattern
	Mark  tone.Mark
	// Lead is the letter of the weak syllable before Sound, or zero.
	Lead    thai.Letter
	Letters uint8 // how many letters it spells
	Onset   Onset
	Rule    uint8 // the position of its vowel rule
	Coda    Coda
}

// MaxLetters is the length of the longest spelling of a pattern.
const MaxLetters = 15

// Advance returns how many letters lie before the next syllable.
func (p *Pattern) Advance() int { return int(p.Letters) - int(p.Coda&Shared) }

// IsBare reports whether p is one consonant or cluster read with /a/, which
// may lead the next syllable or link two others.
func (p *Pattern) IsBare() bool { return p.Rule == implicitA }

// LeadSound returns the weak syllable of p.Lead.
func (p *Pattern) LeadSound() thai.Syllable {
	s := thai.Syllable{Initial: rules().initials[p.Lead][0], Vowel: thai.A}
	s.Tone = tone.Rule(p.Lead.Class(), tone.NoMark, s)
	return s
}

// AppendSounds appends the one or two syllables of p.
func (p *Pattern) AppendSounds(dst []thai.Syllable) []thai.Syllable {
	if p.Lead != 0 {
		dst = append(dst, p.LeadSound())
	}
	return append(dst, p.Sound)
}

// Shape numbers the way that p is spelled, whatever its letters are.
func (p *Pattern) Shape() uint64 {
	return uint64(p.Rule)<<8 | uint64(p.Coda)<<3 | uint64(p.Onset)<<1 | uint64(min(p.Lead, 1))
}

// Pack returns p in the low 56 bits of a number, as models store it.
func (p *Pattern) Pack() uint64 {
	s, long := p.Sound, uint64(0)
	if s.Long {
		long = 1
	}
	return uint64(s.Initial) | uint64(s.Medial)<<5 | uint64(s.Final)<<10 | uint64(s.Vowel)<<15 | long<<19 |
		uint64(s.Tone)<<20 | uint64(p.Class)<<23 | uint64(p.Mark)<<25 | uint64(p.Lead)<<28 |
		uint64(p.Letters)<<34 | uint64(p.Onset)<<38 | uint64(p.Coda)<<40 | uint64(p.Rule)<<48
}

// Unpack undoes Pack. It reports false for a number that is no pattern.
func Unpack(n uint64) (Pattern, bool) {
	p := Pattern{
		Sound: thai.Syllable{
			Initial: thai.Consonant(n & 31), Medial: thai.Consonant(n >> 5 & 31), Final: thai.Consonant(n >> 10 & 31),
			Vowel: thai.Vowel(n >> 15 & 15), Long: n>>19&1 == 1, Tone: thai.Tone(n >> 20 & 7),
		},
		Class: thai.Class(n >> 23 & 3), Mark: tone.Mark(n >> 25 & 7), Lead: thai.Letter(n >> 28 & 63),
		Letters: uint8(n >> 34 & 15), Onset: Onset(n >> 38 & 3), Coda: Coda(n >> 40 & 31), Rule: uint8(n >> 48),
	}
	return p, p.isSound()
}

func (p *Pattern) isSound() bool {
	s := p.Sound
	return s.Initial != thai.NoConsonant && max(s.Initial, s.Medial, s.Final) <= thai.J && s.Vowel <= thai.Ua &&
		s.Tone <= thai.Rising && p.Class != thai.NoClass && p.Mark <= tone.MaiChattawa &&
		(p.Lead == 0 || p.Lead.IsConsonant() && p.Letters >= 3) && p.Advance() > 0 && int(p.Rule) < len(vowelRules)
}
