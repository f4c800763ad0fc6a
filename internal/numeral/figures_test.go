package numeral

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestCutGroupedTakesOnlyWholeGroups(t *testing.T) {
	for text, want := range map[string]Integer{
		"1,250 บาท":     {"1,250", 4, 1250},
		"๑,๒๕๐,5":       {"๑,๒๕๐", 4, 1250},
		"1,2500":        {"1", 1, 1},
		"1250,000":      {"1250", 4, 1250},
		"9,000,000,000": {"9,000,000,000", 10, huge},
		",250":          {},
	} {
		got, rest := CutGrouped(text, ",")
		assert.Equal(t, want, got, text)
		assert.Equal(t, text, got.Text+rest)
	}
}
