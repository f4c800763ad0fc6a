package wordtrain

import (
	"context"
	"io"

	"github.com/siang-tts/siang/internal/textio"
)

// Save writes a model to path, and leaves the old file whole if that fails.
func Save(path string, model interface{ Bytes() []byte }) error {
	return textio.WriteFile(context.Background(), path, func(w io.Writer) error {
		_, err := w.Write(model.Bytes())
		return err
	})
}
