package cdg

// A pairTester tests one role value against all others at once. Sixty words
// have hundreds of millions of pairs, too many to test one by one. But with x
// fixed, a test such as (lt (mod x) (pos y)) picks out a set of y that depends
// only on (mod x): the set is found once, and connectives work on whole sets.
type pairTester struct {
	binding
	all        []value
	fixed      int // the variable that stands still
	sets       map[setKey]bitset
	scratch    []bitset // one for each depth of a formula
	onPathWith []bitset // for each word, the values that can share a path with it
	byWord     []int    // where each word's values start
}

type setKey struct {
	formula *formula
	fixed   int
	parts   [4]int // a test compares two terms, each of at most two words
}

func newPairTester(words []node, values []value) *pairTester {
	t := &pairTester{binding: binding{words: words}, all: values, sets: map[setKey]bitset{}, byWord: make([]int, len(words))}
	for word := range words {
		set := newBitset(len(values))
		for i, v := range values {
			if shareAPath(words, word, v.word) && shareAPath(words, word, v.modifiee) {
				set.add(i)
			}
			if v.word < word {
				t.byWord[word] = i + 1
			}
		}
		t.onPathWith = append(t.onPathWith, set)
	}
	return t
}

// keepCoherent removes from row what no grammar allows beside value i: values
// that involve a rival word, and a head that is governed by its dependent.
func (t *pairTester) keepCoherent(row bitset, i int) {
	v := &t.all[i]
	if row.intersect(t.onPathWith[v.word]); v.modifiee == none {
		return
	}
	if row.intersect(t.onPathWith[v.modifiee]); v.role != 0 {
		return
	}
	for j := t.byWord[v.modifiee]; j < len(t.all) && t.all[j].word == v.modifiee && t.all[j].role == 0; j++ {
		if t.all[j].modifiee == v.word {
			row.remove(j)
		}
	}
}

// keepSatisfying removes from row the values that break a constraint together
// with value i, whichever of the two is x.
func (t *pairTester) keepSatisfying(row bitset, i int, constraints []*constraint) {
	for t.fixed = range t.values {
		t.values[t.fixed] = &t.all[i]
		for _, c := range constraints {
			if set, holdsForAll := t.satisfying(c.formula, 0); set != nil {
				row.intersect(set)
			} else if !holdsForAll {
				clear(row)
			}
		}
	}
}

// satisfying returns the values of the free variable for which f holds. If the
// set is nil, f holds for all or for none.
func (t *pairTester) satisfying(f *formula, depth int) (set bitset, holdsForAll bool) {
	onlyFixed := variableSet(1 << t.fixed)
	if f.uses == onlyFixed {
		return nil, f.holds(&t.binding)
	}
	if f.uses != bothVariables || f.operands == nil {
		return t.remembered(f), false
	}
	for _, operand := range f.operands {
		if operand.uses == onlyFixed && operand.holds(&t.binding) != f.isConjunction {
			return nil, !f.isConjunction
		}
	}
	if depth == len(t.scratch) {
		t.scratch = append(t.scratch, newBitset(len(t.all)))
	}
	for _, operand := range f.operands {
		if operand.uses == onlyFixed {
			continue
		}
		switch part, holds := t.satisfying(operand, depth+1); {
		case part == nil && holds != f.isConjunction:
			return nil, holds
		case part == nil:
		case set == nil:
			set = t.scratch[depth]
			copy(set, part)
		case f.isConjunction:
			set.intersect(part)
		default:
			set.unite(part)
		}
	}
	return set, f.isConjunction
}

func (t *pairTester) remembered(f *formula) bitset {
	key := setKey{formula: f, fixed: t.fixed}
	for i, part := range f.parts[t.fixed] {
		key.parts[i] = part(&t.binding)
	}
	set, found := t.sets[key]
	if !found {
		set = newBitset(len(t.all))
		for i := range t.all {
			if t.values[1-t.fixed] = &t.all[i]; f.holds(&t.binding) {
				set.add(i)
			}
		}
		t.sets[key] = set
	}
	return set
}

// breaks reports whether values i and j together break c.
func (t *pairTester) breaks(c *constraint, i, j int) bool {
	if t.values = [2]*value{&t.all[i], &t.all[j]}; !c.holds(&t.binding) {
		return true
	}
	t.values = [2]*value{&t.all[j], &t.all[i]}
	return !c.holds(&t.binding)
}
