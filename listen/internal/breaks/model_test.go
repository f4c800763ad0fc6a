package breaks

import (
	"encoding/binary"
	"hash/crc32"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestDecodeAndExpectAgreeWithEverySequence(t *testing.T) {
	m, r := Embedded(), rand.New(rand.NewPCG(1, 1))
	for range 50 {
		var boundaries [3]Features
		for i := range boundaries {
			boundaries[i] = Features{float32(r.IntN(2) * r.IntN(600)), float32(r.NormFloat64()), float32(r.NormFloat64()), float32(r.NormFloat64()), float32(r.IntN(2))}
		}
		var best []uint8
		var top, total float64
		sums := make([]float64, 4)
		for code := range States * States * States {
			sequence := []uint8{SentenceBreak, uint8(code % States), uint8(code / States % States), uint8(code / States / States)}
			logP := float64(m.Transitions[sequence[3]*States+SentenceBreak])
			for i := range boundaries {
				logP += float64(m.Transitions[sequence[i]*States+sequence[i+1]]) + float64(m.Emissions[m.Leaf(&boundaries[i])*States+int(sequence[i+1])])
			}
			p := math.Exp(logP)
			if total += p; p > top {
				best, top = sequence, p
			}
			for i, index := range sequence {
				sums[i] += p * float64(index)
			}
		}
		assert.Equal(t, best, m.Decode(boundaries[:]))
		for i, mean := range m.Expect(boundaries[:]) {
			assert.InDelta(t, sums[i]/total, mean, 1e-9)
		}
	}
}

func TestTheModelFileRoundTrips(t *testing.T) {
	assert.True(t, slices.Equal(embedded, Embedded().Bytes()), "labeller.bin is not what the writer writes: run make model-labeller")
	looped := *Embedded()
	looped.Tree = slices.Clone(looped.Tree)
	looped.Tree[1].Below = 1
	_, err := Open(looped.Bytes())
	assert.ErrorContains(t, err, `section "tree"`)
}

func FuzzOpen(f *testing.F) {
	f.Add((&Model{Tree: []Node{{Below: 1}, {}, {}}, Transitions: make([]float32, States*States), Emissions: make([]float32, 3*States)}).Bytes())
	f.Fuzz(func(t *testing.T, data []byte) {
		if data = slices.Clone(data); len(data) > 16 { // get past the checksum
			binary.LittleEndian.PutUint32(data[12:], crc32.Checksum(data[16:], crc32.MakeTable(crc32.Castagnoli)))
		}
		if m, err := Open(data); err == nil {
			boundaries := []Features{{}, {300, 1, 1, 1, 1}}
			require.Len(t, m.Decode(boundaries), 3)
			require.False(t, slices.ContainsFunc(m.Expect(boundaries), math.IsNaN))
		}
	})
}
