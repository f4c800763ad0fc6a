package train

import (
	"cmp"
	"math"
	"slices"

	"github.com/siang-tts/siang/listen/internal/breaks"
)

const (
	codebookSize = 70 // the paper's
	minLeaf      = 3
	// minGain, in nats, keeps a small corpus from being split on chance.
	minGain = 4
)

type boundary struct {
	features breaks.Features
	index    uint8
}

// A histogram counts boundaries by break index.
type histogram [breaks.States]int

func (h *histogram) total() (total int) {
	for _, count := range h {
		total += count
	}
	return total
}

// nats returns the information in the indices of the boundaries that h counts.
func (h *histogram) nats() (nats float64) {
	total := float64(h.total())
	for _, count := range h {
		if count > 0 {
			nats += float64(count) * math.Log(total/float64(count))
		}
	}
	return nats
}

// A leaf holds the boundaries that reach a node, and the best way to split them.
type leaf struct {
	node       int
	boundaries []boundary
	split      breaks.Node
	gain       float64
}

// growTree always splits the leaf whose split tells most about the break index.
func growTree(boundaries []boundary) []breaks.Node {
	tree, leaves := []breaks.Node{{}}, []*leaf{newLeaf(0, slices.Clone(boundaries))}
	for len(leaves) < codebookSize {
		best := slices.MaxFunc(leaves, func(a, b *leaf) int { return cmp.Compare(a.gain, b.gain) })
		if best.gain < minGain {
			break
		}
		var below, above []boundary
		for _, b := range best.boundaries {
			if b.features[best.split.Feature] < best.split.Threshold {
				below = append(below, b)
			} else {
				above = append(above, b)
			}
		}
		tree[best.node] = breaks.Node{Feature: best.split.Feature, Threshold: best.split.Threshold, Below: len(tree)}
		*best = *newLeaf(len(tree), below)
		leaves, tree = append(leaves, newLeaf(len(tree)+1, above)), append(tree, breaks.Node{}, breaks.Node{})
	}
	return tree
}

func newLeaf(node int, boundaries []boundary) *leaf {
	l := &leaf{node: node, boundaries: boundaries}
	var all histogram
	for _, b := range boundaries {
		all[b.index]++
	}
	unsplit := all.nats()
	for feature := range len(breaks.Features{}) {
		slices.SortFunc(boundaries, func(a, b boundary) int { return cmp.Compare(a.features[feature], b.features[feature]) })
		below, above := histogram{}, all
		for i := 1; i <= len(boundaries)-minLeaf; i++ {
			below[boundaries[i-1].index]++
			above[boundaries[i-1].index]--
			low, high := boundaries[i-1].features[feature], boundaries[i].features[feature]
			if middle := (low + high) / 2; i >= minLeaf && low < middle {
				if gain := unsplit - below.nats() - above.nats(); gain > l.gain {
					l.gain, l.split = gain, breaks.Node{Feature: feature, Threshold: middle}
				}
			}
		}
	}
	return l
}
