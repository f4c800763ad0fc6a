// Package aligned finds the words, phones and labels in an aligner's TextGrid.
package aligned

import (
	"fmt"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/textgrid"
	"github.com/siang-tts/siang/listen/cues"
)

// The last word of the name that aligners give each tier, as in "speaker 1 - words".
var (
	wordTiers  = []string{"words", "word", "ort-mau", "ort"}
	phoneTiers = []string{"phones", "phone", "phonemes", "phoneme", "segments", "mau"}
)

// Recording returns the words and phones of g. An empty name finds the tier by
// its usual names.
func Recording(g *textgrid.Grid, wordTier, phoneTier string) (r cues.Recording, err error) {
	if r.Words, err = intervals(g, wordTier, wordTiers); err == nil {
		r.Phones, err = intervals(g, phoneTier, phoneTiers)
	}
	return r, err
}

func intervals(g *textgrid.Grid, name string, usualNames []string) ([]cues.Interval, error) {
	tier, err := Tier(g, name, usualNames...)
	if err != nil {
		return nil, err
	}
	if tier.IsPoints {
		return nil, fmt.Errorf("the tier %q has points, not intervals", tier.Name)
	}
	found := make([]cues.Interval, len(tier.Intervals))
	for i, v := range tier.Intervals {
		found[i] = cues.Interval(v)
	}
	return found, nil
}

// Tier returns the one tier that has name or, if that is empty, a usual name.
func Tier(g *textgrid.Grid, name string, usualNames ...string) (*textgrid.Tier, error) {
	var all, matching []string
	var found *textgrid.Tier
	for i, tier := range g.Tiers {
		all = append(all, tier.Name)
		lastWord := strings.ToLower(tier.Name[strings.LastIndexByte(tier.Name, ' ')+1:])
		if name != "" && tier.Name == name || name == "" && slices.Contains(usualNames, lastWord) {
			found, matching = &g.Tiers[i], append(matching, tier.Name)
		}
	}
	if name == "" {
		name = usualNames[0]
	}
	switch len(matching) {
	case 0:
		return nil, fmt.Errorf("there is no tier %q: the tiers are %q", name, all)
	case 1:
		return found, nil
	}
	return nil, fmt.Errorf("several tiers could be the %s: name one of %q", usualNames[0], matching)
}
