package pronounce

import (
	"slices"
	"sort"
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// inCleanLine appends overrides with their spans moved to the cleaned line.
func (p *Pronouncer) inCleanLine(dst, overrides []utterance.Override) []utterance.Override {
	if len(overrides) == 0 || p.clean == p.line {
		return append(dst, overrides...)
	}
	length := utf8.RuneCountInString(p.clean)
	move := func(position int) int {
		return sort.Search(length, func(i int) bool {
			start, _ := p.cleaner.Origin(i, i+1)
			return start >= position
		})
	}
	for _, o := range overrides {
		o.Start, o.End = move(o.Start), move(o.End)
		dst = append(dst, o)
	}
	return dst
}

// withWritersPins adds the readings that the line itself gives to those of the
// user's lexicon, which yield to any override.
func (p *Pronouncer) withWritersPins(pins []pin) []pin {
	if len(p.chosen) == 0 {
		return pins
	}
	pins = slices.DeleteFunc(pins, func(match pin) bool {
		i := sort.Search(len(p.chosen), func(i int) bool { return p.chosen[i].End > match.Start })
		return i < len(p.chosen) && p.chosen[i].Start < match.End
	})
	clean := []rune(p.clean)
	for _, o := range p.chosen {
		for o.Start < o.End && clean[o.Start] == ' ' {
			o.Start++
		}
		for o.Start < o.End && clean[o.End-1] == ' ' {
			o.End--
		}
		if o.Sounds != nil && o.Start < o.End {
			pins = append(pins, pin{o.Span, string(clean[o.Start:o.End]), o.Sounds})
		}
	}
	slices.SortFunc(pins, func(a, b pin) int { return a.Start - b.Start })
	return pins
}
