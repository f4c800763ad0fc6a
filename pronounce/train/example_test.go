package train_test

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce/train"
	"github.com/siang-tts/siang/thai"
)

// A model is trained, stored, and loaded from a stream.
func ExampleTrain() {
	lexicon, err := lexitron.Read(strings.NewReader("ราชการ\tราด-ชะ-กาน\nราชสีห์\tราด-ชะ-สี\nครู\tครู\n"), "words")
	if err != nil {
		log.Fatal(err)
	}
	result, err := train.Train(context.Background(), [][]lexitron.Entry{lexicon.Entries}, train.Options{})
	if err != nil {
		log.Fatal(err)
	}
	frontend, err := siang.New(siang.WithModelFrom(bytes.NewReader(result.Model.Bytes()), "my model"))
	if err != nil {
		log.Fatal(err)
	}
	u, err := frontend.Phones("ราชการ")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(u.Phones(thai.RTGS))
	// Output: ratchakan
}
