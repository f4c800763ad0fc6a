// Package maker is the command line that the trainers of embedded models share.
package maker

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/siang-tts/siang/internal/textio"
)

// A Model is what a trainer makes.
type Model interface{ Bytes() []byte }

// Main calls train with the folder that -data names, and writes its model to
// the file that -o names.
func Main(train func(data string) (Model, error)) {
	data := flag.String("data", "", "the data `folder`")
	output := flag.String("o", "", "the model `file` to write")
	flag.Parse()
	if *data == "" || *output == "" || flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	model, err := train(*data)
	if err == nil {
		err = textio.WriteFile(context.Background(), *output, func(w io.Writer) error {
			_, err := w.Write(model.Bytes())
			return err
		})
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
