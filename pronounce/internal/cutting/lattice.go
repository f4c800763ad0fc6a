package cutting

import (
	"math/bits"
	"slices"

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

	places   []place // before each letter, and at the end
	slips    []Slip
	walkers  []walker
	prefixes []vocabulary.Prefix // by length from 1, then by the gap where they start
}

type place struct {
	gap     int32 // or -1, inside a cluster
	maySlip bool
}

// A Gap is a place between two clusters.
type Gap struct {
	At        int32  // letters before it
	FirstEdge int32  // the first edge that starts here or later
	letters   uint64 // the four before it, then the four after it, in the low byte last
	stops     uint64 // a bit for each length, from 1, at which a word from here ends or may slip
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
	l.findSlips(run)
	l.walk(run, words)
	l.Edges = l.Edges[:0]
	gaps, places := l.Gaps, l.places
	for from := range int32(len(gaps)) {
		gap, reach := &gaps[from], int32(0)
		gap.FirstEdge = int32(len(l.Edges))
		for lengths := gap.stops; lengths != 0; lengths &= lengths - 1 {
			length := bits.TrailingZeros64(lengths) + 1
			prefix := l.prefixes[(length-1)*len(gaps)+int(from)]
			id, end := words.Word(prefix), places[int(gap.At)+length]
			if hide != nil && id != vocabulary.Unknown && hide(id) {
				id = vocabulary.Unknown
			}
			if id != vocabulary.Unknown && end.gap >= 0 {
				l.Edges = append(l.Edges, Edge{})
				e := &l.Edges[len(l.Edges)-1]
				e.From, e.To, e.Word = from, end.gap, id
				gaps[end.gap].ending = max(gaps[end.gap].ending, uint8(length))
				gap.starting, reach = uint8(length), end.gap
			}
			if end.maySlip {
				l.addSlips(from, run[gap.At:], length, words, prefix, id)
			}
		}
		for inner := from + 1; inner < reach; inner++ {
			gaps[inner].passing = max(gaps[inner].passing, gap.starting)
		}
	}
}

// A walker spells its way through the vocabulary from one gap.
type walker struct {
	from, at int32 // the gap, and the next letter
	prefix   vocabulary.Prefix
}

// walk sets the stops of each gap, and their prefixes. All walkers take one step
// before any takes the next, so that they wait for memory together.
func (l *Lattice) walk(run []thai.Letter, words *vocabulary.Vocabulary) {
	gaps, places := l.Gaps, l.places
	walkers := slices.Grow(l.walkers[:0], len(gaps))[:len(gaps)-1]
	for from := range walkers {
		walkers[from] = walker{from: int32(from), at: gaps[from].At}
	}
	l.walkers, l.prefixes = walkers, l.prefixes[:0]
	for steps := 0; len(walkers) > 0 && steps < 64; steps++ {
		l.prefixes = slices.Grow(l.prefixes, len(gaps))[:len(l.prefixes)+len(gaps)]
		prefixes, kept := l.prefixes[steps*len(gaps):], int32(0)
		for _, w := range walkers {
			prefix, ok := words.Extend(w.prefix, run[w.at])
			end := places[w.at+1]
			isStop := oneIf(ok) & (oneIf(int32(words.Word(prefix))|end.gap >= 0) | oneIf(end.maySlip))
			gaps[w.from].stops |= uint64(isStop) << steps
			prefixes[w.from], walkers[kept] = prefix, walker{w.from, w.at + 1, prefix}
			kept += oneIf(ok) & oneIf(int(w.at)+1 < len(run))
		}
		walkers = walkers[:kept]
	}
}

// findSlips marks the few places where a slip could start.
func (l *Lattice) findSlips(run []thai.Letter) {
	for at := 1; at < len(run) && !l.AsTyped; at++ {
		if run[at] == run[at-1] {
			l.places[at].maySlip = true
		} else if mayStartSlip(run, at) {
			l.slips = slipsAt(l.slips[:0], run, at)
			l.places[at].maySlip = len(l.slips) > 0
		}
	}
}

// addSlips adds the words that rest starts with if it has a slip at a letter.
// prefix, which spells word, is what lies before.
func (l *Lattice) addSlips(from int32, rest []thai.Letter, at int, words *vocabulary.Vocabulary, prefix vocabulary.Prefix, word vocabulary.ID) {
	for extra := stretchOf(rest, at); extra > 0; extra-- {
		l.addSlipped(from, at+extra, words, word, Slip{At: uint8(at), Typed: uint8(extra)})
	}
	l.slips = slipsAt(l.slips[:0], rest, at)
	for _, slip := range l.slips {
		l.addMended(from, rest, words, prefix, slip)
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
	if to := l.places[int(l.Gaps[from].At)+length].gap; to >= 0 && words.CountOf(id) >= leastMeant {
		l.Edges = append(l.Edges, Edge{from, to, id, slip})
	}
}

// findGaps writes a gap at every letter and keeps those that are real, which
// spares a branch that the processor could not guess.
func (l *Lattice) findGaps(run []thai.Letter) {
	const ahead = 4
	size := len(run) + 1
	gaps, places := slices.Grow(l.Gaps[:0], size)[:size], slices.Grow(l.places[:0], size)[:size]
	var letters uint64
	var shapes uint32
	var signs signs
	count := int32(0)
	for i := 1 - ahead; i <= len(run); i++ {
		var entering thai.Letter
		if i+ahead <= len(run) {
			entering = run[i+ahead-1]
		}
		letters, shapes, signs = letters<<8|uint64(entering), shapes<<4|uint32(shapeOf[entering]), signs.then(entering)
		if i < 0 {
			continue
		}
		isGap := signs.mayBreak()
		if i == 0 || i == len(run) {
			isGap = 1
		} else if signs.needRules() {
			isGap = oneIf(Breakable(run, i))
		}
		gaps[count], places[i] = Gap{At: int32(i), letters: letters, shapes: shapes}, place{gap: count | (isGap - 1)}
		count += isGap
	}
	l.Gaps, l.places = gaps[:count], places
}

func oneIf(holds bool) int32 {
	if holds {
		return 1
	}
	return 0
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

// Features are the slots of one gap.
type Features [13]uint32

// Features puts the slots of g's features in f.
func (g *Gap) Features(f *Features) {
	const long = 9
	letters, shapes := g.letters, uint64(g.shapes)
	known := uint64(min(g.ending, long))<<16 | uint64(min(g.starting, long))<<8 | uint64(bits.Len8(g.passing))
	f[0], f[1], f[2] = span(letters, 1, 1), span(letters, 2, 0), span(letters, 0, 2)
	f[3], f[4], f[5], f[6] = span(letters, 3, 0), span(letters, 0, 3), span(letters, 4, 0), span(letters, 0, 4)
	f[7], f[8] = span(letters, 2, 2), span(letters, 3, 3)
	f[9], f[10], f[11] = slot(64, shapes>>8&0xFFFF), slot(65, shapes>>4&0xFFFFF), slot(66, shapes>>8&0xFFFFF)
	f[12] = slot(67, known)
}

// span is the feature of so many letters before and after a gap.
func span(letters, before, after uint64) uint32 {
	return slot(before<<3|after, letters>>(32-8*after)&(1<<(8*(before+after))-1))
}

func slot(template, value uint64) uint32 {
	return uint32((value + template*0xD6E8FEB86659FD93) * 0x9E3779B97F4A7C15 >> (64 - slotBits))
}
