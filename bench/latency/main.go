// Command latency times each line of a file through the Go API, for the
// benchmark harness. It prints JSON.
package main

import (
	"encoding/json"
	"errors"
	"log"
	"os"
	"runtime"
	"strings"
	"time"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/utterance"
)

// A result has the time of each line, and what an average one allocates.
type result struct {
	Microseconds []float64 `json:"microseconds"`
	Allocations  float64   `json:"allocations"`
	Bytes        float64   `json:"bytes"`
}

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	if len(os.Args) != 2 {
		return errors.New("usage: latency FILE")
	}
	text, err := os.ReadFile(os.Args[1])
	if err != nil {
		return err
	}
	lines := strings.Split(strings.TrimSpace(string(text)), "\n")
	frontend, err := siang.New()
	if err != nil {
		return err
	}
	results := map[string]result{}
	if results["Phones"], err = measure(frontend.Phones, lines); err != nil {
		return err
	}
	if results["Annotate"], err = measure(frontend.Annotate, lines); err != nil {
		return err
	}
	return json.NewEncoder(os.Stdout).Encode(results)
}

func measure(call func(string) (*utterance.Utterance, error), lines []string) (result, error) {
	r := result{Microseconds: make([]float64, len(lines))}
	if _, err := call("เปิดแบบจำลองก่อน"); err != nil { // opens the models
		return r, err
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for i, line := range lines {
		start := time.Now()
		if _, err := call(line); err != nil {
			return r, err
		}
		r.Microseconds[i] = time.Since(start).Seconds() * 1e6
	}
	runtime.ReadMemStats(&after)
	r.Allocations = float64(after.Mallocs-before.Mallocs) / float64(len(lines))
	r.Bytes = float64(after.TotalAlloc-before.TotalAlloc) / float64(len(lines))
	return r, nil
}
