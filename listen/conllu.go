package listen

import (
	"fmt"
	"strings"

	"github.com/siang-tts/siang/syntax"
)

// AppendCoNLLU appends readings, which are in order, as sentences with the ids
// id-1, id-2 and so on. Comments give the evidence for each, and the last
// column what was heard before each word and the word's other roles.
func AppendCoNLLU(dst []byte, readings []Reading, id string) []byte {
	for i, r := range readings {
		comments := []string{fmt.Sprint("rank = ", i+1), fmt.Sprintf("score = %.3f", r.Score)}
		if len(r.Observed) > 0 {
			comments = append(comments, fmt.Sprintf("correlation = %.2f", r.Correlation),
				"predicted = "+spaced(r.Predicted), "observed = "+spaced(r.Observed))
		}
		ties := func(j int) bool {
			return j >= 0 && j < len(readings) && readings[j].Score == r.Score && readings[j].Yields == r.Yields
		}
		if ties(i-1) || ties(i+1) {
			comments = append(comments, "tied = yes")
		}
		if len(r.Broken) > 0 {
			comments = append(comments, "broken = "+strings.Join(r.Broken, "; "))
		}
		dst = syntax.Format{Multiword: true, Misc: r.appendMisc}.Append(dst, &r.Utterance, fmt.Sprintf("%s-%d", id, i+1), comments...)
	}
	return dst
}

func spaced(numbers []float64) string {
	texts := make([]string, len(numbers))
	for i, x := range numbers {
		texts[i] = strings.TrimSuffix(fmt.Sprintf("%.1f", x), ".0")
	}
	return strings.Join(texts, " ")
}

func (r *Reading) appendMisc(dst []byte, word int) []byte {
	var attributes []string
	if h := r.input[word]; h.HasBreak {
		attributes = append(attributes, fmt.Sprint("Break=", h.Break))
	}
	if h := r.input[word]; h.HasStrength {
		attributes = append(attributes, "Strength="+h.Strength.String())
	}
	if r.needs != nil {
		for _, v := range r.needs[word] {
			if v.Modifiee >= 0 {
				attributes = append(attributes, fmt.Sprintf("%s=%s-%d", v.Role, v.Label, v.Modifiee+1))
			}
		}
	}
	return append(dst, strings.Join(strings.Fields(strings.Join(attributes, "|")), "_")...)
}
