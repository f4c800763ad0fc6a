package spoken

import (
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// said returns what is spoken of line, without spaces.
func said(e *Expander, line string) string {
	var words strings.Builder
	for _, t := range e.Expand(nil, new(thai.Cleaner).Clean(line)) {
		if t.Kind < utterance.Repeat {
			words.WriteString(t.Text)
		}
	}
	return words.String()
}

// cases returns the rows of the files in testdata: kind, input, accepted forms.
func cases(t testing.TB) (all [][]string) {
	for _, name := range []string{"testdata/kinds.tsv", "testdata/forms.tsv", "testdata/written.tsv"} {
		table, err := os.ReadFile(name)
		require.NoError(t, err)
		for line := range strings.Lines(string(table)) {
			if !strings.HasPrefix(line, "#") {
				all = append(all, strings.Split(strings.TrimRight(line, "\r\n"), "\t"))
			}
		}
	}
	return all
}

func TestCases(t *testing.T) {
	e := NewExpander(Options{})
	for _, c := range cases(t) {
		assert.Contains(t, c[2:], said(e, c[1]), "%s: %s", c[0], c[1])
	}
}

func TestNuengAfterHundreds(t *testing.T) {
	assert.Equal(t, "หนึ่งร้อยหนึ่งกับยี่สิบเอ็ด", said(NewExpander(Options{NuengAfterHundreds: true}), "101 กับ 21"))
}

func TestTokens(t *testing.T) {
	span := func(start, end int) utterance.Span { return utterance.Span{Start: start, End: end} }
	assert.Equal(t, []Token{
		{Text: "ที่", Span: span(0, 3), Run: true},
		{Text: "โรงพยาบาล", Written: "รพ.", Span: span(3, 6), Kind: utterance.Abbreviation, Run: true},
		{Text: "สิบ", Written: "12", Span: span(7, 9), Kind: utterance.Number, SpaceBefore: true},
		{Text: "สอง", Written: "12", Span: span(7, 9), Kind: utterance.Number},
		{Text: "ๆ ๆ", Span: span(9, 12), Kind: utterance.Repeat},
		{Text: "😀\xff中", Span: span(12, 15), Kind: utterance.Unspoken},
		{Text: "!!", Span: span(15, 17), Kind: utterance.Punctuation},
	}, NewExpander(Options{}).Expand(nil, "ที่รพ. 12ๆ ๆ😀\xff中!!"))
}

func TestNumbersSurviveARoundTrip(t *testing.T) {
	e, random := NewExpander(Options{}), rand.New(rand.NewPCG(1, 1))
	for range 3000 {
		digits := strconv.FormatUint(random.Uint64()>>random.IntN(64), 10)
		zero, separator := []rune("0๐０")[random.IntN(3)], []string{"", ","}[random.IntN(2)]
		var written string
		for i, digit := range digits {
			if i > 0 && (len(digits)-i)%3 == 0 {
				written += separator
			}
			written += string(zero + digit - '0')
		}
		back, rest := numeral.Cut(said(e, written+" คน"))
		require.Equal(t, digits+"คน", back+rest, written)
	}
}

// Quotation marks inside a form, or before ๆ, are in its span alone.
var unquoted = strings.NewReplacer(`"`, "", "'", "", "“", "", "”", "", "‘", "", "’", "", "«", "", "»", "", " ", "").Replace

// checkTokens checks what Expand promises for any line.
func checkTokens(t *testing.T, e *Expander, line string) {
	runes, covered, previous := []rune(line), 0, utterance.Span{}
	for _, token := range e.Expand(nil, line) {
		sound := token.Kind >= utterance.Repeat || thai.IsWord(token.Text)
		if token.Span != previous {
			written := token.Written
			if written == "" {
				written = token.Text
			}
			sound = sound && covered <= token.Start && token.Start < token.End && token.End <= len(runes) &&
				strings.TrimFunc(string(runes[covered:token.Start]), unicode.IsSpace) == "" &&
				(token.SpaceBefore == (token.Start > covered) || token.Kind == utterance.Repeat) &&
				unquoted(string(runes[token.Start:token.End])) == unquoted(string([]rune(written)))
		}
		if !sound {
			t.Fatalf("in %q, after %d: %+v", line, covered, token)
		}
		covered, previous = token.End, token.Span
	}
	require.Empty(t, strings.TrimSpace(string(runes[covered:])), "in %q", line)
}

func TestAnyMixtureKeepsItsSpans(t *testing.T) {
	var pieces [][]rune
	for _, c := range cases(t) {
		pieces = append(pieces, []rune(c[1]))
	}
	pieces = append(pieces, []rune("👍🏽👨‍👩‍👧🇹🇭🇿🇿❤️‍🔥😂😂 😂🫎"))
	expanders, random := []*Expander{NewExpander(Options{}), NewExpander(Options{EmojiNames: true})}, rand.New(rand.NewPCG(2, 2))
	for i := range 30000 {
		var line string
		for range 1 + random.IntN(5) {
			piece := pieces[random.IntN(len(pieces))]
			from := random.IntN(len(piece))
			line += string(piece[from : from+1+random.IntN(len(piece)-from)])
		}
		checkTokens(t, expanders[i%2], line)
	}
}

func TestEveryLatinLetterIsSpoken(t *testing.T) {
	e := NewExpander(Options{})
	for r := range rune(0x10000) {
		if unicode.Is(unicode.Latin, r) && unicode.IsLetter(r) {
			require.NotEmpty(t, said(e, "5 "+string(r))[len("ห้า"):], "%c", r)
		}
	}
}

func TestTables(t *testing.T) {
	for _, table := range []string{latinTable, unitTable} {
		seen := map[string]bool{}
		for row := range rows(table) {
			assert.True(t, thai.IsWord(strings.ReplaceAll(row[1], " ", "")), row)
			for written := range strings.FieldsSeq(row[0]) {
				assert.False(t, seen[written], "%s is listed twice", written)
				seen[written] = true
			}
		}
	}
	for row := range rows(abbreviationTable) {
		assert.True(t, row[1] == byLetters || thai.IsWord(row[1]), row)
		for environment := range strings.FieldsSeq(row[2]) {
			assert.Equal(t, 1, strings.Count(environment, "_"), row)
		}
	}
}

func FuzzExpand(f *testing.F) {
	for _, c := range cases(f) {
		f.Add(c[1])
	}
	e, naming := NewExpander(Options{}), NewExpander(Options{EmojiNames: true})
	f.Fuzz(func(t *testing.T, line string) {
		checkTokens(t, e, line)
		checkTokens(t, naming, line)
	})
}

func BenchmarkExpand(b *testing.B) {
	for _, c := range []struct{ name, line string }{
		{"plain", strings.Repeat("วันนี้อากาศดีมากเราจึงออกไปเดินเล่นที่สวนสาธารณะ ", 20)},
		{"news", "เมื่อวันที่ 15 ม.ค. 2569 เวลา 09.30 น. ครม.อนุมัติงบ 1,250.5 ล้านบาท ให้ SMEs ในจ.เชียงใหม่ โทร 02-123-4567"},
		{"digits", strings.Repeat("1", 1e5)},
		{"dashes", strings.Repeat("1-", 1e5)},
		{"groups", strings.Repeat("111 ", 1e5)},
		{"initials", strings.Repeat("ก.", 1e5)},
		{"times", strings.Repeat("1.10,", 1e5)},
		{"marks", strings.Repeat(`"?`, 1e5)},
		{"dotted Latin", strings.Repeat("ab.", 1e5)},
	} {
		b.Run(c.name, func(b *testing.B) {
			e := NewExpander(Options{})
			var tokens []Token
			b.SetBytes(int64(len(c.line)))
			b.ReportAllocs()
			for b.Loop() {
				tokens = e.Expand(tokens[:0], c.line)
			}
		})
	}
}
