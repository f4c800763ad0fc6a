package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/audio"
	"github.com/siang-tts/siang/internal/textgrid"
)

const pairsFile = "../../listen/testdata/pairs.conllu"

// driverTrees returns คนขับรถไปแล้ว as "the driver has gone" and as "someone has
// driven the car away".
func driverTrees(t *testing.T) (trees []string) {
	for tree := range strings.SplitSeq(contentOf(t, pairsFile), "\n\n") {
		if strings.Contains(tree, "คนขับรถไปแล้ว") {
			trees = append(trees, tree+"\n\n")
		}
	}
	require.Len(t, trees, 2)
	return trees
}

// hum writes stem.TextGrid with the annotator's timings of some trees, and
// stem.wav with a tone during each word.
func hum(t *testing.T, stem, trees string) (wav, grid string) {
	wav, grid = stem+".wav", stem+".TextGrid"
	require.NoError(t, os.MkdirAll(filepath.Dir(stem), 0o777))
	outputOf(t, trees, "annotate", "--from", "conllu", "--format", "textgrid", "-o", grid)
	g, err := textgrid.Read(grid)
	require.NoError(t, err)
	sound := audio.Sound{Rate: 8000, Samples: make([]float32, int(8000*g.End)+1)}
	for _, v := range g.Tiers[0].Intervals {
		for i := int(8000 * v.Start); v.Text != "" && i < int(8000*v.End); i++ {
			sound.Samples[i] = float32(0.3 * math.Sin(float64(i)/10))
		}
	}
	var file bytes.Buffer
	require.NoError(t, audio.WriteWAV(&file, sound))
	require.NoError(t, os.WriteFile(wav, file.Bytes(), 0o666))
	return wav, grid
}

func TestListenLabelWritesJSONAndTiers(t *testing.T) {
	wav, grid := hum(t, filepath.Join(t.TempDir(), "a"), driverTrees(t)[0])
	var got struct {
		Text  string
		Words []struct {
			Strength string
			Break    int
			Final    bool
		}
	}
	require.NoError(t, json.Unmarshal([]byte(outputOf(t, "", "listen", "label", wav, grid)), &got))
	assert.Equal(t, "คนขับรถไปแล้ว", got.Text)
	assert.Equal(t, "SI", got.Words[0].Strength)
	assert.Equal(t, 6, got.Words[0].Break)
	assert.True(t, got.Words[4].Final)

	labelled, err := textgrid.Parse([]byte(outputOf(t, "", "listen", "label", "--format", "textgrid", grid, wav)))
	require.NoError(t, err)
	original, err := textgrid.Read(grid)
	require.NoError(t, err)
	assert.Equal(t, original.Tiers, labelled.Tiers[:len(original.Tiers)])
	assert.Equal(t, "breaks-2", labelled.Tiers[len(original.Tiers)].Name)
}

func TestListenLabelGoesOnPastBadRecordings(t *testing.T) {
	corpus, tree := t.TempDir(), driverTrees(t)[0]
	hum(t, filepath.Join(corpus, "speaker", "good"), tree)
	cut, _ := hum(t, filepath.Join(corpus, "cut"), tree)
	require.NoError(t, os.Truncate(cut, 1000))
	_, grid := hum(t, filepath.Join(corpus, "lone"), tree)
	require.NoError(t, os.Remove(grid))
	for range 2 { // the second run must not take the first one's output for input
		result := runSiang(t, "", "listen", "label", corpus, "--format", "textgrid", "--out-dir", filepath.Join(corpus, "out"))
		assert.Equal(t, 1, result.status)
		assert.Regexp(t, `(?s)cut.wav: the WAV file is cut off.*lone.wav has no TextGrid.*2 of 3 recordings`, result.stderr)
		assert.FileExists(t, filepath.Join(corpus, "out", "speaker", "good.TextGrid"))
	}
}

func TestListenParseHearsEachReading(t *testing.T) {
	trees := driverTrees(t)
	candidates := tempFile(t, "candidates.conllu", strings.Join(trees, ""))
	for i, root := range []string{"4\tไป\t_\tVERB\t_\t_\t0\troot", "2\tขับ\t_\tVERB\t_\t_\t0\troot"} {
		wav, grid := hum(t, filepath.Join(t.TempDir(), "a"), trees[i])
		assert.Contains(t, outputOf(t, "", "listen", "parse", wav, grid, "--candidates", candidates, "--nbest", "1"), root)
		assert.Contains(t, outputOf(t, "", "listen", "parse", wav, grid), "# sent_id = a-1-5\n")
	}
}

func TestListenParseTakesCoNLLUWithStrengths(t *testing.T) {
	untagged := "# strengths = SD\n1\tขาย\t_\t_\t_\t_\t_\t_\t_\t_\n2\tหน้า\t_\t_\t_\t_\t_\t_\t_\t_\n"
	assert.Contains(t, outputOf(t, untagged, "listen", "parse", "--from", "conllu", "--nbest", "1"), "\t1\tcompound\t_\tStrength=SD")
}

func TestListenErrorsNameTheCause(t *testing.T) {
	wav, _ := hum(t, filepath.Join(t.TempDir(), "short"), driverTrees(t)[0])
	_, long := hum(t, filepath.Join(t.TempDir(), "long"), strings.Join(driverTrees(t), ""))
	grammar := tempFile(t, "bad.cdg", "L = {root}\n(if (eq (lab x) root)\n")
	for message, args := range map[string][]string{
		"does not fit the audio: it runs to":         {"label", wav, long},
		`there is no tier "mots"`:                    {"label", wav, long, "--word-tier", "mots"},
		"not a siang model":                          {"label", wav, long, "--model", grammar},
		"bad.cdg:2: this line's '(' is never closed": {"parse", "--grammar", grammar, "--text", "a"},
		"limit of 60 words":                          {"parse", "--text", strings.Repeat("ไป ", 61)},
		"none of the candidate trees":                {"parse", "--text", "ไป", "--candidates", pairsFile},
	} {
		result := runSiang(t, "", append([]string{"listen"}, args...)...)
		assert.Equal(t, 1, result.status, message)
		assert.Contains(t, result.stderr, message)
	}
}

func TestListenTrainLearnsASpeakersOwnLabels(t *testing.T) {
	corpus := t.TempDir()
	_, path := hum(t, filepath.Join(corpus, "a"), contentOf(t, pairsFile))
	grid, err := textgrid.Read(path)
	require.NoError(t, err)
	// This speaker's labels are 1 without a pause and 3 with one, as in no default.
	breaks := grid.Tiers[len(grid.Tiers)-1].Intervals
	for i, v := range breaks {
		if breaks[i].Text = "1"; v.Text[len(v.Text)-1] >= '4' {
			breaks[i].Text = "3"
		}
	}
	var file bytes.Buffer
	require.NoError(t, grid.Write(&file))
	require.NoError(t, os.WriteFile(path, file.Bytes(), 0o666))

	model := filepath.Join(t.TempDir(), "model.bin")
	outputOf(t, "", "listen", "train", corpus, "-o", model)
	assert.Regexp(t, `exact +100.0%`, outputOf(t, "", "eval", "breaks", corpus, "--model", model))
	assert.Regexp(t, `exact +[0-4]?\d\.\d%`, outputOf(t, "", "eval", "breaks", corpus))

	breaks[3].Text = ""
	file.Reset()
	require.NoError(t, grid.Write(&file))
	assert.Contains(t, runSiang(t, "", "listen", "train", tempFile(t, "gap.TextGrid", file.String()), "-o", model).stderr, `has no break in tier "breaks"`)
}

func TestEvalPairsDoesNotCountTiesAsRight(t *testing.T) {
	trees := driverTrees(t)
	report := outputOf(t, "", "eval", "pairs", "--noise", "0", "--renditions", "1", tempFile(t, "p.conllu", trees[0]+trees[1]+trees[0]+trees[0]))
	assert.Regexp(t, `(?s)^Simulation.*differ +1 +100.0% +0.0% +0.0%\nall +2 +50.0% +50.0% +0.0%`, report)
}

func TestEvalGrammarCountsWhatStrengthsAdd(t *testing.T) {
	report := outputOf(t, "", "eval", "grammar", tempFile(t, "t.conllu", strings.Join(driverTrees(t), "")))
	assert.Regexp(t, `(?s)^Simulation.*2 sentences, 10 words.*survives +100.0% +100.0%.*labelled arcs +\d+ +\d+ \(-`, report)
}

func TestEvalListenComparesWithAStressTier(t *testing.T) {
	corpus := t.TempDir()
	for i, tree := range driverTrees(t) {
		wav, grid := hum(t, filepath.Join(t.TempDir(), "a"), tree+tree)
		assert.Contains(t, runSiang(t, "", "eval", "listen", grid).stderr, `a.TextGrid: there is no tier "stress"`)
		outputOf(t, "", "listen", "label", wav, grid, "-o", filepath.Join(corpus, fmt.Sprint(i, ".TextGrid")))
	}
	assert.Regexp(t, `(?s)^2 utterances, 20 syllables.*labeller +100.0%.*other 1 of 2 folds.*no stress +\d\d?\.\d%.*at the 2 pauses +100.0%`,
		outputOf(t, "", "eval", "listen", corpus, "--folds", "2"))
	assert.Contains(t, runSiang(t, "", "eval", "listen", corpus, "--folds", "3").stderr, "3 folds need as many utterances")
}

func TestStressIsHeardInRealSpeech(t *testing.T) {
	const corpus = "../../../shared/data/speech/tsync1-dev"
	if _, err := os.Stat(corpus); err != nil {
		t.Skip("needs ../shared/data/speech")
	}
	report := outputOf(t, "", "eval", "listen", corpus, "--folds", "5")
	assert.Regexp(t, `labeller +9\d\.\d%.*\n.*5 folds +9\d\.\d%`, report)
}
