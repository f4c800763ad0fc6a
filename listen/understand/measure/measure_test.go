package measure

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/listen/understand"
	"github.com/siang-tts/siang/listen/understand/internal/corpus"
	"github.com/siang-tts/siang/listen/understand/train"
	"github.com/siang-tts/siang/utterance"
)

func TestTally(t *testing.T) {
	concept := func(name string, start, end int) corpus.Concept {
		return corpus.Concept{Name: name, Parts: []utterance.Span{{Start: start, End: end}}}
	}
	var counts tally
	counts.Add(
		corpus.Example{Text: "a b c a b d", Goal: "go", Concepts: []corpus.Concept{concept("x", 0, 3), concept("y", 4, 5), concept("x", 6, 9), concept("z", 10, 11)}},
		understand.Meaning{Goal: "go", Concepts: []understand.Concept{{Name: "x", Text: "ab", Value: 1.0}, {Name: "y", Text: "c a"}, {Name: "w", Text: "d"}}},
	)
	counts.Add(corpus.Example{Goal: corpus.NoGoal}, understand.Meaning{})
	counts.Add(corpus.Example{Goal: "go"}, understand.Meaning{})
	assert.Equal(t, [2]int{3, 2}, [2]int{counts.Utterances, counts.Goals})
	assert.Equal(t, conceptTally{Present: 3, Detected: 3, Agreed: 2, Wanted: 4, Exact: 1, Found: 3, Valued: 1}, counts.Total())
}

func TestSimulatedListsAreSortedAndRepeatable(t *testing.T) {
	examples := []corpus.Example{{Text: "ขอจองห้อง 2 คืน?"}, {Text: "ลองมองของ"}}
	list := newRecogniser(examples).recognise(examples[0].Text, 200)
	require.Len(t, list, 200)
	assert.Equal(t, list, newRecogniser(examples).recognise(examples[0].Text, 200))
	assert.True(t, slices.IsSortedFunc(list, func(a, b understand.Hypothesis) int { return cmp.Compare(b.Score, a.Score) }))
	assert.True(t, slices.ContainsFunc(list, func(h understand.Hypothesis) bool { return h.Text == examples[0].Text }))
}

func TestFloorsOnTheIntentData(t *testing.T) {
	read := func(name string) *corpus.Corpus {
		file, err := textio.Open("../../../../shared/data/intents/"+name, textio.UTF8)
		if err != nil || testing.Short() {
			t.Skip("needs the intent data, and no -short")
		}
		defer file.Close()
		var c corpus.Corpus
		require.NoError(t, c.Read(file, name))
		return &c
	}
	file, _, err := train.Model(t.Context(), read("train.conllu"))
	require.NoError(t, err)
	report := Report{Options: understand.DefaultOptions()}
	require.NoError(t, report.Add(t.Context(), file, read("dev.conllu")))

	best := &report.text[len(systems)-1].withWords
	total, times := best.Total(), best.Concepts["datetime"]
	assert.GreaterOrEqual(t, 100*best.Goals, 94*best.Utterances)
	assert.GreaterOrEqual(t, 200*total.Agreed, 92*(total.Present+total.Detected))
	assert.GreaterOrEqual(t, 100*total.Exact, 78*total.Wanted)
	assert.GreaterOrEqual(t, 100*times.Valued, 85*times.Found)
	for i := range systems {
		assert.GreaterOrEqual(t, total.Exact, report.text[i].withWords.Total().Exact, systems[i].name)
	}
}
