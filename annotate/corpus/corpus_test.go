package corpus

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/textgrid"
	"github.com/siang-tts/siang/thai"
)

// intervals gives each label a tenth of a second. An underscore is silence.
func intervals(labels string) (all []textgrid.Interval) {
	for i, label := range strings.Fields(labels) {
		all = append(all, textgrid.Interval{Start: float64(i) / 10, End: float64(i+1) / 10, Text: strings.Trim(label, "_")})
	}
	return all
}

func TestTheAlignersPhonesAreCutIntoSyllables(t *testing.T) {
	for phones, want := range map[string]string{
		"k o˨˩ t̚ m aː˩˩˦ j": "k-o-t^-1 m-aa-j^-4",
		"t a˨˩ k r aː˥˩":     "t-a-z^-1 kr-aa-z^-2",
		"n a˦˥ k̚ r ia˧ n":   "n-a-k^-3 r-iia-n^-0",
		"tɕʰ aː˧ w w a˧ ŋ":   "ch-aa-w^-0 w-a-ng^-0",
		"ʔ a˧ n t r aː˧ j":   "z-a-n^-0 tr-aa-j^-0",
		"pʰ r ɔ˦˥ ʔ":         "phr-@-z^-3",
		"spn":                "",
	} {
		var a alignment
		require.NoError(t, a.addWord(intervals(phones)), phones)
		var got []string
		for _, s := range a.syllables {
			got = append(got, s.Sound.String())
		}
		assert.Equal(t, want, strings.Join(got, " "))
	}
	assert.ErrorContains(t, new(alignment).addWord(intervals("HH AH0 L OW1")), "no vowel has a tone")
}

func TestAGridGivesLengthsPausesAndStress(t *testing.T) {
	var a alignment
	require.NoError(t, a.read(&textgrid.Grid{Tiers: []textgrid.Tier{
		{Name: "Mali - words", Intervals: []textgrid.Interval{{End: 0.4, Text: "กลาง"}, {Start: 0.6, End: 0.8, Text: "นา"}}},
		{Name: "Mali - phones", Intervals: intervals("k l aː˧ ŋ _ sil n aː˧")},
		{Name: "stress", Intervals: []textgrid.Interval{{End: 0.4, Text: "w"}}},
	}}))
	require.Len(t, a.syllables, 2)
	first, last := a.syllables[0], a.syllables[1]
	assert.InDeltaSlice(t, []float64{200, 200, 100, 200}, []float64{first.OnsetMs, first.RhymeMs, first.FinalMs, first.PauseMs}, 1e-6)
	assert.Equal(t, []any{true, Weak, true, Unlabelled}, []any{first.BeforePause, first.Stress, last.BeforePause, last.Stress})
}

func TestPairSkipsWhatEitherSideLacks(t *testing.T) {
	ours, err := thai.ParseNECTEC("m-aa-z^-0|t-aa-z^-0|d-ii-z^-0|n-a-z^-3")
	require.NoError(t, err)
	spoken := []Syllable{{Sound: ours[0]}, {Sound: thai.Syllable{Initial: thai.K}}, {Sound: thai.Syllable{Initial: thai.N, Long: true}}}
	got, paired := pair(ours, spoken)
	assert.Equal(t, []*Syllable{&spoken[0], nil, nil, &spoken[2]}, got)
	assert.Equal(t, 2, paired)
}

func TestRunOnKeepsTheSpacesThatSpellingNeeds(t *testing.T) {
	assert.Equal(t, "ฝนตกหนัก 3 วัน in May", runOn(" ฝนตก  หนัก 3 วัน in May"))
}

func writeFiles(t *testing.T, contents map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, content := range contents {
		path := filepath.Join(folder, name)
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o777))
		require.NoError(t, os.WriteFile(path, []byte(content), 0o666))
	}
	return folder
}

func TestTwoSpeakersMayUseOneName(t *testing.T) {
	folder := writeFiles(t, map[string]string{"wavs/a/1.wav": "", "wavs/b/1.WAV": "", "out/a/1.TextGrid": "", "out/b/1.TextGrid": "", "notes.txt": ""})
	sources, err := Find(folder, filepath.Join(folder, "out"))
	require.NoError(t, err)
	require.Len(t, sources, 2)
	assert.Equal(t, filepath.Join(folder, "out", "b", "1.TextGrid"), sources[1].Name)
}

func TestTables(t *testing.T) {
	sources, err := Find(writeFiles(t, map[string]string{
		utterancesFile: "utterance\ttext\nu1\tมา นา\nu2\tมา\nu3\tนา\n",
		syllablesFile: "utterance\tsyllable\tthen\trhyme_ms\tstart_ms\tend_ms\tstress3\tstress2\n" +
			"u1\tm-aa-z^-0\tpau\t300\t100\t450\t1\t\nu1\tn-aa-z^-0\tsil\t400\t700\t1160\t0\nu2\tm-aa-z^-0\tsil\tlong\n",
	}))
	require.NoError(t, err)
	require.Len(t, sources, 3)
	syllables, _, err := sources[0].measure()
	require.NoError(t, err)
	assert.Equal(t, Syllable{Sound: syllables[0].Sound, OnsetMs: 50, RhymeMs: 300, BeforePause: true, PauseMs: 250, Stress: Stressed}, syllables[0])
	assert.Equal(t, Weak, syllables[1].Stress)
	_, _, err = sources[1].measure()
	assert.ErrorContains(t, err, `syllables.tsv:4: "long" is not a time`)
	_, _, err = sources[2].measure()
	assert.ErrorContains(t, err, "utterances.tsv:4: u3 has no rows")
}
