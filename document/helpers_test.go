package document_test

import (
	"io"
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/document"
)

var frontend = sync.OnceValue(func() *siang.Frontend {
	f, err := siang.New()
	if err != nil {
		panic(err)
	}
	return f
})

func from(format document.Format) document.Options { return document.Options{Format: format} }

func readAll(source string, o document.Options) (lines []*document.Line, err error) {
	for r := document.NewReader(strings.NewReader(source), "in", o); ; {
		line, err := r.Read()
		if err == io.EOF {
			return lines, nil
		} else if err != nil {
			return lines, err
		}
		lines = append(lines, line)
	}
}

// textOf returns the text of each line, with single spaces.
func textOf(t *testing.T, source string, o document.Options) string {
	t.Helper()
	lines, err := readAll(source, o)
	require.NoError(t, err)
	var texts []string
	for _, line := range lines {
		texts = append(texts, strings.Join(strings.Fields(line.Text), " "))
	}
	return strings.Join(texts, "\n")
}

func convert(t testing.TB, source string, o document.Options, layer siang.Layer) (all []*siang.Utterance) {
	t.Helper()
	for u, err := range frontend().Document(t.Context(), strings.NewReader(source), "in", o, layer) {
		require.NoError(t, err)
		all = append(all, u)
	}
	return all
}

// spoken returns the words that are said for each line, without spaces.
func spoken(t *testing.T, source string, o document.Options) string {
	t.Helper()
	var lines []string
	for _, u := range convert(t, source, o, siang.PhonesLayer) {
		lines = append(lines, strings.ReplaceAll(string(u.AppendSpoken(nil, false)), " ", ""))
	}
	return strings.Join(lines, "\n")
}

func skipped(t *testing.T, source string, o document.Options) (texts []string) {
	t.Helper()
	for _, u := range convert(t, source, o, siang.PhonesLayer) {
		for _, s := range u.Markup.Skipped {
			texts = append(texts, s.Text)
		}
	}
	return texts
}

func sample(t testing.TB, name string) string {
	t.Helper()
	content, err := os.ReadFile("testdata/" + name)
	require.NoError(t, err)
	return string(content)
}
