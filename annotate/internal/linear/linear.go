// Package linear holds linear models whose every weight has a name, so that a
// person can read and edit them.
package linear

// None is the level of a Choice that does not apply.
const None = -1

// A Factor is one question that a model asks of its subject.
type Factor[T any] struct {
	name, about string
	levels      []string
	offset      int // of its first weight
	// One of these is set.
	level  func(*T) int
	flag   func(*T) bool
	amount func(*T) float32
}

// Choice has a weight for each level, of which one at most applies.
func Choice[T any](name, about string, levels []string, level func(*T) int) Factor[T] {
	return Factor[T]{name: name, about: about, levels: levels, level: level}
}

// Flag has a weight that applies or does not.
func Flag[T any](name, about string, flag func(*T) bool) Factor[T] {
	return Factor[T]{name: name, about: about, flag: flag}
}

// Slope has a weight that is multiplied by an amount.
func Slope[T any](name, about string, amount func(*T) float32) Factor[T] {
	return Factor[T]{name: name, about: about, amount: amount}
}

// Constant has a weight that always applies.
func Constant[T any](name, about string) Factor[T] {
	return Flag(name, about, func(*T) bool { return true })
}

// A Label names a weight.
type Label struct {
	Name  string
	About string // on the first weight of each factor
}

// A Model is a list of factors. Its weights are kept apart, in the order of Labels.
type Model[T any] struct {
	Labels  []Label
	factors []Factor[T]
}

// New returns the model of some factors.
func New[T any](factors ...Factor[T]) *Model[T] {
	m := &Model[T]{factors: factors}
	for i := range factors {
		f := &factors[i]
		if f.offset = len(m.Labels); f.level == nil {
			m.Labels = append(m.Labels, Label{Name: f.name})
		}
		for _, level := range f.levels {
			m.Labels = append(m.Labels, Label{Name: f.name + "." + level})
		}
		m.Labels[f.offset].About = f.about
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
	for i := range m.factors {
		switch f := &m.factors[i]; {
		case f.level != nil:
			if level := f.level(x); level != None {
				dst = append(dst, Term{int32(f.offset + level), 1})
			}
		case f.flag != nil:
			if f.flag(x) {
				dst = append(dst, Term{int32(f.offset), 1})
			}
		default:
			dst = append(dst, Term{int32(f.offset), f.amount(x)})
		}
	}
	return dst
}

// Sum adds up the terms that apply to x.
func (m *Model[T]) Sum(weights []float32, x *T) (sum float32) {
	for i := range m.factors {
		switch f := &m.factors[i]; {
		case f.level != nil:
			if level := f.level(x); level != None {
				sum += weights[f.offset+level]
			}
		case f.flag != nil:
			if f.flag(x) {
				sum += weights[f.offset]
			}
		default:
			// The conversion forbids fused multiply-add, which differs by processor.
			sum += float32(weights[f.offset] * f.amount(x))
		}
	}
	return sum
}

// When returns level if a Choice applies, and None if not.
func When(applies bool, level int) int {
	if applies {
		return level
	}
	return None
}
