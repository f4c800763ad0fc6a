// Package label converts between the concepts of an utterance and one label for
// each of its words, as in the last line of each example in table 1 of
// Wutiwiwatchai and Furui (2004).
package label

import (
	"fmt"
	"slices"

	"github.com/siang-tts/siang/internal/modelfile"
)

// An Occurrence is a concept with the places of its words, in order. The words
// may be apart, and may be another concept's too.
type Occurrence struct {
	Concept int
	Words   []int
}

// Equal reports whether o and other are the same words of the same concept.
func (o Occurrence) Equal(other Occurrence) bool {
	return o.Concept == other.Concept && slices.Equal(o.Words, other.Words)
}

// An ID names a label in a Set.
type ID int

// The labels that every Set has.
const (
	Edge    ID = iota // before the first word and after the last
	Outside           // a word of no concept
)

// Max bounds the size of a Set, whose square is the cost of a word.
const Max = 1024

// A mark is a word's place in one concept. A label is a set of marks.
type mark uint32

const (
	first     mark = iota // starts an occurrence
	following             // straight after another word of it
	resuming              // after a gap in it
	places
)

func (m mark) concept() int { return int(m / places) }

// A Set is the labels that training met.
type Set struct {
	labels [][]mark
	index  map[string]ID // used only by Encode
}

// NewSet returns a Set of Edge and Outside.
func NewSet() *Set {
	return &Set{labels: [][]mark{Edge: nil, Outside: nil}, index: map[string]ID{"[]": Outside}}
}

// Len returns the number of labels.
func (s *Set) Len() int { return len(s.labels) }

// Encode returns the labels of n words, and adds those that are new to s.
func (s *Set) Encode(n int, occurrences []Occurrence) []ID {
	marks := make([][]mark, n)
	for _, o := range occurrences {
		for i, at := range o.Words {
			place := resuming
			if i == 0 {
				place = first
			} else if o.Words[i-1] == at-1 {
				place = following
			}
			if !has(marks[at], o.Concept) {
				marks[at] = append(marks[at], mark(o.Concept)*places+place)
			}
		}
	}
	ids := make([]ID, n)
	for at, label := range marks {
		slices.Sort(label)
		key := fmt.Sprint(label)
		if _, known := s.index[key]; !known {
			s.index[key], s.labels = ID(len(s.labels)), append(s.labels, label)
		}
		ids[at] = s.index[key]
	}
	return ids
}

func has(label []mark, concept int) bool {
	return slices.ContainsFunc(label, func(m mark) bool { return m.concept() == concept })
}

// Decode is the inverse of Encode. A word that resumes a concept which never
// began, as the bigram cannot know, is left out of it.
func (s *Set) Decode(ids []ID) []Occurrence {
	var occurrences []Occurrence
	for at, id := range ids {
		for _, m := range s.labels[id] {
			if m%places == first {
				occurrences = append(occurrences, Occurrence{Concept: m.concept()})
			}
			for i, o := range slices.Backward(occurrences) {
				if o.Concept == m.concept() {
					occurrences[i].Words = append(o.Words, at)
					break
				}
			}
		}
	}
	return occurrences
}

// CanFollow reports whether Encode could put next straight after previous.
func (s *Set) CanFollow(previous, next ID) bool {
	return !slices.ContainsFunc(s.labels[next], func(m mark) bool {
		goesOn := has(s.labels[previous], m.concept())
		return m%places == following && !goesOn || m%places == resuming && (goesOn || previous == Edge)
	})
}

// Concepts returns the concepts that a word with that label belongs to.
func (s *Set) Concepts(id ID) []int {
	concepts := make([]int, len(s.labels[id]))
	for i, m := range s.labels[id] {
		concepts[i] = m.concept()
	}
	return concepts
}

// Write stores s in a model: for each label, its size and then its marks.
func (s *Set) Write(w *modelfile.Writer) {
	var flat []mark
	for _, label := range s.labels {
		flat = append(append(flat, mark(len(label))), label...)
	}
	modelfile.Put(w, "labels", flat)
}

// Read returns the Set in a model that has so many concepts.
func Read(f *modelfile.File, concepts int) *Set {
	s := &Set{}
	flat := modelfile.Get[mark](f, "labels")
	for len(flat) > 0 && uint64(flat[0]) < uint64(len(flat)) {
		label := flat[1:][:flat[0]]
		if slices.ContainsFunc(label, func(m mark) bool { return m.concept() >= concepts }) {
			break
		}
		s.labels, flat = append(s.labels, label), flat[1+len(label):]
	}
	if !f.Require(len(flat) == 0 && s.Len() > int(Outside) && s.Len() <= Max && len(s.labels[Edge])+len(s.labels[Outside]) == 0, "labels") {
		return NewSet()
	}
	return s
}
