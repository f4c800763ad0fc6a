package measure

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/listen"
	"github.com/siang-tts/siang/listen/cdg"
	"github.com/siang-tts/siang/utterance"
)

// A survival tells what a grammar leaves of some sentences.
type survival struct {
	Sentences, Words int
	GoldSurvives     int // sentences whose gold tree, with its tags and labels, is a parse
	// Arcs counts the surviving pairs of word and head, and LabelledArcs each
	// label that they have.
	Arcs, LabelledArcs int
	// RightHeads counts those of the parse with the best score in the grammar,
	// and RightHeadsRanked those of the first after ranking by breaks too. A
	// sentence without a parse has none.
	RightHeads, RightHeadsRanked int
}

// A Grammar parses the words of gold trees twice: bare, and with the strengths
// that the annotator makes from the tree.
type Grammar struct {
	Parser         *listen.Parser
	HidesTags      bool
	bare, prosodic survival
}

// Add counts one sentence.
func (g *Grammar) Add(gold []utterance.Word) error {
	words, strengths := listen.WordsOf(gold), make([]string, len(gold))
	for i, strength := range annotate.New(annotate.Options{}).AppendStrengths(nil, gold) {
		if strengths[i] = strength.String(); gold[i].Tag == "PUNCT" {
			strengths[i] = "_"
		}
		if g.HidesTags {
			words[i].Category = ""
		}
	}
	if err := g.bare.add(g.Parser, words, gold); err != nil {
		return err
	}
	if err := listen.Mark(words, strings.Join(strengths, " "), ""); err != nil {
		return err
	}
	return g.prosodic.add(g.Parser, words, gold)
}

// Sentences returns the number of sentences added.
func (g *Grammar) Sentences() int { return g.bare.Sentences }

func (g *Grammar) String() string {
	a, b := &g.bare, &g.prosodic
	shares := func(name string, a, b, whole int) string {
		return fmt.Sprintf("%s\t%.1f%%\t%.1f%%", name, percent(a, whole), percent(b, whole))
	}
	counts := func(name string, a, b int) string {
		return fmt.Sprintf("%s\t%d\t%d (%+.1f%%)", name, a, b, percent(b-a, a))
	}
	return report(fmt.Sprintf("Simulation: strengths made from the gold tree. %d sentences, %d words.", a.Sentences, a.Words),
		"\tsyntax alone\twith strengths",
		shares("gold parse survives", a.GoldSurvives, b.GoldSurvives, a.Sentences),
		counts("surviving arcs", a.Arcs, b.Arcs),
		counts("surviving labelled arcs", a.LabelledArcs, b.LabelledArcs),
		shares("UAS, constraints alone", a.RightHeads, b.RightHeads, a.Words),
		shares("UAS, ranked by correlation too", a.RightHeadsRanked, b.RightHeadsRanked, a.Words))
}

// allCandidates asks for every parse that a Parser ranks by default.
const allCandidates = 100

func (s *survival) add(parser *listen.Parser, words []listen.Word, gold []utterance.Word) error {
	s.Sentences++
	s.Words += len(words)
	if network, graph, err := parser.Propagate(words); err == nil {
		s.countArcs(network.Values(), graph)
		if network.Admits(valuesOf(gold, graph)) {
			s.GoldSurvives++
		}
	}
	readings, err := parser.Parse(words, allCandidates)
	if errors.Is(err, cdg.ErrNoParse) {
		return nil
	} else if err != nil {
		return err
	}
	unranked := slices.MaxFunc(readings, func(a, b listen.Reading) int {
		return cmp.Or(cmp.Compare(b.Yields, a.Yields), cmp.Compare(a.Likelihood, b.Likelihood))
	})
	s.RightHeads += rightHeads(unranked.Words, gold)
	s.RightHeadsRanked += rightHeads(readings[0].Words, gold)
	return nil
}

func (s *survival) countArcs(values []cdg.Value, graph []cdg.Word) {
	type arc struct {
		word, head int // the head counts from 1
		label      string
	}
	arcs, labelled := map[arc]bool{}, map[arc]bool{}
	for _, v := range values {
		if a := (arc{word: graph[v.Word].From}); v.Role == cdg.Governor {
			if v.Modifiee >= 0 {
				a.head = graph[v.Modifiee].To
			}
			arcs[a], labelled[arc{a.word, a.head, v.Label}] = true, true
		}
	}
	s.Arcs += len(arcs)
	s.LabelledArcs += len(labelled)
}

// valuesOf returns the governor values of a tree. A word whose tag is not in
// the graph gets an index that no value has.
func valuesOf(tree []utterance.Word, graph []cdg.Word) (values []cdg.Value) {
	find := func(i int) int {
		return slices.IndexFunc(graph, func(w cdg.Word) bool { return w.From == i && w.Category == tree[i].Tag })
	}
	for i, w := range tree {
		label, _, _ := strings.Cut(w.Relation, ":")
		values = append(values, cdg.Value{Word: find(i), Role: cdg.Governor, Label: label, Modifiee: find(w.Head - 1)})
	}
	return values
}

func rightHeads(parsed, gold []utterance.Word) (right int) {
	for i := range gold {
		if parsed[i].Head == gold[i].Head {
			right++
		}
	}
	return right
}
