package synth

import (
	"bufio"
	"context"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/siang-tts/siang/synth/internal/speech"
	"github.com/siang-tts/siang/utterance"
)

// ErrNoEspeak means that the program espeak-ng was not found. Its text tells how
// to install it.
var ErrNoEspeak = speech.ErrNoEspeak

// longestHours is about what the 4 GiB of a WAV file hold.
const longestHours = 27

const lowestHz, highestHz = 20, 2000

// WriteWAV speaks the lines, one after another, with exactly their durations,
// pauses and pitch, as 16-bit mono sound at 22,050 Hz. It runs espeak-ng, and
// writes as it goes.
func WriteWAV(ctx context.Context, w io.Writer, lines []*utterance.Utterance) error {
	var cues []speech.Cue
	totalMs := 0
	for _, u := range lines {
		for word := range spokenWords(u) {
			for ms, s := range word.syllables() {
				if !(slices.Min(s.PitchHz[:]) >= lowestHz && slices.Max(s.PitchHz[:]) <= highestHz) {
					return fmt.Errorf("%s has no pitch from %d to %d Hz: annotate the line first", word.Text, lowestHz, highestHz)
				}
				cues = append(cues, speech.Cue{Syllable: s, StartMs: totalMs + ms})
			}
		}
		if totalMs += lineMs(u); totalMs > longestHours*3_600_000 {
			return fmt.Errorf("the speech would last over %d hours, the limit of a WAV file: split the text", longestHours)
		}
	}
	out := bufio.NewWriterSize(w, 1<<16)
	if err := binary.Write(out, binary.LittleEndian, newWAVHeader(speech.Samples(totalMs))); err != nil {
		return err
	}
	var pcm []byte
	err := speech.Speak(ctx, cues, totalMs, func(samples []float32) error {
		pcm = pcm[:0]
		for _, sample := range samples {
			pcm = binary.LittleEndian.AppendUint16(pcm, uint16(int16(min(max(sample, -1), 1)*math.MaxInt16)))
		}
		_, err := out.Write(pcm)
		return err
	})
	if err != nil {
		return err
	}
	return out.Flush()
}

// A wavHeader is written by hand because the length is known at the start, so
// the sound need not be held in memory nor the output be seekable.
type wavHeader struct {
	riff                   [4]byte
	riffSize               uint32
	waveFormat             [8]byte
	formatSize             uint32
	encoding, channels     uint16
	rate, bytesInSecond    uint32
	bytesInSample, bitSize uint16
	data                   [4]byte
	dataSize               uint32
}

func newWAVHeader(samples int) wavHeader {
	size := 2 * uint32(samples)
	return wavHeader{
		riff: [4]byte([]byte("RIFF")), riffSize: 36 + size, waveFormat: [8]byte([]byte("WAVEfmt ")), formatSize: 16,
		encoding: 1, channels: 1, rate: speech.Rate, bytesInSecond: 2 * speech.Rate, bytesInSample: 2, bitSize: 16,
		data: [4]byte([]byte("data")), dataSize: size,
	}
}
