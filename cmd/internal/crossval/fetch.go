package main

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/siang-tts/siang/internal/textio"
)

// A pinnedFile is a file at one commit of a repository.
type pinnedFile struct {
	name    string // in the folder of downloads
	address string // below the base URL
	sha256  string
}

type inputs struct{ dictionary, headwords, wiktionary pinnedFile }

var pinned = inputs{
	dictionary: pinnedFile{"thaiengdict.txt",
		"nebomuk/ThaiDictionary/a39d745bafbfa2b72fd742c359fa14b4d544b3ec/resources/thaiengdict.txt",
		"67c7d85359c4302fda775b6e0fd473ad153c6633839608f5454ffc4cd23498f1"},
	headwords: pinnedFile{"lexitron-headwords.txt",
		"wannaphong/thaidict/3c40c0a33d978c4dda677f6d25601679027e5497/dict/Lexitron.txt",
		"547009b4dc6d09241d3e1646592a12bb1ac47c05dac4d14abc64e2a48ee9ded6"},
	wiktionary: pinnedFile{"wiktionary.tsv",
		"CUNY-CL/wikipron/185dfcf514fe37fe4cfddddeacff1eda3afdca55/data/scrape/tsv/tha_thai_broad.tsv",
		"d33a47031bc500b6b890d073f23a20f729921c83a0bff574124154bac80e9f06"},
}

// Each file has less than 3 MB.
const (
	largestDownload = 16 << 20
	longestDownload = 5 * time.Minute
)

func hashOf(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256(content)) }

// fetch makes sure that dir has the file. Nothing is kept that has the wrong hash.
func (f pinnedFile) fetch(ctx context.Context, baseURL, dir string, log io.Writer) error {
	path, url := filepath.Join(dir, f.name), strings.TrimRight(baseURL, "/")+"/"+f.address
	if content, err := os.ReadFile(path); err == nil && hashOf(content) == f.sha256 {
		return nil
	}
	fmt.Fprintln(log, "downloading", url)
	content, err := download(ctx, url)
	if err != nil {
		return fmt.Errorf("%w; set BASE_URL to a mirror, or put the file at %s", err, path)
	}
	if hash := hashOf(content); hash != f.sha256 {
		return fmt.Errorf("%s is not the pinned file: its SHA-256 hash is %s, not %s", url, hash, f.sha256)
	}
	return textio.WriteFile(ctx, path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

func download(ctx context.Context, url string) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, url, nil)
	if err != nil {
		return nil, err
	}
	response, err := (&http.Client{Timeout: longestDownload}).Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s: %s", url, response.Status)
	}
	content, err := io.ReadAll(io.LimitReader(response.Body, largestDownload))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", url, err)
	}
	return content, nil
}
