package document_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/synth"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

func speak(t *testing.T, body string) []*siang.Utterance {
	t.Helper()
	return convert(t, "<speak>"+body+"</speak>", from(document.SSML), siang.ProsodyLayer)
}

func TestSayAs(t *testing.T) {
	for _, c := range [][4]string{
		{"digits", "", "1,250", "หนึ่งสองห้าศูนย์"},
		{"telephone", "", "02-123", "ศูนย์สองหนึ่งสองสาม"},
		{"cardinal", "", "1669", "หนึ่งพันหกร้อยหกสิบเก้า"},
		{"cardinal", "", "555", "ห้าร้อยห้าสิบห้า"},
		{"cardinal", "", "-007.5", "ลบเจ็ดจุดห้า"},
		{"number", "ordinal", "21st", "ที่ยี่สิบเอ็ด"},
		{"ordinal", "", "X", "ที่สิบ"},
		{"characters", "", "Cat12กา", "ซีเอทีหนึ่งสองกอสะหระอา"},
		{"fraction", "", "99/1", "เก้าสิบเก้าส่วนหนึ่ง"},
		{"date", "mdy", "5/12/67", "สิบสองพฤษภาคมหกสิบเจ็ด"},
		{"date", "yyyymmdd", "20240105", "ห้ามกราคมสองพันยี่สิบสี่"},
		{"date", "", "3/4", "สามเมษายน"},
		{"date", "dm", "3/40", "สามทับสี่สิบ"},
		{"time", "hms24", "3.25", "สามนาฬิกายี่สิบห้านาที"},
		{"duration", "ms", "3:25", "สามนาทียี่สิบห้าวินาที"},
		{"currency", "", "฿99", "เก้าสิบเก้าบาท"},
	} {
		source := fmt.Sprintf(`<say-as interpret-as=%q format=%q>%s</say-as>`, c[0], c[1], c[2])
		assert.Equal(t, c[3], spoken(t, source, from(document.SSML)), source)
	}
}

func TestSSMLText(t *testing.T) {
	for source, want := range map[string]string{
		sample(t, "prompt.ssml"): "สวัสดีครับหนึ่งสองสาม",
		`โทร <say-as interpret-as="cardinal">1669</say-as> กม.`:               "โทรหนึ่งพันหกร้อยหกสิบเก้ากิโลเมตร",
		`เเม่&#x200B; **ก็** "5" <say-as interpret-as="digits">12</say-as>34`: "แม่ก็ห้าหนึ่งสองสามสิบสี่",
		`<sub alias="กฎหมาย 5">ก<b>ม</b>.</sub>ใหม่<sub alias="">x</sub>`:     "กฎหมายห้าใหม่",
		`ไป<sub alias="มา"/>`: "ไปมา",
		`1<break/>000`:        "หนึ่งศูนย์ศูนย์ศูนย์",
		`<speak><p>ไป<s>มา</s></p><x:y xmlns:x="z">ดี<![CDATA[ & ]]>แล้ว</x:y></speak><speak>อีก</speak>`: "ไป\nมา\nดีและแล้ว\nอีก",
		`<audio src="http://localhost/a.wav">เสียง<desc>x</desc></audio>`:                                 "เสียง",
	} {
		assert.Equal(t, want, spoken(t, source, from(document.SSML)), source)
	}
}

func TestPhonemeWinsOverTheModelAndTheLexicon(t *testing.T) {
	f, err := siang.New(siang.WithReading("เพลา", "เพ-ลา"))
	require.NoError(t, err)
	const source = `เพลา<phoneme ph="pʰlaw˧">เพลา</phoneme>ๆ<phoneme alphabet="x-thai" ph="ไว-ไฟ"> 5G </phoneme><phoneme ph="m-aa-z^-3"/>`
	for u, err := range f.Document(t.Context(), strings.NewReader(source), "in", from(document.SSML), siang.PhonesLayer) {
		require.NoError(t, err)
		assert.Equal(t, "pʰeː˧.laː˧ pʰlaw˧ pʰlaw˧ waj˧.faj˧ maː˦˥", u.Phones(thai.IPA))
	}
}

func TestOurOwnSSMLReadsBack(t *testing.T) {
	want, err := frontend().Annotate("ถ้าฝนตก เด็ก ๆ จะใช้ WiFi ที่บ้าน 25 นาที")
	require.NoError(t, err)
	sounds := func(all ...*siang.Utterance) (sounds []thai.Syllable) {
		for _, u := range all {
			sounds = utterance.DictionaryWord(u.Words).AppendSounds(sounds)
		}
		return sounds
	}
	for _, writer := range []synth.SSML{{}, {AzureVoice: "th-TH-NiwatNeural"}} {
		source := writer.Header() + string(writer.Append(nil, want)) + writer.Footer()
		assert.Equal(t, sounds(want), sounds(convert(t, source, from(document.SSML), siang.ProsodyLayer)...))
	}
}

func TestBreaks(t *testing.T) {
	for body, ms := range map[string]int{
		`ไป<break time="500ms"/>มา`:                    500,
		`ไป<break time="1.5s"/> <break time="5ms"/>มา`: 1505,
		`ไป<break strength="strong"/>มา`:               750,
		`ไป<break/>`:                                   400,
		`<s>ไป</s> <break time="2s"/><s>มา</s>`:        2000,
		`ไป, <break strength="none"/>มา`:               0,
		`ไป, <break time="0s"/>มา`:                     0,
	} {
		first := speak(t, body)[0].Words[0]
		assert.Equal(t, ms, first.PauseMs, body)
		assert.Equal(t, ms > 0, first.Final, body)
	}
	assert.Equal(t, 700, speak(t, `<break time="700ms"/><s>ไป</s>`)[0].Markup.LeadMs)
	plain, broken := speak(t, "ไปตลาด")[0].Words, speak(t, "ไป<break/>ตลาด")[0].Words
	assert.Greater(t, broken[0].Syllables[0].Ms(), plain[0].Syllables[0].Ms(), "a pause lengthens the syllable before it")
	assert.Equal(t, utterance.ID, broken[1].Strength)
	assert.Equal(t, utterance.DE, speak(t, `จะ<break strength="x-weak"/>ไป`)[0].Words[1].Strength)
}

func TestASentenceIsNotDivided(t *testing.T) {
	sentences := func(u *siang.Utterance) (n int) {
		for _, w := range u.Words {
			if w.StartsSentence {
				n++
			}
		}
		return n
	}
	const text = "ฝนตกไหม? เราจะกลับบ้าน"
	assert.Equal(t, 2, sentences(speak(t, "<p>"+text+"</p>")[0]))
	assert.Equal(t, 1, sentences(speak(t, "<s>"+text+"</s>")[0]))
}

func TestProsody(t *testing.T) {
	plain := speak(t, "แมวกินปลา")[0].Words
	for attributes, want := range map[string][2]float64{
		`rate="50%"`: {2, 1}, `rate="+100%"`: {0.5, 1}, `rate="x-slow" pitch="+12st"`: {2, 2}, `pitch="-10%"`: {1, 0.9},
		`rate="2"><prosody rate="25%"`: {2, 1},
	} {
		words := speak(t, "แมว<prosody "+attributes+">กิน"+strings.Repeat("</prosody>", 1+strings.Count(attributes, "<"))+"ปลา")[0].Words
		got, usual := &words[1].Syllables[0], &plain[1].Syllables[0]
		assert.InEpsilon(t, want[0], float64(got.Ms())/float64(usual.Ms()), 0.03, attributes)
		assert.InEpsilon(t, want[1], got.PitchHz[1]/usual.PitchHz[1], 0.001, attributes)
		assert.Equal(t, plain[0].Syllables[0].Rhythm, words[0].Syllables[0].Rhythm)
		assert.Equal(t, plain[2].Syllables[0].Rhythm, words[2].Syllables[0].Rhythm)
	}
	for _, u := range speak(t, `<prosody pitch="300Hz" range="0%"><s>ข้าว</s><s>ขาว</s></prosody>`) {
		assert.InDelta(t, 300, u.Words[0].Syllables[0].PitchHz[0], 10)
	}
}

func TestBadSSMLNamesItsLine(t *testing.T) {
	for source, want := range map[string]string{
		"<speak>\nก\n<s></p></speak>": "in:3: the SSML is not well-formed XML: element <s> closed by </p>",
		"<speak>\nก":                  "in:2: the SSML is not well-formed XML: the text ends before </speak>",
		"<speak>A & B</speak>":        "in:1: the SSML is not well-formed XML: invalid character entity",
		"<!DOCTYPE speak [<!ENTITY x SYSTEM 'testdata/page.html'>]>\n<speak>&x;</speak>": "in:2: the SSML is not well-formed XML: invalid character entity &x;",
		strings.Repeat("<a>", 101):         "nested deeper than the limit of 100",
		"<speak>ก\n\n<break time='soon'/>": `in:3: <break>: the time is "soon"`,
		"<break time='61s'/>":              "the limit of 60s",
		"<prosody rate='brisk'>":           `the rate is "brisk"`,
		"<phoneme ph='maː'>":               "has no tone",
		"<sub>ก</sub>":                     "there is no alias",
	} {
		_, err := readAll(source, from(document.SSML))
		assert.ErrorContains(t, err, want)
	}
}

// A writer that waits for each answer would hang the test if the reader looked ahead.
func TestLinesAreGivenBeforeMoreArrives(t *testing.T) {
	for format, line := range map[document.Format]string{
		document.Text: "ไป", document.Markdown: "- ไป", document.SSML: "<speak>ไป</speak>", document.HTML: "<p>ไป</p>", document.SRT: "ไป",
	} {
		in, out := io.Pipe()
		r := document.NewReader(in, "pipe", from(format))
		for range 3 {
			go io.WriteString(out, line+"\n")
			got, err := r.Read()
			require.NoError(t, err)
			assert.Equal(t, "ไป", got.Text)
			assert.False(t, r.Ready(), format)
		}
	}
}
