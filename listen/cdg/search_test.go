package cdg

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/utterance"
)

var testsToDrawFrom = []string{
	"(eq (lab x) p)", "(eq (lab y) q)", "(eq (lab x) (lab y))", "(eq (mod x) (pos y))", "(lt (pos x) (pos y))", "(eq (mod y) nil)",
	"(gt (mod x) (mod y))", "(abut x y)", "(eq (cat (mod x)) a)", "(eq (cat x) (cat y))", "(eq (strength x y) SD)",
	"(eq (rid x) governor)", "(lt (distance x (mod y)) (distance y (mod x)))", "(eq (strength y) DE)",
}

func randomFormula(r *rand.Rand, depth int) string {
	if depth == 0 {
		return testsToDrawFrom[r.IntN(len(testsToDrawFrom))]
	}
	form := []string{"(if %s %s)", "(or %s %s)", "(not (and %s %s))", "(and %s %s)"}[r.IntN(4)]
	return fmt.Sprintf(form, randomFormula(r, depth-1), randomFormula(r, r.IntN(depth)))
}

// everyParse tries each assignment on each path, one constraint and one pair at a time.
func everyParse(g *Grammar, nodes []node, end int) (parses [][]value) {
	var assign func(path []int, chosen []value)
	roles := len(g.symbols[roleKind].names)
	fits := func(chosen []value, v value) bool {
		return !slices.ContainsFunc(g.constraints, func(c *constraint) bool {
			if c.uses != bothVariables {
				return !c.holds(&binding{nodes, [2]*value{&v, &v}})
			}
			return slices.ContainsFunc(chosen, func(w value) bool {
				return !c.holds(&binding{nodes, [2]*value{&v, &w}}) || !c.holds(&binding{nodes, [2]*value{&w, &v}})
			})
		})
	}
	assign = func(path []int, chosen []value) {
		if len(chosen) == len(path)*roles {
			for _, word := range path {
				for steps := 0; word != none; steps++ {
					if word = chosen[slices.Index(path, word)*roles].modifiee; steps > len(path) {
						return
					}
				}
			}
			parses = append(parses, slices.Clone(chosen))
			return
		}
		for _, modifiee := range append([]int{none}, path...) {
			for label := range g.symbols[labelKind].names {
				v := value{word: path[len(chosen)/roles], role: len(chosen) % roles, label: label, modifiee: modifiee}
				if modifiee != v.word && fits(chosen, v) {
					assign(path, append(chosen, v))
				}
			}
		}
	}
	var walk func(path []int, point int)
	walk = func(path []int, point int) {
		if point == end {
			assign(path, nil)
		}
		for i, w := range nodes {
			if w.From == point {
				walk(append(slices.Clip(path), i), w.To)
			}
		}
	}
	walk(nil, 0)
	return parses
}

func TestParsesAreThoseOfBruteForce(t *testing.T) {
	r, total := rand.New(rand.NewPCG(1, 1)), 0
	for trial := range 400 {
		text, length := "Σ={a b} L={p q} ", 3
		if trial%4 == 0 {
			text, length = text+"R={need} ", 2
		}
		text += "(or " + randomFormula(r, 2) + randomFormula(r, 1) + ") (or " + randomFormula(r, 2) + randomFormula(r, 0) + ")"
		var words []Word
		for i := range length + 2 {
			from := i % length
			words = append(words, Word{Category: []string{"a", "b"}[r.IntN(2)], From: from, To: min(length, from+1+i/length*r.IntN(2)),
				Prosody: Prosody{Strength: utterance.Strength(r.IntN(2)), HasStrength: r.IntN(4) > 0}})
		}
		g := grammarOf(t, text)
		nodes, end, err := g.newGraph(words)
		require.NoError(t, err)
		var want, got []string
		for _, parse := range everyParse(g, nodes, end) {
			n := Network{grammar: g, words: nodes, values: parse}
			var values []Value
			for i := range parse {
				values = append(values, n.export(i))
			}
			want = append(want, fmt.Sprint(values))
		}
		score := func(word, head int, label string) float64 { return float64((word*7 + head*3 + int(label[0])) % 5) }
		network, err := g.Propagate(words, Options{Score: score})
		if err == nil {
			parses, areAll := network.Parses(5000)
			require.True(t, areAll)
			for i, p := range parses {
				require.LessOrEqual(t, p.Score, parses[max(0, i-1)].Score)
				got = append(got, fmt.Sprint(p.Values))
			}
		}
		slices.Sort(want)
		slices.Sort(got)
		require.Equal(t, want, got, text)
		total += len(want)
	}
	require.Greater(t, total, 10_000, "the random grammars should not all be empty")
}
