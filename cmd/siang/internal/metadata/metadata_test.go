package metadata

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/textio"
)

func readAll(table, column string) (rows []*Row, err error) {
	var c Column
	if err := c.Set(column); err != nil {
		return nil, err
	}
	for reader := NewReader(textio.NewScanner(strings.NewReader(table), "t", textio.UTF8), c); ; {
		row, err := reader.Read()
		if err == io.EOF {
			return rows, nil
		} else if err != nil {
			return rows, err
		}
		rows = append(rows, row)
	}
}

// marked returns the table with the text of each row in angle brackets.
func marked(t *testing.T, table, column string) string {
	rows, err := readAll(table, column)
	require.NoError(t, err, table)
	var lines []string
	for _, row := range rows {
		if row.Kind == Data {
			row.Source = row.Before + "‹" + row.Text + "›" + row.After
		}
		lines = append(lines, row.Source)
	}
	return strings.Join(lines, "\n")
}

func TestTheTextIsFound(t *testing.T) {
	for _, want := range []string{
		"a|‹ไป›\n\nb|‹›",
		"a|som|‹ไป›\nb|‹มา›\nc|nit|‹›",
		"a|‹ไป, มา›|\nb|‹›|\nc|‹OK›|",
		"a|‹ไป›|2.5\nb|‹OK›|1.0",
		"a|ไป 2|‹ไปสอง›",
		"‹ไป›\ta.wav",
		`a|"ไป" มา|‹"ไป" มา›` + "\n" + `a|"ไป|‹"ไป›`,
		"audio_file|text|speaker_name\nu1.wav|‹ไป›|สมชาย\naudio_file|text|speaker_name",
		"id|text|Normalized Text\na|2|‹สอง›",
		"client_id\tpath\tsentence\tup_votes\nabc\ta.mp3\t‹\"ไป, | มา›\t2",
		"id;ข้อความ;ผู้พูด\n1;‹ไป, มา›;นิด",
		"My corpus,,\n\nid,text,note\n1,‹ไป›,ดี\n,,",
		"Clip,,Speaker\nid,text,name\n1,‹ไป›,นิด",
		"sep=;\nid;text\n1;‹ไป›",
		"file,words_th,seconds\na.wav,‹ไป›,2",
		"text\n‹ไป, มา›",
		"u1|‹ข้อความ›",
	} {
		assert.Equal(t, want, marked(t, strings.NewReplacer("‹", "", "›", "").Replace(want), ""))
	}
	assert.Equal(t, `"a|b"|‹ไป | "มา"›|x`, marked(t, `"a|b"|"ไป | ""มา"""|x`, "2"))
	assert.Equal(t, "id,text\n1,‹ไป,\n\nมา›\n2,‹500 บาท›", marked(t, "id,text\n1,\"ไป,\n\nมา\"\n2,500 บาท", ""))
	assert.Equal(t, "th,text\n‹ไป›,go", marked(t, "th,text\nไป,go", "TH"))
	assert.Equal(t, `{"m": {"text": 1}, "text" : ‹ไป"›, "n": 1.0}`, marked(t, `{"m": {"text": 1}, "text" : "\u0e44\u0e1b\"", "n": 1.0}`, ""))
}

func TestRowsKeepTheirForm(t *testing.T) {
	for table, want := range map[string][2]string{
		"a|ไป|":                 {`a|x, y|`, `a|ไป||x, y`},
		`a,"ไป"`:                {`a,"x, y"`, `a,"ไป","x, y"`},
		`{"text":"ไป","id":1} `: {`{"text":"x, y","id":1} `, `{"text":"ไป","id":1,"ipa":"x, y"} `},
	} {
		rows, err := readAll(table, "")
		require.NoError(t, err)
		assert.Equal(t, want, [2]string{rows[0].Replace("x, y"), rows[0].Extend("ipa", "x, y")})
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	for _, c := range []struct{ table, column, want string }{
		{"ไป\nมา", "", `t:1: the row has no "|"`},
		{"a|ไป\nb,มา", "", `t:2: the row has no "|"`},
		{"a|ไป", "3", "t:1: the row has 2 columns, so there is no column 3"},
		{"id|text\na|ไป", "words", `t:1: no header names a column "words"`},
		{"id,th,who\n1,ไป,นิด", "", "t:2: several columns hold Thai"},
		{"id,text\na,ไป, มา", "", "t:2: the row has 3 columns, and the first has 2"},
		{"a,ไป, มา\nb,มา", "", "t:2: the row has 2 columns, and the first has 3"},
		{"id,text\na,\"ไป\nb,มา", "", "t:2: a quotation mark opens"},
		{`{"text":"ไป"}` + "\n" + `{"text":`, "", "t:2: the line is not JSON"},
		{`{"id":1,"words":"ไป"}`, "", "t:1: the text is in none of the fields (id, words)"},
		{`{"text":["ไป"]}`, "", "not a string"},
		{"[\n{}\n]", "", "give JSON Lines"},
	} {
		_, err := readAll(c.table, c.column)
		assert.ErrorContains(t, err, c.want)
	}
}

func FuzzReader(f *testing.F) {
	f.Add(`a|"b|""c"""|d`, "2")
	f.Add("t,,\nid,text\n1,\"ไป\nมา\"", "")
	f.Add(`{"a":[1],"text":"x"}`, "")
	f.Fuzz(func(t *testing.T, table, column string) {
		rows, _ := readAll(table, column)
		for _, row := range rows {
			if row.Kind == Data {
				require.True(t, strings.HasPrefix(row.Source, row.Before) && strings.HasSuffix(row.Source[len(row.Before):], row.After))
				fields, at := row.Fields()
				require.Equal(t, row.Text, fields[at])
			}
		}
	})
}
