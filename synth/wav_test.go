package synth

import (
	"bytes"
	"context"
	"errors"
	"io"
	"math"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/audio"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

func speak(t *testing.T, lines ...*utterance.Utterance) audio.Sound {
	t.Helper()
	var file bytes.Buffer
	err := WriteWAV(t.Context(), &file, lines)
	if errors.Is(err, ErrNoEspeak) {
		t.Skip("espeak-ng is not installed")
	}
	require.NoError(t, err)
	sound, err := audio.DecodeWAV(file.Bytes())
	require.NoError(t, err)
	return sound
}

func peak(sound audio.Sound, startMs, endMs int) float32 {
	samples := sound.Samples[startMs*sound.Rate/1000 : endMs*sound.Rate/1000]
	return max(slices.Max(samples), -slices.Min(samples))
}

// sampleOfSyllables has every initial with every vowel, and the finals in turn.
func sampleOfSyllables() *utterance.Utterance {
	u := new(utterance.Utterance)
	for i, s := range everySyllable() {
		if i%11 == 0 {
			u.Words = append(u.Words, word("คำ", utterance.Strength(i%3), s))
		}
	}
	return finish(u)
}

func TestEverySoundIsHeardInItsTime(t *testing.T) {
	u := sampleOfSyllables()
	sound := speak(t, u)
	require.Equal(t, lineMs(u)*sound.Rate/1000, len(sound.Samples))
	for w := range spokenWords(u) {
		s, ms := w.Syllables[0], w.startMs
		for part, length := range s.PhoneMs {
			isSilent := part == initial && s.Sound.Initial == thai.Glottal || part == final && s.Sound.Final <= thai.K && s.Sound.Final != 0
			switch start := ms + 12; { // a pulse before it may ring so long
			case length == 0:
			case isSilent:
				assert.Zero(t, peak(sound, start, ms+int(length)-12), "%v, part %d", s.Sound, part)
			default:
				assert.Greater(t, peak(sound, start, ms+int(length)), float32(0.005), "%v, part %d", s.Sound, part)
			}
			ms += int(length)
		}
		assert.Less(t, peak(sound, w.startMs, ms), float32(0.99), s.Sound)
	}
}

func TestThePitchIsTheTargets(t *testing.T) {
	for _, hz := range []float32{85, 140, 300} {
		u := line(t, invite)
		s := &u.Words[0].Syllables[0]
		s.PitchHz = [3]float32{1.1 * hz, hz, hz / 1.1}
		middle := seconds(leadMs + int(s.PhoneMs[initial]+(s.PhoneMs[vowel]+s.PhoneMs[final])/2))
		assert.InDelta(t, 0, 12*math.Log2(float64(audio.TrackPitch(speak(t, u)).At(middle))/float64(hz)), 0.3, hz)
	}
}

func TestSpeechIsRefusedOrStopped(t *testing.T) {
	assert.Empty(t, speak(t).Samples)
	u := line(t, hello)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	assert.ErrorIs(t, WriteWAV(ctx, io.Discard, []*utterance.Utterance{u}), context.Canceled)
	assert.ErrorContains(t, WriteWAV(t.Context(), io.Discard, slices.Repeat([]*utterance.Utterance{u}, 100_000)), "27 hours")
}

func TestSpeechWithoutProsodyIsAnError(t *testing.T) {
	u := line(t, hello)
	u.Words[0].Syllables[1].PitchHz[2] = 0
	assert.ErrorContains(t, WriteWAV(t.Context(), io.Discard, []*utterance.Utterance{u}), "annotate")
}

func TestEspeakParsesItsInputAsMeant(t *testing.T) {
	if _, err := exec.LookPath("espeak-ng"); err != nil {
		t.Skip("espeak-ng is not installed")
	}
	u := sampleOfSyllables()
	for i := range 200 { // longer than a clause can be
		u.Words[i].Final, u.Words[i].PauseMs = false, 0
	}
	var want []byte
	for i := range u.Words {
		want = appendEspeakSyllable(want, &u.Words[i].Syllables[0])
	}
	cmd := exec.CommandContext(t.Context(), "espeak-ng", "-q", "-x", "-m", "-v", "shn", "--stdin")
	cmd.Stdin = bytes.NewReader(AppendEspeak(nil, u))
	parsed, err := cmd.Output()
	require.NoError(t, err)
	bare := strings.NewReplacer("[[", "", "]]", "", ":", "", ";", "")
	assert.Equal(t, strings.Fields(bare.Replace(string(want))), strings.Fields(bare.Replace(string(parsed))))
}
