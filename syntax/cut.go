package syntax

import "github.com/siang-tts/siang/pronounce"

// A Cutter divides running Thai text into the treebank's tokens, each a Cut.
type (
	Cutter = pronounce.Cutter
	Cut    = pronounce.Cut
)
