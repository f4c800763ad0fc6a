package main

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/internal/audio"
	"github.com/siang-tts/siang/synth"
)

var readerLines = []string{
	"ถ้าพรุ่งนี้ฝนตกหนัก เราจะอยู่บ้านอ่านหนังสือ",
	"แม่ซื้อปลาสามตัวจากตลาดเช้า แล้วทำต้มยำให้ลูกกิน",
	"รถไฟขบวนนี้ออกจากสถานีช้า เพราะน้ำท่วมราง",
	"ครูใหญ่ขอให้นักเรียนทุกคน ช่วยกันปลูกต้นไม้หลังอาคาร",
	"หมอบอกว่าคุณตาต้องพักผ่อน และงดอาหารเค็ม",
	"ร้านกาแฟหน้าปากซอยปิดแล้ว เขาจึงเดินกลับห้อง",
	"ชาวสวนเก็บมะม่วงตั้งแต่เช้ามืด ก่อนที่แดดจะร้อน",
	"แมวสีขาวนอนหลับอยู่บนหลังคา ส่วนหมาวิ่งเล่นในสนาม",
}

// recordReader hums readerLines in a slow, high voice that has the first release's
// habits. It returns a folder with wavs, aligned and metadata.csv.
func recordReader(t *testing.T) string {
	t.Helper()
	frontend, err := siang.New(siang.WithProfile("first-release"), siang.WithRate(0.7), siang.WithPitchRange(180, 320))
	require.NoError(t, err)
	folder, rows := t.TempDir(), ""
	put := func(name string, content []byte) {
		path := filepath.Join(folder, name)
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o777))
		require.NoError(t, os.WriteFile(path, content, 0o666))
	}
	for i, line := range readerLines {
		u, err := frontend.Annotate(line)
		require.NoError(t, err)
		var wav, grid bytes.Buffer
		require.NoError(t, synth.WriteTextGrid(&grid, []*siang.Utterance{u}))
		require.NoError(t, audio.WriteWAV(&wav, humRhymes(u)))
		put(fmt.Sprintf("wavs/%d.wav", i), wav.Bytes())
		put(fmt.Sprintf("aligned/%d.TextGrid", i), grid.Bytes())
		rows += fmt.Sprintf("%d|%s\n", i, line)
	}
	put("metadata.csv", []byte(rows))
	return folder
}

func humRhymes(u *siang.Utterance) audio.Sound {
	const samplesInMs, leadMs = 8, 150
	samples, phase := make([]float32, leadMs*samplesInMs), 0.0
	rest := func(ms int) { samples = append(samples, make([]float32, ms*samplesInMs)...) }
	for _, w := range u.Words {
		for _, s := range w.Syllables {
			rest(int(s.PhoneMs[0] + s.PhoneMs[1]))
			for i, count := 0, int(s.PhoneMs[2]+s.PhoneMs[3])*samplesInMs; i < count; i++ {
				half, part := math.Modf(2 * float64(i) / float64(count))
				from, to := float64(s.PitchHz[int(half)]), float64(s.PitchHz[int(half)+1])
				phase += (from + part*(to-from)) / (1000 * samplesInMs)
				samples = append(samples, float32(0.5*math.Sin(2*math.Pi*phase)))
			}
		}
		rest(w.PauseMs)
	}
	return audio.Sound{Rate: 1000 * samplesInMs, Samples: samples}
}

// figuresOf returns the two numbers in a named row of a report.
func figuresOf(t *testing.T, report, name string) (ours, other float64) {
	t.Helper()
	row := regexp.MustCompile(`(?m)^` + name + `  +(\S+) +(\S+)`).FindStringSubmatch(report)
	require.NotNil(t, row, "%s in\n%s", name, report)
	ours, err := strconv.ParseFloat(row[1], 64)
	require.NoError(t, err)
	other, err = strconv.ParseFloat(row[2], 64)
	require.NoError(t, err)
	return ours, other
}

func TestTrainProsodyLearnsAReader(t *testing.T) {
	folder := recordReader(t)
	profile, texts := filepath.Join(t.TempDir(), "my.profile"), filepath.Join(folder, "metadata.csv")
	heldOut := outputOf(t, "", "train", "prosody", filepath.Join(folder, "wavs"), filepath.Join(folder, "aligned"),
		"--metadata", texts, "--folds", "2", "-o", profile)
	before := outputOf(t, "", "eval", "prosody", folder, "--metadata", texts)
	for _, measure := range []string{"rhyme r, mid-phrase", "pitch r"} {
		fitted, _ := figuresOf(t, heldOut, measure)
		unfitted, _ := figuresOf(t, before, measure)
		assert.Greater(t, fitted, unfitted, measure)
	}
	assert.Regexp(t, `stress agreement +- +- +0`, heldOut, "the corpus has no labels")

	after := outputOf(t, "", "eval", "prosody", folder, "--metadata", texts, "--profile", profile)
	for _, habit := range []string{"mid-phrase rhyme, ms", "final lengthening", "pause, ms"} {
		ours, speakers := figuresOf(t, after, habit)
		assert.InEpsilon(t, speakers, ours, 0.15, habit)
	}
	assert.Greater(t, annotatedLines(t, "แม่มาแล้ว", "--profile", profile)[0][0].Syllables[0].PitchHz[0], 240.0, "the reader's own hertz")

	plot := contentOf(t, profile+".svg")
	assert.NoError(t, xml.Unmarshal([]byte(plot), new(struct{})))
	assert.Greater(t, strings.Count(plot, "<circle"), 200)
}

func TestEvalProsodyFindsAProfileInItsOwnSpeech(t *testing.T) {
	folder := recordReader(t)
	report := outputOf(t, "", "eval", "prosody", folder, "--metadata", filepath.Join(folder, "metadata.csv"), "--profile", "first-release")
	for _, measure := range []string{"pause F1", "rhyme r", "rhyme r, mid-phrase", "pitch r"} {
		ours, baseline := figuresOf(t, report, measure)
		assert.Greater(t, ours, 0.98, measure)
		assert.GreaterOrEqual(t, ours, baseline, measure)
	}
}

func TestTrainProsodyGoesOnPastBadRecordings(t *testing.T) {
	folder, profile := recordReader(t), filepath.Join(t.TempDir(), "my.profile")
	require.NoError(t, os.Truncate(filepath.Join(folder, "wavs", "0.wav"), 1000))
	require.NoError(t, os.Remove(filepath.Join(folder, "aligned", "1.TextGrid")))
	require.NoError(t, os.WriteFile(filepath.Join(folder, "aligned", "2.TextGrid"), []byte("hello"), 0o666))
	require.NoError(t, os.WriteFile(filepath.Join(folder, "wavs", "3.txt"), []byte(readerLines[5]), 0o666))
	got := runSiang(t, "", "train", "prosody", folder, "--folds", "0", "-o", profile)
	assert.Equal(t, exitSuccess, got.status)
	assert.Regexp(t, `(?s)0.wav: .*1.wav: there is no TextGrid.*2.TextGrid.*3.TextGrid: the text does not fit.*4 of 8 utterances`, got.stderr)
	assert.Contains(t, contentOf(t, profile), "in 4 utterances")

	got = runSiang(t, "", "train", "prosody", filepath.Join(folder, "wavs"), "-o", profile)
	assert.Equal(t, 1, got.status)
	assert.Contains(t, got.stderr, "no utterance that can be used")
	assert.Contains(t, contentOf(t, profile), "in 4 utterances", "a failed run leaves the old file")
}

func TestTheProfileReachesEveryOutput(t *testing.T) {
	copied := tempFile(t, "copy.profile", outputOf(t, "", "profile"))
	for _, command := range []string{"annotate --format json", "annotate --format ssml", "annotate --format espeak",
		"annotate --format pho", "annotate --format hts", "annotate --format textgrid", "explain"} {
		with := func(flags ...string) string {
			return outputOf(t, readerLines[0], append(strings.Fields(command), flags...)...)
		}
		assert.Equal(t, with(), with("--profile", copied), command)
		assert.NotEqual(t, with(), with("--profile", "first-release"), command)
	}
	rate := func(profile string) string {
		return regexp.MustCompile(`rate="\d+%"`).FindString(outputOf(t, "ตามา", "annotate", "--format", "ssml", "--profile", profile))
	}
	assert.Less(t, rate("default"), rate("first-release"), "the speaker lengthens more")

	got := runSiang(t, "มา", "annotate", "--profile", tempFile(t, "bad.profile", "siang-profile 1\n[pause]\nbase x\n"))
	assert.Equal(t, 1, got.status)
	assert.Contains(t, got.stderr, "bad.profile:3: base is x")
}

func TestThePausesFlag(t *testing.T) {
	count := func(amount string) int {
		return strings.Count(outputOf(t, strings.Join(readerLines, "\n"), "annotate", "--pauses", amount), " ID ")
	}
	assert.IsIncreasing(t, []int{count("fewer"), count("normal"), count("4")})
	for _, bad := range []string{"lots", "9", "NaN"} {
		assert.Equal(t, exitUsage, runSiang(t, "มา", "annotate", "--pauses", bad).status, bad)
	}
}
