package document_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"html"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/internal/webtext"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

var prose = []string{
	"เจ้าหน้าที่แจ้งว่าราคา 500 บาท เดินอีก 5 กม. ก็ถึงรพ.",
	"เด็ก ๆ นั่งตากลมริมทะเลตั้งแต่เวลา 09.30 น. ถึง 18.00 น.",
	"อุณหภูมิ -5 องศา พัก 3-5 วัน ลด 50% เหลือ ฿99",
	"โทร 081-234-5678 หรือใช้ WiFi ที่บ้านเลขที่ 99/1 ก็ได้",
	"รัฐบาลซื้อรถ120คันเมื่อ 5 ม.ค. 2567 ต่างๆกันไป",
	"ทีมไทยชนะ 2-1 และ 10 + 3 = 13 เสมอ",
}

// wrapWords puts a pair of the marks around some runs of the words of u, and escapes the rest.
func wrapWords(r *rand.Rand, u *siang.Utterance, marks [][2]string, escape func(string) string) string {
	var spans []utterance.Span
	for _, w := range u.Words {
		if w.IsSpoken() && (len(spans) == 0 || spans[len(spans)-1].End <= w.Start) {
			spans = append(spans, w.Span)
		}
	}
	text, wrapped, done := []rune(u.Text), "", 0
	for i := r.IntN(3); i < len(spans); i += 1 + r.IntN(4) {
		start, mark := spans[i].Start, marks[r.IntN(len(marks))]
		i = min(i+r.IntN(3), len(spans)-1)
		wrapped += escape(string(text[done:start])) + mark[0] + escape(string(text[start:spans[i].End])) + mark[1]
		done = spans[i].End
	}
	return wrapped + escape(string(text[done:]))
}

func TestEmphasisAndInlineTagsLeaveThePhones(t *testing.T) {
	tags := [][2]string{{"<b>", "</b>"}, {`<span class="a b">`, "</span>"}, {"<em><u>", "</u></em>"}}
	emphasis := append([][2]string{{"*", "*"}, {"**", "**"}, {"***", "***"}, {"_", "_"}, {"__", "__"}, {"~~", "~~"}}, tags...)
	same := func(s string) string { return s }
	r := rand.New(rand.NewPCG(1, 2))
	lines := strings.Split(strings.Repeat(strings.Join(prose, "\n")+"\n", 40), "\n")
	for _, line := range webtext.Sample(t) {
		// A line that has markup of its own is not plain to begin with.
		if !strings.ContainsAny(line, "*_~`<>|[]$\\&") && strings.IndexFunc(line, func(r rune) bool { return r >= 'ก' && r <= 'ไ' }) == 0 {
			lines = append(lines, strings.Join(strings.Fields(line), " "))
		}
	}
	for _, line := range lines[:len(lines)-1] {
		plain, err := frontend().Phones(line)
		require.NoError(t, err)
		for format, source := range map[document.Format]string{
			document.Text:     wrapWords(r, plain, emphasis, same),
			document.Markdown: wrapWords(r, plain, append(emphasis, [2]string{"[", "](http://a.b/1)"}), same),
			document.HTML:     wrapWords(r, plain, tags, html.EscapeString),
			document.SSML:     wrapWords(r, plain, [][2]string{{"<emphasis>", "</emphasis>"}, {`<prosody rate="slow">`, "</prosody>"}}, html.EscapeString),
		} {
			for _, u := range convert(t, source, from(format), siang.PhonesLayer) {
				if plain.Phones(thai.IPA) != u.Phones(thai.IPA) {
					t.Errorf("%v: %s is read as %s", format, source, textOf(t, source, from(format)))
				}
			}
		}
	}
}

func TestUnwrappingUndoesAnyWidth(t *testing.T) {
	text := strings.Join(prose[:3], " ")
	for width := 7; width < 60; width++ {
		var lines []string
		for rest := []rune(text); len(rest) > 0; rest = rest[min(width, len(rest)):] {
			lines = append(lines, string(rest[:min(width, len(rest))]))
		}
		assert.Equal(t, text, textOf(t, strings.Join(lines, "\n"), document.Options{Unwrap: true}), width)
	}
}

var samples = []string{"answer.md", "chat.md", "page.html", "prompt.ssml", "subtitles.srt", "subtitles.vtt", "wrapped.txt"}

func TestSavedFormsReadAlike(t *testing.T) {
	for _, name := range samples {
		source, o := sample(t, name), document.Options{Format: document.FormatOf(name), Unwrap: name == "wrapped.txt"}
		var zipped bytes.Buffer
		zip := gzip.NewWriter(&zipped)
		zip.Write([]byte(source))
		require.NoError(t, zip.Close())
		legacy, err := charmap.Windows874.NewEncoder().String(source)
		require.NoError(t, err)
		wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(source)
		require.NoError(t, err)
		for i, saved := range []string{
			strings.ReplaceAll(source, "\n", "\r\n"), strings.ReplaceAll(source, "\n", "\r"), "\uFEFF" + source,
			strings.TrimSuffix(source, "\n"), zipped.String(), legacy, wide,
		} {
			assert.Equal(t, textOf(t, source, o), textOf(t, saved, o), "%s, form %d", name, i)
		}
	}
}

func TestOffsetsPointIntoTheFile(t *testing.T) {
	check := func(source string, o document.Options) {
		rows, checked := strings.Split(source, "\n"), 0
		for i, u := range convert(t, source, o, siang.PhonesLayer) {
			line, column := i+1, 1
			if u.Markup.Line > 0 {
				line, column = u.Markup.Line, u.Markup.Column
			}
			rest := []rune(strings.Join(rows[line-1:], "\n"))[column-1:]
			require.True(t, strings.HasPrefix(string(rest), u.Text))
			for _, w := range u.Words {
				if w.Kind == utterance.Thai && w.Written == "" {
					assert.Equal(t, w.Text, strings.ReplaceAll(string(rest[w.Start:w.End]), "\n", ""))
					checked++
				}
			}
		}
		assert.Positive(t, checked)
	}
	for _, name := range samples {
		check(sample(t, name), document.Options{Format: document.FormatOf(name), Unwrap: name == "wrapped.txt"})
	}
	check("\n"+strings.Repeat("<p title='ก'>แมว &amp; <b>ปลา</b></p>", 100), from(document.HTML))
}

// requireSound checks what holds of any input: no panic, errors with a place,
// and spans in order inside the source.
func requireSound(t *testing.T, source string, o document.Options) {
	for u, err := range frontend().Document(t.Context(), strings.NewReader(source), "in", o, siang.ProsodyLayer) {
		if err != nil {
			require.True(t, strings.HasPrefix(err.Error(), "in:"), err)
			return
		}
		text, start := []rune(u.Text), 0
		for _, w := range u.Words {
			if w.Start < start || w.End < w.Start || w.End > len(text) {
				t.Fatalf("%v: %q has %q at %v", o, source, w.Text, w.Span)
			}
			start = w.Start
		}
		for _, s := range u.Markup.Skipped {
			require.Equal(t, string(text[s.Start:s.End]), string([]rune(s.Text)), "%q", source)
		}
	}
}

func TestAnyMixOfMarkupIsRead(t *testing.T) {
	common := append(strings.Fields(`ไป เด็ก ๆ กม. เ ่ 5 000 . - a X " “ ” ' * ** _ &amp; &#10; &lt;b> &#x200B; พุทฺธํ`), " ", "  ", "\n", "\n\n", "\t", "\f")
	wild := []string{"<b>", "</b>", "<br>", "<", "&", "\xe0", "\xb8\x81", "\u200b"}
	for format, marks := range map[document.Format][]string{
		document.Text:     wild,
		document.Markdown: append(strings.Fields("# > [ ] ( ) ![ [^ ](x) | ` ``` $ $$ \\ \\( \\) \\[ \\frac { } ^ <!-- --> <pre> --- 1."), wild...),
		document.HTML:     append(strings.Fields("<p> </p> <pre> <code> <td> <sup> [ <script> </script> <!-- --> <rt>"), wild...),
		document.WebVTT:   append(strings.Fields(`WEBVTT 0:01-->0:02 [ ] \N {\a} <rt>`), wild...),
		document.SSML: {"<break/>", `<break time="0s"/>`, "<s>%</s>", "<p>%</p>", `<sub alias="%">%</sub>`, `<phoneme ph="มา">%</phoneme>`, "<desc>%</desc>",
			`<prosody rate="2">%</prosody>`, "<![CDATA[%]]>", `<say-as interpret-as="characters">%</say-as>`, `<say-as interpret-as="ordinal">%</say-as>`,
			`<say-as interpret-as="date" format="ymd">%</say-as>`, `<say-as interpret-as="duration">%</say-as>`, `<say-as interpret-as="fraction">%</say-as>`},
	} {
		r := rand.New(rand.NewPCG(1, uint64(format)))
		var mix func(most int) string
		mix = func(most int) (source string) {
			for range r.IntN(most + 1) {
				choices := [][]string{common, marks}[r.IntN(2)]
				part := choices[r.IntN(len(choices))]
				for strings.Contains(part, "%") {
					part = strings.Replace(part, "%", mix(most/3), 1)
				}
				source += part
			}
			return source
		}
		for i := range 1000 {
			requireSound(t, mix(14), document.Options{Format: format, Unwrap: i%3 == 0, Encoding: "utf-8"})
		}
	}
}

func fuzz(f *testing.F, format document.Format, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, source string, unwrap bool) {
		requireSound(t, source, document.Options{Format: format, Unwrap: unwrap})
	})
}

func FuzzText(f *testing.F) {
	fuzz(f, document.Text, sample(f, "wrapped.txt"), `**5** "6" กม. <b>เด็ก</b>ๆ “ดี”ๆ 2*3 a-`+"\nb")
}

func FuzzMarkdown(f *testing.F) {
	fuzz(f, document.Markdown, "> 1. [ก](x) `a` ![b][c] | <i>ข</i>[^1]\n```\nx", `# $\frac{a}{1}$ \[ "5" \] #`+"\n$$\n<!--")
}

func FuzzHTML(f *testing.F) {
	fuzz(f, document.HTML, sample(f, "page.html"), "<pre>ก\n<code>x</code></pre><td>1<sup>2</sup>&amp<td hidden>&lt;b>")
}

func FuzzSSML(f *testing.F) {
	fuzz(f, document.SSML, sample(f, "prompt.ssml"),
		`<s><sub alias="ก 1">x</sub><phoneme ph="มา"> y</phoneme></s><break/><prosody rate="2">"1"<say-as interpret-as="date" format="my">012024</say-as></prosody>`)
}

func FuzzSubtitles(f *testing.F) {
	fuzz(f, document.WebVTT, sample(f, "subtitles.srt"), sample(f, "subtitles.vtt")+`[x]\Nก`)
}

// BenchmarkGrowth reports the time for ten times the input over the time for the input.
func BenchmarkGrowth(b *testing.B) {
	units := map[document.Format][]string{
		document.Text:     {sample(b, "wrapped.txt"), "*a_ ", `<a b="`, "<!--"},
		document.Markdown: {sample(b, "chat.md"), "[a](", "[[a]", "[![a](b)", "$a ", `\(`, "`` ` ", "> - ", "<!--", "$1", "a\n", "<b>"},
		document.HTML:     {sample(b, "page.html"), "<p>ก", "<b>", "</x>", "<sup>[", "&a", "<td>ก"},
		document.SSML:     {sample(b, "prompt.ssml"), "<s>ก</s>", "ก<break/>", `<phoneme ph="มา">ก</phoneme>`, `<prosody rate="2">ก</prosody>`},
		document.SRT:      {sample(b, "subtitles.srt"), "<a ", "[", `{\`},
	}
	for format, units := range units {
		for i, unit := range units {
			b.Run(fmt.Sprint(format, "/", i), func(b *testing.B) {
				var seconds [2]float64
				for b.Loop() {
					for i, size := range []int{100_000, 1_000_000} {
						source, before := strings.Repeat(unit, size/len(unit)), b.Elapsed()
						_, err := readAll(source, document.Options{Format: format, Unwrap: true})
						require.NoError(b, err)
						seconds[i] += (b.Elapsed() - before).Seconds()
					}
				}
				b.ReportMetric(seconds[1]/seconds[0], "times")
			})
		}
	}
}
