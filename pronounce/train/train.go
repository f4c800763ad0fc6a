// Package train learns a pronunciation model from lexicons. The same input
// gives the same model, byte for byte.
package train

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
)

// Options say what to learn, and from what besides the lexicons.
type Options struct {
	Method pronounce.Method
	// Patterns, if any, join those induced from the lexicons' own words.
	Patterns *induce.Inventory
	// Phrases are words that stood together in running text.
	Phrases *Phrases
	// IgnoreWeakTones leaves the tone of weak syllables to the rules. That is
	// always done for a lexicon that mostly gives them mid tone.
	IgnoreWeakTones bool
	// Without lists the groups of features to leave out.
	Without Features
	// Progress, if set, is called Steps times.
	Progress func()

	// For the embedded model alone.
	romanised []romanised
	harmonise bool
}

// Features is a set of groups of features.
type Features = reader.Groups

// FeatureGroups are the groups of features, by name.
var FeatureGroups = map[string]Features{
	"bigram": reader.BigramScore, "spelling": reader.SpellingScore, "letters": reader.Letters, "stems": reader.Stems,
	"origins": reader.Origins, "web": reader.Web, "departures": reader.Departures,
}

// Steps returns how often training for a method reports progress.
func Steps(method pronounce.Method) int {
	if method == reader.Bigram {
		return 1
	}
	return 1 + epochs
}

const (
	epochs = 16
	// The model has the mean weights of the epochs after these.
	unaveraged = 5
	// The weights must learn how far to trust the statistics on an unseen word,
	// so each example is shown those counted without its share of the lexicon.
	shares = 10
	// Smaller weights than this are dropped.
	floor = 0.05
)

// A Result is a model, with an account of its training.
type Result struct {
	Model *pronounce.Model
	// Patterns and Sounds count the inventory.
	Patterns, Sounds int
	// Unaligned has, for each lexicon, the readings that could not be used: of
	// words with more than Thai letters, or whose spelling cannot give them.
	Unaligned [][]lexitron.Entry
}

// Train learns from lexicons. Where they disagree, the earlier one is followed.
func Train(ctx context.Context, lexicons [][]lexitron.Entry, o Options) (*Result, error) {
	if o.Progress == nil {
		o.Progress = func() {}
	}
	inventory := inventoryOf(lexicons, o.Patterns)
	model := &reader.Model{Method: o.Method, Patterns: lattice.NewTrie(inventory)}
	if o.Method == reader.Full {
		model.Groups = reader.AllGroups &^ o.Without
	}
	aligner := &aligner{patterns: model.Patterns}
	examples, unaligned := aligner.examples(lexicons, o.IgnoreWeakTones)
	if len(examples) == 0 {
		return nil, errors.New("nothing to learn from: no entry has a Thai word and a reading that fits its spelling")
	}
	conform(examples)
	examples = aligner.addRomanised(examples, o.romanised, len(lexicons))
	shapes := shapesOf(inventory)
	model.Statistics = count(examples, shapes, model.Groups)
	o.Progress()
	if o.Method == reader.Full {
		lessons := slices.DeleteFunc(slices.Clone(examples), func(x *example) bool { return x.bound })
		lessons = slices.Concat(lessons, aligner.phrases(o.Phrases, examples), aligner.linked(o.Phrases, examples))
		if err := fitWeights(ctx, model, lessons, heldOutStatistics(examples, shapes, model.Groups), o.Progress); err != nil {
			return nil, err
		}
		entries := corrections(model, examples)
		if o.harmonise {
			aligner.harmonise(model, examples, entries)
		}
		model.Corrections = tableOf(entries)
	}
	stored, err := pronounce.ReadModel(bytes.NewReader(model.Bytes()))
	return &Result{stored, inventory.Len(), inventory.Sounds(), unaligned}, cmp.Or(err, ctx.Err())
}

// inventoryOf adds the patterns of the lexicons' words to the given ones.
func inventoryOf(lexicons [][]lexitron.Entry, given *induce.Inventory) *induce.Inventory {
	var own, all induce.Inventory
	for _, entries := range lexicons {
		for _, e := range entries {
			own.Add(thai.Letters(e.Word))
		}
	}
	if given != nil {
		all.Merge(given)
	}
	all.Include(&own)
	return &all
}

func shareOf(word string) int { return int(learn.Key(0).WithString(word) >> 32 % shares) }

func heldOutStatistics(examples []*example, shapes map[learn.Key]int, groups reader.Groups) (statistics [shares]reader.Statistics) {
	for share := range statistics {
		others := slices.DeleteFunc(slices.Clone(examples), func(x *example) bool { return shareOf(x.word) == share })
		statistics[share] = count(others, shapes, groups)
	}
	return statistics
}

func fitWeights(ctx context.Context, model *reader.Model, lessons []*example, statistics [shares]reader.Statistics, progress func()) error {
	fitter := newFitter(model.Patterns, model.Groups)
	random := rand.New(rand.NewPCG(2006, 0))
	for epoch := range epochs {
		random.Shuffle(len(lessons), func(i, j int) { lessons[i], lessons[j] = lessons[j], lessons[i] })
		for _, x := range lessons {
			if err := ctx.Err(); err != nil {
				return err
			}
			fitter.fit(x, &statistics[shareOf(x.word)])
		}
		if epoch >= unaveraged {
			fitter.paths.Tick()
			fitter.variants.Tick()
		}
		progress()
	}
	model.PathWeights, model.VariantWeights = fitter.paths.Finish().Table(floor), fitter.variants.Finish().Table(floor)
	return nil
}
