package syntax

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/utterance"
)

// wordsOf splits a line at bars and spaces. "25=ยี่+สิบ+ห้า" is a token with its words.
func wordsOf(line string) (words []utterance.Word) {
	offset := 0
	for p, phrase := range strings.Fields(line) {
		for t, token := range strings.Split(phrase, "|") {
			w := utterance.Word{SpaceBefore: p > 0 && t == 0}
			written, spoken, expanded := strings.Cut(token, "=")
			if expanded {
				w.Written = written
			} else {
				spoken = written
			}
			w.Span = utterance.Span{Start: offset, End: offset + utf8.RuneCountInString(written)}
			for w.Text = range strings.SplitSeq(spoken, "+") {
				words, w.SpaceBefore = append(words, w), false
			}
			offset = w.End
		}
		offset++
	}
	return words
}

func splitSentences(words []utterance.Word) (sentences [][]utterance.Word) {
	for start, end := 0, 1; start < len(words); start, end = end, end+1 {
		for end < len(words) && !words[end].StartsSentence {
			end++
		}
		sentences = append(sentences, words[start:end])
	}
	return sentences
}

// requireTrees checks that each sentence is a projective, labelled tree.
func requireTrees(t *testing.T, words []utterance.Word) {
	t.Helper()
	require.True(t, words[0].StartsSentence)
	offset := 0
	for _, sentence := range splitSentences(slices.Clone(words)) {
		for i := range sentence {
			w := &sentence[i]
			if w.Tag == "" || w.Relation == "" || w.Head == 0 != (w.Relation == "root") || w.Head != 0 && w.Head <= offset {
				t.Fatalf("word %d: %+v", offset+i+1, w.Syntax)
			}
			w.Head = max(0, w.Head-offset)
		}
		_, err := checkTree(sentence)
		require.NoError(t, err)
		require.True(t, isProjective(sentence))
		offset += len(sentence)
	}
}

// isProjective reports whether joining neighbours can reduce a tree to its root.
func isProjective(words []utterance.Word) bool {
	waiting := make([]int, len(words)+1)
	for i := range words {
		waiting[words[i].Head]++
	}
	var stack []int
	for next := 1; next <= len(words); next++ {
		for stack = append(stack, next); len(stack) > 1; {
			head, dependent := stack[len(stack)-2], stack[len(stack)-1]
			if words[head-1].Head == dependent {
				head, dependent = dependent, head
			}
			if words[dependent-1].Head != head || waiting[dependent] > 0 {
				break
			}
			waiting[head]--
			stack = append(stack[:len(stack)-2], head)
		}
	}
	return len(stack) == 1
}

func describe(words []utterance.Word) string {
	var arcs []string
	for _, w := range words {
		arcs = append(arcs, fmt.Sprintf("%s:%s:%d", w.Tag, w.Relation, w.Head))
	}
	return strings.Join(arcs, " ")
}

func TestParseSentence(t *testing.T) {
	var p Parser
	for line, want := range map[string]string{
		"ฉัน|จะ|นอน|ใน|ห้อง":             "PRON:nsubj:3 AUX:aux:3 VERB:root:0 ADP:case:5 NOUN:obl:3",
		"เขา|ซื้อ|รถ|และ|บ้าน|?":         "PRON:nsubj:2 VERB:root:0 NOUN:obj:2 CCONJ:cc:5 NOUN:conj:3 PUNCT:punct:2",
		"เด็ก|ๆ=เด็ก ชอบ|เพลง|นี้":       "NOUN:nsubj:3 PUNCT:punct:1 VERB:root:0 NOUN:obj:3 DET:det:4",
		"เขา|มี|เงิน 25=ยี่+สิบ+ห้า บาท": "PRON:nsubj:2 VERB:root:0 NOUN:obj:2 NUM:nummod:3 NUM:flat:4 NUM:flat:4 NOUN:clf:4",
		"😀": "SYM:root:0",
	} {
		words := wordsOf(line)
		p.ParseSentence(words)
		assert.Equal(t, want, describe(words), line)
	}
	p.Parse(nil)
	p.ParseSentence(nil)
}

func TestSentenceEnds(t *testing.T) {
	var p Parser
	for _, sentences := range [][]string{
		{"วันนี้|ผม|ไป|ทำงาน|ที่|โรงเรียน|มา|แล้ว|ครับ", "ผม|คิด|ว่า|พรุ่งนี้|เขา|จะ|มา|หา|เรา|ที่|บ้าน"},
		{"เขา|ซื้อ|หนังสือ 3=สาม เล่ม และ|ปากกา 2=สอง ด้าม"},
		{"เด็ก ๆ=เด็ก ชอบ|เล่น|น้ำ"},
		{"ไป|ไหน|?|!", "ไป|ตลาด|.", "ดี"},
		{"“|ไป|ไหน|?|”", "ไป|ตลาด"},
		{"สวย|มาก|! 😀", "ชอบ"},
		{"เขา|มา (|จริง|หรือ|? ไม่|รู้|) เมื่อ|วาน"},
		{`เขา|อ่าน "|ใคร|มา|? ใคร|ไป|" เมื่อ|วาน`},
		{"1=หนึ่ง|. ล้าง|มือ"},
		{"! ! มา|แล้ว ! !"},
	} {
		words := wordsOf(strings.Join(sentences, " "))
		p.Parse(words)
		var want, got []int
		for _, s := range sentences {
			want = append(want, len(wordsOf(s)))
		}
		for _, s := range splitSentences(words) {
			got = append(got, len(s))
		}
		assert.Equal(t, want, got, sentences)
	}
}

func TestAQuestionMarkEndsASentenceWithoutASpace(t *testing.T) {
	words := wordsOf("ไป|ไหน|?|ไป|ตลาด")
	new(Parser).Parse(words)
	assert.True(t, words[3].StartsSentence)
}

func randomLine(r *rand.Rand, length int) string {
	tokens := strings.Fields(`เขา กิน ข้าว ที่ บ้าน และ จะ ไป ครับ การ ว่า ฎฏฐ ๆ=ไป 25=ยี่+สิบ+ห้า พ.ศ.=พอ+ศอ ( ) " ? . , - % 😀 Go ฯลฯ=และ+อื่น`)
	var line strings.Builder
	for i := range length {
		if i > 0 {
			line.WriteByte("||| "[r.IntN(4)])
		}
		line.WriteString(tokens[r.IntN(len(tokens))])
	}
	return line.String()
}

func TestAnyLineGetsTrees(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var p Parser
	for n := range 400 {
		line := randomLine(r, 1+r.IntN(20)+n%10/9*r.IntN(800))
		words, fresh, tagged, whole := wordsOf(line), wordsOf(line), wordsOf(line), wordsOf(line)
		p.Parse(words)
		requireTrees(t, words)
		new(Parser).Parse(fresh)
		require.Equal(t, fresh, words, "a used parser must agree with a new one")
		p.Tag(tagged)
		for i, w := range words {
			require.Equal(t, utterance.Syntax{Tag: w.Tag}, tagged[i].Syntax)
			if w.StartsSentence && i > 0 && !w.SpaceBefore {
				require.Contains(t, []string{"?", "😀"}, words[i-1].Text, line)
			}
		}
		p.ParseSentence(whole)
		requireTrees(t, whole)
		require.Len(t, splitSentences(whole), 1)
	}
}

func TestALongRunIsOneSentence(t *testing.T) {
	for _, unit := range []string{"ด้าน|หน้า|", "(|", "ๆ=ก|", "?|"} {
		words := wordsOf(strings.Repeat(unit, 20_000) + "จบ")
		new(Parser).Parse(words)
		requireTrees(t, words)
		assert.Len(t, splitSentences(words), 1, unit)
	}
}

const sampleLine = "รัฐบาล|ประกาศ|มาตรการ|ช่วยเหลือ|เกษตรกร|ที่|ได้|รับ|ผล|กระทบ|จาก|น้ำ|ท่วม โดย|จะ|จ่าย|เงิน 500=ห้า+ร้อย บาท|ต่อ|ไร่ " +
	"ทั้งนี้ ผู้|ที่|สนใจ|สามารถ|ลง|ทะเบียน|ได้|ที่|สำนักงาน|ใกล้|บ้าน|ทุก|แห่ง"

func TestParseDoesNotAllocate(t *testing.T) {
	var p Parser
	words := wordsOf(sampleLine)
	assert.Zero(t, testing.AllocsPerRun(10, func() { p.Parse(words) }))
}

func TestParsersShareTheModel(t *testing.T) {
	var results [4][]utterance.Word
	var group sync.WaitGroup
	for i := range results {
		results[i] = wordsOf(sampleLine)
		group.Go(func() { new(Parser).Parse(results[i]) })
	}
	group.Wait()
	for _, words := range results[1:] {
		assert.Equal(t, results[0], words)
	}
}

func BenchmarkParse(b *testing.B) {
	run := func(name string, lines func(b *testing.B) [][]utterance.Word) {
		b.Run(name, func(b *testing.B) {
			var p Parser
			all, words := lines(b), 0
			for b.Loop() {
				for _, line := range all {
					p.Parse(line)
					words += len(line)
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(words), "ns/word")
		})
	}
	run("treebank", func(b *testing.B) (lines [][]utterance.Word) {
		for _, s := range sharedTreebank(b, "train") {
			lines = append(lines, s.Words)
		}
		return lines
	})
	for _, length := range []int{100_000, 1_000_000} {
		run(fmt.Sprint("unspaced", length), func(*testing.B) [][]utterance.Word {
			return [][]utterance.Word{wordsOf(strings.Repeat("ด้าน|หน้า|", length/2) + "จบ")}
		})
	}
}

func sharedTreebank(t testing.TB, part string) []*Sentence {
	file, err := os.Open("../../shared/data/treebank/tud-" + part + ".conllu")
	if err != nil {
		t.Skip("needs the treebank: ", err)
	}
	defer file.Close()
	sentences, err := NewReader(file, part).ReadAll()
	require.NoError(t, err)
	return sentences
}
