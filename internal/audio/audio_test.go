package audio

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// glide is a second of three harmonics, whose pitch rises from hz by a half.
func glide(rate int, hz float64) Sound {
	s := Sound{rate, make([]float32, rate)}
	for i := range s.Samples {
		at := float64(i) / float64(rate)
		phase := 2 * math.Pi * hz * (at + at*at/4)
		s.Samples[i] = float32(0.2*math.Sin(phase) + 0.3*math.Sin(2*phase) + 0.1*math.Sin(3*phase))
	}
	return s
}

func encoded(t testing.TB, s Sound) []byte {
	var file bytes.Buffer
	require.NoError(t, WriteWAV(&file, s))
	return file.Bytes()
}

func TestWAVRoundTrip(t *testing.T) {
	file := encoded(t, Sound{8000, []float32{0, 0.5, -1, 7}})
	want := Sound{8000, []float32{0, 0.5, -1, 32767.0 / 32768}}
	got, err := DecodeWAV(file)
	require.NoError(t, err)
	assert.Equal(t, want, got)

	binary.LittleEndian.PutUint32(file[40:], 0x7FFFF000) // as espeak-ng writes to a pipe
	got, err = DecodeWAV(file)
	require.NoError(t, err)
	assert.Equal(t, want, got)
}

func TestEveryEncodingOfSox(t *testing.T) {
	if _, err := exec.LookPath("sox"); err != nil {
		t.Skip("needs sox")
	}
	want := glide(8000, 100)
	for _, options := range []string{"-b 8", "-b 24", "-b 32", "-c 2", "-c 6 -b 24", "-e float -b 32", "-e float -b 64 -c 2", "-e a-law", "-e mu-law"} {
		path := filepath.Join(t.TempDir(), "converted.wav")
		sox := exec.Command("sox", append(strings.Fields("-D -t wav - "+options), path)...)
		sox.Stdin = bytes.NewReader(encoded(t, want))
		require.NoError(t, sox.Run())
		got, err := ReadWAV(path)
		require.NoError(t, err, options)
		assert.InDeltaSlice(t, want.Samples, got.Samples, 0.02, options)
	}
}

func TestEveryCutIsAnError(t *testing.T) {
	file := encoded(t, Sound{8000, make([]float32, 10)})
	for n := 1; n < len(file); n++ {
		_, err := DecodeWAV(file[:n])
		assert.ErrorContains(t, err, "cut off", "%d bytes", n)
	}
}

func TestHeaderErrorsNameTheCause(t *testing.T) {
	for at, message := range map[int]string{0: "not a WAV file", 12: "no format chunk", 20: "encoding (number 0", 22: "no channels", 25: "sampling rate"} {
		file := encoded(t, Sound{8000, make([]float32, 10)})
		file[at] = 0
		_, err := DecodeWAV(file)
		assert.ErrorContains(t, err, message)
	}
}

func TestPitchFollowsAGlide(t *testing.T) {
	for _, rate := range []int{8000, 16000, 44100, 96000} {
		for _, hz := range []float64{80, 200, 380} {
			pitch := TrackPitch(glide(rate, hz))
			for at := 0.05; at < 0.95; at += 0.05 {
				require.InEpsilon(t, hz*(1+at/2), pitch.At(at), 0.01, "rate %d, %g Hz", rate, hz)
			}
		}
	}
}

func TestNoiseAndSilenceAreUnvoiced(t *testing.T) {
	random, noise := rand.New(rand.NewPCG(1, 1)), make([]float32, 8000)
	for i := range noise {
		noise[i] = random.Float32() - 0.5
	}
	for _, samples := range [][]float32{noise, make([]float32, 8000), nil} {
		pitch := TrackPitch(Sound{16000, samples})
		assert.Equal(t, make(Pitch, len(pitch)), pitch)
	}
}

const praatScript = `form Pitch
sentence path
endform
Read from file: path$
To Pitch: 0.01, 75, 600
frames = Get number of frames
for i to frames
time = Get time from frame number: i
hz = Get value in frame: i, "Hertz"
appendInfoLine: time, " ", if hz = undefined then 0 else hz fi
endfor
`

func TestPitchAgreesWithPraat(t *testing.T) {
	recordings, _ := filepath.Glob("../../../shared/data/speech/*/*.wav")
	if _, err := exec.LookPath("praat"); err != nil || len(recordings) == 0 {
		t.Skip("needs praat and ../shared/data/speech")
	}
	script := filepath.Join(t.TempDir(), "pitch.praat")
	require.NoError(t, os.WriteFile(script, []byte(praatScript), 0o644))
	for _, path := range recordings {
		path, err := filepath.Abs(path)
		require.NoError(t, err)
		sound, err := ReadWAV(path)
		require.NoError(t, err)
		listing, err := exec.Command("praat", "--run", script, path).Output()
		require.NoError(t, err)
		pitch := TrackPitch(sound)
		var frames, sameVoicing, bothVoiced, near float64
		for line := range strings.Lines(string(listing)) {
			fields := strings.Fields(line)
			at, _ := strconv.ParseFloat(fields[0], 64)
			theirs, _ := strconv.ParseFloat(fields[1], 64)
			ours := float64(pitch.At(at))
			frames++
			if (ours > 0) == (theirs > 0) {
				sameVoicing++
			}
			if ours > 0 && theirs > 0 {
				bothVoiced++
				if math.Abs(ours-theirs) <= 0.2*theirs {
					near++
				}
			}
		}
		t.Logf("%s: pitch within 20%% on %.1f%% of %.0f frames, voicing agrees on %.1f%% of %.0f",
			filepath.Base(path), 100*near/bothVoiced, bothVoiced, 100*sameVoicing/frames, frames)
		assert.GreaterOrEqual(t, near/bothVoiced, 0.95)
		assert.GreaterOrEqual(t, sameVoicing/frames, 0.85)
	}
}

func BenchmarkPitchOfASecond(b *testing.B) {
	sound := glide(44100, 120)
	for b.Loop() {
		TrackPitch(sound)
	}
}

func FuzzDecodeWAV(f *testing.F) {
	f.Add(encoded(f, Sound{4000, glide(4000, 200).Samples[:220]}))
	f.Fuzz(func(t *testing.T, data []byte) {
		if sound, err := DecodeWAV(data); err == nil {
			for _, hz := range TrackPitch(sound) {
				require.True(t, hz == 0 || hz >= 75 && hz <= 600, hz)
			}
		}
	})
}
