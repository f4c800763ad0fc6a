package annotate_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/annotate"
)

// The sentences are those of Wightman, Veilleux and Ostendorf (1991).
func TestPhiBreaks(t *testing.T) {
	const (
		particle    = "They/PRON/3/nsubj may/AUX/3/aux wear/VERB/0/root down/ADP/3/compound:prt the/DET/6/det road/NOUN/3/obj"
		preposition = "They/PRON/3/nsubj may/AUX/3/aux wear/VERB/0/root down/ADP/6/case the/DET/6/det road/NOUN/3/obl"
		marge       = "Marge/PROPN/4/nsubj would/AUX/4/aux never/ADV/4/advmod deal/VERB/0/root in/ADP/7/case any/DET/7/det guise/NOUN/4/obl"
		dad         = "only/ADV/2/advmod I/PRON/3/nsubj knew/VERB/0/root my/PRON/5/nmod:poss Dad/NOUN/8/nsubj would/AUX/8/aux be/AUX/8/cop angry/ADJ/3/ccomp"
		goals       = "They/PRON/2/nsubj know/VERB/0/root you/PRON/4/nsubj realize/VERB/2/parataxis your/PRON/6/nmod:poss goals/NOUN/2/obj"
		brackets    = "dogs/NOUN/6/nsubj (/PUNCT/4/punct big/ADJ/4/amod ones/NOUN/1/nmod )/PUNCT/4/punct bark/VERB/0/root"
		longObject  = "dogs/NOUN/2/nsubj eat/VERB/0/root bones/NOUN/2/obj of/ADP/6/case the/DET/6/det cow/NOUN/3/nmod"
	)
	for _, c := range []struct {
		name      string
		algorithm annotate.Algorithm
		tree      string
		want      string
	}{
		{"particle", annotate.GeeGrosjean, particle, "1 1 0 3 0"},
		{"preposition", annotate.GeeGrosjean, preposition, "1 0 4 1 0"},

		{"the verb goes with its complement", annotate.GeeGrosjean, marge, "5 1 0 4 1 0"},
		{"and so by phonological words", annotate.BachenkoFitzpatrick, marge, "5 1 0 4 1 0"},
		{"but with its subject by the revised balance", annotate.Wightman, marge, "2 1 0 5 1 0"},

		{"four words outweigh subject and verb", annotate.GeeGrosjean, longObject, "1 4 2 1 0"},
		{"two phonological words do not", annotate.BachenkoFitzpatrick, longObject, "4 3 2 1 0"},

		{"clauses stay whole", annotate.GeeGrosjean, dad, "1 0 6 0 3 1 0"},
		{"the verb takes the next clause's subject", annotate.BachenkoFitzpatrick, dad, "1 0 3 0 6 1 0"},
		{"unless its own verb has nothing else", annotate.Wightman, dad, "1 0 6 0 3 1 0"},

		{"an uneven parenthetical", annotate.BachenkoFitzpatrick, goals, "0 2 0 4 0"},
		{"an even parenthetical", annotate.Wightman, goals, "0 4 0 4 0"},
		{"brackets", annotate.Wightman, brackets, "2 2 0 2 2"},
	} {
		got := annotate.New(annotate.Options{Breaks: c.algorithm}).AppendPhiBreaks(nil, tree(t, c.tree))
		assert.Equal(t, "0 "+c.want, spaced(got), c.name)
	}
}
