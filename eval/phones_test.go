package eval

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
)

func readingsOf(t *testing.T, texts ...string) (readings [][]thai.Syllable) {
	for _, text := range texts {
		reading, err := lexitron.ParseReading(text)
		require.NoError(t, err)
		readings = append(readings, reading)
	}
	return readings
}

func TestWhatIsCompared(t *testing.T) {
	for _, c := range []struct {
		got, want          string
		exact, weakIgnored bool
	}{
		{"s-a-z^-0|ph-aa-z^-0", "s-a-z^-1|ph-aa-z^-0", false, true},
		{"kh-a-z^-0", "kh-a-z^-2", false, false}, // a last syllable is not weak
		{"s-i-z^-0|r-i-z^-1", "s-i-z^-1|r-i-z^-1", false, false},
		{"m-ia-z^-0", "m-iia-z^-0", true, true},
	} {
		got, want := readingsOf(t, c.got)[0], readingsOf(t, c.want)
		require.Equal(t, c.exact, Comparison{}.matches(got, want), c.got)
		require.Equal(t, c.weakIgnored, Comparison{IgnoreWeakTones: true}.matches(got, want), c.got)
	}
}

func TestScoreReadings(t *testing.T) {
	words := []Headword{
		{"เพลา", readingsOf(t, "เพฺลา", "เพ-ลา")}, {"น้ำ", readingsOf(t, "น้าม")},
		{"รัฐบาล", readingsOf(t, "รัด-ถะ-บาน")}, {"มา", readingsOf(t, "มา")},
	}
	score := Comparison{}.ScoreReadings(words, []Answer{
		{Readings: readingsOf(t, "เพ-ลา")}, {Readings: readingsOf(t, "น้ำ")}, {Readings: readingsOf(t, "รัด-บาน", "รัด-ถะ-บาน")}, {},
	})
	require.Equal(t, []float64{25, 50, 50}, score.ExactV[:3])
	require.Equal(t, []float64{50, 75, 75}, score.IgnoreV[:3])
	require.Equal(t, map[string]int{wrongLength: 1, missingLink: 1, noReading: 1}, score.ErrorKinds)
}

func TestSyllableAccuracy(t *testing.T) {
	plain, err := ParseLOTUS("a\tไป ทะเล\tp-a-j^-0|th-a-z^-3 l-ee-z^-0|")
	require.NoError(t, err)
	mixed, err := ParseLOTUS("b\tมี 2\tm-ii-z^-0| s-@@-ng^-4|")
	require.NoError(t, err)
	require.Equal(t, []string{"ไปทะเล", "มี 2"}, []string{plain.Text, mixed.Text})

	all, thaiOnly := Comparison{}.ScoreSyllables([]ReadSentence{plain, mixed}, []Answer{{Readings: readingsOf(t, "ไป-เล")}, {Readings: readingsOf(t, "มี-สอง-นะ")}})
	require.Equal(t, SyllableScore{Sentences: 2, Syllables: 5, Edits: 2, Accuracy: 60}, all)
	require.Equal(t, 1, thaiOnly.Edits)
}

func TestCrossValidationNeverSeesItsTestWords(t *testing.T) {
	// Each word has a tone that nothing but its own entry could teach.
	var rows strings.Builder
	for i, initial := range []string{"กk", "จc", "ดd", "ตt", "บb", "ปp"} {
		for n, rhyme := range []string{"า-aa-z^", "ี-ii-z^", "ู-uu-z^", "าน-aa-n^", "ิม-i-m^"} {
			letters, phones, _ := strings.Cut(rhyme, "-")
			row := initial[:3] + letters + "\t" + initial[3:] + "-" + phones + "-" + string("01234"[(i+n)%5]) + "\n"
			rows.WriteString(row + row)
		}
	}
	lexicon, err := lexitron.Read(strings.NewReader(rows.String()+"ก\tk-@@-z^-0\nก.ม.\tk-@@-z^-0|m-@@-z^-0\n"), "test")
	require.NoError(t, err)
	report, err := CrossValidation{Folds: 5, Seed: 1}.Run(t.Context(), lexicon)
	require.NoError(t, err)
	require.Equal(t, 30, report.Words)
	require.Equal(t, 2, report.LeftOut)
	require.Less(t, report.Mean.ExactV[0], 40.0)
	require.Greater(t, report.Mean.ExactV[Ranks-1], 80.0)

	again, err := CrossValidation{Folds: 5, Seed: 1}.Run(t.Context(), lexicon)
	require.NoError(t, err)
	require.Equal(t, report, again)
}

func TestPlotKeepsNamesAsText(t *testing.T) {
	var svg struct {
		Texts []string `xml:"text"`
	}
	require.NoError(t, xml.Unmarshal([]byte(Plot([]Series{{Name: "a <b> & c"}})), &svg))
	require.Contains(t, svg.Texts, "a <b> & c, ExactV")
}
