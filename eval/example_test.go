package eval_test

import (
	"context"
	"fmt"
	"log"

	"github.com/siang-tts/siang/eval"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce"
	"github.com/siang-tts/siang/pronounce/train"
)

func ExampleCrossValidation() {
	lexicon, err := lexitron.ReadFile("../testdata/lexicon.tsv")
	if err != nil {
		log.Fatal(err)
	}
	cv := eval.CrossValidation{Folds: 5, Seed: 1, Training: train.Options{Method: pronounce.Bigram}}
	report, err := cv.Run(context.Background(), lexicon)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Method, len(report.Folds), report.Coverage)
	// Output: bigram 5 100
}
