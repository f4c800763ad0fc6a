package corpus

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/siang-tts/siang/listen/understand/internal/value"
	"github.com/siang-tts/siang/utterance"
)

// addTyped reads lines such as
//
//	@number numnight
//	request_facility: [มี](reqprovide)[สระว่ายน้ำ](facility=pool)[ใช่ไหม](reqprovide, yesnoq)
func (c *Corpus) addTyped(lines []line) error {
	var declarations []line
	for _, l := range lines {
		switch l.text = strings.TrimSpace(l.text); {
		case l.text == "" || l.text[0] == '#':
		case l.text[0] == '@':
			declarations = append(declarations, l)
		default:
			e, err := parseTyped(l.text)
			if err == nil {
				err = c.add(e)
			}
			if err != nil {
				return l.errorf("%w", err)
			}
		}
	}
	for _, l := range declarations {
		if err := c.declare(l); err != nil {
			return err
		}
	}
	return nil
}

func (c *Corpus) declare(l line) error {
	fields := strings.FieldsFunc(l.text[1:], func(r rune) bool { return unicode.IsSpace(r) || r == ',' })
	if len(fields) < 2 || !slices.Contains([]value.Kind{value.NumberKind, value.DateTimeKind, value.PlainKind}, value.Kind(fields[0])) {
		return l.errorf("want @number, @datetime or @plain, and then concept names")
	}
	if c.Kinds == nil {
		c.Kinds = map[string]value.Kind{}
	}
	kind := value.Kind(fields[0])
	for _, name := range fields[1:] {
		if !c.marks(name) {
			return l.errorf("no utterance marks the concept %.40q", name)
		}
		if other := cmp.Or(c.Kinds[name], kind); other != kind {
			return l.errorf("the concept %s is already declared as @%s", name, other)
		}
		c.Kinds[name] = kind
	}
	return nil
}

func (c *Corpus) marks(name string) bool {
	return slices.ContainsFunc(c.Examples, func(e Example) bool {
		return slices.ContainsFunc(e.Concepts, func(c Concept) bool { return c.Name == name })
	})
}

func parseTyped(s string) (Example, error) {
	at := strings.IndexAny(s, ":\t")
	isDigit := func(i int) bool { return i >= 0 && i < len(s) && '0' <= s[i] && s[i] <= '9' }
	if at < 0 || !isName(strings.TrimSpace(s[:at])) || s[at] == ':' && isDigit(at-1) && isDigit(at+1) {
		return Example{}, errors.New(`want "goal: utterance", with a goal of one word`)
	}
	m := markup{index: map[string]int{}}
	if err := m.parse(strings.TrimSpace(s[at+1:])); err != nil {
		return Example{}, err
	}
	return Example{Text: string(m.text), Goal: strings.TrimSpace(s[:at]), Concepts: m.concepts}, nil
}

// A markup takes the brackets out of an utterance.
type markup struct {
	text     []rune
	concepts []Concept
	index    map[string]int // from a name, with its #suffix, into concepts
}

func (m *markup) parse(s string) error {
	var open []int
	for rest := []rune(s); len(rest) > 0; {
		r := rest[0]
		switch rest = rest[1:]; {
		case r == '\\' && len(rest) > 0:
			m.text, rest = append(m.text, rest[0]), rest[1:]
		case r == '[':
			open = append(open, len(m.text))
		case r == ']' && len(open) == 0:
			return errors.New(`a "]" has no "[": write \] for the character itself`)
		case r == ']':
			span := utterance.Span{Start: open[len(open)-1], End: len(m.text)}
			end := slices.Index(rest, ')')
			if end < 0 || rest[0] != '(' {
				return fmt.Errorf("want (concept) straight after [%.40s]", string(m.text[span.Start:]))
			}
			for mark := range strings.SplitSeq(string(rest[1:end]), ",") {
				if err := m.mark(span, mark); err != nil {
					return err
				}
			}
			open, rest = open[:len(open)-1], rest[end+1:]
		default:
			m.text = append(m.text, r)
		}
	}
	if len(open) > 0 {
		return errors.New(`a "[" is not closed: write \[ for the character itself`)
	}
	return nil
}

// mark adds span to the concept in mark, which is name, name#2 or name=value.
func (m *markup) mark(span utterance.Span, mark string) error {
	id, value, hasValue := strings.Cut(mark, "=")
	id, value = strings.TrimSpace(id), strings.TrimSpace(value)
	name, _, _ := strings.Cut(id, "#")
	if !isName(name) {
		return fmt.Errorf("%.40q is not a concept's name: want one word", id)
	}
	if hasValue && value == "" {
		return fmt.Errorf("the concept %s has no value after its =", name)
	}
	if _, seen := m.index[id]; !seen {
		m.index[id] = len(m.concepts)
		m.concepts = append(m.concepts, Concept{Name: name})
	}
	c := &m.concepts[m.index[id]]
	if len(c.Parts) > 0 && c.Parts[len(c.Parts)-1].End > span.Start {
		return fmt.Errorf("the concept %s is marked twice on the same words", name)
	}
	if hasValue && cmp.Or(c.Value, value) != value {
		return fmt.Errorf("the concept %s has two values: write %[1]s#2 for a second occurrence", name)
	}
	c.Parts, c.Value = append(c.Parts, span), cmp.Or(value, c.Value)
	return nil
}
