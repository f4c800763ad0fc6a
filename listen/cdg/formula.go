package cdg

import "slices"

// A formula is a test, or a conjunction or disjunction of formulas. Negations
// have been moved into the tests.
type formula struct {
	term          // of truthKind; never unknown
	isConjunction bool
	operands      []*formula
}

func (f *formula) holds(b *binding) bool { return f.eval(b) == 1 }

// compile compiles e, or else its negation.
func (g *Grammar) compile(e expression, negate bool) (*formula, error) {
	switch {
	case e.startsWith("not", "~", "∼", "¬"):
		if len(e.items) != 2 {
			return nil, e.errorf("%s takes one formula, not %d", e.items[0].text, len(e.items)-1)
		}
		return g.compile(e.items[1], !negate)
	case e.startsWith("if") && len(e.items) != 3:
		return nil, e.errorf("if takes two formulas, an antecedent and a consequent, not %d", len(e.items)-1)
	case e.startsWith("if", "and", "∧", "or", "∨"):
		return g.compileConnective(e, negate)
	case e.bracket != '(':
		return nil, e.errorf("expected (a formula), found %v", e)
	}
	test, err := g.compileTest(e)
	if err != nil {
		return nil, err
	}
	// A test of unknown prosody passes whether it is negated or not, so that
	// what was not heard never breaks a constraint.
	f := &formula{term: test}
	f.eval = func(b *binding) int {
		result := test.eval(b)
		return truth(result == unknown || (result == 1) != negate)
	}
	return f, nil
}

func (g *Grammar) compileConnective(e expression, negate bool) (*formula, error) {
	f := &formula{isConjunction: e.startsWith("and", "∧") != negate}
	if len(e.items) == 1 {
		return nil, e.errorf("%s needs a formula", e.items[0].text)
	}
	for i, item := range e.items[1:] {
		operand, err := g.compile(item, negate != (i == 0 && e.startsWith("if")))
		if err != nil {
			return nil, err
		}
		f.operands = append(f.operands, operand)
		f.uses |= operand.uses
		f.isProsodic = f.isProsodic || operand.isProsodic
	}
	neutral := truth(f.isConjunction)
	f.eval = func(b *binding) int {
		for _, operand := range f.operands {
			if operand.eval(b) != neutral {
				return 1 - neutral
			}
		}
		return neutral
	}
	for v := range f.parts {
		if f.uses == 1<<v {
			f.parts[v] = append(f.parts[v], f.eval)
		}
	}
	return f, nil
}

// Nothing is less or greater than nil.
var comparisons = map[string]func(a, b int) bool{
	"eq": func(a, b int) bool { return a == b },
	"lt": func(a, b int) bool { return a != none && a < b },
	"gt": func(a, b int) bool { return b != none && a > b },
}

func (g *Grammar) compileTest(e expression) (term, error) {
	if !e.startsWith("eq", "lt", "gt", "elt") {
		t, err := compileTerm(e)
		if err == nil && t.kind != truthKind {
			err = e.errorf("%v is a %v, not true or false: compare it with eq, lt, gt or elt", e, t.kind)
		}
		return t, err
	}
	if len(e.items) != 3 {
		return term{}, e.errorf("%s takes two arguments, not %d", e.items[0].text, len(e.items)-1)
	}
	if e.startsWith("elt") {
		return g.compileMembership(e.items[1], e.items[2])
	}
	sides, err := g.compileSides(e.items[1], e.items[2])
	compare := comparisons[e.items[0].text]
	return derive(truthKind, func(b *binding) int {
		left, right := sides[0].eval(b), sides[1].eval(b)
		return known(left != unknown && right != unknown, truth(compare(left, right)))
	}, sides[:]...), err
}

// compileSides compiles the two sides of a comparison. A constant takes its
// kind from the other side.
func (g *Grammar) compileSides(left, right expression) (sides [2]term, err error) {
	isConstant := func(e expression) bool { return e.isSymbol() && !e.is("x", "y") }
	if isConstant(left) && !isConstant(right) {
		sides, err = g.compileSides(right, left)
		return [2]term{sides[1], sides[0]}, err
	}
	if sides[0], err = compileOperand(left); err != nil {
		return sides, err
	}
	if isConstant(right) {
		value, err := g.constant(right, sides[0].kind)
		sides[1].eval = func(*binding) int { return value }
		return sides, err
	}
	if sides[1], err = compileOperand(right); err == nil && sides[0].kind != sides[1].kind {
		err = left.errorf("a %v cannot be compared with a %v", sides[0].kind, sides[1].kind)
	}
	return sides, err
}

func (g *Grammar) compileMembership(element, set expression) (term, error) {
	t, err := compileOperand(element)
	if err != nil {
		return term{}, err
	}
	members, err := g.members(set)
	if err != nil {
		return term{}, err
	}
	values := make([]int, len(members))
	for i, member := range members {
		member.line = set.line // a named set may come from another file
		if values[i], err = g.constant(member, t.kind); err != nil {
			return term{}, err
		}
	}
	return derive(truthKind, func(b *binding) int {
		value := t.eval(b)
		return known(value != unknown, truth(slices.Contains(values, value)))
	}, t), nil
}
