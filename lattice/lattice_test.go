package lattice

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/thai"
)

func trieOf(text string) *Trie {
	var inventory induce.Inventory
	inventory.Add(thai.Letters(text))
	return NewTrie(&inventory)
}

func patternsOf(l *Lattice) (patterns []string) {
	for _, e := range l.Edges {
		patterns = append(patterns, fmt.Sprint(e.Start, e.Pattern))
	}
	return patterns
}

func TestTheTrieAndTheRulesGiveTheSameLattice(t *testing.T) {
	const text = "รัฐบาลแสดงจัตุรัสพระจันทร์"
	var induced, ruled Lattice
	require.True(t, induced.Expand(thai.Letters(text), trieOf(text), InventoryOnly))
	require.True(t, ruled.Expand(thai.Letters(text), &Trie{}, SpellingRules))
	require.ElementsMatch(t, patternsOf(&ruled), patternsOf(&induced))
}

func TestOnlyTheRulesReadAnUnseenSpelling(t *testing.T) {
	var l Lattice
	require.False(t, l.Expand(thai.Letters("เมือง"), trieOf("บ้าน"), InventoryOnly))
	require.True(t, l.Expand(thai.Letters("เมือง"), trieOf("บ้าน"), SpellingRules))
	require.False(t, slices.ContainsFunc(l.Edges, func(e Edge) bool { return e.Stray }))
}

func TestEveryTextHasAPathThatSoundsItsConsonantsOrSilencesThem(t *testing.T) {
	random, patterns := rand.New(rand.NewPCG(1, 1)), trieOf("บ้านเมือง")
	var l Lattice
	for range 3000 {
		text := make([]thai.Letter, random.IntN(9))
		for i := range text {
			text[i] = thai.Letter(1 + random.IntN(0x4E))
		}
		require.True(t, l.Expand(text, patterns, SpellingRules), thai.Spell(text))
		l.Solve()
		position := 0
		for _, i := range l.Best(nil) {
			e := &l.Edges[i]
			require.Equal(t, position, int(e.Start))
			require.False(t, e.Stray && text[position].IsConsonant())
			position = e.Next()
		}
		require.Len(t, text, position)
	}
}

// everyCost lists the cost of each path on from edge i, by brute force.
func everyCost(l *Lattice, i int) (costs []int32) {
	if i == l.Last() {
		return []int32{0}
	}
	for j, to := l.Followers(i); j < to; j++ {
		for _, rest := range everyCost(l, j) {
			costs = append(costs, l.Step(i, j)+rest)
		}
	}
	return costs
}

func TestPathsAndPosteriorsAreExact(t *testing.T) {
	const scale = 100
	random := rand.New(rand.NewPCG(2, 2))
	for _, text := range []string{"ตากลม", "รัฐบาล", "ผลกรรม", "มา"} {
		var l Lattice
		l.Expand(thai.Letters(text), &Trie{}, SpellingRules)
		for i := range l.Last() {
			l.Edges[i].Cost = random.Int32N(200) - 100
			for j, to := l.Followers(i); j < to; j++ {
				l.SetJoin(i, j, random.Int32N(50))
			}
		}
		want := slices.Sorted(slices.Values(everyCost(&l, 0)))
		require.Equal(t, want[0], l.Solve())

		var got []int32
		seen, mass, total := map[string]bool{}, make([]float64, len(l.Edges)), 0.0
		for path, cost := range l.Paths() {
			if len(got) == 0 {
				require.Equal(t, l.Best(nil), path)
			}
			got, seen[fmt.Sprint(path)] = append(got, cost), true
			total += math.Exp(-float64(cost) / scale)
			for _, i := range path {
				mass[i] += math.Exp(-float64(cost) / scale)
			}
		}
		require.Equal(t, want, got)
		require.Len(t, seen, len(want))

		var posterior Posterior
		posterior.Compute(&l, scale)
		require.InDelta(t, math.Exp(-float64(want[0])/scale)/total, posterior.Best(), 1e-6)
		for i := 1; i < l.Last(); i++ {
			require.InDelta(t, mass[i]/total, posterior.Edge(i), 1e-6)
		}
	}
}

func TestAlign(t *testing.T) {
	for _, c := range []struct{ text, phones, want string }{
		{"รัฐบาล", "r-a-t^-3|th-a-z^-1|b-aa-n^-0", "รัฐ ฐ บาล "},
		{"รัฐบาล", "r-a-t^-3|b-aa-n^-0", "รัฐ บาล "},
		{"จัตุรัส", "c-a-t^-1|t-u-z^-1|r-a-t^-1", "จัต ตุ รัส "},
		{"ท่าน", "th-a-n^-0", "ท่าน "},
		{"ท่าน", "th-aa-m^-2", ""},
	} {
		var l Lattice
		l.Expand(thai.Letters(c.text), &Trie{}, SpellingRules)
		reading, err := thai.ParseNECTEC(c.phones)
		require.NoError(t, err)
		path, ok := l.Align(reading)
		got := ""
		for _, i := range path {
			got += thai.Spell(l.Text[l.Edges[i].Start:l.Edges[i].End()]) + " "
		}
		require.Equal(t, c.want, got)
		require.Equal(t, c.want != "", ok)
	}
}
