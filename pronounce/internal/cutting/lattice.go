package cutting

import (
	"math/bits"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/thai"
)

// A Lattice holds the places where a run may be cut, and the known words
// between them. Training and cutting share it.
type Lattice struct {
	Gaps  []Gap  // the first is the start of the run, and the last its end
	Edges []Edge // in order of From
	// AsTyped leaves out the words that are there only if a slip is mended.
	AsTyped bool

	gapAt []int32
	slips []Slip
}

// A Gap is a place between two clusters.
type Gap struct {
	At        int32  // letters before it
	FirstEdge int32  // the first edge that starts here or later
	letters   uint64 // the four before it, then the four after it, in the low byte last
	shapes    uint32 // the same letters' shapes
	// The letters in the longest known word that ends here, starts here and
	// passes over here.
	ending, starting, passing uint8
}

// An Edge is a known word between two gaps.
type Edge struct {
	From, To int32
	Word     vocabulary.ID
	Slip     Slip
}

// Build makes the lattice of a run, without the words for which hide, if not
// nil, returns true.
func (l *Lattice) Build(run []thai.Letter, words *vocabulary.Vocabulary, hide func(vocabulary.ID) bool) {
	l.findGaps(run)
	l.Edges = l.Edges[:0]
	for from := range int32(len(l.Gaps)) {
		gap := &l.Gaps[from]
		gap.FirstEdge = int32(len(l.Edges))
		rest, reach := run[gap.At:], int32(0)
		var prefix vocabulary.Prefix
		for i, letter := range rest {
			if i > 0 && mayStartSlip(rest, i) && !l.AsTyped {
				l.slips = slipsAt(l.slips[:0], rest, i)
				for _, slip := range l.slips {
					l.addMended(from, rest, words, prefix, slip)
				}
			}
			var ok bool
			if prefix, ok = words.Extend(prefix, letter); !ok {
				break
			}
			id, length := words.Word(prefix), i+1
			if id == vocabulary.Unknown || hide != nil && hide(id) {
				continue
			}
			if to := l.gapAt[int(gap.At)+length]; to >= 0 {
				l.Edges = append(l.Edges, Edge{From: from, To: to, Word: id})
				l.Gaps[to].ending = max(l.Gaps[to].ending, uint8(length))
				gap.starting, reach = uint8(length), to
			}
			for extra := stretchOf(rest, length); extra > 0 && !l.AsTyped; extra-- {
				l.addSlipped(from, length+extra, words, id, Slip{At: uint8(length), Typed: uint8(extra)})
			}
		}
		for inner := from + 1; inner < reach; inner++ {
			l.Gaps[inner].passing = max(l.Gaps[inner].passing, gap.starting)
		}
	}
}

// addMended adds the words that rest starts with once a slip is mended. prefix
// is what lies before the slip.
func (l *Lattice) addMended(from int32, rest []thai.Letter, words *vocabulary.Vocabulary, prefix vocabulary.Prefix, slip Slip) {
	ok := true
	for _, letter := range slip.meant() {
		if prefix, ok = words.Extend(prefix, letter); !ok {
			return
		}
	}
	for end := int(slip.At + slip.Typed); ok; end++ {
		l.addSlipped(from, end, words, words.Word(prefix), slip)
		if end == len(rest) {
			return
		}
		prefix, ok = words.Extend(prefix, rest[end])
	}
}

func (l *Lattice) addSlipped(from int32, length int, words *vocabulary.Vocabulary, id vocabulary.ID, slip Slip) {
	if to := l.gapAt[int(l.Gaps[from].At)+length]; to >= 0 && words.CountOf(id) >= leastMeant {
		l.Edges = append(l.Edges, Edge{from, to, id, slip})
	}
}

func (l *Lattice) findGaps(run []thai.Letter) {
	const ahead = 4
	gaps, gapAt := l.Gaps[:0], l.gapAt[:0]
	var letters uint64
	var shapes uint32
	for i := 1 - ahead; i <= len(run); i++ {
		var entering thai.Letter
		if i+ahead <= len(run) {
			entering = run[i+ahead-1]
		}
		letters, shapes = letters<<8|uint64(entering), shapes<<4|uint32(shapeOf[entering])
		switch {
		case i < 0:
		case i == 0 || i == len(run) || Breakable(run, i):
			gapAt = append(gapAt, int32(len(gaps)))
			gaps = append(gaps, Gap{At: int32(i), letters: letters, shapes: shapes})
		default:
			gapAt = append(gapAt, -1)
		}
	}
	l.Gaps, l.gapAt = gaps, gapAt
}

// shapeOf groups the letters that behave alike at the edges of words.
var shapeOf = func() (shapes [256]uint8) {
	for shape, letters := range [...]string{
		"กดบ", "งนม", "ยว", "รล", "อ", "หฮฉผฝ", "ขคจชซตถทปพฟส", "ฃฅฆฌญฎฏฐฑฒณธภศษฬฤฦ",
		"เแโ", "ใไ", "ะำ", "าๅ", "ัิีึืุู็", "่้๊๋", "์",
	} {
		for _, r := range letters {
			shapes[thai.LetterOf(r)] = uint8(shape + 1)
		}
	}
	return shapes
}()

// Features of a gap are hashed straight to one of Slots rows of weights.
const (
	slotBits = 17
	Slots    = 1 << slotBits
)

// Features returns the slots of g's features.
func (g *Gap) Features() [13]uint32 {
	slot := func(template, value uint64) uint32 {
		return uint32((value + template*0xD6E8FEB86659FD93) * 0x9E3779B97F4A7C15 >> (64 - slotBits))
	}
	span := func(before, after uint64) uint32 {
		return slot(before<<3|after, g.letters>>(32-8*after)&(1<<(8*(before+after))-1))
	}
	const long = 9
	known := uint64(min(g.ending, long))<<16 | uint64(min(g.starting, long))<<8 | uint64(bits.Len8(g.passing))
	return [...]uint32{
		span(1, 1), span(2, 0), span(0, 2), span(3, 0), span(0, 3), span(4, 0), span(0, 4),
		span(2, 2), span(3, 3),
		slot(64, uint64(g.shapes>>8&0xFFFF)),
		slot(65, uint64(g.shapes>>4&0xFFFFF)),
		slot(66, uint64(g.shapes>>8&0xFFFFF)),
		slot(67, known),
	}
}
