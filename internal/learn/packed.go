package learn

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/modelfile"
)

// A Packed table serves models that add up many rows for each decision, whose
// speed is set by the processor's cache. A weight is one byte, and an absent
// key reads no row. A perfect hash gives each key one place to look, so there
// is no branch to mispredict. One absent key in 32,768 finds a stranger's row.
// A Packed table is safe for concurrent use.
type Packed struct {
	index
	fingerprints []uint16 // for each slot
	rows         []uint8  // for each slot, then padding for a whole word's read
	width        int
	unit         float32 // a weight is (byte - zeroWeight) * unit
}

// MaxPackedKeys is the most keys for one call of Add.
const MaxPackedKeys = 64

const (
	zeroWeight = 128
	wordBytes  = 8
)

// Weights is a key with its row.
type Weights struct {
	Key Key
	Row []float32
}

// Pack holds rows of the given width, whose keys all differ.
func Pack(width int, weights []Weights) *Packed {
	var largest float32
	for _, w := range weights {
		largest = max(largest, slices.Max(w.Row), -slices.Min(w.Row))
	}
	unit := cmp.Or(largest, 1) / math.MaxInt8
	keys, rows := make([]Key, len(weights)), make([]uint8, 0, len(weights)*width)
	for i, w := range weights {
		keys[i] = w.Key
		for _, weight := range w.Row {
			rows = append(rows, uint8(zeroWeight+math.Round(float64(weight/unit))))
		}
	}
	p := PackBytes(width, keys, rows)
	p.unit = unit
	return p
}

// PackBytes holds the next width bytes of rows for each key, for Row to find.
// The keys all differ.
func PackBytes(width int, keys []Key, rows []uint8) *Packed {
	p := &Packed{index: newIndex(keys), width: width}
	p.fingerprints = make([]uint16, p.slots)
	p.rows = make([]uint8, len(p.fingerprints)*width+wordBytes)
	for i, k := range keys {
		slot, fingerprint := p.place(k)
		p.fingerprints[slot] = fingerprint
		copy(p.rows[int(slot)*width:], rows[i*width:][:width])
	}
	return p
}

// place returns the only slot that can hold k. The fingerprint is odd, unlike
// that of a free slot.
func (p *Packed) place(k Key) (uint32, uint16) {
	slot, fingerprint := p.locate(k)
	return uint32(slot), uint16(fingerprint | 1)
}

// Row returns the bytes of k, or nil.
func (p *Packed) Row(k Key) []uint8 {
	if slot, fingerprint := p.place(k); p.fingerprints[slot] == fingerprint {
		return p.rows[int(slot)*p.width:][:p.width]
	}
	return nil
}

// Add adds the row of each key to scores, which is as long as a row.
func (p *Packed) Add(scores []float32, keys []Key) {
	var slots [MaxPackedKeys]uint32
	found := slots[:p.find(&slots, keys)]
	zero := len(found) * zeroWeight
	for column := 0; column < len(scores); column += wordBytes {
		even, odd := sumWords(p.rows[column:], found, p.width)
		for i := column; i < min(len(scores), column+wordBytes); i++ {
			scores[i] += float32(float32(int(uint16(even))-zero) * p.unit)
			even, odd = odd, even>>16
		}
	}
}

// find lists the slots of the keys that are present, and returns how many.
func (p *Packed) find(slots *[MaxPackedKeys]uint32, keys []Key) (n uint) {
	for _, k := range keys {
		slot, fingerprint := p.place(k)
		slots[n%MaxPackedKeys] = slot
		n += uint((uint64(p.fingerprints[slot]^fingerprint) - 1) >> 63)
	}
	return n
}

// sumWords adds up the first eight bytes of some rows, in 16-bit lanes.
func sumWords(rows []uint8, slots []uint32, width int) (even, odd uint64) {
	const lanes = 0x00FF00FF00FF00FF
	for _, slot := range slots {
		at := int(slot) * width
		word := binary.LittleEndian.Uint64(rows[at : at+wordBytes])
		even += word & lanes
		odd += word >> 8 & lanes
	}
	return even, odd
}

// Write stores p as sections of a model.
func (p *Packed) Write(w *modelfile.Writer, name string) {
	modelfile.Put(w, name+".pilots", p.pilots)
	modelfile.Put(w, name+".fingerprints", p.fingerprints)
	modelfile.Put(w, name+".rows", p.rows)
	modelfile.Put(w, name+".unit", []float32{p.unit})
}

// ReadPacked returns a stored table whose rows have the given width. It must
// not be used if f then has an error.
func ReadPacked(f *modelfile.File, name string, width int) *Packed {
	p := &Packed{
		fingerprints: modelfile.Get[uint16](f, name+".fingerprints"),
		rows:         modelfile.Get[uint8](f, name+".rows"),
		width:        width,
	}
	p.index = index{pilots: modelfile.Get[uint16](f, name+".pilots"), slots: uint64(len(p.fingerprints))}
	unit := modelfile.Get[float32](f, name+".unit")
	if f.Require(len(p.pilots) > 0 && len(p.fingerprints) > 0 && len(p.rows) == len(p.fingerprints)*width+wordBytes && len(unit) == 1, name) {
		p.unit = unit[0]
	}
	return p
}
