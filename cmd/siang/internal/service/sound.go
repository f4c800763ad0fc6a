package service

import (
	"cmp"
	"context"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"net/http"
	"os/exec"
)

// A soundFormat is a value of OpenAI's response_format.
type soundFormat struct {
	contentType string
	// encode writes to w what writeWAV writes, in this format.
	encode func(ctx context.Context, w io.Writer, writeWAV func(io.Writer) error) error
}

var wav = soundFormat{"audio/wav", func(_ context.Context, w io.Writer, writeWAV func(io.Writer) error) error {
	return writeWAV(w)
}}

var pcm = soundFormat{"audio/pcm", func(_ context.Context, w io.Writer, writeWAV func(io.Writer) error) error {
	return writeWAV(&resampler{w: w})
}}

// compressedFormats are made by ffmpeg, and name its muxer.
var compressedFormats = map[string]struct{ contentType, muxer string }{
	"mp3": {"audio/mpeg", "mp3"}, "opus": {"audio/ogg", "opus"}, "aac": {"audio/aac", "adts"}, "flac": {"audio/flac", "flac"},
}

func findSoundFormat(name string) (soundFormat, error) {
	compressed, isCompressed := compressedFormats[name]
	switch {
	case name == "wav":
		return wav, nil
	case name == "pcm":
		return pcm, nil
	case !isCompressed:
		return soundFormat{}, faultf(http.StatusBadRequest, `"response_format" must be wav, pcm, mp3, opus, aac or flac`)
	}
	ffmpeg, err := exec.LookPath("ffmpeg")
	if err != nil {
		return soundFormat{}, faultf(http.StatusBadRequest, "%s needs ffmpeg, which the service's machine lacks: ask for wav or pcm", name)
	}
	return soundFormat{compressed.contentType, func(ctx context.Context, w io.Writer, writeWAV func(io.Writer) error) error {
		return compress(exec.CommandContext(ctx, ffmpeg, "-v", "quiet", "-f", "wav", "-i", "-", "-f", compressed.muxer, "-"), w, writeWAV)
	}}, nil
}

func compress(ffmpeg *exec.Cmd, w io.Writer, writeWAV func(io.Writer) error) error {
	ffmpeg.Stdout = w
	input, err := ffmpeg.StdinPipe()
	if err != nil {
		return err
	}
	if err := ffmpeg.Start(); err != nil {
		return err
	}
	spoken := cmp.Or(writeWAV(input), input.Close())
	if err := ffmpeg.Wait(); err != nil && spoken == nil {
		return fmt.Errorf("ffmpeg: %w", err)
	}
	return spoken
}

// A resampler takes the WAV file of say, and writes bare samples at the rate
// that OpenAI's pcm has. It joins them with Catmull-Rom splines.
type resampler struct {
	w        io.Writer
	pending  []byte
	wavRate  int        // 0 until the header has passed
	recent   [4]float64 // samples; the next output lies between the middle two
	fraction int        // how far between, out of pcmRate
	output   []byte
}

const (
	pcmRate       = 24_000
	wavHeaderSize = 44
	wavRateOffset = 24
)

func (r *resampler) Write(p []byte) (int, error) {
	in := append(r.pending, p...)
	if r.wavRate == 0 && len(in) >= wavHeaderSize {
		r.wavRate, in = int(binary.LittleEndian.Uint32(in[wavRateOffset:])), in[wavHeaderSize:]
	}
	r.output = r.output[:0]
	for ; r.wavRate > 0 && len(in) >= 2; in = in[2:] {
		r.recent = [4]float64{r.recent[1], r.recent[2], r.recent[3], float64(int16(binary.LittleEndian.Uint16(in)))}
		for ; r.fraction < pcmRate; r.fraction += r.wavRate {
			sample := min(max(spline(r.recent, float64(r.fraction)/pcmRate), math.MinInt16), math.MaxInt16)
			r.output = binary.LittleEndian.AppendUint16(r.output, uint16(int16(sample)))
		}
		r.fraction -= pcmRate
	}
	r.pending = append(r.pending[:0], in...)
	_, err := r.w.Write(r.output)
	return len(p), err
}

func spline(y [4]float64, t float64) float64 {
	return y[1] + t/2*(y[2]-y[0]+t*(2*y[0]-5*y[1]+4*y[2]-y[3]+t*(3*(y[1]-y[2])+y[3]-y[0])))
}
