package main

import (
	"os"
	"path/filepath"

	"github.com/siang-tts/siang/syntax"
)

// trainingTrees reads the training part of the treebank.
func trainingTrees(data string) ([]*syntax.Sentence, error) {
	file, err := os.Open(filepath.Join(data, "treebank", "tud-train.conllu"))
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return syntax.NewReader(file, file.Name()).ReadAll()
}
