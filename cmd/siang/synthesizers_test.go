package main

import (
	"encoding/xml"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/net/html"
)

const markup = `ไป < มา & "กิน" 'นอน' ]]> </ไป> <b`

func TestLineFormatsKeepTheLines(t *testing.T) {
	for _, format := range []string{"piper", "piper-ids", "kokoro", "vachana", "espeak"} {
		const text = "ถ้าฝนตก เราจะไป\n\n😀\nมา"
		output := outputOf(t, text, "annotate", "--format", format)
		assert.Equal(t, output, outputOf(t, text, "phones", "--format", format))
		lines := strings.Split(output, "\n")
		require.Len(t, lines, 5, format)
		assert.Equal(t, []bool{false, true, true, false}, []bool{lines[0] == "", lines[1] == "", lines[2] == "", lines[3] == ""}, format)
	}
}

func TestSSMLIsWellFormedAndKeepsTheText(t *testing.T) {
	for _, format := range []string{"ssml", "azure"} {
		decoder := xml.NewDecoder(strings.NewReader(outputOf(t, markup, "annotate", "--format", format)))
		var text string
		for token, err := decoder.Token(); err != io.EOF; token, err = decoder.Token() {
			require.NoError(t, err)
			if data, isText := token.(xml.CharData); isText {
				text += string(data)
			}
		}
		assert.Equal(t, markup, strings.TrimSpace(text))
	}
}

func TestAzureVoice(t *testing.T) {
	assert.Contains(t, outputOf(t, "ไป", "annotate", "--format", "azure", "--voice", "th-TH-NiwatNeural"), `<voice name="th-TH-NiwatNeural">`)
	assert.Contains(t, outputOf(t, "ไป", "annotate", "--format", "azure"), `<voice name="th-TH-PremwadeeNeural">`)
}

func TestPiperIDsNeedAVoiceWithEveryPhoneme(t *testing.T) {
	config := tempFile(t, "voice.json", `{"phoneme_id_map": {"_": [0], "^": [1], "$": [2], "p": [28], "a": [14], "j": [22], "1": [131]}}`)
	assert.Equal(t, "1 0 28 0 14 0 22 0 131 0 2\n", outputOf(t, "ไป", "annotate", "--format", "piper-ids", "--voice-config", config))
	got := runSiang(t, "ไป\nมา", "annotate", "--format", "piper-ids", "--voice-config", config)
	assert.Equal(t, exitFailure, got.status)
	assert.Contains(t, got.stderr, ":2: the voice's phoneme_id_map has no id for 'm'")
	assert.Equal(t, "1 0 28 0 14 0 22 0 131 0 2\n", outputOf(t, "ไป", "annotate", "--format", "piper-ids"), "the default ids")
}

func TestPiperSpaces(t *testing.T) {
	for _, command := range []string{"phones", "annotate"} {
		assert.Equal(t, "kin1sɔːŋ5caːn1\n", outputOf(t, "กิน 2 จาน", command, "--format", "piper"))
		assert.Equal(t, "kin1 sɔːŋ5 caːn1\n", outputOf(t, "กิน 2 จาน", command, "--format", "piper", "--piper-spaces", "words"))
		assert.Contains(t, outputOf(t, "กิน 2 จาน", command, "--format", "piper-ids", "--piper-spaces", "words"), " 0 3 0 ")
		assert.Equal(t, exitUsage, runSiang(t, "ไป", command, "--format", "piper", "--piper-spaces", "none").status)
	}
}

func TestPhonesPointsToWhatItCannotDo(t *testing.T) {
	assert.Contains(t, runSiang(t, "ไป", "phones", "--format", "ssml").stderr, "ssml is a format of annotate")
	assert.Contains(t, runSiang(t, "ไป", "phones", "--format", "piper", "--nbest", "2").stderr, "with a notation such as ipa")
}

func TestMetadataWritesOnlyRowsThatPiperTrainsOn(t *testing.T) {
	const corpus = "id|text|speaker\n\na|\"ไป|som\nb|(…)|nit\nc|\"ม|า\"|nit\nd||nit\n"
	got := runSiang(t, corpus, "metadata", "--format", "piper", "--column", "2")
	assert.Regexp(t, `^a\|som\|paj1\nc\|nit\|[^|]+\n$`, got.stdout)
	assert.Contains(t, got.stderr, "2 rows have nothing to speak and were left out, among them standard input:4")
	assert.Equal(t, `a|"""ไป"|1 0 28 0 14 0 22 0 131 0 2`+"\n", outputOf(t, `a|"ไป`, "metadata", "--format", "piper-ids", "--keep-text"))
	assert.Equal(t, "a.mp3|abc|paj1\n", outputOf(t, "client_id\tpath\tsentence\tup_votes\nabc\ta.mp3\tไป\t2", "metadata", "--format", "piper"))
	assert.Equal(t, "a.wav|ไป|paj1\n", outputOf(t, `{"text":"ไป","duration":1,"audio_filepath":"a.wav"}`, "metadata", "--format", "piper", "--keep-text"))
	assert.Contains(t, runSiang(t, "a|ไป\nb|!", "metadata", "--format", "piper", "--strict").stderr, ":2: the row has nothing to speak")
	assert.Contains(t, runSiang(t, "a|"+strings.Repeat("ไป ", 8000), "metadata", "--format", "piper-ids").stderr, ":1: a column passes")
}

func TestMetadata(t *testing.T) {
	const corpus = "id|speaker|text\na 1.wav|\"som\"|กิน 2 จาน\n\nb|nit|\n"
	assert.Equal(t, "id|speaker|text\na 1.wav|\"som\"|kin sɔ\u030Cːŋ tɕaːn\n\nb|nit|\n", outputOf(t, corpus, "metadata", "--format", "vachana"))
	assert.Equal(t, "id|speaker|text|words\na 1.wav|\"som\"|กิน 2 จาน|กิน สอง จาน\n\nb|nit||\n", outputOf(t, corpus, "metadata", "--format", "words", "--keep-text"))
	assert.Equal(t, "a|paj˧|มา\n", outputOf(t, "a|ไป|มา", "metadata", "--column", "2"))
	assert.Contains(t, runSiang(t, "ab|ไป😀", "metadata").stderr, "standard input:1:6")
}

func TestMetadataRefuses(t *testing.T) {
	assert.Contains(t, runSiang(t, "a|ไป\nb,มา", "metadata").stderr, `:2: the row has no "|"`)
	assert.Contains(t, runSiang(t, "a|"+strings.Repeat("ไปตลาด", 60), "metadata", "--format", "kokoro").stderr, ":1: the phonemes pass Kokoro's limit")
	for _, flag := range []string{"--format=nectec", "--format=espeak", "--column=-1"} {
		assert.Equal(t, exitUsage, runSiang(t, "a|ไป", "metadata", flag).status, flag)
	}
}

func TestDictionary(t *testing.T) {
	const want = "กิน\tk i˧ n\nจาน\ttɕ aː˧ n\nสอง\ts ɔː˩˩˦ ŋ\n"
	assert.Equal(t, want, outputOf(t, "กิน 2 จาน!\nกิน", "dictionary"))
	assert.Equal(t, want, outputOf(t, "id|text\nclip7|กิน 2 จาน", "dictionary", "--metadata"))
}

func TestACorpusAndItsDictionaryHaveDictionaryWords(t *testing.T) {
	assert.Equal(t, "a|ซื้อ น้ำแข็ง\n", outputOf(t, "a|ซื้อน้ำแข็ง", "metadata", "--format", "words"))
	assert.Equal(t, "ซื้อ\ts ɯː˦˥\nน้ำแข็ง\tn a˦˥ m kʰ ɛ˩˩˦ ŋ\n", outputOf(t, "ซื้อน้ำแข็ง", "dictionary"))
}

// explained returns the text of the page's elements by their class or, if they
// have none, their name.
func explained(t *testing.T, stdin string, args ...string) map[string][]string {
	t.Helper()
	page, err := html.Parse(strings.NewReader(outputOf(t, stdin, append([]string{"explain"}, args...)...)))
	require.NoError(t, err)
	texts := map[string][]string{}
	for node := range page.Descendants() {
		if node.Type != html.ElementNode {
			continue
		}
		require.NotContains(t, []string{"script", "link", "img"}, node.Data)
		key, text := node.Data, ""
		for _, attribute := range node.Attr {
			require.NotRegexp(t, "NaN|Inf|%!|ZgotmplZ", attribute.Val)
			if attribute.Key == "class" {
				key = attribute.Val
			}
		}
		for inner := range node.Descendants() {
			if inner.Type == html.TextNode {
				text += strings.TrimSpace(inner.Data)
			}
		}
		texts[key] = append(texts[key], text)
	}
	return texts
}

func TestExplainDrawsEveryLayer(t *testing.T) {
	page := explained(t, trees("รัฐบาล NOUN 2 nsubj", "ประกาศ VERB 0 root"), "--from", "conllu")
	assert.Equal(t, []string{"รัฐบาล", "ประกาศ"}, page["word"])
	assert.ElementsMatch(t, []string{"nsubj", "root"}, page["relation"])
	assert.Len(t, page["strength SI"], 1)
	assert.Len(t, page["pitch"], 5)
	assert.Len(t, page["phone vowel"], 5)
	assert.NotEmpty(t, page["foot"])
	assert.Len(t, page["edge best"], 5)
	assert.NotEmpty(t, page["edge"])
	assert.Regexp(t, `^rat̚˦˥\.tʰa˨˩\.baːn˧0\.0[\d.]+%$`, page["tr"][0])
}

func TestExplainKeepsMarkupAsText(t *testing.T) {
	assert.Equal(t, []string{markup, "😀\uFFFD"}, explained(t, "", "--text", markup+"\n\n😀\xff")["h1"])
}

func TestExplainWrapsALongLineAndHasALimit(t *testing.T) {
	page := explained(t, strings.Repeat("เขาไปตลาด", 30))
	assert.Len(t, page["pitch"], 120)
	assert.Len(t, page["arc"], len(page["word"]))
	assert.Greater(t, len(page["svg"])-len(page["card"]), 6)
	assert.Contains(t, runSiang(t, strings.Repeat("ไป", explainLimit), "explain").stderr, "limit of 20000 characters")
}
