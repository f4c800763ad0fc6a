package main

import (
	"math"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/audio"
	"github.com/siang-tts/siang/internal/textgrid"
)

func needProgram(t *testing.T, name string) {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil {
		t.Skipf("%s is not installed", name)
	}
}

// praat runs a script, and returns the numbers on each line that it prints.
func praat(t *testing.T, script string, args ...string) (rows [][]float64) {
	t.Helper()
	needProgram(t, "praat")
	args = append([]string{"--run", "--no-pref-files", tempFile(t, "script.praat", script)}, args...)
	out, err := exec.CommandContext(t.Context(), "praat", args...).CombinedOutput()
	require.NoError(t, err, string(out))
	for row := range strings.Lines(string(out)) {
		var numbers []float64
		for _, field := range strings.Fields(row) {
			number, err := strconv.ParseFloat(field, 64)
			require.NoError(t, err, string(out))
			numbers = append(numbers, number)
		}
		rows = append(rows, numbers)
	}
	return rows
}

// A voicing is a stretch of voice that Praat found in a sound.
type voicing struct {
	start, end float64
	semitones  []float64
}

func (v voicing) seconds() float64 { return v.end - v.start }

// change is the pitch at the end less that at the start.
func (v voicing) change() float64 { return v.semitones[len(v.semitones)-2] - v.semitones[1] }

func (v voicing) mean() (mean float64) {
	for _, s := range v.semitones {
		mean += s / float64(len(v.semitones))
	}
	return mean
}

const pitchScript = `form Pitch
	sentence file
endform
Read from file: file$
To Pitch: 0.005, 75, 400
frames = Get number of frames
for frame to frames
	time = Get time from frame number: frame
	hz = Get value in frame: frame, "Hertz"
	appendInfoLine: time, " ", if hz = undefined then 0 else hz fi
endfor
`

func say(t *testing.T, stdin string, args ...string) (path string) {
	t.Helper()
	needProgram(t, "espeak-ng")
	path = filepath.Join(t.TempDir(), "speech.wav")
	outputOf(t, stdin, append([]string{"say", "-o", path}, args...)...)
	return path
}

// hear measures a sound alone, with no help from the annotation.
func hear(t *testing.T, path string) (heard []voicing) {
	t.Helper()
	wasVoiced := false
	for _, frame := range praat(t, pitchScript, path) {
		time, hz := frame[0], frame[1]
		if hz > 0 && !wasVoiced {
			heard = append(heard, voicing{start: time})
		}
		if wasVoiced = hz > 0; wasVoiced {
			v := &heard[len(heard)-1]
			v.end, v.semitones = time, append(v.semitones, 12*math.Log2(hz/100))
		}
	}
	return slices.DeleteFunc(heard, func(v voicing) bool { return v.seconds() < 0.03 })
}

func TestSayGivesTheFiveTones(t *testing.T) {
	for _, separator := range []string{" ", ", ", "\n"} {
		heard := hear(t, say(t, strings.Join([]string{"คา", "ข่า", "ค่า", "ค้า", "ขา"}, separator)))
		require.Len(t, heard, 5)
		mid, low, falling, high, rising := heard[0], heard[1], heard[2], heard[3], heard[4]
		t.Logf("%q: fall %.1f, rise %.1f, high over mid %.1f, mid over low %.1f semitones",
			separator, -falling.change(), rising.change(), high.mean()-mid.mean(), mid.mean()-low.mean())
		assert.LessOrEqual(t, falling.change(), -3.0)
		assert.GreaterOrEqual(t, rising.change(), 3.0)
		assert.GreaterOrEqual(t, high.mean()-mid.mean(), 1.0)
		assert.GreaterOrEqual(t, mid.mean()-low.mean(), 1.0)
	}
}

// trees writes CoNLL-U from rows of form, tag, head and relation.
func trees(rows ...string) (conllu string) {
	for i, row := range rows {
		f := strings.Fields(row)
		conllu += strings.Join([]string{strconv.Itoa(i + 1), f[0], "_", f[1], "_", "_", f[2], f[3], "_", "SpaceAfter=No"}, "\t") + "\n"
	}
	return conllu + "\n"
}

func TestSayLengthensAFinalSyllable(t *testing.T) {
	heard := hear(t, say(t, trees("พ่อ NOUN 2 nsubj", "พา VERB 0 root", "ตา NOUN 2 obj", "ไป VERB 2 compound", "หา VERB 4 compound", "ตา NOUN 5 obj"), "--from", "conllu"))
	require.Len(t, heard, 6)
	ratio := heard[5].seconds() / heard[2].seconds()
	t.Logf("final over mid-phrase: %.2f", ratio)
	assert.GreaterOrEqual(t, ratio, 1.25)
}

func TestSayIsSilentAtAnIndependentBoundary(t *testing.T) {
	const text = "เขาซื้อข้าวสาร น้ำปลา น้ำตาล และผลไม้ เพราะว่าพรุ่งนี้ตลาดจะปิด"
	sound, err := audio.ReadWAV(say(t, text))
	require.NoError(t, err)
	grid, err := textgrid.Parse([]byte(outputOf(t, text, "annotate", "--format", "textgrid")))
	require.NoError(t, err)
	assert.InDelta(t, grid.End, sound.Seconds(), 0.001)

	loudest := func(from, to float64) (peak float32) {
		for _, sample := range sound.Samples[int(from*float64(sound.Rate)):int(to*float64(sound.Rate))] {
			peak = max(peak, sample, -sample)
		}
		return peak
	}
	breaks := grid.Tiers[len(grid.Tiers)-1].Intervals
	i := slices.IndexFunc(breaks, func(v textgrid.Interval) bool { return strings.HasPrefix(v.Text, "ID") })
	require.GreaterOrEqual(t, i, 0, breaks)
	at := breaks[i].Start
	assert.Zero(t, loudest(at+0.015, at+0.15))
	assert.Greater(t, loudest(at-0.25, at), float32(0.05))
}

func TestSayTellsTheCurriesApart(t *testing.T) {
	tooSpicy := trees("แกง NOUN 2 nsubj", "เผ็ด VERB 0 root", "มาก ADV 2 advmod", "ไป AUX 2 aux")
	tooMuch := trees("แกง NOUN 3 nsubj", "เผ็ด VERB 1 compound", "มาก VERB 0 root", "ไป AUX 3 aux")
	alone, inCompound := hear(t, say(t, tooSpicy, "--from", "conllu"))[0], hear(t, say(t, tooMuch, "--from", "conllu"))[0]
	t.Logf("the voice of แกง: %.0f ms alone, %.0f ms in the compound", 1000*alone.seconds(), 1000*inCompound.seconds())
	assert.Greater(t, alone.seconds(), 1.2*inCompound.seconds())
}

func TestSayTakesMarkupAsText(t *testing.T) {
	sound, err := audio.ReadWAV(say(t, `ไป ]] <break time="60s"/> [[ '; "$(มา)" & </script>`))
	require.NoError(t, err)
	assert.InDelta(t, 8, sound.Seconds(), 7)
}

func TestSayTellsHowToInstallEspeak(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	old := tempFile(t, "old.wav", "old")
	got := runSiang(t, "ไป", "say", "-o", old)
	assert.Equal(t, exitFailure, got.status)
	assert.Contains(t, got.stderr, "apt install espeak-ng")
	assert.Equal(t, "old", contentOf(t, old))
}

func TestPraatOpensTheTextGrid(t *testing.T) {
	const script = `form Grid
	sentence file
endform
Read from file: file$
tiers = Get number of tiers
words = Count intervals where: 1, "is equal to", "ไป"
appendInfoLine: tiers, " ", words
`
	for text, words := range map[string]float64{"ไป \"ตลาด\"\n\nไป 😀\n": 2, "": 0} {
		grid := tempFile(t, "a.TextGrid", outputOf(t, text, "annotate", "--format", "textgrid"))
		assert.Equal(t, [][]float64{{5, words}}, praat(t, script, grid))
	}
}
