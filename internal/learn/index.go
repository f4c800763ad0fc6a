package learn

import (
	"math"
	"slices"
)

// An index is a perfect hash. Each key falls in a bucket, which holds a pilot:
// a number chosen to steer the bucket's keys to slots of their own. So a
// look-up never probes, and the processor can overlap many.
type index struct {
	pilots []uint16
	slots  uint64
}

// newIndex gives a slot to each of keys, which must all differ.
func newIndex(keys []Key) index {
	const keysPerBucket = 4
	x := index{make([]uint16, len(keys)/keysPerBucket+1), uint64(len(keys) + len(keys)/16 + 1)}
	buckets := make([][]Key, len(x.pilots))
	for _, k := range keys {
		buckets[x.bucketOf(k)] = append(buckets[x.bucketOf(k)], k)
	}
	// The fullest buckets go first, while there is room.
	slices.SortStableFunc(buckets, func(a, b []Key) int { return len(b) - len(a) })
	for !x.steer(buckets) {
		x.slots += x.slots/16 + 1
	}
	return x
}

// steer finds each bucket a pilot, and reports whether there was always one.
func (x *index) steer(buckets [][]Key) bool {
	taken := make([]bool, x.slots)
	var slots []uint64
	for _, keys := range buckets {
		slots = slots[:0]
		for pilot := 0; len(slots) < len(keys); pilot++ {
			if pilot > math.MaxUint16 {
				return false
			}
			x.pilots[x.bucketOf(keys[0])], slots = uint16(pilot), slots[:0]
			for _, k := range keys {
				slot, _ := x.locate(k)
				if taken[slot] || slices.Contains(slots, slot) {
					break
				}
				slots = append(slots, slot)
			}
		}
		for _, slot := range slots {
			taken[slot] = true
		}
	}
	return true
}

func (k Key) mixed() uint64 { return uint64(k^k>>32) * 0x9E3779B97F4A7C15 }

func (k Key) fingerprint() uint64 { return k.mixed() >> 16 & 0xFFFF }

func (x *index) bucketOf(k Key) uint64 { return k.mixed() >> 32 * uint64(len(x.pilots)) >> 32 }

// locate returns the one slot that k could have, and 16 bits to know it by.
func (x *index) locate(k Key) (slot, fingerprint uint64) {
	h := k.mixed()
	return (h ^ uint64(x.pilots[h>>32*uint64(len(x.pilots))>>32])) * 0xD6E8FEB86659FD93 >> 32 * x.slots >> 32, k.fingerprint()
}
