package modelfile

import (
	"encoding/binary"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

var sample = Format{Name: "sample", Version: 2}

func sampleFile(f Format) []byte {
	w := f.NewWriter()
	Put(w, "odd", []uint8{1, 2, 3})
	Put(w, "wide", []float64{0.5, -2})
	return w.Bytes()
}

func TestSectionsComeBackAtAnyAlignment(t *testing.T) {
	for shift := range 8 {
		file, err := sample.Open(append(make([]byte, shift), sampleFile(sample)...)[shift:])
		require.NoError(t, err)
		require.Equal(t, []uint8{1, 2, 3}, Get[uint8](file, "odd"))
		require.Equal(t, []float64{0.5, -2}, Get[float64](file, "wide"))
		require.NoError(t, file.Err())
		require.Nil(t, Get[uint16](file, "odd"))
		require.ErrorContains(t, file.Err(), `"odd"`)
	}
}

func TestEveryCutAndEveryChangedByteIsRefused(t *testing.T) {
	whole := sampleFile(sample)
	for at := range whole {
		if _, err := sample.Open(whole[:at]); at > 0 {
			require.ErrorContains(t, err, "cut off")
		}
		changed := slices.Clone(whole)
		changed[at] ^= 0x40
		_, err := sample.Open(changed)
		require.Error(t, err, "byte %d", at)
	}
}

func TestOtherKindsAndVersions(t *testing.T) {
	_, err := sample.Open(sampleFile(Format{"sample", 1}))
	require.NoError(t, err)
	_, err = sample.Open(sampleFile(Format{"sample", 3}))
	require.ErrorContains(t, err, "version 3, newer")
	_, err = sample.Open(sampleFile(Format{"other", 1}))
	require.ErrorContains(t, err, `"other" model`)
	_, err = sample.Open(nil)
	require.ErrorContains(t, err, "not a siang model")
}

func TestAFalseLengthIsRefusedEvenWithTheRightChecksum(t *testing.T) {
	data := sampleFile(sample)
	binary.LittleEndian.PutUint64(data[len(data)-24:], 1<<60)
	binary.LittleEndian.PutUint32(data[checksumAt:], checksum(data))
	_, err := sample.Open(data)
	require.ErrorContains(t, err, "runs past its end")
}
