package speech

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/siang-tts/siang/internal/audio"
)

// ErrNoEspeak means that the espeak-ng program was not found.
var ErrNoEspeak = errors.New(`espeak-ng is not installed, or not on PATH. To install it:
  Debian, Ubuntu:  sudo apt install espeak-ng
  Fedora:          sudo dnf install espeak-ng
  macOS:           brew install espeak-ng
  Windows:         the installer at https://github.com/espeak-ng/espeak-ng/releases`)

// Rate is the number of samples in a second. It is espeak-ng's own.
const Rate = 22050

// A voice is the text of an espeak-ng voice file.
type voice string

// espeak-ng computes voiced sound from formants and plays noise from
// recordings. Muting each in turn parts them exactly.
const (
	voicedOnly = monotone + "consonants 0 0\n"
	noiseOnly  = monotone + "voicing 0\n"
)

// espeak-ng takes 9 Hz off a voice's pitch, so this one speaks at 98 Hz. Its
// formants are raised a little, to suit the higher pitch that it will be given.
const monotone voice = `name siang
language en
pitch 107 107
flutter 0
roughness 0
formant 1 106 100 100
formant 2 104 100 100
formant 3 104 100 100
`

// period is the length in samples of one cycle of the monotone.
const period = Rate / 98

// A prompt is a few phonemes from one of espeak-ng's phoneme tables.
type prompt struct{ table, phonemes string }

// An espeak is the path of the program.
type espeak string

func findEspeak() (espeak, error) {
	path, err := exec.LookPath("espeak-ng")
	if err != nil {
		return "", ErrNoEspeak
	}
	return espeak(path), nil
}

// record has espeak-ng say each prompt alone, and lends keep each sound without
// the silence around it.
func (e espeak) record(ctx context.Context, v voice, prompts []prompt, keep func(i int, sound []float32)) error {
	const batch = 256 // bounds the sound in memory
	for start := 0; start < len(prompts); start += batch {
		sounds, err := e.run(ctx, v, prompts[start:min(start+batch, len(prompts))])
		if err != nil {
			return err
		}
		for i, sound := range sounds {
			keep(start+i, sound)
		}
	}
	return nil
}

func (e espeak) run(ctx context.Context, v voice, prompts []prompt) ([][]float32, error) {
	// espeak-ng loads a voice file only from its working directory.
	dir, err := os.MkdirTemp("", "siang-voice-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := os.WriteFile(filepath.Join(dir, "voice"), []byte(v), 0o600); err != nil {
		return nil, err
	}
	const gapMs = 400
	var script, complaints bytes.Buffer
	for _, p := range prompts {
		fmt.Fprintf(&script, "[[_^_%s %s]] <break time=\"%dms\"/> ", p.table, p.phonemes, gapMs)
	}
	// A file, because standard output is not binary on every system.
	cmd := exec.CommandContext(ctx, string(e), "-m", "--load", "-v", "voice", "--stdin", "-w", "speech.wav")
	cmd.Dir, cmd.Stdin, cmd.Stderr = dir, &script, &complaints
	if err := cmd.Run(); ctx.Err() != nil {
		return nil, ctx.Err()
	} else if err != nil {
		return nil, fmt.Errorf("espeak-ng failed (%w): %s", err, strings.TrimSpace(complaints.String()))
	}
	sound, err := audio.ReadWAV(filepath.Join(dir, "speech.wav"))
	if err != nil {
		return nil, fmt.Errorf("espeak-ng wrote no usable sound: %w", err)
	}
	sounds := splitAtSilence(sound.Samples, Samples(gapMs*3/4))
	if sound.Rate != Rate || len(sounds) != len(prompts) {
		return nil, fmt.Errorf("espeak-ng made %d sounds at %d Hz, not %d at %d Hz: siang is tested with its version 1.51",
			len(sounds), sound.Rate, len(prompts), Rate)
	}
	return sounds, nil
}

// splitAtSilence returns the stretches that lie between runs of at least gap
// zeros.
func splitAtSilence(samples []float32, gap int) (sounds [][]float32) {
	start, end := -1, 0
	for i, sample := range samples {
		if sample == 0 {
			continue
		}
		if start < 0 {
			start = i
		} else if i-end >= gap {
			sounds, start = append(sounds, samples[start:end]), i
		}
		end = i + 1
	}
	if start >= 0 {
		sounds = append(sounds, samples[start:end])
	}
	return sounds
}

// Samples returns the number of samples in a length of time.
func Samples(ms int) int { return int(int64(ms) * Rate / 1000) }
