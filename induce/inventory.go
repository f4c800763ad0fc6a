package induce

import (
	"bytes"
	"cmp"
	"maps"
	"slices"

	"github.com/siang-tts/siang/thai"
)

// An Inventory counts the patterns found in text. The zero value is empty.
type Inventory struct {
	counts  map[spelled]uint64
	matches []Pattern
}

type spelled struct {
	letters [MaxLetters + 1]byte
	packed  uint64
}

func spell(letters []thai.Letter, p *Pattern) spelled {
	s := spelled{packed: p.Pack()}
	for i, l := range letters[:p.Letters] {
		s.letters[i] = byte(l)
	}
	return s
}

// An Entry is a pattern with its spelling and the number of times it was found.
type Entry struct {
	Spelling []thai.Letter
	Pattern
	Count uint64
}

// Add counts every pronounceable pattern that starts anywhere in text.
func (inv *Inventory) Add(text []thai.Letter) {
	for i, l := range text {
		if l == 0 || l.IsDependent() || i > 0 && text[i-1].IsLeadingVowel() {
			continue
		}
		inv.matches = AppendMatches(inv.matches[:0], text[i:])
		for n := range inv.matches {
			inv.count(spell(text[i:], &inv.matches[n]), 1)
		}
	}
}

func (inv *Inventory) count(s spelled, times uint64) {
	if inv.counts == nil {
		inv.counts = map[spelled]uint64{}
	}
	inv.counts[s] += times
}

// Merge adds the counts of other to inv.
func (inv *Inventory) Merge(other *Inventory) {
	for s, times := range other.counts {
		inv.count(s, times)
	}
}

// Include adds, with a count of zero, the patterns of other that inv lacks.
func (inv *Inventory) Include(other *Inventory) {
	for s := range other.counts {
		inv.count(s, 0)
	}
}

// DropRare removes the patterns found fewer than minCount times.
func (inv *Inventory) DropRare(minCount uint64) {
	maps.DeleteFunc(inv.counts, func(_ spelled, times uint64) bool { return times < minCount })
}

// Len returns the number of patterns.
func (inv *Inventory) Len() int { return len(inv.counts) }

// Sounds returns the number of distinct syllable sounds, tone aside.
func (inv *Inventory) Sounds() int {
	sounds := map[thai.Syllable]bool{}
	for s := range inv.counts {
		p, _ := Unpack(s.packed)
		p.Sound.Tone = thai.Mid
		sounds[p.Sound] = true
	}
	return len(sounds)
}

// Entries returns the patterns in the order of their spellings.
func (inv *Inventory) Entries() []Entry {
	sorted := slices.SortedFunc(maps.Keys(inv.counts), func(a, b spelled) int {
		return cmp.Or(bytes.Compare(a.letters[:], b.letters[:]), cmp.Compare(a.packed, b.packed))
	})
	entries := make([]Entry, len(sorted))
	for i, s := range sorted {
		p, _ := Unpack(s.packed)
		entries[i] = Entry{make([]thai.Letter, p.Letters), p, inv.counts[s]}
		for n := range entries[i].Spelling {
			entries[i].Spelling[n] = thai.Letter(s.letters[n])
		}
	}
	return entries
}
