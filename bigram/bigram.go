// Package bigram is a bigram model with Good-Turing discounts and Katz
// back-off. Its costs are negative log probabilities, 256 to a nat.
package bigram

import (
	"io"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
)

// A Token is any number that names an event, such as a hash.
type Token uint64

// The two reserved tokens.
const (
	Boundary Token = 1 // the start and the end of a sequence
	Unknown  Token = 2 // every token that was never seen, together
)

// A Model gives the cost of a token after another.
type Model struct {
	// Each row ends with a check, since a table's own lets one absent key in
	// 65,000 through, which would show in a history's sum.
	tokens learn.Table // the unigram cost and the back-off cost
	pairs  learn.Table
}

func check(k learn.Key) int16 { return int16(k.With(0) >> 48) }

// A State is a token with its costs, looked up once to be used in many pairs.
type State struct {
	Token   Token // Unknown if it was never seen
	Unigram int32
	backOff int32
}

// State looks a token up.
func (m *Model) State(token Token) State {
	row := m.tokens.Row(learn.Key(token))
	if row == nil || row[2] != check(learn.Key(token)) {
		return State{Token: Unknown, Unigram: m.tokens.Value(learn.Key(Unknown))}
	}
	return State{token, int32(row[0]), int32(row[1])}
}

// Cost returns the cost of next after history, and whether that pair was seen.
func (m *Model) Cost(history, next State) (cost int32, seen bool) {
	if history.Token != Unknown && next.Token != Unknown {
		key := pairKey(history.Token, next.Token)
		if row := m.pairs.Row(key); row != nil && row[1] == check(key) {
			return int32(row[0]), true
		}
	}
	return history.backOff + next.Unigram, false
}

func pairKey(history, next Token) learn.Key { return learn.Key(history).With(uint64(next)) }

var format = modelfile.Format{Name: "bigram", Version: 1}

// Save writes m as a file of its own.
func (m *Model) Save(w io.Writer) error { return format.Save(w, m.Write) }

// Load reads what Save wrote. It refuses a file that is damaged or of another kind.
func Load(r io.Reader) (*Model, error) { return modelfile.Load(format, r, Read) }

// Write stores m as a part of one of this module's larger models.
func (m *Model) Write(w *modelfile.Writer) {
	m.tokens.Write(w, "bigram tokens")
	m.pairs.Write(w, "bigram pairs")
}

// Read returns the model that Write stored.
func Read(f *modelfile.File) *Model {
	return &Model{learn.ReadTable(f, "bigram tokens", 3), learn.ReadTable(f, "bigram pairs", 2)}
}
