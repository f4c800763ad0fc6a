package train

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
)

var (
	dataPath = flag.String("data", "", "the data `folder`, for TestSources")
	leftOut  = flag.String("without", "", "the `sources` that TestSources leaves out: labelled, composed, places, volubilis")
)

func isHeldOut(word string) bool { return learn.Key(5).WithString(word)>>32%5 == 0 }

// TestSources trains without a fifth of all spellings, and measures on them.
func TestSources(t *testing.T) {
	if *dataPath == "" {
		t.Skip("it takes minutes; give -data to run it")
	}
	all, err := readSources(t.Context(), *dataPath)
	require.NoError(t, err)
	kept := func(name string, entries []lexitron.Entry) []lexitron.Entry {
		return slices.DeleteFunc(slices.Clone(entries), func(e lexitron.Entry) bool { return isHeldOut(e.Word) || strings.Contains(*leftOut, name) })
	}
	s := sources{all.Options, kept("wiktionary", all.wiktionary), kept("labelled", all.labelled), kept("thaieng", all.thaieng),
		kept("volubilis", all.volubilis), kept("composed", all.composed)}
	s.romanised = slices.DeleteFunc(slices.Clone(all.romanised), func(r romanised) bool { return isHeldOut(r.word) || strings.Contains(*leftOut, "places") })
	result, err := s.train(t.Context())
	require.NoError(t, err)
	read := func(word string) []thai.Syllable { return result.Model.Readings(word, 1)[0].Sounds }

	// report gives the share of held-out words that have a right row.
	report := func(name string, rows int, row func(i int) (word string, right func([]thai.Syllable) bool)) {
		words, count := map[string]bool{}, 0
		for i := range rows {
			if word, right := row(i); isHeldOut(word) && thai.IsWord(word) && len(word) > 3 && !words[word] {
				if words[word] = right(read(word)); words[word] {
					count++
				}
			}
		}
		t.Logf("%-12s %5d words  %.2f%%", name, len(words), 100*float64(count)/float64(len(words)))
		require.Greater(t, 2*count, len(words))
	}
	reportLexicon := func(name string, entries []lexitron.Entry) {
		report(name, len(entries), func(i int) (string, func([]thai.Syllable) bool) {
			return entries[i].Word, func(got []thai.Syllable) bool { return slices.EqualFunc(got, entries[i].Syllables, sameButForWeakTone) }
		})
	}
	reportLexicon("wiktionary", all.wiktionary)
	reportLexicon("thaieng", all.thaieng)
	for _, table := range [][2]string{{"readings", readingsTable}, {"names", namesTable}} {
		lexicon, err := lexitron.Read(strings.NewReader(table[1]), table[0])
		require.NoError(t, err)
		reportLexicon(table[0], lexicon.Entries)
	}
	bare := strings.NewReplacer(" ", "", "-", "")
	report("places", len(all.romanised), func(i int) (string, func([]thai.Syllable) bool) {
		r := all.romanised[i]
		return r.word, func(got []thai.Syllable) bool {
			return strings.EqualFold(bare.Replace(thai.RTGS.Format(got)), bare.Replace(r.rtgs))
		}
	})
}

func sameButForWeakTone(a, b thai.Syllable) bool {
	return a == b || a.IsShortA() && b.IsShortA() && sameSegments(a, b) || a.Vowel.IsDiphthong() && a.Tone == b.Tone && sameSegments(a, b)
}
