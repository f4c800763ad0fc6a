// Command crossval repeats the 2006 paper's cross-validation from a bare clone.
// It downloads three pinned files, builds the LEXiTRON stand-in from two of them,
// and prints the accuracies beside the paper's.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
)

type options struct {
	baseURL, dir, patterns string
	quick                  bool
}

func main() {
	var o options
	flag.StringVar(&o.baseURL, "base-url", "https://raw.githubusercontent.com", "download each file from `URL`/OWNER/REPOSITORY/COMMIT/PATH")
	flag.StringVar(&o.dir, "dir", filepath.Join("build", "crossval"), "keep the downloads and the stand-in in this `folder`")
	flag.StringVar(&o.patterns, "patterns", "", "also run experiment B, with this `file` from siang induce")
	flag.BoolVar(&o.quick, "quick", false, "run only the paper's method, which takes seconds")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := o.run(ctx, pinned, os.Stdout, os.Stderr)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "crossval:", err)
		os.Exit(1)
	}
}

func (o options) run(ctx context.Context, files inputs, stdout, stderr io.Writer) error {
	patterns, err := readPatterns(o.patterns)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(o.dir, 0o777); err != nil {
		return err
	}
	for _, file := range []pinnedFile{files.dictionary, files.headwords, files.wiktionary} {
		if err := file.fetch(ctx, o.baseURL, o.dir, stderr); err != nil {
			return err
		}
	}
	standInPath := filepath.Join(o.dir, "lexitron-standin.tsv")
	err = textio.WriteFile(ctx, standInPath, func(w io.Writer) error {
		return writeStandIn(w, filepath.Join(o.dir, files.dictionary.name), filepath.Join(o.dir, files.headwords.name))
	})
	if err != nil {
		return err
	}
	fmt.Fprintln(stderr, "built", standInPath)
	standIn, err := lexitron.ReadFile(standInPath)
	if err != nil {
		return err
	}
	wiktionary, err := lexitron.ReadFile(filepath.Join(o.dir, files.wiktionary.name))
	if err != nil {
		return err
	}
	return report(ctx, experiments(standIn, wiktionary, patterns, o.quick), stdout, stderr)
}

func readPatterns(path string) (*induce.Inventory, error) {
	if path == "" {
		return nil, nil
	}
	file, err := textio.OpenFile(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	patterns := new(induce.Inventory)
	return patterns, patterns.Read(file, path)
}
