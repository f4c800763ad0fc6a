package phrasing

import (
	_ "embed"
	"sync"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
)

//go:embed pauses.bin
var embedded []byte

var format = modelfile.Format{Name: "pauses", Version: 1}

const weightsSection = "weights"

// A Model is a logistic model of where writers put spaces.
type Model struct{ Weights learn.Table }

// Embedded returns the model that is part of the program.
var Embedded = sync.OnceValue(func() *Model {
	file, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic(err)
	}
	model := &Model{learn.ReadTable(file, weightsSection, 1)}
	if err := file.Err(); err != nil {
		panic(err)
	}
	return model
})

// LogOdds makes m a Judge.
func (m *Model) LogOdds(_ int, f *Features) float32 {
	return float32(m.Weights.Sum(f[:])) / learn.Scale
}

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	m.Weights.Write(w, weightsSection)
	return w.Bytes()
}
