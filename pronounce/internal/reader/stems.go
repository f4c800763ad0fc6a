package reader

import (
	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/lattice"
)

// MaxStem is the length of the longest stem that is counted.
const MaxStem = 16

// A stem is a stretch of the word that training has seen read.
type stem struct {
	start, end int
	key        learn.Key
	count      int32
	// elsewhere tells that it was seen only at a word's end and here stands
	// inside one, or the reverse, so that it says nothing about linking.
	elsewhere bool
	fit       uint64 // its length, and how its ends lie in the word
}

// findStems lists the stems of the word, longest first.
func (f *Features) findStems() {
	f.stems = f.stems[:0]
	f.edgeStarts, f.edgeEnds = cleared(f.edgeStarts, len(f.text)+1), cleared(f.edgeEnds, len(f.text)+1)
	for i := 1; i < f.lattice.Last(); i++ {
		e := &f.lattice.Edges[i]
		f.edgeStarts[e.Start], f.edgeEnds[e.End()] = true, true
	}
	// Each candidate has two keys, and all are looked up at once.
	f.keys, f.ends = f.keys[:0], f.ends[:0]
	for start := range f.text {
		if !f.edgeStarts[start] {
			continue
		}
		spelling := stemKey
		for end := start + 1; end <= min(start+MaxStem, len(f.text)); end++ {
			if spelling = spelling.With(uint64(f.text[end-1])); f.edgeEnds[end] && end-start > 1 {
				f.keys = append(f.keys, spelling.WithFlag(end == len(f.text)), spelling.WithFlag(end != len(f.text)))
				f.ends = append(f.ends, start, end)
			}
		}
	}
	f.values = f.Stems.AppendValues(f.values[:0], f.keys)
	for i := 0; i < len(f.keys); i += 2 {
		s := stem{start: f.ends[i], end: f.ends[i+1], key: f.keys[i], count: f.values[i]}
		if s.count <= 0 {
			s.key, s.count, s.elsewhere = f.keys[i+1], f.values[i+1], true
		}
		if s.count > 0 {
			f.addStem(s)
		}
	}
}

func (f *Features) addStem(s stem) {
	start, end := s.start, s.end
	side := func(i int) uint64 {
		if i == 0 || i == len(f.text) {
			return 2
		}
		return flag(f.places[i].cut)
	}
	s.fit = uint64(min(end-start, 8))<<4 | side(start)<<2 | side(end)
	at := len(f.stems)
	f.stems = append(f.stems, s)
	for ; at > 0 && f.stems[at-1].end-f.stems[at-1].start < end-start; at-- {
		f.stems[at] = f.stems[at-1]
	}
	f.stems[at] = s
}

// A vote is what one stem says about an edge.
type vote struct {
	*stem
	share   uint64 // 0 if the stem was never read so, up to 4 if always
	variant uint64 // the commonest, plus one; 0 if unknown
}

// votes returns the votes of the longest stem over e's first letter that was
// read with e, and of the longest that never was.
func (f *Features) votes(e *lattice.Edge) (with, against vote) {
	for i := range f.stems {
		s := &f.stems[i]
		if int(e.Start) < s.start || int(e.Start) >= s.end {
			continue
		}
		var row []int16
		if e.End() <= s.end {
			plain := *e
			if s.elsewhere && e.End() == s.end {
				plain.Coda &^= induce.Shared
			}
			row = f.Stems.Row(EdgeIn(s.key, s.start, &plain))
		}
		if row != nil && with.stem == nil {
			with = vote{s, uint64(1 + 3*int32(row[0])/s.count), uint64(row[1])}
		} else if row == nil && against.stem == nil {
			against = vote{stem: s}
		}
		if with.stem != nil && against.stem != nil {
			break
		}
	}
	return with, against
}

// summary describes v without naming its stem.
func (v vote) summary() uint64 {
	if v.stem == nil {
		return 0
	}
	return v.fit<<8 | v.share<<4 | flag(v.elsewhere)<<2 | flag(v.count > 1) + flag(v.count > 4)
}

func (v vote) length() uint64 {
	if v.stem == nil {
		return 0
	}
	return uint64(min(v.end-v.start, 9))
}

func flag(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

func cleared[T any](buffer []T, size int) []T { return append(buffer[:0], make([]T, size)...) }
