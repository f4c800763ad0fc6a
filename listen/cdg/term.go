package cdg

import (
	"slices"
	"strconv"
	"strings"
)

// A kind is the type of a term. Every term has an int for its value.
type kind int

const (
	wordKind kind = iota // an index into the network's words
	numberKind
	categoryKind
	labelKind
	roleKind
	textKind
	strengthKind
	pauseKind
	pitchKind
	truthKind // 0 or 1
	kinds
)

func (k kind) String() string {
	return [...]string{"position", "number", "category", "label", "role", "word", "strength", "pause", "pitch", "truth value"}[k]
}

// builtInSymbols are in the order of the Go constants that they stand for.
var builtInSymbols = [kinds][]string{
	strengthKind: {"SD", "DE", "ID", "SI"},
	pauseKind:    {"none", "short", "long", "extended"},
	pitchKind:    {"low", "medium", "high"},
}

// Values that a term of any kind may have.
const (
	none    = -1 // the grammar's nil
	unknown = -2 // prosody that the input does not give
)

// A binding gives the variables x and y their role values.
type binding struct {
	words  []node
	values [2]*value
}

// A variableSet has bit 0 for x and bit 1 for y.
type variableSet uint8

const bothVariables variableSet = 3

type term struct {
	kind       kind
	eval       func(*binding) int
	uses       variableSet
	isProsodic bool // it reads a strength, a break or final
	// parts holds, for each variable, the largest subterms that use only it.
	parts [2][]func(*binding) int
}

// derive returns a term that is computed from others.
func derive(k kind, eval func(*binding) int, from ...term) term {
	t := term{kind: k, eval: eval}
	for _, f := range from {
		t.uses |= f.uses
		t.isProsodic = t.isProsodic || f.isProsodic
	}
	for v := range t.parts {
		if t.uses == 1<<v {
			t.parts[v] = append(t.parts[v], eval)
			continue
		}
		for _, f := range from {
			t.parts[v] = append(t.parts[v], f.parts[v]...)
		}
	}
	return t
}

var valueFunctions = map[string]struct {
	kind kind
	get  func(*value) int
}{
	"pos": {wordKind, func(v *value) int { return v.word }},
	"mod": {wordKind, func(v *value) int { return v.modifiee }},
	"lab": {labelKind, func(v *value) int { return v.label }},
	"rid": {roleKind, func(v *value) int { return v.role }},
}

var wordFunctions = map[string]struct {
	kind kind
	get  func(*node) int
}{
	"cat":      {categoryKind, func(w *node) int { return w.category }},
	"word":     {textKind, func(w *node) int { return w.text }},
	"fixed":    {truthKind, func(w *node) int { return truth(w.continuesFixed) }},
	"strength": {strengthKind, func(w *node) int { return known(w.HasStrength, int(w.Strength)) }},
	"final":    {truthKind, func(w *node) int { return known(w.HasStrength, truth(w.Final)) }},
	"break":    {numberKind, func(w *node) int { return known(w.HasBreak, w.Break) }},
	"opens":    {truthKind, func(w *node) int { return known(w.Group > 0, truth(w.opensGroup)) }},
	"pause":    {pauseKind, func(w *node) int { return known(w.Group > 0, int(w.Pause)) }},
	"cue":      {truthKind, func(w *node) int { return known(w.Group > 0, truth(w.IsCue)) }},
	"pitch":    {pitchKind, func(w *node) int { return known(w.Pitch > 0, int(w.Pitch)-1) }},
}

var pairFunctions = map[string]struct {
	kind kind
	get  func(left, right *node) int
}{
	"abut":     {truthKind, func(left, right *node) int { return truth(left.To == right.From) }},
	"distance": {numberKind, func(left, right *node) int { return right.From - left.From }},
	"boundaries": {numberKind, func(left, right *node) int {
		return known(left.Group > 0 && right.Group > 0, max(0, right.Group-left.Group))
	}},
	"strength": {strengthKind, func(left, right *node) int {
		if left.To != right.From {
			return none
		}
		return known(right.HasStrength, int(right.Strength))
	}},
}

func truth(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

func known(isKnown bool, value int) int {
	if isKnown {
		return value
	}
	return unknown
}

// compileTerm compiles a call of an access function. A bare variable stands
// for its position.
func compileTerm(e expression) (term, error) {
	if e.is("x", "y") {
		return compileTerm(expression{line: e.line, bracket: '(', items: []expression{{text: "pos"}, e}})
	}
	if e.bracket != '(' || len(e.items) == 0 || e.items[0].bracket != 0 {
		return term{}, e.errorf("expected x, y or (a function …), found %v", e)
	}
	name, arguments := e.items[0].text, e.items[1:]
	if f, found := valueFunctions[name]; found {
		if len(arguments) != 1 || !arguments[0].is("x", "y") {
			return term{}, e.errorf("%s takes one variable, x or y", name)
		}
		v := truth(arguments[0].is("y"))
		return derive(f.kind, func(b *binding) int { return f.get(b.values[v]) }, term{uses: 1 << v}), nil
	}
	t, err := compileWordFunction(e, name, arguments)
	t.isProsodic = slices.Contains([]string{"strength", "break", "final"}, name)
	return t, err
}

func compileWordFunction(e expression, name string, arguments []expression) (term, error) {
	ofWord, takesOne := wordFunctions[name]
	ofPair, takesTwo := pairFunctions[name]
	if !takesOne && !takesTwo {
		return term{}, e.errorf("there is no function %.40q", name)
	}
	words := make([]term, len(arguments))
	for i, argument := range arguments {
		var err error
		if words[i], err = compileTerm(argument); err != nil {
			return term{}, err
		} else if words[i].kind != wordKind {
			return term{}, e.errorf("%s takes a position, not a %v", name, words[i].kind)
		}
	}
	switch {
	case takesOne && len(words) == 1:
		return derive(ofWord.kind, func(b *binding) int {
			if w := words[0].eval(b); w != none {
				return ofWord.get(&b.words[w])
			}
			return none
		}, words...), nil
	case takesTwo && len(words) == 2:
		return derive(ofPair.kind, func(b *binding) int {
			v, w := words[0].eval(b), words[1].eval(b)
			if v == none || w == none {
				return none
			}
			return ofPair.get(&b.words[min(v, w)], &b.words[max(v, w)])
		}, words...), nil
	}
	return term{}, e.errorf("%s cannot take %d arguments", name, len(words))
}

// compileOperand compiles a term that is to be compared: a word becomes its
// position, which counts from 1.
func compileOperand(e expression) (term, error) {
	t, err := compileTerm(e)
	if err != nil || t.kind != wordKind {
		return t, err
	}
	return derive(numberKind, func(b *binding) int {
		if w := t.eval(b); w != none {
			return b.words[w].From + 1
		}
		return none
	}, t), nil
}

// constant returns the value of a symbol that stands where a kind is wanted.
func (g *Grammar) constant(e expression, k kind) (int, error) {
	if id, found := g.symbols[k].ids[e.text]; found && e.isSymbol() {
		return id, nil
	}
	switch n, err := strconv.Atoi(e.text); {
	case e.is("nil"):
		return none, nil
	case k == textKind:
		return g.symbols[k].add(strings.ToLower(e.text)), nil
	case k == numberKind && err == nil && n >= 0:
		return n, nil
	case builtInSymbols[k] != nil:
		return 0, e.errorf("%v is not a %v: choose from %s", e, k, strings.Join(builtInSymbols[k], ", "))
	case k == numberKind || k == truthKind:
		return 0, e.errorf("%v is not a %v", e, k)
	}
	return 0, e.errorf("%v is not a declared %v", e, k)
}
