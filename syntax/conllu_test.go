package syntax

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/utterance"
)

// conllu widens rows of "ID FORM TAG HEAD RELATION MISC" to ten columns.
func conllu(short string) string {
	lines := strings.Split(short, "\n")
	for i, line := range lines {
		if f := strings.Fields(line); len(f) == 6 && f[0] != "#" {
			lines[i] = fmt.Sprintf("%s\t%s\t_\t%s\t_\t_\t%s\t%s\t_\t%s", f[0], f[1], f[2], f[3], f[4], f[5])
		}
	}
	return strings.Join(lines, "\n")
}

func readCoNLLU(text string) ([]*Sentence, error) {
	return NewReader(strings.NewReader(text), "in").ReadAll()
}

var twoTrees = conllu(`# genre = invented
# sent_id = a
# text = มี 25 ตัว
1 มี VERB 0 root _
2-4 25 _ _ _ _
2 ยี่ NUM 5 nummod:gov _
3 สิบ NUM 2 flat _
4 ห้า NUM 2 flat _
5 ตัว NOUN 1 obj _

# sent_id = b
# text = แมวนอน
1 แมว NOUN 2 nsubj SpaceAfter=No
2 นอน VERB 0 root _

`)

func TestReaderFillsWords(t *testing.T) {
	sentences, err := readCoNLLU(twoTrees)
	require.NoError(t, err)
	require.Len(t, sentences, 2)
	s := sentences[0]
	assert.Equal(t, "มี 25 ตัว", s.Text)
	assert.Equal(t, "invented", s.Comment("genre"))
	assert.Empty(t, s.Comment("absent"))
	assert.Equal(t, 11, sentences[1].Line)
	assert.True(t, s.Words[0].StartsSentence)
	number := utterance.Span{Start: 3, End: 5}
	assert.Equal(t, []utterance.Word{
		{Text: "ยี่", Written: "25", Span: number, SpaceBefore: true, Syntax: utterance.Syntax{Tag: "NUM", Head: 5, Relation: "nummod:gov"}},
		{Text: "สิบ", Written: "25", Span: number, Syntax: utterance.Syntax{Tag: "NUM", Head: 2, Relation: "flat"}},
	}, s.Words[1:3])
}

func TestReaderAcceptsFilesAsPeopleSaveThem(t *testing.T) {
	want, err := readCoNLLU(twoTrees)
	require.NoError(t, err)
	for name, text := range map[string]string{
		"mark and CRLF":    "\uFEFF" + strings.ReplaceAll(twoTrees, "\n", "\r\n"),
		"no last newline":  strings.TrimSpace(twoTrees),
		"more blank lines": "\n" + strings.ReplaceAll(twoTrees, "\n\n", "\n \n\n") + "# the end\n",
		"an empty node":    strings.Replace(twoTrees, "2\tนอน", conllu("1.1 ไป VERB _ _ _\n")+"2\tนอน", 1),
	} {
		got, err := readCoNLLU(text)
		require.NoError(t, err, name)
		require.Len(t, got, 2, name)
		for i := range want {
			assert.Equal(t, want[i].Utterance, got[i].Utterance, name)
		}
	}
}

func TestReaderNamesTheFaultyLine(t *testing.T) {
	for _, c := range []struct {
		rows  string
		line  int
		cause string
	}{
		{"1 ก X 0 root _\n2 ข X 3 dep _\n3 ค X 2 dep _", 2, "cycle"},
		{"1 ก X 2 dep _\n2 ข X 1 dep _", 1, "cycle"},
		{"1 ก X 0 root _\n2 ข X 2 dep _", 2, "cycle"},
		{"1 ก X 0 root _\n2 ข X 3 dep _", 2, "head is missing"},
		{"1 ก X 0 root _\n2 ข X _ dep _", 2, "head is missing"},
		{"1 ก X -1 root _", 1, "head is missing"},
		{"1 ก X 0 root _\n2 ข X 0 root _", 2, "second root"},
		{"1 ก X 0 root _\n2\tข\t_", 2, "this has 3"},
		{"1 ก X 0 root _\n3 ข X 1 dep _", 2, "2 should follow"},
		{"1\t\t_\tX\t_\t_\t0\troot\t_\t_", 1, "form is empty"},
		{"1-3 กข _ _ _ _\n1 ก X 0 root _\n2 ข X 1 dep _", 1, "ends at word 3"},
		{"1-2 กข _ _ _ _\n1 ก X 0 root _\n2-3 ขค _ _ _ _", 3, "overlaps"},
		{"1 ก\xff X 0 root _", 1, "UTF-8"},
	} {
		_, err := NewExcerptReader(conllu(c.rows), "in", 11).Read()
		assert.ErrorContains(t, err, c.cause, c.rows)
		assert.Regexp(t, fmt.Sprintf(`^in\D+%d\D`, 10+c.line), err, c.rows)
	}
}

func TestWordsOnlyIgnoresTheTree(t *testing.T) {
	r := NewExcerptReader(conllu("1 ก _ _ _ _\n2 ข NOUN 2 dep _"), "in", 1)
	r.WordsOnly = true
	s, err := r.Read()
	require.NoError(t, err)
	assert.Equal(t, "ก ข", s.Text)
	assert.Zero(t, s.Words[1].Syntax)
	_, err = r.Read()
	assert.Equal(t, io.EOF, err)
}

func TestReaderAnswersBeforeTheNextSentence(t *testing.T) {
	r, w := io.Pipe()
	defer w.Close()
	go io.WriteString(w, twoTrees[:strings.Index(twoTrees, "\n\n")+2])
	s, err := NewReader(r, "pipe").Read()
	require.NoError(t, err)
	assert.Equal(t, "a", s.Comment("sent_id"))
}

func TestFormatWritesBackWhatWasRead(t *testing.T) {
	sentences, err := readCoNLLU(twoTrees)
	require.NoError(t, err)
	var out []byte
	for _, s := range sentences {
		out = Format{Multiword: true}.Append(out, &s.Utterance, s.Comment("sent_id"), s.Comments...)
	}
	assert.Equal(t, twoTrees, string(out))
}

func TestFormatWritesATokenAsOneRow(t *testing.T) {
	sentences, err := readCoNLLU(twoTrees)
	require.NoError(t, err)
	assert.Equal(t, conllu(`# sent_id = 7
# text = มี 25 ตัว
1 มี VERB 0 root _
2 25 NUM 3 nummod:gov _
3 ตัว NOUN 1 obj _

`), string(Format{}.Append(nil, &sentences[0].Utterance, "7")))
}

func TestFormatKeepsTheUsersTextInEachSentence(t *testing.T) {
	word := func(text string, start, end, head int, starts bool) utterance.Word {
		return utterance.Word{Text: text, Span: utterance.Span{Start: start, End: end}, Syntax: utterance.Syntax{Head: head, StartsSentence: starts}}
	}
	u := &utterance.Utterance{
		Text:  " เเมว\u200Bนอน\t หมา\tเห่า\xff ",
		Words: []utterance.Word{word("แมว", 1, 5, 2, true), word("นอน", 6, 9, 0, false), word("หมา", 11, 14, 4, true), word("เห่า", 15, 19, 0, false)},
	}
	misc := func(dst []byte, i int) []byte { return fmt.Appendf(dst, "Index=%d", i) }
	assert.Equal(t, conllu("# sent_id = 1-1\n# text = เเมว\u200Bนอน\n1 เเมว\u200B _ 2 _ Index=0|SpaceAfter=No\n2 นอน _ 0 _ Index=1\n\n"+
		"# sent_id = 1-2\n# text = หมา เห่า□\n1 หมา _ 2 _ Index=2\n2 เห่า□ _ 0 _ Index=3\n\n"), string(Format{Misc: misc}.Append(nil, u, "1")))
	assert.Empty(t, Format{}.Append(nil, &utterance.Utterance{}, "1"))
}

func TestFormatGivesInvisibleCharactersToTheTokenTheyTouch(t *testing.T) {
	u := &utterance.Utterance{Text: "ก\u200B \u200Bข \u200B", Words: []utterance.Word{
		{Text: "ก", Span: utterance.Span{Start: 0, End: 1}},
		{Text: "ข", Span: utterance.Span{Start: 4, End: 5}, Syntax: utterance.Syntax{Head: 1}},
	}}
	assert.Equal(t, conllu("# sent_id = 1\n# text = ก\u200B \u200Bข\u200B\n1 ก\u200B _ 0 _ _\n2 \u200Bข\u200B _ 1 _ _\n\n"), string(Format{}.Append(nil, u, "1")))
}

func TestFormatKeepsSpacesOutOfARange(t *testing.T) {
	const written = "6|30  น."
	span := utterance.Span{End: 8}
	u := &utterance.Utterance{Text: written, Words: []utterance.Word{
		{Text: "หก", Written: written, Span: span},
		{Text: "นาฬิกา", Written: written, Span: span, Syntax: utterance.Syntax{Head: 1}},
	}}
	out := string(Format{Multiword: true}.Append(nil, u, "1"))
	assert.Contains(t, out, "# text = 6|30น.\n1-2\t6|30น.\t_\t_\t_\t_\t_\t_\t_\tWritten=6\\p30 น.\n")
	again, err := readCoNLLU(out)
	require.NoError(t, err)
	assert.Equal(t, "6|30 น.", again[0].Text)
	assert.Contains(t, string(Format{}.Append(nil, u, "1")), "# text = 6|30 น.\n1\t6|30 น.\t")
}

func TestFormatComposesFormsAndText(t *testing.T) {
	u := &utterance.Utterance{Text: "e\u0301=\u0338", Words: []utterance.Word{
		{Span: utterance.Span{End: 2}},
		{Span: utterance.Span{Start: 2, End: 3}, Syntax: utterance.Syntax{Head: 1}},
		{Span: utterance.Span{Start: 3, End: 4}, Syntax: utterance.Syntax{Head: 1}},
	}}
	assert.Equal(t, conllu("# sent_id = 1\n# text = \u00e9= \u0338\n1 \u00e9 _ 0 _ SpaceAfter=No\n2 = _ 1 _ _\n3 \u0338 _ 1 _ _\n\n"),
		string(Format{}.Append(nil, u, "1")))
}

// FuzzReader checks that whatever is accepted can be written, read again to
// the same words and tree, and parsed anew.
func FuzzReader(f *testing.F) {
	f.Add(twoTrees)
	f.Add(conllu("1 ก X 2 dep _\n1.1 ข X _ _ _\n2 ( X 1 dep _"))
	f.Fuzz(func(t *testing.T, text string) {
		sentences, _ := NewExcerptReader(text, "in", 1).ReadAll()
		var p Parser
		for _, s := range sentences {
			out := Format{Multiword: true}.Append(nil, &s.Utterance, "1", s.Comments...)
			again, err := NewExcerptReader(string(out), "out", 1).ReadAll()
			require.NoError(t, err)
			require.Len(t, again, 1)
			require.Len(t, again[0].Words, len(s.Words))
			for i, w := range again[0].Words {
				require.Equal(t, s.Words[i].Head, w.Head)
			}
			p.Parse(s.Words)
			requireTrees(t, s.Words)
			_, err = NewExcerptReader(string(Format{}.Append(nil, &s.Utterance, "1")), "out", 1).ReadAll()
			require.NoError(t, err)
		}
	})
}
