package train

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/learn/fit"
	"github.com/siang-tts/siang/thai/spoken/internal/transliterate"
)

// A schedule holds the settings with which a tagger is trained.
type schedule struct {
	labelFloor  float64 // rarer labels are taken as noise
	epochs      int
	rate        float32
	weightFloor float32 // smaller weights are not stored
}

func trainPhones(pronunciations []Pair) transliterate.Tagger {
	symbols, sorts := map[string]byte{}, &symbolSorts{}
	plain := strings.NewReplacer("ː", "", "\u032f", "", "ɚ", "ə ɹ", "ɝ", "ə ɹ", "ɜ", "ə", "l̩", "ə l", "n̩", "ə n", "m̩", "ə m", "ɫ", "l", "t ʃ", "t͡ʃ", "d ʒ", "d͡ʒ")
	examples := make([]example, len(pronunciations))
	for i, p := range pronunciations {
		var target []byte
		for phone := range strings.FieldsSeq(plain.Replace(p.Target)) {
			if symbols[phone] == 0 {
				symbol := byte(min(len(symbols)+1, math.MaxUint8))
				vowel := strings.ContainsAny(phone, "aeiouæɑɒɔəɛɪʊʌ")
				symbols[phone], sorts[symbol].vowel, sorts[symbol].consonant = symbol, vowel, !vowel && phone != "j" && phone != "w"
			}
			target = append(target, symbols[phone])
		}
		examples[i] = example{Word: transliterate.Word{Letters: p.Letters}, targets: [][]byte{target}}
	}
	return trainTagger(transliterate.PhoneTask, examples, sorts, schedule{labelFloor: 25, epochs: 4, rate: 0.25, weightFloor: 0.42})
}

// trainSpelling learns Thai spellings, given the English phones that m has learned.
func trainSpelling(m *transliterate.Model, spellings []Pair) transliterate.Tagger {
	s := transliterate.Speller{Model: m}
	sorts := &symbolSorts{}
	for symbol := range sorts {
		sorts[symbol].vowel, sorts[symbol].consonant = transliterate.UnitSort(byte(symbol))
	}
	var examples []example
	for _, p := range spellings {
		// Twice as many Thai letters are the names of the letters of an acronym.
		if utf8.RuneCountInString(p.Target) >= 2*len(p.Letters) {
			continue
		}
		w := s.Sounded(p.Letters)
		w.Phones = slices.Clone(w.Phones)
		examples = append(examples, example{Word: w, targets: transliterate.ParseSpelling(p.Target)})
	}
	return trainTagger(transliterate.SpellingTask, examples, sorts, schedule{labelFloor: 1.5, epochs: 12, rate: 0.12, weightFloor: 0.1})
}

func trainTagger(t transliterate.Task, examples []example, sorts *symbolSorts, plan schedule) transliterate.Tagger {
	trained := transliterate.Tagger{Task: t}
	examples = align(examples, sorts, plan.labelFloor)
	for _, e := range examples {
		for i, l := range e.labels {
			if choices := &trained.Choices[e.Letters[i]-'a']; !slices.Contains(*choices, l) {
				*choices = append(*choices, l)
			}
		}
	}
	trainer, random := fit.NewTrainer(1, plan.rate), rand.New(rand.NewPCG(1, 1))
	for range plan.epochs {
		for _, n := range random.Perm(len(examples)) {
			learnWord(&trained, trainer, examples[n])
		}
	}
	trained.Weights = trainer.Table(plan.weightFloor)
	return trained
}

// learnWord takes a step of gradient ascent at each letter of e.
func learnWord(t *transliterate.Tagger, trainer *fit.Trainer, e example) {
	// Skipping tiny gradients keeps the model sparse.
	const negligible = 0.02
	var keys []learn.Key
	var chances []float32
	t.Decisions(e.Word, e.labels, func(i int, features []learn.Key) {
		choices := t.Choices[e.Letters[i]-'a']
		keys, chances = keys[:0], chances[:0]
		for _, l := range choices {
			for _, key := range features {
				keys = append(keys, key.With(uint64(l)))
			}
			chances = append(chances, trainer.Sum(keys[len(keys)-len(features):]))
		}
		learn.Softmax(chances)
		chances[slices.Index(choices, e.labels[i])]--
		for c, excess := range chances {
			if max(excess, -excess) > negligible {
				trainer.Step(keys[c*len(features):][:len(features)], -excess)
			}
		}
	})
}
