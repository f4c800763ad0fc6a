// Package train learns a model of a domain from labelled utterances.
package train

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/listen/understand/internal/corpus"
	"github.com/siang-tts/siang/listen/understand/internal/goal"
	"github.com/siang-tts/siang/listen/understand/internal/grammar"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/model"
	"github.com/siang-tts/siang/listen/understand/internal/tagger"
	"github.com/siang-tts/siang/listen/understand/internal/value"
	"github.com/siang-tts/siang/listen/understand/internal/words"
	"github.com/siang-tts/siang/utterance"
)

// A sample is an example as the models see it.
type sample struct {
	tagger.Sample
	concepts []label.Occurrence
	goal     int // an output of the networks
}

// A Corpus gathers labelled utterances with its Read method. It starts as its zero value.
type Corpus = corpus.Corpus

// Model returns the model file that c teaches, which is the same on every run,
// and some lines that say what it holds.
func Model(ctx context.Context, c *Corpus) (file []byte, summary string, err error) {
	m, err := learnModel(ctx, c)
	if err != nil {
		return nil, "", err
	}
	summary = fmt.Sprintf("utterances: %d, goals: %d, concepts: %d\n", len(c.Examples), len(m.Goals), len(m.Concepts))
	for _, concept := range m.Concepts {
		if concept.Kind != value.PlainKind {
			summary += fmt.Sprintf("@%s %s\n", concept.Kind, concept.Name)
		}
	}
	return m.Bytes(), summary, nil
}

func learnModel(ctx context.Context, c *Corpus) (*model.Model, error) {
	m := &model.Model{Domain: domainOf(c), Splits: learnSplits(c.Examples), Labels: label.NewSet()}
	if len(m.Goals) == 0 {
		return nil, errors.New("no utterance has a goal other than " + corpus.NoGoal)
	}
	samples := samplesOf(c.Examples, m)
	if m.Labels.Len() > label.Max {
		return nil, fmt.Errorf("the concepts and their overlaps need %d labels, and the limit is %d", m.Labels.Len(), label.Max)
	}
	for i := range m.Concepts {
		concept := &m.Concepts[i]
		if concept.Kind = c.Kinds[concept.Name]; concept.Kind == "" {
			concept.Kind = guessKind(samples, i)
		}
	}
	m.Bigram, m.Grammar = count(samples, m)
	var err error
	if m.Context, err = learnContext(ctx, samples, m); err != nil {
		return nil, err
	}
	if m.ByConcepts, err = learnGoals(ctx, conceptLessons(samples), len(m.Goals)+goal.OtherOutputs); err != nil {
		return nil, err
	}
	if m.ByWords, err = learnGoals(ctx, wordLessons(samples, len(m.Goals)), len(m.Goals)+goal.OtherOutputs); err != nil {
		return nil, err
	}
	return m, nil
}

func newRandom() *rand.Rand { return rand.New(rand.NewPCG(2004, 1)) }

// domainOf lists the goals and the concepts in the order of their first use.
func domainOf(c *corpus.Corpus) (d model.Domain) {
	for _, e := range c.Examples {
		if e.Goal != corpus.NoGoal && !slices.Contains(d.Goals, e.Goal) {
			d.Goals = append(d.Goals, e.Goal)
		}
		for _, concept := range e.Concepts {
			if conceptIndex(d.Concepts, concept.Name) < 0 {
				d.Concepts = append(d.Concepts, model.Concept{Name: concept.Name, Values: map[string]string{}})
			}
		}
	}
	return d
}

func conceptIndex(concepts []model.Concept, name string) int {
	return slices.IndexFunc(concepts, func(c model.Concept) bool { return c.Name == name })
}

// learnSplits finds the Thai words that a concept begins or ends inside, such
// as จำเป็น in เตือนความจำ|เป็นเวลา, and the commonest place in each.
func learnSplits(examples []corpus.Example) words.Splits {
	type split struct {
		word learn.Key
		at   uint8
	}
	var cutter words.Cutter
	splits, votes := words.Splits{}, map[split]int{}
	for _, e := range examples {
		for _, w := range cutter.Cut(e.Text) {
			for at := 1; at < min(w.End-w.Start, math.MaxUint8) && w.Shape >= words.UnknownThai; at++ {
				if s := (split{w.Symbol, uint8(at)}); isBoundary(e, w.Start+at) {
					if votes[s]++; votes[s] > votes[split{s.word, splits[s.word]}] {
						splits[s.word] = s.at
					}
				}
			}
		}
	}
	return splits
}

func isBoundary(e corpus.Example, at int) bool {
	return slices.ContainsFunc(e.Concepts, func(c corpus.Concept) bool {
		return slices.ContainsFunc(c.Parts, func(part utterance.Span) bool { return part.Start == at || part.End == at })
	})
}

// samplesOf also gives m its labels and the values that the examples state.
func samplesOf(examples []corpus.Example, m *model.Model) []sample {
	cutter := words.Cutter{Splits: m.Splits}
	samples := make([]sample, len(examples))
	for i, e := range examples {
		s := &samples[i]
		if s.Words, s.goal = cutter.Cut(e.Text), slices.Index(m.Goals, e.Goal); s.goal < 0 {
			s.goal = len(m.Goals) + goal.Outside
		}
		for _, c := range e.Concepts {
			o := label.Occurrence{Concept: conceptIndex(m.Concepts, c.Name), Words: wordsWithin(s.Words, c.Parts)}
			if len(o.Words) == 0 {
				continue // it marks only invisible characters
			}
			if s.concepts = append(s.concepts, o); c.Value != "" {
				m.Concepts[o.Concept].Values[model.Spelling(words.Keywords(s.Words, o.Words))] = strings.Clone(c.Value)
			}
		}
		s.Labels = m.Labels.Encode(len(s.Words), s.concepts)
	}
	return samples
}

// wordsWithin returns the words that lie at least half within a part, or
// failing those, the words that touch it.
func wordsWithin(all []words.Word, parts []utterance.Span) (places []int) {
	for _, part := range parts {
		var within, touching []int
		for at, w := range all {
			if shared := min(w.End, part.End) - max(w.Start, part.Start); shared > 0 {
				if touching = append(touching, at); 2*shared >= w.End-w.Start {
					within = append(within, at)
				}
			}
		}
		if len(within) == 0 {
			within = touching
		}
		places = append(places, within...)
	}
	return slices.Compact(places)
}

// guessKind returns the kind of value that most occurrences of a concept have.
// สองคืน is both a number and a length of time; such a concept is a number
// unless some of its occurrences are only times.
func guessKind(samples []sample, concept int) value.Kind {
	var all, numbers, times, onlyTimes int
	for _, s := range samples {
		for _, o := range s.concepts {
			if o.Concept != concept {
				continue
			}
			keywords := words.Keywords(s.Words, o.Words)
			_, isNumber := value.ParseNumber(keywords)
			all++
			if isNumber {
				numbers++
			}
			if iso := value.ParseDateTime(keywords, time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)); len(iso) > 0 {
				if times++; !isNumber || !strings.HasPrefix(iso[0], "P") || !strings.HasSuffix(iso[0], "D") {
					onlyTimes++
				}
			}
		}
	}
	switch {
	case 2*times > all && 4*onlyTimes > times:
		return value.DateTimeKind
	case 2*numbers > all:
		return value.NumberKind
	}
	return value.PlainKind
}

// count builds the two extractors from the samples inside the domain.
func count(samples []sample, m *model.Model) (*tagger.Model, *grammar.Grammar) {
	g := grammar.New(len(m.Concepts))
	var counted []tagger.Sample
	for _, s := range samples {
		if s.goal < len(m.Goals) || len(s.concepts) > 0 {
			counted = append(counted, s.Sample)
		}
		for _, o := range s.concepts {
			g.Add(s.Words, o)
		}
	}
	return tagger.Count(m.Labels, counted), g
}
