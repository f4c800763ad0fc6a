package homograph

import (
	_ "embed"
	"fmt"
	"strings"
	"sync"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/thai"
)

// A Model holds homographs and the log-odds that the words around them give
// to the second reading, in units of learn.Scale.
type Model struct {
	Entries []Entry
	Weights learn.Table

	signatures [signatures]bool // of the entries' words
}

// An Entry is a homograph, or a compound of one that the cutter may leave whole.
type Entry struct {
	Word      string
	Homograph int // its number in Key
	Bias      int16
	Readings  [2][]thai.Syllable
}

// A signature rules out nearly every other word without comparing strings.
const signatures = 4096

func signature(word string) uint {
	return (uint(word[2])*67 + uint(word[len(word)-1]) + uint(len(word))*1021) % signatures
}

func (m *Model) find(word string) *Entry {
	if len(word) < 3 || !m.signatures[signature(word)] {
		return nil
	}
	for i := range m.Entries {
		if m.Entries[i].Word == word {
			return &m.Entries[i]
		}
	}
	return nil
}

var format = modelfile.Format{Name: "homographs", Version: 1}

//go:embed homographs.bin
var embeddedFile []byte

var embedded = sync.OnceValue(func() *Model {
	m, err := open(embeddedFile)
	if err != nil {
		panic("homograph: " + err.Error())
	}
	return m
})

// entryLine is how an entry is stored, with its readings in NECTEC's notation.
const entryLine = "%s %d %d %s %s\n"

func open(data []byte) (*Model, error) {
	file, err := format.OpenEmbedded(data)
	if err != nil {
		return nil, err
	}
	m := &Model{Weights: learn.ReadTable(file, "weights", 1)}
	for line := range strings.Lines(string(modelfile.Get[byte](file, "entries"))) {
		var e Entry
		var readings [2]string
		if _, err := fmt.Sscanf(line, entryLine, &e.Word, &e.Homograph, &e.Bias, &readings[0], &readings[1]); err != nil {
			return nil, err
		}
		for i, text := range readings {
			if e.Readings[i], err = thai.ParseNECTEC(text); err != nil {
				return nil, err
			}
		}
		m.Entries, m.signatures[signature(e.Word)] = append(m.Entries, e), true
	}
	return m, file.Err()
}

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	var entries []byte
	for _, e := range m.Entries {
		entries = fmt.Appendf(entries, entryLine, e.Word, e.Homograph, e.Bias, thai.NECTEC.Format(e.Readings[0]), thai.NECTEC.Format(e.Readings[1]))
	}
	w := format.NewWriter()
	modelfile.Put(w, "entries", entries)
	m.Weights.Write(w, "weights")
	return w.Bytes()
}
