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
	classes    map[setKey][]class
	scratch    []bitset // one for each depth of a formula
	onPathWith []bitset // for each word, the values that can share a path with it
	byWord     []int    // where each word's values start
}

type setKey struct {
	formula  *formula
	variable int
	parts    [4]int // a test compares two terms, each of at most two words
}

func newPairTester(words []node, values []value) *pairTester {
	t := &pairTester{binding: binding{words: words}, all: values, byWord: make([]int, len(words)),
		sets: map[setKey]bitset{}, classes: map[setKey][]class{}}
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

func (t *pairTester) keyOf(f *formula, variable int) setKey {
	key := setKey{formula: f, variable: variable}
	for i, part := range f.parts[variable] {
		key.parts[i] = part(&t.binding)
	}
	return key
}

// remembered is satisfying for a test, or a formula of the free variable alone.
func (t *pairTester) remembered(f *formula) bitset {
	key, free := t.keyOf(f, t.fixed), 1-t.fixed
	set, found := t.sets[key]
	if found {
		return set
	}
	set = newBitset(len(t.all))
	for _, class := range t.classesOf(f, free) {
		if t.values[free] = class.example; f.holds(&t.binding) {
			set.unite(class.members)
		}
	}
	t.sets[key] = set
	return set
}

// A class is a set of values that a formula cannot tell apart.
type class struct {
	example *value
	members bitset
}

func (t *pairTester) classesOf(f *formula, variable int) []class {
	classes, found := t.classes[setKey{formula: f, variable: variable}]
	if found {
		return classes
	}
	byParts := map[[4]int]bitset{}
	var last [4]int
	var members bitset
	for i := range t.all {
		t.values[variable] = &t.all[i]
		if parts := t.keyOf(f, variable).parts; parts != last || members == nil {
			if last, members = parts, byParts[parts]; members == nil {
				members = newBitset(len(t.all))
				byParts[parts], classes = members, append(classes, class{&t.all[i], members})
			}
		}
		members.add(i)
	}
	t.classes[setKey{formula: f, variable: variable}] = classes
	return classes
}

// breaks reports whether values i and j together break c.
func (t *pairTester) breaks(c *constraint, i, j int) bool {
	if t.values = [2]*value{&t.all[i], &t.all[j]}; !c.holds(&t.binding) {
		return true
	}
	t.values = [2]*value{&t.all[j], &t.all[i]}
	return !c.holds(&t.binding)
}
