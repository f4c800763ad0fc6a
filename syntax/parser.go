package syntax

import "github.com/siang-tts/siang/utterance"

// A Parser finds sentences, tags and trees. The zero Parser is ready to use.
// It keeps its buffers between calls, so each goroutine needs its own.
type Parser struct{}

// Parse divides the words of one line into sentences and fills in the Syntax
// of each word.
func (p *Parser) Parse(words []utterance.Word) { p.ParseSentence(words) }

// ParseSentence is Parse for words that are known to be one sentence.
func (p *Parser) ParseSentence(words []utterance.Word) {
	for i := range words {
		words[i].Syntax = utterance.Syntax{Tag: "X", Relation: "dep", Head: i}
	}
	if len(words) > 0 {
		words[0].Relation, words[0].StartsSentence = "root", true
	}
}

// Tag fills in the Tag of each word of one sentence, and nothing else.
func (p *Parser) Tag(words []utterance.Word) {
	for i := range words {
		words[i].Tag = "X"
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
