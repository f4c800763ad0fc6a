package annotate_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

var (
	someTags      = strings.Fields("NOUN NOUN VERB VERB ADV ADP AUX PRON DET NUM SCONJ PART X")
	someRelations = strings.Fields("root nsubj obj obl ccomp acl advcl conj parataxis appos vocative nmod amod advmod " +
		"nummod clf compound compound flat aux cop mark case det dep")
	someTexts = strings.Fields("การ ที่ และ มา คน ว่า")
	someSigns = strings.Fields(", . ( ) “ - 😀")
)

func pick[T any](r *rand.Rand, from []T) T { return from[r.IntN(len(from))] }

// randomLine makes words whose heads may cross, cycle or leave the line.
func randomLine(r *rand.Rand, count int) []utterance.Word {
	words := make([]utterance.Word, count)
	for i := range words {
		w := &words[i]
		w.Span, w.SpaceBefore = utterance.Span{Start: i, End: i + 1}, r.IntN(8) == 0
		w.Syntax = utterance.Syntax{
			Tag: pick(r, someTags), Relation: pick(r, someRelations),
			Head: i + 1 + r.IntN(7) - 3, StartsSentence: r.IntN(25) == 0,
		}
		switch r.IntN(12) {
		case 0:
			w.Text, w.Kind = pick(r, someSigns), utterance.Punctuation
			continue
		case 1, 2:
			w.Kind, w.Written, w.Span = utterance.Number, "12", utterance.Span{}
		}
		w.Joined = i > 0 && words[i-1].IsSpoken() && !words[i-1].Joined && !w.StartsSentence && !w.SpaceBefore && r.IntN(5) == 0
		w.Text, w.Syllables = pick(r, someTexts), make([]utterance.Syllable, pick(r, []int{1, 1, 1, 2, 3, 7}))
		for j := range w.Syllables {
			w.Syllables[j].Sound = thai.Syllable{
				Initial: pick(r, []thai.Consonant{thai.K, thai.S, thai.Glottal}), Medial: pick(r, []thai.Consonant{0, thai.R}),
				Long: r.IntN(2) == 0, Final: pick(r, []thai.Consonant{0, thai.N, thai.T}), Tone: thai.Tone(r.IntN(5)),
			}
		}
	}
	return words
}

// forRandomLines reuses its Annotators, so that stale buffers would show.
func forRandomLines(t *testing.T, check func(words []utterance.Word)) {
	t.Helper()
	r := rand.New(rand.NewPCG(1, 2))
	annotators := []*annotate.Annotator{
		annotate.New(annotate.Options{}),
		annotate.New(annotate.Options{Breaks: annotate.GeeGrosjean, Rate: 4, Pauses: 5}),
		annotate.New(annotate.Options{Breaks: annotate.BachenkoFitzpatrick, Rate: 0.25, Style: annotate.Connected, Pauses: -5}),
		annotate.New(firstRelease(t)),
	}
	for range 600 {
		words := randomLine(r, r.IntN(50))
		a := pick(r, annotators)
		pick(r, []func([]utterance.Word){a.Annotate, a.AnnotateTree})(words)
		check(words)
	}
}

func TestAWordIsFinalExactlyBeforeIDOrSIOrTheEnd(t *testing.T) {
	forRandomLines(t, func(words []utterance.Word) {
		for i, w := range words {
			require.Equal(t, i+1 == len(words) || words[i+1].Strength >= utterance.ID, w.Final)
			require.Equal(t, w.Final && w.IsSpoken(), w.PauseMs > 0, "a pause is counted once")
			if i == 0 || w.StartsSentence {
				require.Equal(t, utterance.SI, w.Strength)
			}
		}
	})
}

func TestBreaksAgreeWithStrengths(t *testing.T) {
	forRandomLines(t, func(words []utterance.Word) {
		for _, w := range words {
			require.Equal(t, utterance.Strength(w.Break/2), w.Strength)
			require.True(t, w.BreakProb >= 0 && w.BreakProb <= 1)
		}
	})
}

func TestADictionaryWordIsNeverParted(t *testing.T) {
	forRandomLines(t, func(words []utterance.Word) {
		for i, w := range words {
			if w.Joined {
				require.Equal(t, utterance.SD, w.Strength)
				require.Zero(t, w.Break)
				require.Zero(t, words[i-1].PauseMs)
			}
		}
	})
}

func TestFeetCoverEverySyllableOnce(t *testing.T) {
	forRandomLines(t, func(words []utterance.Word) {
		foot, size, afterPause := int32(-1), 0, true
		for _, w := range words {
			for _, s := range w.Syllables {
				if s.Stressed {
					foot, size = foot+1, 0
				} else if afterPause {
					foot, size = foot+1, 1 // the silent beat
				}
				size, afterPause = size+1, false
				require.Equal(t, foot, s.Foot)
				require.LessOrEqual(t, size, 5)
				require.Positive(t, s.Units)
			}
			afterPause = afterPause || w.PauseMs > 0
		}
	})
}

func TestEveryPhoneHasTimeAndEveryPitchIsInRange(t *testing.T) {
	forRandomLines(t, func(words []utterance.Word) {
		for _, s := range syllablesOf(words) {
			for i, present := range []bool{true, s.Sound.Medial != 0, true, s.Sound.Final != 0} {
				require.Equal(t, present, s.PhoneMs[i] > 0)
			}
			require.GreaterOrEqual(t, slices.Min(s.PitchHz[:]), float32(annotate.DefaultPitchLowHz))
			require.LessOrEqual(t, slices.Max(s.PitchHz[:]), float32(annotate.DefaultPitchHighHz))
		}
	})
}

func TestOnlyTheTreeMakesABoundarySD(t *testing.T) {
	a := annotate.New(annotate.Options{})
	forRandomLines(t, func(words []utterance.Word) {
		strengths, breaks := a.AppendStrengths(nil, words), a.AppendPhiBreaks(nil, words)
		require.Len(t, strengths, len(words))
		require.Len(t, breaks, len(words))
		for i, w := range words {
			require.GreaterOrEqual(t, w.Strength, min(strengths[i], utterance.DE))
		}
	})
}

func TestATrustedTreeYieldsOnlyToPauses(t *testing.T) {
	a := annotate.New(annotate.Options{})
	forRandomLines(t, func(words []utterance.Word) {
		a.AnnotateTree(words)
		for i, strength := range a.AppendStrengths(nil, words) {
			if strength < utterance.ID {
				require.Contains(t, []utterance.Strength{strength, utterance.ID}, words[i].Strength)
			}
		}
	})
}

func TestAnnotateDependsOnNothingBefore(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	used := annotate.New(annotate.Options{})
	for range 200 {
		words := randomLine(r, r.IntN(50))
		annotate.New(annotate.Options{}).Annotate(words)
		want := fmt.Sprint(words)
		used.Annotate(words)
		require.Equal(t, want, fmt.Sprint(words))
	}
}

// degenerateTrees give the relation and the head of word i of n.
var degenerateTrees = map[string]func(i, n int) (string, int){
	"left chain":   func(i, n int) (string, int) { return "nmod", i },
	"right chain":  func(i, n int) (string, int) { return "case", (i + 2) % (n + 1) },
	"star":         func(i, n int) (string, int) { return "advcl", min(i, 1) },
	"one compound": func(i, n int) (string, int) { return "compound", min(i, 1) },
	"crossing":     func(i, n int) (string, int) { return "obj", n - i },
	"cycle":        func(i, n int) (string, int) { return "acl", (i+1)%n + 1 },
}

func degenerateLine(shape func(i, n int) (string, int), n int) []utterance.Word {
	words, syllables := make([]utterance.Word, n), make([]utterance.Syllable, n)
	for i := range words {
		syllables[i].Sound = thai.Syllable{Initial: thai.M, Long: true}
		words[i] = utterance.Word{Text: "มา", Syllables: syllables[i : i+1], Syntax: utterance.Syntax{Tag: "VERB"}}
		words[i].Relation, words[i].Head = shape(i, n)
	}
	return words
}

func TestARunWithNoSpacesGetsBreaths(t *testing.T) {
	for name, shape := range degenerateTrees {
		words := degenerateLine(shape, 50_000)
		annotate.New(annotate.Options{}).Annotate(words)
		run, longest := 0, 0
		for _, w := range words {
			run++
			if longest = max(longest, run); w.PauseMs > 0 {
				run = 0
			}
		}
		assert.LessOrEqual(t, longest, 30, name)
	}
}

func TestAWarmAnnotatorAllocatesNothing(t *testing.T) {
	words, a := randomLine(rand.New(rand.NewPCG(5, 6)), 500), annotate.New(annotate.Options{})
	assert.Zero(t, testing.AllocsPerRun(5, func() { a.Annotate(words) }))
}

func benchmarkAnnotate(b *testing.B, words []utterance.Word) {
	a := annotate.New(annotate.Options{})
	a.Annotate(words)
	b.ReportAllocs()
	for b.Loop() {
		a.Annotate(words)
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*len(words)), "ns/word")
}

func BenchmarkAnnotate(b *testing.B) {
	benchmarkAnnotate(b, randomLine(rand.New(rand.NewPCG(7, 8)), 5000))
}

func BenchmarkDegenerateTrees(b *testing.B) {
	for name, shape := range degenerateTrees {
		for _, n := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) { benchmarkAnnotate(b, degenerateLine(shape, n)) })
		}
	}
}
