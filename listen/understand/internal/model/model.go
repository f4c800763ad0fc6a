// Package model holds what understanding learns, and its file.
package model

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/listen/understand/internal/goal"
	"github.com/siang-tts/siang/listen/understand/internal/grammar"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/tagger"
	"github.com/siang-tts/siang/listen/understand/internal/value"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

var format = modelfile.Format{Name: "understand", Version: 1}

// The defaults of the logical n-gram, with which its context weights are learned.
const (
	MBest  = 80
	Lambda = 0.2
)

// A Model is a trained domain.
type Model struct {
	Domain
	Splits  words.Splits
	Labels  *label.Set
	Grammar *grammar.Grammar
	Bigram  *tagger.Model
	Context learn.Table // the weights of the second pass
	// The goal, from the concepts alone and from the words too.
	ByConcepts, ByWords goal.Network
}

// A Domain is the names in a model.
type Domain struct {
	Goals    []string  `json:"goals"`
	Concepts []Concept `json:"concepts"`
}

// A Concept is a type of concept.
type Concept struct {
	Name string     `json:"name"`
	Kind value.Kind `json:"kind"`
	// Values holds the values that the training file gave, by Spelling.
	Values map[string]string `json:"values,omitempty"`
}

// Spelling joins the words of a concept, however they were spaced.
func Spelling(keywords []value.Keyword) string {
	var text strings.Builder
	for _, k := range keywords {
		text.WriteString(k.Text)
	}
	return text.String()
}

// Bytes returns m as a file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	domain, err := json.Marshal(m.Domain)
	if err != nil {
		panic(err) // a Domain holds only strings
	}
	modelfile.Put(w, "domain", domain)
	var splits []learn.Key
	for _, word := range slices.Sorted(maps.Keys(m.Splits)) {
		splits = append(splits, word, learn.Key(m.Splits[word]))
	}
	modelfile.Put(w, "splits", splits)
	m.Labels.Write(w)
	m.Grammar.Write(w)
	m.Bigram.Write(w)
	m.Context.Write(w, "context")
	m.ByConcepts.Write(w, "goal.concepts")
	m.ByWords.Write(w, "goal.words")
	return w.Bytes()
}

// Open checks a file and returns its model, which keeps using data.
func Open(data []byte) (*Model, error) {
	f, err := format.Open(data)
	if err != nil {
		return nil, err
	}
	m := &Model{Splits: words.Splits{}}
	f.Require(json.Unmarshal(modelfile.Get[byte](f, "domain"), &m.Domain) == nil && len(m.Goals) > 0, "domain")
	if splits := modelfile.Get[learn.Key](f, "splits"); f.Require(len(splits)%2 == 0, "splits") {
		for pair := range slices.Chunk(splits, 2) {
			m.Splits[pair[0]] = uint8(pair[1])
		}
	}
	m.Labels = label.Read(f, len(m.Concepts))
	m.Grammar = grammar.Read(f, len(m.Concepts))
	m.Bigram = tagger.Read(f, m.Labels)
	m.Context = learn.ReadTable(f, "context", 1)
	m.ByConcepts = goal.Read(f, "goal.concepts", len(m.Goals))
	m.ByWords = goal.Read(f, "goal.words", len(m.Goals))
	if err := f.Err(); err != nil {
		return nil, err
	}
	return m, nil
}
