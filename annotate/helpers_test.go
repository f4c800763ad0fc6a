package annotate_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// tree reads words of the form text/TAG/head/relation/phones. The phones are in
// NECTEC's notation and may be left out. A leading "_" is a written space,
// and a leading "+" joins a token to the one before.
func tree(t testing.TB, text string) []utterance.Word {
	t.Helper()
	var words []utterance.Word
	for field := range strings.FieldsSeq(text) {
		field, spaced := strings.CutPrefix(field, "_")
		field, joined := strings.CutPrefix(field, "+")
		parts := strings.Split(field, "/")
		head, err := strconv.Atoi(parts[2])
		require.NoError(t, err)
		w := utterance.Word{Text: parts[0], SpaceBefore: spaced, Joined: joined}
		w.Syntax = utterance.Syntax{Tag: parts[1], Head: head, Relation: parts[3], StartsSentence: words == nil}
		if len(parts) > 4 {
			sounds, err := thai.ParseNECTEC(parts[4])
			require.NoError(t, err)
			for _, sound := range sounds {
				w.Syllables = append(w.Syllables, utterance.Syllable{Sound: sound})
			}
		}
		words = append(words, w)
	}
	return words
}

func annotated(t testing.TB, options annotate.Options, text string) []utterance.Word {
	t.Helper()
	words := tree(t, text)
	annotate.New(options).Annotate(words)
	return words
}

func firstRelease(t testing.TB) annotate.Options {
	t.Helper()
	profile, err := annotate.OpenProfile(annotate.FirstReleaseProfile)
	require.NoError(t, err)
	return annotate.Options{Profile: profile}
}

func syllablesOf(words []utterance.Word) (all []utterance.Syllable) {
	for _, w := range words {
		all = append(all, w.Syllables...)
	}
	return all
}

// listOf writes what value says of each item, with spaces between.
func listOf[T, V any](items []T, value func(T) V) string {
	var values []V
	for _, item := range items {
		values = append(values, value(item))
	}
	return spaced(values)
}

func spaced[T any](values []T) string { return strings.Trim(fmt.Sprint(values), "[]") }

func strengthsOf(words []utterance.Word) string {
	return listOf(words, func(w utterance.Word) utterance.Strength { return w.Strength })
}

func durationsOf(words []utterance.Word) string {
	return listOf(syllablesOf(words), func(s utterance.Syllable) int { return s.Ms() })
}
