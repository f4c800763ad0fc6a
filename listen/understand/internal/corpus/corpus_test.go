package corpus

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/listen/understand/internal/value"
)

func read(content string) (*Corpus, error) {
	var c Corpus
	return &c, c.Read(textio.NewScanner(strings.NewReader(content), "in", textio.Auto), "in")
}

// summary writes each example as "goal text name=words…".
func summary(c *Corpus) (lines []string) {
	for _, e := range c.Examples {
		line := e.Goal + " " + e.Text
		for _, concept := range e.Concepts {
			line += fmt.Sprintf(" %s=%s%s", concept.Name, concept.Text([]rune(e.Text)), concept.Value)
		}
		lines = append(lines, line)
	}
	return lines
}

const typed = `# a comment
@number n

ask: [มี](has)[สระ](what = pool)[ไหม](has, yesno)
book	[[สอง](n)คืน](stay) \[ด่วน\] 5:30
go : [ตาก](city)หรือ[เลย](city#2)
`

const columns = `# text: ปลุกตอนตี 5
# intent: set
# slots: 7:11:datetime
1	ปลุก	set	NoLabel
2	ตอน	set	NoLabel
3	ตี	set	B-datetime
4	5	set	I-datetime

1	ฝน	find	B-what
2	ลม	find	B-what
3	5	find	I-time
4	:	find	I-time
5	30	find	I-time
# text = หยุด
# intent = stop
1	หยุด	stop	O`

func TestTypedFormat(t *testing.T) {
	c, err := read(typed)
	require.NoError(t, err)
	assert.Equal(t, []string{
		"ask มีสระไหม has=มี ไหม what=สระpool yesno=ไหม",
		"book สองคืน [ด่วน] 5:30 n=สอง stay=สองคืน",
		"go ตากหรือเลย city=ตาก city=เลย",
	}, summary(c))
	assert.Equal(t, map[string]value.Kind{"n": value.NumberKind}, c.Kinds)
}

func TestColumnFormat(t *testing.T) {
	for _, content := range []string{columns, "\uFEFF" + strings.ReplaceAll(columns, "\n", "\r\n")} {
		c, err := read(content)
		require.NoError(t, err)
		assert.Equal(t, []string{
			"set ปลุกตอนตี 5 datetime=ตี 5",
			"find ฝนลม 5:30 what=ฝน what=ลม time=5:30",
			"stop หยุด",
		}, summary(c))
	}
}

func TestErrorsNameTheLine(t *testing.T) {
	const head = "# text: ปลุก\n# intent: set\n"
	for _, c := range []struct{ content, place, cause string }{
		{"", "in: ", "no labelled utterances"},
		{"a: ก\nปลุกหน่อย", "in:2: ", `want "goal: utterance"`},
		{"ปลุก5:30", "in:1: ", `want "goal: utterance"`},
		{"a:  ", "in:1: ", "empty"},
		{"a: [ก", "in:1: ", "not closed"},
		{"a: ก](x)", "in:1: ", `has no "["`},
		{"a: [ก] (x)", "in:1: ", "straight after [ก]"},
		{"a: [ก]()", "in:1: ", "not a concept's name"},
		{"a: [ก](x=)", "in:1: ", "no value"},
		{"a: ก[ ](x)", "in:1: ", "no words"},
		{"a: [[ก](x)ข](x)", "in:1: ", "marked twice"},
		{"a: [ก](x=1)[ข](x=2)", "in:1: ", "x#2"},
		{"a: " + strings.Repeat("ก", MaxLength+1), "in:1: ", "limit is 2000"},
		{"a: [ก](x)\n@colour x", "in:2: ", "want @number"},
		{"@number y\na: [ก](x)", "in:1: ", `marks the concept "y"`},
		{"@number x\n@plain x\na: [ก](x)", "in:2: ", "already declared"},
		{head + "1 ปลุก set O", "in:3: ", "want 4 columns"},
		{head + "2\tปลุก\tset\tO", "in:3: ", "want word number 1"},
		{head + "1\tปลุก\tstop\tO", "in:3: ", "of line 2"},
		{head + "1\tปลุก\tset\tX-time", "in:3: ", "B-name"},
		{head + "# slots: 0-4", "in:3: ", "start:end:name"},
		{head + "# slots: 0:5:x", "in:3: ", "4 characters"},
		{head, "in:1: ", "no rows"},
		{"\n# text: ปลุก\n# slots:\n", "in:2: ", "# intent:"},
	} {
		_, err := read(c.content)
		require.ErrorContains(t, err, c.cause, c.content)
		assert.True(t, strings.HasPrefix(err.Error(), c.place), err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(typed)
	f.Add(columns)
	f.Fuzz(func(t *testing.T, content string) {
		c, err := read(content)
		if err != nil {
			require.True(t, strings.HasPrefix(err.Error(), "in:"), err)
			return
		}
		for _, e := range c.Examples {
			for _, concept := range e.Concepts {
				require.NotEmpty(t, concept.Text([]rune(e.Text)))
			}
		}
	})
}
