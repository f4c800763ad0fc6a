package main

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var served = map[string]string{
	"/d/dictionary": "ก.\tkram0\tgram\nกา\tka:0\tcrow\nกา\tka:0\tkettle\nขา\tKa:4\tleg\nงู\tNu:0\tsnake\nเธอ\tTx:0\tyou\nเรือ\trW:a0\tboat\nอะไร\ta1raj0\twhat\nแมว\tmE:w0\tcat",
	"/h/headwords":  "\uFEFFก.\nกา\nขา\nงู\nเธอ\nเรือ\nอะไร\nปลา\n",
	"/w/wiktionary": "มา\tm aː ˧\nตา\tt aː ˧\nดี\td iː ˧\nมี\tm iː ˧\nปู\tp uː ˧\n",
}

// serve returns options for a local server of served, pins for its files, and a count of its requests.
func serve(t *testing.T) (options, inputs, *atomic.Int32) {
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		if content, ok := served[r.URL.Path]; ok {
			io.WriteString(w, content)
		} else {
			http.NotFound(w, r)
		}
	}))
	t.Cleanup(server.Close)
	pin := func(path string) pinnedFile {
		return pinnedFile{filepath.Base(path), path[1:], hashOf([]byte(served[path]))}
	}
	return options{baseURL: server.URL + "/", dir: filepath.Join(t.TempDir(), "new"), quick: true},
		inputs{pin("/d/dictionary"), pin("/h/headwords"), pin("/w/wiktionary")}, &requests
}

func TestFromDownloadToTable(t *testing.T) {
	o, files, requests := serve(t)
	var table, log strings.Builder
	require.NoError(t, o.run(t.Context(), files, &table, &log))
	assert.Regexp(t, `LEXiTRON +bigram, A +24147 +81.1 +88.9`, table.String())
	assert.Regexp(t, `the stand-in +bigram, A +6 `, table.String())
	assert.Regexp(t, `2 of 2: the stand-in, bigram, A: .* 100%\n`, log.String())
	standIn, err := os.ReadFile(filepath.Join(o.dir, "lexitron-standin.tsv"))
	require.NoError(t, err)
	assert.Equal(t, "กา\tk-aa-z^-0|\nขา\tkh-aa-z^-4|\nงู\tng-uu-z^-0|\nเธอ\tth-qq-z^-0|\nเรือ\tr-vva-z^-0|\nอะไร\tz-a-z^-1|r-a-j^-0|\n", string(standIn))

	require.NoError(t, os.WriteFile(filepath.Join(o.dir, "headwords"), []byte("damaged"), 0o666))
	o.quick = false
	require.NoError(t, o.run(t.Context(), files, &table, io.Discard))
	assert.Regexp(t, `Wiktionary +full +5 `, table.String())
	assert.EqualValues(t, 4, requests.Load(), "only the damaged file is fetched again")
}

func TestBadDownloadsAreNotKept(t *testing.T) {
	o, files, _ := serve(t)
	changed, missing := files, files
	changed.headwords.sha256, missing.headwords.address = hashOf(nil), "nowhere"
	assert.ErrorContains(t, o.run(t.Context(), changed, io.Discard, io.Discard), "is not the pinned file")
	assert.ErrorContains(t, o.run(t.Context(), missing, io.Discard, io.Discard), "404 Not Found")
	assert.NoFileExists(t, filepath.Join(o.dir, "headwords"))
}

func TestTheStandInIsThatOfTheDataFolder(t *testing.T) {
	const lexicons = "../../../../shared/data/lexicon/"
	want, err := os.ReadFile(lexicons + "lexitron-standin.tsv")
	if err != nil {
		t.Skip("needs ../shared/data/lexicon")
	}
	var got strings.Builder
	require.NoError(t, writeStandIn(&got, lexicons+"thaiengdict-source.txt.gz", lexicons+"lexitron-headwords.txt"))
	assert.Equal(t, hashOf(want), hashOf([]byte(got.String())))
}
