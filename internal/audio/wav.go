// Package audio reads and writes WAV files and tracks pitch.
package audio

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"os"

	pcm "github.com/go-audio/audio"
	"github.com/go-audio/wav"
)

// A Sound is one channel of samples, nominally from -1 to 1.
type Sound struct {
	Rate    int // samples a second
	Samples []float32
}

// Seconds returns the length of s.
func (s Sound) Seconds() float64 { return float64(len(s.Samples)) / float64(s.Rate) }

// The sampling rates that DecodeWAV accepts.
const minRate, maxRate = 4000, 768000

// The encodings of a WAV file's samples.
const (
	integerPCM = 1
	floatPCM   = 3
	aLaw       = 6
	muLaw      = 7
	extensible = 0xFFFE // the real encoding follows
)

// A program that writes to a pipe cannot go back to fill in the size of the
// samples, and leaves a number near 2³¹ or 2³².
func isUnknownSize(size uint32) bool { return size&^(1<<31) >= 0x7FFF0000 }

// ReadWAV reads a WAV file. Its errors name the file.
func ReadWAV(path string) (Sound, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return Sound{}, err
	}
	sound, err := DecodeWAV(data)
	if err != nil {
		return Sound{}, fmt.Errorf("%s: %w", path, err)
	}
	return sound, nil
}

// DecodeWAV decodes integers of 8 to 32 bits, floats, A-law and µ-law, and
// averages the channels. It walks the chunks itself because go-audio/wav takes
// a cut-off file for a short one, and floats for integers.
func DecodeWAV(data []byte) (Sound, error) {
	switch {
	case len(data) == 0:
		return Sound{}, errors.New("not a WAV file: it is empty")
	case !bytes.HasPrefix([]byte("RIFF"), data[:min(len(data), 4)]), len(data) >= 12 && string(data[8:12]) != "WAVE":
		return Sound{}, errors.New("not a WAV file: it does not start with RIFF and WAVE")
	}
	var layout *sampleLayout
	for rest := data[min(len(data), 12):]; len(rest) >= 8; {
		name, size, body := string(rest[:4]), binary.LittleEndian.Uint32(rest[4:]), rest[8:]
		isWhole := uint64(size) <= uint64(len(body))
		switch {
		case name == "data" && layout == nil:
			return Sound{}, errors.New("the WAV file has no format chunk before its samples")
		case name == "data" && isWhole:
			return layout.decode(body[:size])
		case name == "data" && isUnknownSize(size):
			return layout.decode(body)
		case name == "data":
			return Sound{}, fmt.Errorf("the WAV file is cut off: it has %d of its %d bytes of samples", len(body), size)
		case !isWhole:
			return Sound{}, fmt.Errorf("the WAV file is cut off in its %q chunk", name)
		case name == "fmt ":
			var err error
			if layout, err = readLayout(body[:size]); err != nil {
				return Sound{}, err
			}
		}
		rest = body[min(len(body), int(size)+int(size&1)):]
	}
	return Sound{}, errors.New("the WAV file is cut off before its samples")
}

type sampleLayout struct {
	rate, channels, width int
	sample                func([]byte) float64
}

func readLayout(chunk []byte) (*sampleLayout, error) {
	if len(chunk) < 16 {
		return nil, fmt.Errorf("the WAV file's format chunk has %d bytes, not 16 or more", len(chunk))
	}
	field := func(at int) int { return int(binary.LittleEndian.Uint16(chunk[at:])) }
	encoding, bits, rate := field(0), field(14), binary.LittleEndian.Uint32(chunk[4:])
	if encoding == extensible && len(chunk) >= 26 {
		encoding = field(24)
	}
	l := &sampleLayout{rate: int(rate), channels: field(2), width: (bits + 7) / 8}
	switch {
	case l.channels == 0:
		return nil, errors.New("the WAV file has no channels")
	case rate < minRate || rate > maxRate:
		return nil, fmt.Errorf("the WAV file's sampling rate, %d Hz, is not between %d and %d", rate, minRate, maxRate)
	case encoding == integerPCM && l.width == 1:
		l.sample = func(b []byte) float64 { return float64(b[0])/128 - 1 }
	case encoding == integerPCM && l.width >= 2 && l.width <= 4:
		l.sample = signedSample
	case encoding == floatPCM && bits == 32:
		l.sample = func(b []byte) float64 { return float64(math.Float32frombits(binary.LittleEndian.Uint32(b))) }
	case encoding == floatPCM && bits == 64:
		l.sample = func(b []byte) float64 { return math.Float64frombits(binary.LittleEndian.Uint64(b)) }
	case encoding == aLaw && bits == 8:
		l.sample = aLawSample
	case encoding == muLaw && bits == 8:
		l.sample = muLawSample
	default:
		return nil, fmt.Errorf("the WAV file's encoding (number %d, %d bits) is not supported: convert it to PCM", encoding, bits)
	}
	return l, nil
}

func (l *sampleLayout) decode(data []byte) (Sound, error) {
	samples := make([]float32, len(data)/(l.channels*l.width))
	for i := range samples {
		sum := 0.0
		for range l.channels {
			sum += l.sample(data[:l.width])
			data = data[l.width:]
		}
		if !(math.Abs(sum) <= math.MaxFloat32) {
			return Sound{}, fmt.Errorf("the WAV file is damaged: sample %d is not a finite number", i+1)
		}
		samples[i] = float32(sum / float64(l.channels))
	}
	return Sound{l.rate, samples}, nil
}

func signedSample(b []byte) float64 {
	var aligned uint32
	for _, part := range b {
		aligned = aligned>>8 | uint32(part)<<24
	}
	return float64(int32(aligned)) / (1 << 31)
}

// The two laws of ITU-T G.711 code a sign, a three-bit exponent and a four-bit
// mantissa.

func aLawSample(b []byte) float64 {
	code := int(b[0] ^ 0x55)
	size := code&15<<4 + 8
	if exponent := code >> 4 & 7; exponent > 0 {
		size = (size + 256) << (exponent - 1)
	}
	return float64(size*(code>>7*2-1)) / 32768
}

func muLawSample(b []byte) float64 {
	const bias = 132
	code := int(^b[0])
	size := (code&15<<3+bias)<<(code>>4&7) - bias
	return float64(size*(1-code>>7*2)) / 32768
}

// WriteWAV writes s as 16-bit PCM, clipping what is too loud. Unlike the
// encoder that it uses, it does not need to seek in w.
func WriteWAV(w io.Writer, s Sound) error {
	buffer := &pcm.IntBuffer{Format: &pcm.Format{NumChannels: 1, SampleRate: s.Rate}, Data: make([]int, len(s.Samples))}
	for i, sample := range s.Samples {
		buffer.Data[i] = int(max(math.MinInt16, min(math.MaxInt16, math.Round(float64(sample)*32768))))
	}
	var file memoryFile
	encoder := wav.NewEncoder(&file, s.Rate, 16, 1, integerPCM)
	if err := errors.Join(encoder.Write(buffer), encoder.Close()); err != nil {
		return err
	}
	_, err := w.Write(file.data)
	return err
}

type memoryFile struct {
	data []byte
	at   int
}

func (f *memoryFile) Write(p []byte) (int, error) {
	overwritten := copy(f.data[f.at:], p)
	f.data = append(f.data, p[overwritten:]...)
	f.at += len(p)
	return len(p), nil
}

func (f *memoryFile) Seek(offset int64, whence int) (int64, error) {
	f.at = [...]int{io.SeekStart: 0, io.SeekCurrent: f.at, io.SeekEnd: len(f.data)}[whence] + int(offset)
	return int64(f.at), nil
}
