package reader

import (
	"testing"

	"github.com/siang-tts/siang/internal/vocabulary"
)

// BenchmarkRead reads the words of the vocabulary in turn, with no cache.
func BenchmarkRead(b *testing.B) {
	model := Embedded()
	r, words := New(model, Full), vocabulary.Embedded().Spellings()
	b.ReportAllocs()
	for i := 0; b.Loop(); i += 7919 {
		r.Read(words[i%len(words)])
	}
}
