package syntax

import (
	"cmp"
	_ "embed"
	"slices"

	"github.com/siang-tts/siang/syntax/internal/parser"
	"github.com/siang-tts/siang/utterance"
)

//go:embed syntax.bin
var parserModelFile []byte

// openModel is no sync.OnceValue, which would link the model into every program
// that imports this package. Opening costs only a few microseconds.
func openModel() *parser.Model {
	model, err := parser.Open(parserModelFile)
	if err != nil {
		panic("syntax: the embedded model: " + err.Error())
	}
	return model
}

// A Parser finds sentences, tags and trees, in time proportional to the number
// of words. It reads only each word's Text, Written, Span and SpaceBefore.
//
// Words that spell out one token, such as a number, are parsed as that token.
// The first takes its place in the tree, and the rest hang from the first as
// "flat". As in the treebank, ๆ is PUNCT although it is spoken.
//
// The zero Parser is ready to use. It keeps its buffers between calls, so each
// goroutine needs its own.
type Parser struct {
	models *parser.Parser
	tokens []parser.Token
	starts []int // the first word of each token, and then the number of words
}

// Parse divides the words of one line into sentences and fills in the Syntax
// of each word. A sentence ends only at a space or after final punctuation.
func (p *Parser) Parse(words []utterance.Word) {
	p.tag(words)
	start := 0
	for _, end := range p.models.SentenceEnds(p.tokens) {
		if !isEcho(words, p.starts[end]) {
			p.parse(words, start, end)
			start = end
		}
	}
}

// isEcho reports whether all from words[i] up to the next space repeats the Thai
// before it, as the second half of ต้วมเตี้ยม ต้วมเตี้ยม does.
func isEcho(words []utterance.Word, i int) bool {
	const mostWords = 4
	for n := 0; n < min(mostWords, i) && i+n < len(words) && words[i+n].Kind == utterance.Thai; n++ {
		if end := i + n + 1; end == len(words) || words[end].SpaceBefore {
			return slices.EqualFunc(words[i-n-1:i], words[i:end], func(a, b utterance.Word) bool { return a.Text == b.Text })
		}
	}
	return false
}

// ParseSentence is Parse for words that are known to be one sentence.
func (p *Parser) ParseSentence(words []utterance.Word) {
	p.tag(words)
	p.parse(words, 0, len(p.tokens))
}

// Tag gives each word the Tag that Parse would, and changes nothing else.
func (p *Parser) Tag(words []utterance.Word) {
	p.tag(words)
	for i := range p.tokens {
		for w := p.starts[i]; w < p.starts[i+1]; w++ {
			words[w].Tag = p.tokens[i].TagName()
		}
	}
}

func (p *Parser) tag(words []utterance.Word) {
	if p.models == nil {
		p.models = parser.New(openModel())
	}
	p.tokens, p.starts = slices.Grow(p.tokens[:0], len(words)), slices.Grow(p.starts[:0], len(words)+1)
	for i := 0; i < len(words); i = tokenEnd(words, i) {
		w := &words[i]
		p.tokens, p.starts = append(p.tokens, parser.NewToken(cmp.Or(w.Written, w.Text), w.SpaceBefore)), append(p.starts, i)
	}
	p.starts = append(p.starts, len(words))
	p.models.Tag(p.tokens)
}

// parse fills in the words of the sentence that is the tokens from start to end.
func (p *Parser) parse(words []utterance.Word, start, end int) {
	p.models.Parse(p.tokens[start:end])
	for i := start; i < end; i++ {
		t, first := &p.tokens[i], p.starts[i]
		word := &words[first]
		word.Syntax = utterance.Syntax{Tag: t.TagName(), Relation: t.RelationName(), StartsSentence: i == start}
		if t.Head != 0 {
			word.Head = p.starts[start+int(t.Head)-1] + 1
		}
		within := "flat"
		if word.Tag == "PUNCT" {
			within = "punct"
		}
		for w := first + 1; w < p.starts[i+1]; w++ {
			words[w].Syntax = utterance.Syntax{Tag: word.Tag, Relation: within, Head: first + 1}
		}
	}
}

// tokenEnd returns the index after the last word of the token that begins at
// start. The words that spell out one token share Written and Span.
func tokenEnd(words []utterance.Word, start int) int {
	first, end := &words[start], start+1
	for first.Written != "" && end < len(words) && words[end].Span == first.Span && words[end].Written == first.Written {
		end++
	}
	return end
}
