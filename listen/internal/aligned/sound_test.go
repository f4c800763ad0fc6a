package aligned

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/listen/cues"
)

func TestSoundReadsEachPhoneSet(t *testing.T) {
	for phones, want := range map[string]string{
		"kʰ r ɯa˥˩ ŋ":  "khr-vva-ng^-2",
		"khr vva2 ng^": "khr-vva-ng^-2",
		"tɕʰ ɔː˥˩ p̚":  "ch-@@-p^-2",
		"ch @@2 p^":    "ch-@@-p^-2",
		"l ɛ˦˥ ʔ":      "l-x-z^-3",
		"l x3 z^":      "l-x-z^-3",
		"w ɤː˧ j":      "w-qq-j^-0",
		"ʃ æ˧ n":       "s-i-n^-0", // not Thai phones
	} {
		var r cues.Recording
		for i, phone := range strings.Fields(phones) {
			r.Phones = append(r.Phones, cues.Interval{Start: float64(i), End: float64(i + 1), Text: phone})
		}
		r.Words = []cues.Interval{{End: float64(len(r.Phones)), Text: "คำ"}}
		words, err := cues.Find(r)
		require.NoError(t, err)
		assert.Equal(t, want, Sound(&words[0].Syllables[0]).String(), phones)
	}
}
