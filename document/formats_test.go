package document_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/renderer/html"
	"golang.org/x/text/encoding/charmap"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/document"
)

func TestStrayMarkup(t *testing.T) {
	for line, want := range map[string]string{
		"ราคา **500** บาท":      "ราคาห้าร้อยบาท",
		"**5** กม.":             "ห้ากิโลเมตร",
		"5 *กม.*":               "ห้ากิโลเมตร",
		"**5 กม.":               "ห้ากิโลเมตร",
		"5* กม.":                "ห้ากิโลเมตร",
		"_5_ กม. และ `6` กม.":   "ห้ากิโลเมตรและหกกิโลเมตร",
		"ลด**50%**เหลือ**฿99**": "ลดห้าสิบเปอร์เซ็นต์เหลือเก้าสิบเก้าบาท",
		"**เด็ก**ๆ และ *คน* ๆ":  "เด็กเด็กและคนคน",
		`"5" กม. และ “6” กม. กับ '7' กม.`: "ห้ากิโลเมตรและหกกิโลเมตรกับเจ็ดกิโลเมตร",
		`5 "กม."`: "ห้ากิโลเมตร",
		`“เด็ก”ๆ และ "คน" ๆ`:     "เด็กเด็กและคนคน",
		`เวลา "09.30" น.`:        "เวลาเก้านาฬิกาสามสิบนาที",
		`โทร “1669”`:             "โทรหนึ่งหกหกเก้า",
		`<b class="x">5</b> กม.`: "ห้ากิโลเมตร",
		"<td>5</td><td>120</td>": "ห้าหนึ่งร้อยยี่สิบ",
		"10<sup>3</sup>":         "สิบยกกำลังสาม",
		"<think>เด็ก</think>ๆ":   "เด็กเด็ก",
		"3 < 5 และ 6 > 2":        "สามน้อยกว่าห้าและหกมากกว่าสอง",
		"2*3 และ 4*5*6":          "สองคูณสามและสี่คูณห้าคูณหก",
		"**5** * **3**":          "ห้าคูณสาม",
		"**ไป*มา*อีก 5** กม.":    "ไปมาอีกห้ากิโลเมตร",
		"(1+2)*3*(4)":            "หนึ่งบวกสองคูณสามคูณสี่",
		`จอ 24" และ 27"`:         "จอยี่สิบสี่นิ้วและยี่สิบเจ็ดนิ้ว",
		`"5""6"`:                 "ห้าหก",
	} {
		assert.Equal(t, want, spoken(t, line, from(document.Text)), line)
	}
	for _, line := range []string{"a<b and c>d", "snake_case_name", "กด *121*หมายเลข#", "3ม.*4ม.*5ม.", "081-***-1234", "3~5 ถึง 6~7", `ใช้ "*" กับ "*"`, "<Shiseido>", "<a@b.com>"} {
		assert.Equal(t, line, document.Plain(line).Text)
	}
	assert.Equal(t, []string{"<b>", "</b>"}, skipped(t, "**ก** <b>5</b> กม.", from(document.Text)))
}

func TestMarkdown(t *testing.T) {
	for source, want := range map[string]string{
		"- 2 ช้อน\n+ [x] ซื้อ\n> > 1. ต้ม":           "2 ช้อน\nซื้อ\n1. ต้ม",
		"#ต้มยำ\n# หัว #\n# C#":                      "#ต้มยำ\nหัว\nC#",
		"ก[^1] ข[1][2]\n[^1]: เชิงอรรถ":              "ก ข[1][2]\nเชิงอรรถ",
		"![รูป](a.png) [ก [ข] ค](x) [ง](จ ฉ)":        "รูป ก [ข] ค [ง](จ ฉ)",
		"`a|[b](c)` ``x`y``":                         "a|[b](c) x`y",
		"1. ก\n   ```\n   x\n   ```\n\n    ต่อ x":    "1. ก\n\n\n\n\nต่อ x",
		"> ```\n> x\nพ้น":                            "\n\nพ้น",
		"\n\tย่อหน้าไทย\n\n\tcode()":                 "\nย่อหน้าไทย\n\n",
		"---\ntitle: x\n---\nเนื้อ":                  "\n\n\nเนื้อ",
		"---\nเนื้อ\n---":                            "\nเนื้อ\n",
		"ก<!-- x\ny -->ข\n<style>\np{}\n</style>ค":   "ก\nข\n\n\nค",
		"<img src=\"a\"\n  width=3>ก m<sup>2</sup>":  "\nก m^2",
		"> [!NOTE]\n> ระวัง\\":                       "\nระวัง",
		"ราคา $5 และ $10 หรือ $5-$10 กับ 5$-10$":     "ราคา $5 และ $10 หรือ $5-$10 กับ 5$-10$",
		"[หมายเหตุ]: ข้อความ\n[a]: http://x.y \"ก\"": "[หมายเหตุ]: ข้อความ\n",
	} {
		assert.Equal(t, want, textOf(t, source, from(document.Markdown)), source)
	}
	assert.Equal(t, []string{`print("hi")`}, skipped(t, sample(t, "answer.md"), from(document.Markdown)))
	assert.Equal(t, []string{"<think>"}, skipped(t, "<b>ก</b><br><think>", from(document.Markdown)))
}

func TestMarkdownSays(t *testing.T) {
	for source, want := range map[string]string{
		`$x^2 - 1 = \frac{3}{4}$`:          "เอ็กซ์ยกกำลังสองลบหนึ่งเท่ากับเศษสามส่วนสี่",
		`\(\frac{\frac{1}{2}}{555}\)`:      "เศษเศษหนึ่งส่วนสองส่วนห้าร้อยห้าสิบห้า",
		"$$\n2m \\times 1{,}000\n$$\nจบ":   "\nสองเอ็มคูณหนึ่งพัน\n\nจบ",
		"  \\[\n5 \\text{ กม.}\n\\]":       "\nห้ากิโลเมตร\n",
		`$30^\circ \leq \pi \unknown 5\%$`: "สามสิบองศาน้อยกว่าหรือเท่ากับพายห้าเปอร์เซ็นต์",
		"| 1 | 000 | 5 | -3 |":             "หนึ่งศูนย์ศูนย์ศูนย์ห้าลบสาม",
	} {
		assert.Equal(t, want, spoken(t, source, from(document.Markdown)), source)
	}
	assert.Equal(t, []string{`\unknown`}, skipped(t, `$1 \unknown 2$`, from(document.Markdown)))
}

// goldmark cannot answer a line at a time, but it can tell what a page shows.
func TestMarkdownIsWhatGoldmarkShows(t *testing.T) {
	source := sample(t, "chat.md")
	var page strings.Builder
	require.NoError(t, goldmark.New(goldmark.WithExtensions(extension.GFM), goldmark.WithRendererOptions(html.WithUnsafe())).Convert([]byte(source), &page))
	shown := strings.Replace(page.String(), `<img src="badge.svg" alt="ป้าย">`, "ป้าย", 1)
	assert.Equal(t, strings.Fields(textOf(t, shown, from(document.HTML))), strings.Fields(textOf(t, source, from(document.Markdown))))
}

func TestCellsItemsAndLineBreaksEndWithAPause(t *testing.T) {
	for source, format := range map[string]document.Format{
		"| ไป | มา |": document.Markdown, "1) มา": document.Markdown, "ไป<br>มา": document.Markdown,
		"<tr><td>ไป<td>มา": document.HTML, "ไป<br/>มา": document.HTML, `ไป\Nมา`: document.SRT,
	} {
		first := convert(t, source, from(format), siang.ProsodyLayer)[0].Words[0]
		assert.True(t, first.Final && first.PauseMs > 0, source)
	}
}

func TestHTML(t *testing.T) {
	for source, want := range map[string]string{
		sample(t, "page.html"): "สวัสดีครับ ไป ตลาด",
		"<title>ชื่อ</title><h1>ก</h1>ข<div><p>ค\n  ง<p>จ</div><ul><li>ฉ<li>ช</ul>":                     "ก\nข\nค ง\nจ\nฉ\nช",
		"<script>if (a<b) '<p>x'</script><!-- x --><noscript>x</noscript><template><p>x</template>ก":    "ก",
		`<p hidden>x<b>x<p>ก<span style="DISPLAY: none">x<span>x</span>x</span>ข<img hidden alt=x>ค`:    "กขค",
		`<ul><li hidden>x<ul><li>x</ul>x<li>ก</ul><dialog>x</dialog><dialog open>ข</dialog>`:            "ก\nข",
		"<table><tr><th>ก<th>ข<tr><td>1<td>2</table>":                                                   "ก ข\n1 2",
		"&#3585;&#x0E02; &lt; A&amp;B &nbsp5 R&D &":                                                     "กข < A&B 5 R&D &",
		"<ruby>ก<rp>(<rt>x<rp>)</ruby> 10<sup>3</sup> ข<sup><a><span>[</span>1<span>]</span></a></sup>": "ก 10³ ข",
		"<pre>ก\nข</pre><pre><code>x\ny</code></pre>":                                                   "ก\nข\n",
		`<script src="x"/>ก`:                "ก",
		strings.Repeat("<div>", 2000) + "ก": "ก",
	} {
		assert.Equal(t, want, textOf(t, source, from(document.HTML)), source)
	}
}

func TestHTMLHeedsItsDeclaredEncoding(t *testing.T) {
	legacy, err := charmap.Windows874.NewEncoder().String("ฤก") // as UTF-8, the same bytes are ġ
	require.NoError(t, err)
	for source, want := range map[string]string{
		`<meta charset="TIS-620">` + legacy:                                                  "ฤก",
		"<META http-equiv=Content-Type content='text/html; charset=windows-874'>\n" + legacy: "ฤก",
		`<meta charset="utf-8">` + legacy:                                                    "ġ",
		`<meta charset="tis-620">บันทึกใหม่`:                                                 "บันทึกใหม่",
		"<meta charset=iso-8859-1>\xa35 \xe0 &#3585;":                                        "£5 à ก",
		"<meta charset=iso-8859-1>\xca\xc7\xd1\xca\xb4\xd5":                                  "สวัสดี",
	} {
		assert.Equal(t, want, textOf(t, source, from(document.HTML)), source)
	}
	_, err = readAll("<meta charset=Shift_JIS>\n\x93\xfa", from(document.HTML))
	assert.ErrorContains(t, err, "in:2: the document is in the encoding shift_jis")
}

func TestSubtitles(t *testing.T) {
	assert.Equal(t, "\n\nสวัสดีครับ\n\n\n\nไปไหนมา\nไปตลาด", textOf(t, sample(t, "subtitles.srt"), from(document.SRT)))
	const times = "00:00:01,000 --> 00:00:02,000\n"
	// The third cue lacks the empty line before it.
	assert.Equal(t, "\n\n120\n\n\n\n5 บาท\n\n\n3 < 5", textOf(t, "1\n"+times+"120\n\n2\n"+times+"<i>- 5 บาท</i>\n3\n"+times+"3 < 5", from(document.SRT)))
	vtt := "WEBVTT - ชื่อ\nKind: captions\n\nNOTE ก\nข\n\nSTYLE\n::cue {}\n\nบทนำ\n00:01.000 --> 00:02.000\n" +
		"<c.red>ไป</c><00:01.500><ruby>มา<rt>x</rt></ruby> [เพลง]\nNOTE จริง"
	assert.Equal(t, "ไปมา\nNOTE จริง", strings.TrimSpace(textOf(t, vtt, from(document.WebVTT))))
	assert.Equal(t, []string{"[เพลง]"}, skipped(t, vtt, from(document.WebVTT)))
}

func TestUnwrap(t *testing.T) {
	for source, want := range map[string]string{
		sample(t, "wrapped.txt"): "นายกรัฐมนตรีเดินทางไปประเทศญี่ปุ่นและโรงพยาบาล เพื่อเยี่ยมผู้ป่วย ราคา 1,250 บาท หน้าใหม่",
		"ไป\nมา \nดี\n\n\nใหม่\n\tย่อหน้า\nต่อ":         "ไปมา ดี\nใหม่\nย่อหน้าต่อ",
		"ดังนี้\n1. ก\nข\n• ค":                          "ดังนี้\n1. กข\n• ค",
		"the inter-\nnational\nbank Wi-\nFi":            "the international bank Wi-Fi",
		"ปี 2567\n100 คน 1,\n250 พ.\nศ. 3\n-5 **6\n0**": "ปี 2567 100 คน 1,250 พ.ศ. 3-5 60",
		"25 -\n27 ที่ gcc.\ngo.th end.\nNext":           "25 - 27 ที่ gcc.go.th end. Next",
		"ไปประ  \nเทศ 1,2 \n50\t":                       "ไปประเทศ 1,250",
		"ใช้ Wi\nFi เ\nร็ว":                             "ใช้ WiFi เร็ว",
	} {
		assert.Equal(t, want, textOf(t, source, document.Options{Unwrap: true}), source)
	}
	assert.Equal(t, "หัว\nประเทศ ลิงก์\nข้อหนึ่ง\nสอง",
		textOf(t, "# หัว\nประ\nเทศ [ลิ\nงก์](x)\n\n- ข้อ\n  หนึ่ง\n- สอง", document.Options{Format: document.Markdown, Unwrap: true}))
	assert.Equal(t, "ประเทศ", textOf(t, "<p>ประ\n  เทศ", document.Options{Format: document.HTML, Unwrap: true}))
}

func TestWrapDetector(t *testing.T) {
	wrapped := func(text string) bool {
		var d document.WrapDetector
		for line := range strings.SplitSeq(text, "\n") {
			d.Add(line)
		}
		return d.Wrapped()
	}
	const full = "กระทรวงสาธารณสุขเตรียมยกระดับโรงพยาบาลในต่างจังหวัด"
	assert.True(t, wrapped(sample(t, "wrapped.txt")))
	assert.True(t, wrapped(strings.Repeat(full+"\n"+full+"ให้\n", 3)+"จบ"))
	assert.False(t, wrapped(strings.Repeat("แมว\nหมา\n", 20)))
	assert.False(t, wrapped(strings.Repeat(full+"\nไปตลาด\nฉันกินข้าวที่บ้าน\n", 9)))
	assert.False(t, wrapped(""))
}
