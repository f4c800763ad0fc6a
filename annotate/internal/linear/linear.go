// Package linear holds linear models whose every weight has a name, so that a
// person can read and edit them.
package linear

// None is the level of a Choice that does not apply.
const None = -1

// A Factor is one question that a model asks of its subject.
type Factor[T any] struct {
	labels []Label
	// One of these is set.
	level  func(*T) int
	flag   func(*T) bool
	amount func(*T) float32
}

// A Label names a weight.
type Label struct {
	Name  string
	About string // on the first weight of each factor
}

// Choice has a weight for each level, of which one at most applies.
func Choice[T any](name, about string, levels []string, level func(*T) int) Factor[T] {
	f := Factor[T]{level: level}
	for _, level := range levels {
		f.labels = append(f.labels, Label{Name: name + "." + level})
	}
	f.labels[0].About = about
	return f
}

// Flag has a weight that applies or does not.
func Flag[T any](name, about string, flag func(*T) bool) Factor[T] {
	return Factor[T]{labels: []Label{{name, about}}, flag: flag}
}

// Slope has a weight that is multiplied by an amount.
func Slope[T any](name, about string, amount func(*T) float32) Factor[T] {
	return Factor[T]{labels: []Label{{name, about}}, amount: amount}
}

// Constant has a weight that always applies.
func Constant[T any](name, about string) Factor[T] {
	return Flag(name, about, func(*T) bool { return true })
}

// When returns level if a Choice applies, and None if not.
func When(applies bool, level int) int {
	if applies {
		return level
	}
	return None
}

// A Model is a list of factors. Its weights are kept apart, in the order of Labels.
type Model[T any] struct {
	Labels  []Label
	choices []question[T, int]
	flags   []question[T, bool]
	slopes  []question[T, float32]
}

type question[T, Answer any] struct {
	ask   func(*T) Answer
	first int // of its weights
}

// New returns the model of some factors.
func New[T any](factors ...Factor[T]) *Model[T] {
	m := new(Model[T])
	for _, f := range factors {
		switch first := len(m.Labels); {
		case f.level != nil:
			m.choices = append(m.choices, question[T, int]{f.level, first})
		case f.flag != nil:
			m.flags = append(m.flags, question[T, bool]{f.flag, first})
		default:
			m.slopes = append(m.slopes, question[T, float32]{f.amount, first})
		}
		m.Labels = append(m.Labels, f.labels...)
	}
	return m
}

// A Term is the amount by which one weight counts.
type Term struct {
	Index  int32
	Amount float32
}

// AppendTerms appends the terms that apply to x.
func (m *Model[T]) AppendTerms(dst []Term, x *T) []Term {
	for _, q := range m.choices {
		if level := q.ask(x); level != None {
			dst = append(dst, Term{int32(q.first + level), 1})
		}
	}
	for _, q := range m.flags {
		if q.ask(x) {
			dst = append(dst, Term{int32(q.first), 1})
		}
	}
	for _, q := range m.slopes {
		dst = append(dst, Term{int32(q.first), q.ask(x)})
	}
	return dst
}

// Sum adds up the terms that apply to x. It multiplies where AppendTerms tests,
// since a processor cannot guess the answers.
func (m *Model[T]) Sum(weights []float32, x *T) (sum float32) {
	for _, q := range m.choices {
		level := q.ask(x)
		sum += weights[q.first+max(level, 0)] * oneIf(level != None)
	}
	for _, q := range m.flags {
		sum += weights[q.first] * oneIf(q.ask(x))
	}
	for _, q := range m.slopes {
		// The conversion forbids fused multiply-add, which differs by processor.
		sum += float32(weights[q.first] * q.ask(x))
	}
	return sum
}

func oneIf(holds bool) float32 {
	one := 0
	if holds {
		one = 1
	}
	return [...]float32{0, 1}[one]
}
