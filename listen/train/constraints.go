package train

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/siang-tts/siang/utterance"

	"github.com/siang-tts/siang/listen/internal/arcs"
)

const (
	// minEvidence is how often a label must occur before what it never does is
	// taken for what it cannot do.
	minEvidence = 200
	// A label is limited in length, or in the labels below it, only if the limit
	// is tighter than these.
	maxLocalDistance, maxChildLabels = 15, 12
	// A pair of words is a fixed expression if it is one this often, and in
	// most of its uses.
	minFixed = 3
)

type set map[string]bool

func (s set) String() string { return "{" + strings.Join(slices.Sorted(maps.Keys(s)), " ") + "}" }

// A usage is what the treebank shows of one label.
type usage struct {
	count, longest int
	repeats        bool              // some head has two
	heads          [2]map[string]set // on the left and the right: their tags, by the dependent's tag
	tags, children set
}

func observe(trees []tree) map[string]*usage {
	usages := map[string]*usage{}
	for _, label := range labelsOf(trees) {
		usages[label] = &usage{heads: [2]map[string]set{{}, {}}, tags: set{}, children: set{}}
	}
	for _, tree := range trees {
		for i := range tree {
			w, label := &tree[i], labelOf(&tree[i])
			u := usages[label]
			u.count++
			u.tags[w.Tag] = true
			if w.Head == 0 {
				continue
			}
			head, side := &tree[w.Head-1], u.heads[0]
			if w.Head > i {
				side = u.heads[1]
			}
			if side[w.Tag] == nil {
				side[w.Tag] = set{}
			}
			side[w.Tag][head.Tag] = true
			u.longest = max(u.longest, w.Head-1-i, i+1-w.Head)
			usages[labelOf(head)].children[label] = true
			for j := range i {
				u.repeats = u.repeats || tree[j].Head == w.Head && labelOf(&tree[j]) == label
			}
		}
	}
	return usages
}

// Grammar returns constraints that allow only the kinds of arc that the trees
// have, and the file of weights that orders the parses.
func Grammar(trees [][]utterance.Word) (constraints string, weights []byte) {
	return learnConstraints(trees), learnArcs(trees).Bytes()
}

func learnConstraints(trees []tree) string {
	var out strings.Builder
	usages, labels := observe(trees), labelsOf(trees)
	unseen, single := set{}, set{}
	for _, tag := range arcs.Tags {
		if !slices.ContainsFunc(labels, func(label string) bool { return usages[label].tags[tag] }) {
			unseen[tag] = true
		}
	}
	fmt.Fprintf(&out, "categories = {%s}\nroles = {governor}\nlabels = {%s}\n", strings.Join(arcs.Tags[:], " "), strings.Join(labels, " "))
	fmt.Fprintf(&out, "fixed = {%s}\nfixed-labels = {fixed}\n", strings.Join(fixedExpressions(trees), "\n         "))

	out.WriteString("\n;; The categories that each label joins. Those that the treebank lacks take dep.\n")
	for _, label := range labels {
		u := usages[label]
		if label == "root" {
			maps.Copy(u.tags, unseen)
			fmt.Fprintf(&out, "(if (eq (lab x) root) (elt (cat x) %v))\n", u.tags)
			continue
		}
		fmt.Fprintf(&out, "(if (eq (lab x) %s) (or", label)
		for side, comparison := range []string{"lt", "gt"} {
			for _, tag := range slices.Sorted(maps.Keys(u.heads[side])) {
				fmt.Fprintf(&out, "\n    (and (eq (cat x) %s) (%s (mod x) (pos x)) (elt (cat (mod x)) %v))", tag, comparison, u.heads[side][tag])
			}
		}
		if label == "dep" {
			fmt.Fprintf(&out, "\n    (elt (cat x) %v) (elt (cat (mod x)) %[1]v)", unseen)
		}
		out.WriteString("))\n")
	}

	out.WriteString("\n;; Labels that stay near their head, and labels that take few others.\n")
	for _, label := range labels {
		u := usages[label]
		if u.count < minEvidence || label == "root" {
			continue
		}
		if u.longest <= maxLocalDistance {
			fmt.Fprintf(&out, "(if (eq (lab x) %s) (lt (distance x (mod x)) %d))\n", label, u.longest+1)
		}
		if len(u.children) <= maxChildLabels {
			fmt.Fprintf(&out, "(if (and (eq (lab x) %s) (eq (mod y) (pos x)) (eq (rid y) governor))\n    (elt (lab y) %v))\n", label, u.children)
		}
		if !u.repeats {
			single[label] = true
		}
	}
	fmt.Fprintf(&out, "\n;; Labels of which a head has at most one.\n"+
		"(if (and (elt (lab x) %v) (eq (mod y) (mod x))) (not (eq (lab y) (lab x))))\n", single)
	return out.String()
}

func fixedExpressions(trees []tree) (quoted []string) {
	uses, fixedUses := map[string]int{}, map[string]int{}
	for _, tree := range trees {
		for i := 1; i < len(tree); i++ {
			pair := `"` + tree[i-1].Text + " " + tree[i].Text + `"`
			uses[pair]++
			if labelOf(&tree[i]) == "fixed" && tree[i].Head == i && strings.Count(pair, `"`) == 2 {
				fixedUses[pair]++
			}
		}
	}
	for _, pair := range slices.Sorted(maps.Keys(fixedUses)) {
		if fixedUses[pair] >= minFixed && 2*fixedUses[pair] > uses[pair] {
			quoted = append(quoted, pair)
		}
	}
	return quoted
}
