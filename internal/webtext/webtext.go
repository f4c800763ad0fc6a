// Package webtext lends tests some real text, when the data folder is there.
package webtext

import (
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/siang-tts/siang/internal/textio"
)

// Sample returns the first lines of each file of web text in $SIANG_DATA: 200,
// or as many as $SIANG_LINES says. Without the folder it returns none.
func Sample(t testing.TB) (sample []string) {
	data := os.Getenv("SIANG_DATA")
	if data == "" {
		return nil
	}
	count, err := strconv.Atoi(os.Getenv("SIANG_LINES"))
	if err != nil {
		count = 200
	}
	paths, _ := filepath.Glob(filepath.Join(data, "webtext", "*.gz"))
	for _, path := range paths {
		lines, err := textio.Open(path, textio.Auto)
		if err != nil {
			t.Fatal(err)
		}
		for lines.Line() < count && lines.Scan() {
			sample = append(sample, lines.Text())
		}
		lines.Close()
	}
	return sample
}
