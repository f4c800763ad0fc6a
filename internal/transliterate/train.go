package transliterate

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/thai"
)

// A Pair is a word, in letters from a to z, with its IPA phones (spaces
// between them) or with its Thai spelling.
type Pair struct{ Letters, Target string }

// A schedule holds the settings with which a tagger is trained.
type schedule struct {
	labelFloor  float64 // rarer labels are taken as noise
	epochs      int
	rate        float32
	weightFloor float32 // smaller weights are not stored
}

// Train learns a model from English pronunciations, Thai spellings of English
// words, and the sounds of Thai words.
func Train(pronunciations, spellings []Pair, thaiWords [][]thai.Syllable) *Model {
	m := &Model{phones: trainPhones(pronunciations)}
	m.romanised = trainRomanised(thaiWords, slices.Concat(pronunciations, spellings))
	return m.WithSpellings(spellings)
}

func trainPhones(pronunciations []Pair) tagger {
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
		examples[i] = example{word: word{letters: p.Letters}, targets: [][]byte{target}}
	}
	return trainTagger(phoneTask, examples, sorts, schedule{labelFloor: 25, epochs: 4, rate: 0.25, weightFloor: 0.42})
}

// WithSpellings returns a model like m that has learned its Thai spellings from
// the given pairs alone.
func (m Model) WithSpellings(spellings []Pair) *Model {
	var s search
	sorts := &symbolSorts{}
	for symbol, u := range units() {
		sorts[symbol].vowel = u.role.isVowel()
		sorts[symbol].consonant = !u.role.isVowel() && !strings.ContainsAny(u.after, "อยว")
	}
	var examples []example
	for _, p := range spellings {
		// Twice as many Thai letters are the names of the letters of an acronym.
		if utf8.RuneCountInString(p.Target) >= 2*len(p.Letters) {
			continue
		}
		phones := s.tag(nil, &m.phones, word{letters: p.Letters})
		examples = append(examples, example{word: word{p.Letters, phones}, targets: parseSpelling(p.Target)})
	}
	m.spelling = trainTagger(spellingTask, examples, sorts, schedule{labelFloor: 1.5, epochs: 12, rate: 0.12, weightFloor: 0.1})
	return &m
}

func trainTagger(t task, examples []example, sorts *symbolSorts, plan schedule) tagger {
	trained := tagger{task: t}
	examples = align(examples, sorts, plan.labelFloor)
	for _, e := range examples {
		for i, l := range e.labels {
			if choices := &trained.choices[e.letters[i]-'a']; !slices.Contains(*choices, l) {
				*choices = append(*choices, l)
			}
		}
	}
	trainer, random := learn.NewTrainer(1, plan.rate), rand.New(rand.NewPCG(1, 1))
	for range plan.epochs {
		for _, n := range random.Perm(len(examples)) {
			trained.learn(trainer, examples[n])
		}
	}
	trained.weights = trainer.Table(plan.weightFloor)
	return trained
}

// learn takes a step of gradient ascent at each letter of e.
func (t *tagger) learn(trainer *learn.Trainer, e example) {
	// Skipping tiny gradients keeps the model sparse.
	const negligible = 0.02
	var h history
	var features, keys []learn.Key
	var chances []float32
	for step := range len(e.letters) {
		i := t.position(e.word, step)
		features = h.features(t.features(features[:0], e.word, i), e.word, i)
		choices := t.choices[e.letters[i]-'a']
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
		h = h.then(&t.task, e.word, i, e.labels[i])
	}
}
