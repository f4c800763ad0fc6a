package train

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce/internal/reader"
)

// A few right readings lie beyond the spelling rules, like ทาม for ไทม์. Many
// more would mean that the labels, or the rules, have gone wrong.
func TestOurOwnLexiconsCanBeLearned(t *testing.T) {
	for _, path := range []string{"readings.tsv", "names.tsv"} {
		lexicon, err := lexitron.ReadFile(path)
		require.NoError(t, err)
		assert.Empty(t, lexicon.BadRows)

		result, err := Train(t.Context(), [][]lexitron.Entry{lexicon.Entries}, Options{Method: reader.Bigram})
		require.NoError(t, err)
		assert.Less(t, len(result.Unaligned[0]), len(lexicon.Entries)/75, "%s: %v", path, result.Unaligned[0])
	}
}
