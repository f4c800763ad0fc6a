// Package goal identifies the goal of an utterance with a multi-layer
// perceptron over its concepts and, if asked, its words.
package goal

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/listen/understand/internal/label"
	"github.com/siang-tts/siang/listen/understand/internal/words"
)

// Hidden is the number of hidden units, as in the paper.
const Hidden = 100

// resting keeps a hidden unit active, so that it can learn, while its weights
// are still zero.
const resting = 0.05

// The kinds of input. Stored models depend on their numbers.
const (
	bias learn.Key = iota + 1
	concept
	word
	framingWord
	framingPair
	letters
)

// Inputs returns the inputs that are 1, the bias first. The rest are 0. With no
// words, they are the paper's: which concepts are present.
func Inputs(concepts []label.Occurrence, utterance []words.Word) []learn.Key {
	var keys []learn.Key
	// The frame is the utterance with each concept's words as its name, so that
	// "remind me to [cancel the alarm]" is not taken for a cancellation.
	frame := make([]learn.Key, len(utterance))
	for i, w := range utterance {
		frame[i] = w.Symbol
		keys = append(keys, word.With(uint64(w.Symbol)))
	}
	for _, o := range concepts {
		name := concept.With(uint64(o.Concept))
		keys = append(keys, name)
		for _, at := range o.Words {
			if at < len(frame) {
				frame[at] = name
			}
		}
	}
	for i, w := range utterance {
		if frame[i] == w.Symbol && w.Shape >= words.UnknownThai {
			keys = appendLetters(keys, w.Text)
		}
	}
	var previous learn.Key
	for _, symbol := range slices.Compact(frame) {
		keys = append(keys, framingWord.With(uint64(symbol)), framingPair.With(uint64(previous)).With(uint64(symbol)))
		previous = symbol
	}
	if len(frame) > 0 {
		keys = append(keys, framingPair.With(uint64(previous)).With(0))
	}
	slices.Sort(keys)
	return slices.Insert(slices.Compact(keys), 0, bias.With(0))
}

// appendLetters appends each three letters of a Thai word, which it shares with
// its misspellings and compounds.
func appendLetters(keys []learn.Key, text string) []learn.Key {
	const letterBytes = 3
	for ; len(text) >= 3*letterBytes; text = text[letterBytes:] {
		keys = append(keys, letters.WithString(text[:3*letterBytes]))
	}
	return keys
}

// A Network has one hidden layer of rectified units, and a softmax over the goals.
type Network struct {
	Input  learn.Table // for each input, its weight on each hidden unit
	Output []float32   // for each goal, the weight of each hidden unit
}

// After the domain's goals, a network has these outputs.
const (
	Outside = iota // like the examples that were labelled as having no goal
	Masked         // like the domain's utterances without their telling words
	OtherOutputs
)

// Best returns the likeliest of the domain's goals, and its chance. What looks
// Masked may yet be a new way to say it, so some of that chance is given back.
func Best(chances []float32) (goal int, chance float64) {
	const maskedInDomain = 0.25
	goals := chances[:len(chances)-OtherOutputs]
	goal = slices.Index(goals, slices.Max(goals))
	rest := float64(chances[len(goals)+Outside]) + math.SmallestNonzeroFloat32
	for _, p := range goals {
		rest += float64(p)
	}
	return goal, float64(goals[goal]) / rest * (1 - (1-maskedInDomain)*float64(chances[len(goals)+Masked]))
}

// Unknown is the symbol of every word that a network has no weights for.
const Unknown learn.Key = 1

// Known returns utterance with Unknown for the words that n has not learned.
func (n *Network) Known(utterance []words.Word) []words.Word {
	known := slices.Clone(utterance)
	for i, w := range known {
		if n.Input.Row(word.With(uint64(w.Symbol))) == nil {
			known[i].Symbol = Unknown
		}
	}
	return known
}

// Chances returns the chance of each goal.
func (n *Network) Chances(inputs []learn.Key) []float32 {
	var sums [Hidden]int32
	var hidden [Hidden]float32
	n.Input.Add(sums[:], inputs)
	for i, sum := range sums {
		hidden[i] = float32(sum) / learn.Scale
	}
	return Forward(&hidden, n.Output)
}

// Forward turns the hidden units' sums into their outputs, and returns the
// chance of each goal.
func Forward(hidden *[Hidden]float32, output []float32) []float32 {
	for i, sum := range hidden {
		hidden[i] = max(0, sum+resting)
	}
	chances := make([]float32, len(output)/Hidden)
	for g := range chances {
		for i, weight := range output[g*Hidden:][:Hidden] {
			chances[g] += float32(weight * hidden[i])
		}
	}
	learn.Softmax(chances)
	return chances
}

// Write stores n in a model.
func (n *Network) Write(w *modelfile.Writer, name string) {
	n.Input.Write(w, name+".input")
	modelfile.Put(w, name+".output", n.Output)
}

// Read returns the Network of that name, which tells so many goals apart.
func Read(f *modelfile.File, name string, goals int) Network {
	n := Network{learn.ReadTable(f, name+".input", Hidden), modelfile.Get[float32](f, name+".output")}
	wild := func(weight float32) bool { return !(math.Abs(float64(weight)) < 1e6) }
	f.Require(len(n.Output) == (goals+OtherOutputs)*Hidden && !slices.ContainsFunc(n.Output, wild), name+".output")
	return n
}

// InDomain returns the chance that an utterance belongs to the domain, from how
// much likelier the domain's bigram finds it than Thai at large does.
func InDomain(utterance []words.Word, likelihood float64) float64 {
	const trust = 0.6 // the ratio overstates, since Thai at large is only a unigram
	for _, w := range utterance {
		likelihood += w.Surprise
	}
	return float64(learn.Sigmoid(float32(trust * likelihood)))
}
