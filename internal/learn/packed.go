package learn

import (
	"cmp"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/modelfile"
)

// A Packed table serves models that add up many rows for each decision. A
// perfect hash gives each key one place to look, so there is no branch to
// mispredict and the reads of memory overlap; and four 16-bit lanes share a
// word, so one addition serves four classes. A row's first lane is its key's
// fingerprint: one absent key in 65,536 finds a stranger's row.
// A Packed table is safe for concurrent use.
type Packed struct {
	pilots []uint16 // for each bucket of keys, what steers them to free slots
	cells  []uint64
	slots  uint64
	stride uint64 // words in a row
	unit   float32
}

const (
	// MaxPackedKeys is how many rows may be added before a lane can overflow.
	MaxPackedKeys = 128
	// MaxPackedWidth is the most weights in a row.
	MaxPackedWidth = maxStride*lanes - 1

	lanes         = 4
	maxStride     = 8
	maxLane       = math.MaxInt16 / MaxPackedKeys
	keysPerBucket = 4
)

// Weights is a key with its row.
type Weights struct {
	Key Key
	Row []float32
}

// Pack holds rows of the given width, whose keys all differ, to nine bits.
func Pack(width int, rows []Weights) *Packed {
	largest := float32(math.SmallestNonzeroFloat32 * maxLane)
	for _, r := range rows {
		largest = max(largest, slices.Max(r.Row), -slices.Min(r.Row))
	}
	return pack(width, rows, largest/maxLane)
}

// PackIntegers holds 16-bit integers exactly. Add only one row at a time.
func PackIntegers(width int, rows []Weights) *Packed { return pack(width, rows, 1) }

func pack(width int, rows []Weights, unit float32) *Packed {
	p := &Packed{pilots: make([]uint16, len(rows)/keysPerBucket+1), stride: strideOf(width), unit: unit}
	p.slots = uint64(len(rows) + len(rows)/16 + 1)
	for !p.steer(rows) {
		p.slots += p.slots/16 + 1
	}
	p.cells = make([]uint64, p.slots*p.stride)
	for _, r := range rows {
		slot, fingerprint := p.locate(r.Key)
		row := p.cells[slot*p.stride:]
		row[0] = fingerprint
		for i, weight := range r.Row {
			// A negative lane borrows from the next, and unpack pays it back.
			row[(i+1)/lanes] += uint64(int64(math.Round(float64(weight/unit)))) << ((i + 1) % lanes * 16)
		}
	}
	return p
}

func strideOf(width int) uint64 { return uint64(width/lanes + 1) }

// steer finds for each bucket, the fullest first, a pilot that sends its keys
// to free slots, and reports whether there was always one.
func (p *Packed) steer(rows []Weights) bool {
	buckets := make([][]Key, len(p.pilots))
	for _, r := range rows {
		b := p.bucket(scramble(r.Key))
		buckets[b] = append(buckets[b], r.Key)
	}
	slices.SortStableFunc(buckets, func(a, b []Key) int { return cmp.Compare(len(b), len(a)) })
	taken := make([]bool, p.slots)
	var slots []uint64
	for _, keys := range buckets {
		if len(keys) == 0 {
			break
		}
		pilot := &p.pilots[p.bucket(scramble(keys[0]))]
		for *pilot = 0; ; *pilot++ {
			slots = slots[:0]
			for _, k := range keys {
				slot, _ := p.locate(k)
				if taken[slot] || slices.Contains(slots, slot) {
					break
				}
				slots = append(slots, slot)
			}
			if len(slots) == len(keys) {
				break
			}
			if *pilot == math.MaxUint16 {
				return false
			}
		}
		for _, slot := range slots {
			taken[slot] = true
		}
	}
	return true
}

func scramble(k Key) uint64 { return uint64(k^k>>32) * 0x9E3779B97F4A7C15 }

func (p *Packed) bucket(h uint64) uint64 { return h >> 32 * uint64(len(p.pilots)) >> 32 }

func (p *Packed) locate(k Key) (slot, fingerprint uint64) {
	h := scramble(k)
	steered := (h ^ uint64(p.pilots[p.bucket(h)])) * 0xD6E8FEB86659FD93
	return steered >> 32 * p.slots >> 32, h >> 16 & 0xFFFF
}

// matchMask is all ones if a row that begins with first has the fingerprint.
func matchMask(first, fingerprint uint64) uint64 {
	return uint64((int64(first&0xFFFF^fingerprint) - 1) >> 63)
}

// Add adds the row of each key to scores, which is as long as a row.
func (p *Packed) Add(scores []float32, keys []Key) {
	var sums [maxStride]uint64
	if p.stride == 1 {
		sums[0] = p.sumNarrow(keys)
	} else {
		p.sumWide(&sums, keys)
	}
	sum := int64(sums[0]) >> 16
	for i := range scores {
		if (i+1)%lanes == 0 {
			sum = int64(sums[(i+1)/lanes%maxStride])
		}
		lane := int16(sum)
		sum = (sum - int64(lane)) >> 16
		scores[i] += float32(float32(lane) * p.unit)
	}
}

func (p *Packed) sumNarrow(keys []Key) (sum uint64) {
	for _, k := range keys {
		slot, fingerprint := p.locate(k)
		cell := p.cells[slot]
		sum += cell & matchMask(cell, fingerprint) &^ 0xFFFF
	}
	return sum
}

func (p *Packed) sumWide(sums *[maxStride]uint64, keys []Key) {
	for _, k := range keys {
		slot, fingerprint := p.locate(k)
		row := p.cells[slot*p.stride:][:p.stride]
		mask := matchMask(row[0], fingerprint)
		sums[0] -= fingerprint & mask
		for i, cell := range row {
			sums[i%maxStride] += cell & mask
		}
	}
}

// Write stores p as sections of a model.
func (p *Packed) Write(w *modelfile.Writer, name string) {
	modelfile.Put(w, name+".pilots", p.pilots)
	modelfile.Put(w, name+".cells", p.cells)
	modelfile.Put(w, name+".unit", []float32{p.unit})
}

// ReadPacked returns a stored table whose rows have the given width. It must
// not be used if f then has an error.
func ReadPacked(f *modelfile.File, name string, width int) *Packed {
	p := &Packed{pilots: modelfile.Get[uint16](f, name+".pilots"), cells: modelfile.Get[uint64](f, name+".cells"), stride: strideOf(width)}
	p.slots = uint64(len(p.cells)) / p.stride
	unit := modelfile.Get[float32](f, name+".unit")
	if f.Require(len(p.pilots) > 0 && p.slots > 0 && p.slots*p.stride == uint64(len(p.cells)) && len(unit) == 1, name) {
		p.unit = unit[0]
	}
	return p
}
