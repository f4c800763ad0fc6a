package eval

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Table returns the report as text.
func (r *CrossValidationReport) Table() string {
	var b strings.Builder
	fmt.Fprintf(&b, "method %s: %d words in %d folds; %d entries left out (one letter, or not all Thai letters); %d bad rows\n",
		r.Method, r.Words, len(r.Folds), r.LeftOut, r.BadRows)
	fmt.Fprintf(&b, "the rules' lattice holds a right reading, length and tone aside, for %.2f%% of words\n\n", r.Coverage)
	for i, f := range r.Folds {
		fmt.Fprintf(&b, "fold %d: %d words read with %d patterns of %d sounds\n", i+1, f.Words, f.Patterns, f.Sounds)
	}
	for _, measure := range measures {
		writeRankHeader(&b, measure.name, Ranks)
		for i := range r.Folds {
			writeRanks(&b, fmt.Sprint("fold ", i+1), measure.of(&r.Folds[i].Accuracy))
		}
		writeRanks(&b, "mean", measure.of(&r.Mean))
		writeRanks(&b, "std dev", measure.of(&r.Spread))
	}
	r.Pooled.writeKinds(&b)
	fmt.Fprintf(&b, "%.1f%% of the errors lie in the least confident tenth of words\n", r.Pooled.ErrorsInDoubt)
	return b.String()
}

var measures = []struct {
	name string
	of   func(*Accuracy) []float64
}{
	{"ExactV", func(a *Accuracy) []float64 { return a.ExactV[:] }},
	{"IgnoreV", func(a *Accuracy) []float64 { return a.IgnoreV[:] }},
}

// Table returns the score as text.
func (s *WordScore) Table() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%d words\n", s.Words)
	writeRankHeader(&b, "", Ranks)
	for _, measure := range measures {
		writeRanks(&b, measure.name, measure.of(&s.Accuracy))
	}
	s.writeKinds(&b)
	return b.String()
}

func writeRankHeader(b *strings.Builder, title string, ranks int) {
	fmt.Fprintf(b, "\n%-8s", title)
	for rank := range ranks {
		fmt.Fprintf(b, "%8s", fmt.Sprint(rank+1, "-best"))
	}
	b.WriteByte('\n')
}

func writeRanks(b *strings.Builder, title string, values []float64) {
	fmt.Fprintf(b, "%-8s", title)
	for _, value := range values {
		fmt.Fprintf(b, "%8.2f", value)
	}
	b.WriteByte('\n')
}

func (s *WordScore) writeKinds(b *strings.Builder) {
	fmt.Fprintf(b, "\n%d errors\n", len(s.Errors))
	commonestFirst := func(x, y string) int { return cmp.Or(s.ErrorKinds[y]-s.ErrorKinds[x], cmp.Compare(x, y)) }
	for _, kind := range slices.SortedFunc(maps.Keys(s.ErrorKinds), commonestFirst) {
		fmt.Fprintf(b, "%8d  %s\n", s.ErrorKinds[kind], kind)
	}
}

// ErrorList returns the misread words, by kind, as tab-separated rows.
func (s *WordScore) ErrorList() string {
	var b strings.Builder
	b.WriteString("kind\tword\tgot\twant\tconfidence\n")
	for _, m := range s.Errors {
		fmt.Fprintf(&b, "%s\t%s\t%s\t%s\t%.3f\n", m.Kind, m.Word, m.Got, strings.Join(m.Want, " "), m.Confidence)
	}
	return b.String()
}
