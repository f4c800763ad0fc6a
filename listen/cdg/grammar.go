// Package cdg parses with a constraint dependency grammar, as in Potisuk
// (2008). Every role of every word starts with every label and modifiee;
// constraints and filtering strike values out; a parse is a choice among those
// that are left. docs/grammar.md describes the language of constraints.
package cdg

import (
	"fmt"
	"slices"
	"strings"
)

// A Grammar is a set of categories, roles, labels and constraints. The zero
// Grammar is empty. Once read, it is safe for concurrent use.
type Grammar struct {
	symbols     [kinds]symbolTable
	sets        map[string][]expression
	lexicon     map[string][]string // the categories of each word
	fixed       [][]string          // the words of each fixed expression
	constraints []*constraint
}

type constraint struct {
	*formula
	name         string
	isPreference bool
}

// Governor names the role whose modifiee is a word's head. Every grammar has it.
const Governor = "governor"

// Read adds the declarations and constraints in text to g. Errors start with
// name and the line; after one, g must not be used.
func (g *Grammar) Read(name, text string) error {
	if g.sets == nil {
		g.sets, g.lexicon = map[string][]expression{}, map[string][]string{}
		g.symbols[roleKind].add(Governor)
		for k, names := range builtInSymbols {
			for _, name := range names {
				g.symbols[k].add(name)
			}
		}
	}
	statements, err := read(text)
	for err == nil && len(statements) > 0 {
		switch s := statements[0]; {
		case s.is("∀", "forall", "x", "y", "."): // the paper's trimmings
			statements = statements[1:]
		case len(statements) > 1 && s.is("C") && statements[1].is("="):
			statements = statements[2:]
		case len(statements) > 2 && s.isSymbol() && statements[1].is("="):
			err, statements = g.declare(s, statements[2]), statements[3:]
		default:
			err, statements = g.addStatement(name, s), statements[1:]
		}
	}
	if err != nil {
		return fmt.Errorf("%s:%w", name, err)
	}
	return nil
}

var declaredKinds = map[string]kind{
	"Σ": categoryKind, "categories": categoryKind,
	"R": roleKind, "roles": roleKind,
	"L": labelKind, "labels": labelKind,
}

func (g *Grammar) declare(name, set expression) error {
	members, err := g.members(set)
	if err != nil {
		return err
	}
	for _, member := range members {
		if k, found := declaredKinds[name.text]; found {
			g.symbols[k].add(member.text)
		} else if name.text == "fixed" {
			g.fixed = append(g.fixed, strings.Fields(strings.ToLower(member.text)))
		}
	}
	g.sets[name.text] = members
	return nil
}

// members returns the symbols of a set, written out or named.
func (g *Grammar) members(set expression) ([]expression, error) {
	if members, found := g.sets[set.text]; found && set.isSymbol() {
		return members, nil
	}
	if set.bracket != '{' {
		return nil, set.errorf("expected {a set} or the name of one, found %v", set)
	}
	for _, item := range set.items {
		if !item.isSymbol() {
			return nil, item.errorf("a set holds symbols, not %v", item)
		}
	}
	return set.items, nil
}

func (g *Grammar) addStatement(file string, s expression) error {
	c := &constraint{name: fmt.Sprintf("%s:%d", file, s.line)}
	switch {
	case s.startsWith("and", "∧"):
		for _, item := range s.items[1:] {
			if err := g.addStatement(file, item); err != nil {
				return err
			}
		}
		return nil
	case s.startsWith("lexicon"):
		return g.addLexicon(s)
	case s.startsWith("prefer"):
		if len(s.items) != 3 || !s.items[1].isSymbol() {
			return s.errorf(`a preference is written (prefer "its name" CONSTRAINT)`)
		}
		c.name, c.isPreference, s = s.items[1].text, true, s.items[2]
	}
	var err error
	if c.formula, err = g.compile(s, false); err == nil {
		g.constraints = append(g.constraints, c)
	}
	return err
}

func (g *Grammar) addLexicon(s expression) error {
	if len(s.items) != 3 {
		return s.errorf("a lexicon is written (lexicon CATEGORY {WORD …})")
	}
	if _, err := g.constant(s.items[1], categoryKind); err != nil {
		return err
	}
	words, err := g.members(s.items[2])
	for _, word := range words {
		text, category := strings.ToLower(word.text), s.items[1].text
		if !slices.Contains(g.lexicon[text], category) {
			g.lexicon[text] = append(g.lexicon[text], category)
		}
	}
	return err
}

// Categories returns the categories that the grammar's lexicon gives a word.
func (g *Grammar) Categories(word string) []string {
	return slices.Clone(g.lexicon[strings.ToLower(word)])
}

// Labels returns the labels that the grammar declares.
func (g *Grammar) Labels() []string { return slices.Clone(g.symbols[labelKind].names) }

// A symbolTable numbers names in the order of their declaration.
type symbolTable struct {
	names []string
	ids   map[string]int
}

func (t *symbolTable) add(name string) int {
	id, found := t.ids[name]
	if !found {
		if t.ids == nil {
			t.ids = map[string]int{}
		}
		id = len(t.names)
		t.ids[name], t.names = id, append(t.names, name)
	}
	return id
}
