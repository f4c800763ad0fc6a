package eval

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/lexitron"
)

func auditWith(t *testing.T, rows string, options ...siang.Option) *Audit {
	frontend, err := siang.New(options...)
	require.NoError(t, err)
	lexicon, err := lexitron.Read(strings.NewReader(rows), "test")
	require.NoError(t, err)
	return NewAudit(frontend, lexicon.Entries)
}

func TestAuditListsFaultsAndUnknownWordsByFrequency(t *testing.T) {
	a := auditWith(t, "ทะเล\tทะ-เล\nไป\tไป\nภูเขา\tพู-เค้า\n")
	for _, line := range []string{"ไปทะเล 😀 ไปภูเขา", "ภูเขา โปรโมท", "โปรโมททะเล แมว", ""} {
		require.NoError(t, a.Add(t.Context(), line))
	}
	report := a.Report(1)
	require.Equal(t, []int{4, 2, 4, 4}, []int{report.Uses, report.AsLexicon, report.AsAlone, report.Whole})
	require.Equal(t, []Finding{{Word: "ภูเขา", Count: 2, Reading: "พู-เขา", Lexicon: "พู-เค้า", Example: "ไปภูเขา"}}, report.Faults)
	require.Len(t, report.Unknown, 1)
	require.Equal(t, "โปรโมท", report.Unknown[0].Word)
	require.Contains(t, report.Table(), "2\tภูเขา\tพู-เขา\t=\tพู-เค้า\tไปภูเขา\n")
}

func TestAuditFindsAWordThatChangesInASentence(t *testing.T) {
	a := auditWith(t, "ทะเล\tทะ-เล\n", siang.WithReading("ชอบทะเล", "ชอบ-เล"))
	require.NoError(t, a.AddNeutral(t.Context(), "ทะเล"))
	report := a.Report(10)
	require.Equal(t, []int{3, 2}, []int{report.Uses, report.AsAlone})
	require.Equal(t, "ทะ-เล", report.Faults[0].Alone)
}
